using System.Text;
using Wacc.Data.Cells;
using Wacc.Data.Files;

namespace Wacc.Data.Grids;

/// <summary>What a workbook holds in a cell. Its numbers are spelt with a decimal point, whatever the workbook shows.</summary>
internal enum Stored : byte
{
    Text,
    Number,

    /// <summary>A fraction that is shown with a percent sign.</summary>
    Percentage,
}

/// <summary>Rows of trimmed cells, all slices of one UTF-8 text. Rows and columns count from 0; a cell beyond its row's end is empty.</summary>
internal sealed record Grid
{
    private readonly byte[] text;
    private readonly int[] cellStarts;
    private readonly int[] rowStarts;

    /// <param name="cellStarts">Where each cell starts in the text, and one more; a cell ends one byte before the next starts.</param>
    /// <param name="rowStarts">Each row's first cell, and one more.</param>
    public Grid(string name, byte[] text, int[] cellStarts, int[] rowStarts)
    {
        (Name, this.text, this.cellStarts, this.rowStarts, Rows) = (name, text, cellStarts, rowStarts, rowStarts.Length - 1);
        for (var row = 0; row < Rows; row++)
        {
            Columns = Math.Max(Columns, Width(row));
        }

        Limits.Check(Columns, Limits.Columns, name, "columns");
        Limits.Check((long)Rows * Columns / 2, Limits.Cells, name, "cells");
    }

    /// <summary>What messages call the file, with its sheet.</summary>
    public string Name { get; }

    public int Rows { get; private init; }

    public int Columns { get; private init; }

    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; init; }

    /// <summary>True of text that is parted by commas and has no quoted cells.</summary>
    public bool HoldsNoCommas => Separator == ',' && Lines is null;

    public bool EncodingGuessed { get; init; }

    /// <summary>Each row's line, where a cell may span several.</summary>
    public int[]? Lines { private get; init; }

    public Stored[]? Storage { private get; init; }

    /// <summary>If the grid is turned, the file's row that is its column 0.</summary>
    private int Top { get; init; }

    public bool IsTurned { get; private init; }

    public ReadOnlySpan<char> this[int row, int column] => Text(row, column);

    /// <summary>A cell without the cost of decoding it. Only ASCII white space is trimmed.</summary>
    public ReadOnlySpan<byte> Bytes(int row, int column)
    {
        var cell = Index(row, column);
        if (cell < 0)
        {
            return default;
        }

        var (start, end) = (cellStarts[cell], cellStarts[cell + 1] - 1);
        while (start < end && text[start] <= ' ')
        {
            start++;
        }

        while (start < end && text[end - 1] <= ' ')
        {
            end--;
        }

        return new(text, start, end - start);
    }

    /// <summary>The rows from <paramref name="top"/> up to but not including <paramref name="bottom"/>, as columns.</summary>
    public Grid Turned(int top, int bottom) => this with { IsTurned = true, Top = top, Rows = Columns, Columns = bottom - top };

    public string Text(int row, int column) => Encoding.UTF8.GetString(Bytes(row, column)).Trim();

    public bool IsEmpty(int row, int column) => Bytes(row, column) is [] || (Bytes(row, column)[0] > 127 && Text(row, column).Length == 0);

    public Stored StoredAs(int row, int column) =>
        Storage is not null && Index(row, column) is >= 0 and var cell ? Storage[cell] : Stored.Text;

    /// <summary>The cells that the file writes for a row, empty ones included.</summary>
    public int Width(int row) => IsTurned ? Columns : rowStarts[row + 1] - rowStarts[row];

    /// <summary>The first column from <paramref name="from"/> on that is not empty, or -1.</summary>
    public int FirstFilled(int row, int from = 0)
    {
        for (var column = from; column < Width(row); column++)
        {
            if (!IsEmpty(row, column))
            {
                return column;
            }
        }

        return -1;
    }

    public bool IsBlank(int row) => FirstFilled(row) < 0;

    public bool IsComment(int row) => !IsTurned && this[row, 0] is ['#'] or ['#', ' ' or '#', ..];

    public int Line(int row, int column = 0)
    {
        var fileRow = IsTurned ? Top + column : row;
        return Lines?[fileRow] ?? fileRow + 1;
    }

    /// <summary>A cell's place within the file: its line, and its column too where a series runs along the line.</summary>
    public string Place(int row, int column) => IsTurned ? $"line {Line(row, column)}, column {row + 1}" : $"line {Line(row)}";

    public string Quote(int row, int column) => Words.Quote(this[row, column]);

    public string Say(int row, int column, string message) => $"{Name}, {Place(row, column)}: {message}";

    public DataException Error(int row, int column, string message) => new(Say(row, column, message));

    private int Index(int row, int column)
    {
        if (IsTurned)
        {
            (row, column) = (Top + column, row);
        }

        var cell = rowStarts[row] + column;
        return cell < rowStarts[row + 1] ? cell : -1;
    }
}
