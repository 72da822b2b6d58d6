namespace Wacc.Reports.Workbooks.Grid;

/// <summary>The rectangle between two cells of one sheet, or one cell.</summary>
internal sealed record Area(Slot First, Slot Last)
{
    /// <summary>The cells as one range, if they follow each other down one column of a block.</summary>
    public static Area? Spanning(IReadOnlyList<Slot?> cells) =>
        cells is [{ Home: var (strip, start) } first, ..] && cells.Index().All(cell => cell.Item?.Home == (strip, start + cell.Index))
            ? new(first, cells[^1]!)
            : null;

    /// <summary>As in <c>AB12</c>. Rows and columns count from 1.</summary>
    public static string Address(int row, int column, string anchor = "")
    {
        var letters = "";
        for (; column > 0; column = (column - 1) / 26)
        {
            letters = (char)('A' + ((column - 1) % 26)) + letters;
        }

        return FormattableString.Invariant($"{anchor}{letters}{anchor}{row}");
    }

    /// <param name="from">The sheet that refers to it; null for a defined name, which is absolute.</param>
    public string Address(Sheet? from)
    {
        var sheet = First.Sheet ?? throw new InvalidOperationException("A formula refers to a cell that is on no sheet.");
        var anchor = from is null || First != Last ? "$" : "";
        return (sheet == from ? "" : $"{sheet.Name}!")
            + Address(First.Row, First.Column, anchor)
            + (First == Last ? "" : $":{Address(Last.Row, Last.Column, anchor)}");
    }
}
