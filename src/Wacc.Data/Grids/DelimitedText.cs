using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Wacc.Data.Files;

namespace Wacc.Data.Grids;

/// <summary>Splits text into a grid. Text without quoted cells is indexed where it lies, with no copy.</summary>
internal static class DelimitedText
{
    public static Grid Split(string text, string name)
    {
        text = WithLineFeeds(text.TrimEnd('\x1A'));
        switch (text.AsSpan().TrimStart())
        {
            case []:
                throw new DataException($"{name} is empty.");
            case ['<', '?' or '!' or 'h' or 'H' or 't', ..]:
                throw new DataException($"{name} is a web page or XML, not a table. Download the data as CSV or as a workbook.");
            case ['{', ..] or ['[', '{' or '[' or '\r' or '\n', ..]:
                throw new DataException($"{name} is JSON, not a table. Download the data as CSV or as a workbook.");
        }

        var separator = Separators.Detect(text);
        Limits.Check(text.AsSpan().Count('\n'), Limits.Rows, name, "lines");
        return separator == ' ' ? SplitAtSpaces(text, name)
            : HasQuotedCell(text, separator) ? QuotedText.Split(text, separator, name)
            : Index(text, separator, name);
    }

    /// <summary>Replaces bare carriage returns. One before a line feed stays, and is trimmed with its cell.</summary>
    private static string WithLineFeeds(string text)
    {
        for (var at = text.IndexOf('\r'); at >= 0; at = text.IndexOf('\r', at + 1))
        {
            if (at + 1 == text.Length || text[at + 1] != '\n')
            {
                return text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
            }
        }

        return text;
    }

    private static bool HasQuotedCell(string text, char separator)
    {
        for (var at = text.IndexOf('"'); at >= 0; at = text.IndexOf('"', at + 1))
        {
            if (text.AsSpan(0, at).TrimEnd(' ') is not [.., var before] || before == separator || before == '\n')
            {
                return true;
            }
        }

        return false;
    }

    private static Grid Index(string text, char separator, string name)
    {
        var rows = text.AsSpan().Count('\n') + 1;
        var cells = text.AsSpan().Count(separator) + rows;
        Limits.Check(cells, Limits.Cells, name, "cells");
        var (cellStarts, rowStarts) = (new int[cells + 1], new int[rows + 1]);
        var (cell, start) = (0, 0);
        for (var row = 1; row <= rows; row++)
        {
            var end = row == rows ? text.Length : text.IndexOf('\n', start);
            cell = IndexLine(text.AsSpan(start, end - start), start, separator, cellStarts, cell) + 1;
            cellStarts[cell] = start = end + 1;
            rowStarts[row] = cell;
        }

        return new(name, text, cellStarts, rowStarts) { Separator = separator };
    }

    /// <summary>Records the start of each cell after the line's first, and returns the number of its last.</summary>
    private static int IndexLine(ReadOnlySpan<char> line, int offset, char separator, int[] starts, int cell)
    {
        var units = MemoryMarshal.Cast<char, ushort>(line);
        var wanted = Vector128.Create((ushort)separator);
        var at = 0;
        for (; at + 16 <= units.Length; at += 16)
        {
            var low = Vector128.Equals(Vector128.Create(units.Slice(at, 8)), wanted);
            var high = Vector128.Equals(Vector128.Create(units.Slice(at + 8, 8)), wanted);
            for (var found = Vector128.Narrow(low, high).ExtractMostSignificantBits(); found != 0; found &= found - 1)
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

    private static Grid SplitAtSpaces(string text, string name)
    {
        var grid = new GridBuilder(name, ' ');
        var number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range).Trim();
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
