using Wacc.Language.Diagnostics;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>Cells at their addresses.</summary>
/// <param name="name">One word, so that no reference has to quote it.</param>
internal sealed class Sheet(string name)
{
    public const int MostRows = 1_048_576,
        MostColumns = 16_384;
    private readonly List<Slot> cells = [];

    public string Name => name;

    public IReadOnlyList<Slot> Cells => cells;

    /// <summary>By column, in characters.</summary>
    public SortedDictionary<int, double> Widths { get; } = [];

    /// <summary>The rows that stay in view.</summary>
    public int PinnedRows { get; set; }

    /// <summary>Whether it is printed on the width of one page.</summary>
    public bool FitsPage { get; set; } = true;

    public Slot Put(int row, int column, Slot cell)
    {
        if (row > MostRows || column > MostColumns)
        {
            throw new DiagnosticException(Messages.SheetTooLarge(name));
        }

        (cell.Sheet, cell.Row, cell.Column) = (this, row, column);
        cells.Add(cell);
        return cell;
    }

    /// <summary>Fills a row from its first column, leaving a gap for each null.</summary>
    public void PutRow(int row, params IEnumerable<Slot?> line)
    {
        foreach (var (index, cell) in line.Index().Where(cell => cell.Item is not null))
        {
            Put(row, index + 1, cell!);
        }
    }

    /// <summary>The height in points that a row needs for its wrapped text, which LibreOffice does not work out on loading.</summary>
    public double HeightOf(IEnumerable<Slot> row)
    {
        int Lines(Slot cell) =>
            PlainText
                .Wrap(
                    Stored.Text(cell.Value!),
                    (int)(Widths.GetValueOrDefault(cell.Column, 12) * (cell.Look == Look.Prose ? 1.2 : 1.05)) - 2
                )
                .Count;
        return Math.Min(
            409,
            row.Max(cell => cell.Look == Look.Title ? 21 : 2 + (12.5 * (Slot.Wraps(cell.Look) ? Math.Max(1, Lines(cell)) : 1)))
        );
    }

    public void Widen(int column, double width) => Widths[column] = Math.Max(width, Widths.GetValueOrDefault(column));
}
