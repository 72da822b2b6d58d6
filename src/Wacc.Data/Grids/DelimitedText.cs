using System.Numerics;
using System.Runtime.Intrinsics;
using System.Text;
using Wacc.Data.Files;

namespace Wacc.Data.Grids;

/// <summary>Splits UTF-8 text into a grid. Text without quoted cells is indexed where it lies, with no copy.</summary>
internal static class DelimitedText
{
    private const byte LineFeed = (byte)'\n';
    private const byte EndOfFile = 0x1A;

    public static Grid Split(ArraySegment<byte> text, string name)
    {
        text = WithLineFeeds(text is [.., EndOfFile] ? text[..^1] : text);
        switch (Encoding.UTF8.GetString(text[..Math.Min(text.Count, 1000)]).AsSpan().TrimStart())
        {
            case [] when text.Count < 1000:
                throw new DataException($"{name} is empty.");
            case ['<', '?' or '!' or 'h' or 'H' or 't', ..]:
                throw new DataException($"{name} is a web page or XML, not a table. Download the data as CSV or as a workbook.");
            case ['{', ..] or ['[', '{' or '[' or '\r' or '\n', ..]:
                throw new DataException($"{name} is JSON, not a table. Download the data as CSV or as a workbook.");
        }

        var separator = Separators.Detect(text);
        var rows = text.AsSpan().Count(LineFeed) + 1;
        Limits.Check(rows, Limits.Rows, name, "lines");
        return separator == ' ' ? SplitAtSpaces(text, name)
            : HasQuotedCell(text, separator) ? QuotedText.Split(text, separator, name)
            : Index(text, rows, separator, name);
    }

    /// <summary>Replaces bare carriage returns. One before a line feed stays, and is trimmed with its cell.</summary>
    private static ArraySegment<byte> WithLineFeeds(ArraySegment<byte> text)
    {
        for (var rest = text.AsSpan(); rest.IndexOf((byte)'\r') is >= 0 and var at; rest = rest[(at + 1)..])
        {
            if (rest[at..] is not [_, LineFeed, ..])
            {
                var mended = text.ToArray();
                for (var i = 0; i < mended.Length; i++)
                {
                    var endsLine = mended.AsSpan(i) is [(byte)'\r', ..] and not ([_, LineFeed, ..] or [_, (byte)'\r', LineFeed, ..]);
                    mended[i] =
                        endsLine ? LineFeed
                        : mended[i] == '\r' ? (byte)' '
                        : mended[i];
                }

                return mended;
            }
        }

        return text;
    }

    private static bool HasQuotedCell(ReadOnlySpan<byte> text, char separator)
    {
        for (var start = 0; text[start..].IndexOf((byte)'"') is >= 0 and var at; start += at + 1)
        {
            if (text[..(start + at)].TrimEnd((byte)' ') is not [.., var before] || before == separator || before == LineFeed)
            {
                return true;
            }
        }

        return false;
    }

    private static Grid Index(ArraySegment<byte> segment, int rows, char separator, string name)
    {
        var text = segment.AsSpan();
        var cells = text.Count((byte)separator) + rows;
        Limits.Check(cells, Limits.Cells, name, "cells");
        var (cellStarts, rowStarts) = (new int[cells + 1], new int[rows + 1]);
        var (cell, start) = (0, 0);
        cellStarts[0] = segment.Offset;
        for (var row = 1; row <= rows; row++)
        {
            var line = row == rows ? text[start..] : text.Slice(start, text[start..].IndexOf(LineFeed));
            cell = IndexLine(line, segment.Offset + start, (byte)separator, cellStarts, cell) + 1;
            start += line.Length + 1;
            (cellStarts[cell], rowStarts[row]) = (segment.Offset + start, cell);
        }

        return new(name, segment.Array!, cellStarts, rowStarts) { Separator = separator };
    }

    /// <summary>Records the start of each cell after the line's first, and returns the number of its last.</summary>
    private static int IndexLine(ReadOnlySpan<byte> line, int offset, byte separator, int[] starts, int cell)
    {
        var (wanted, at) = (Vector128.Create(separator), 0);
        for (; at + Vector128<byte>.Count <= line.Length; at += Vector128<byte>.Count)
        {
            var bytes = Vector128.LoadUnsafe(in line[at]);
            for (var found = Vector128.Equals(bytes, wanted).ExtractMostSignificantBits(); found != 0; found &= found - 1)
            {
                starts[++cell] = offset + at + BitOperations.TrailingZeroCount(found) + 1;
            }
        }

        for (; at < line.Length; at++)
        {
            if (line[at] == separator)
            {
                starts[++cell] = offset + at + 1;
            }
        }

        return cell;
    }

    private static Grid SplitAtSpaces(ReadOnlySpan<byte> text, string name)
    {
        var grid = new GridBuilder(name, ' ');
        var number = 0;
        foreach (var range in text.Split(LineFeed))
        {
            var line = Encoding.UTF8.GetString(text[range]).AsSpan().Trim();
            foreach (var word in line.Split(' '))
            {
                if (!line[word].IsEmpty)
                {
                    grid.Add(line[word]);
                }
            }

            grid.EndRow(++number);
        }

        return grid.Build();
    }
}
