using Wacc.Language.Plans;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>Columns side by side under a title. Cells with the same index share a row.</summary>
internal sealed class Block(string title, params IEnumerable<string> remarks)
{
    private readonly List<Strip> strips = [];

    public string Title => title;

    public List<string> Remarks { get; } = [.. remarks];

    /// <summary>The columns that have a cell, from left to right.</summary>
    public IReadOnlyList<Strip> Filled => [.. strips.Where(strip => strip.Cells.Count > 0).OrderBy(strip => strip.Order)];

    public int Width => strips.Count;

    /// <param name="order">Columns stand in this order, and then in that in which they were added.</param>
    public Strip Add(string heading, Kind kind, int order = 0)
    {
        strips.Add(new(heading, kind, order));
        return strips[^1];
    }
}

/// <summary>One column of a block. Only the cells that a formula needs are made.</summary>
internal sealed class Strip(string heading, Kind kind, int order)
{
    private readonly SortedDictionary<int, Slot> cells = [];

    public string Heading => heading;

    public Kind Kind => kind;

    public int Order => order;

    public IReadOnlyDictionary<int, Slot> Cells => cells;

    public Slot Put(int index, Slot cell)
    {
        cell.Home = (this, index);
        return cells[index] = cell;
    }
}
