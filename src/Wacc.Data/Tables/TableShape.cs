using Wacc.Data.Cells;
using Wacc.Data.Grids;

namespace Wacc.Data.Tables;

/// <summary>Which rows of a grid are a table's header and body.</summary>
/// <param name="UnitRow">The row of units under the header, or -1.</param>
internal sealed record TableShape(int Header, int UnitRow, int[] Rows, List<DataWarning> Warnings)
{
    private const int MaxPreamble = 60;

    /// <summary>How well a grid suits as the table: 0 for none, 1 for any, and one more for each declared column.</summary>
    public static int Fit(Grid grid, IReadOnlyDictionary<string, CellType> declared) =>
        Find(grid, declared) is var shape && shape.Rows.Length > 0
            ? (Filled(grid, shape.Header) > 1 ? 1 : 0) + Known(grid, shape.Header, declared)
            : 0;

    public static TableShape Find(Grid grid, IReadOnlyDictionary<string, CellType> declared)
    {
        var rows = new List<int>();
        for (var row = 0; row < grid.Rows; row++)
        {
            if (!grid.IsBlank(row) && !(grid.IsComment(row) && grid[row, 0].Length > 1) && !IsWrapping(grid[row, 0]))
            {
                rows.Add(row);
            }
        }

        var header = rows.Count > 0 ? FindHeader(grid, rows, declared) : throw new DataException($"{grid.Name} is empty.");
        rows.RemoveAll(row => row <= header);
        var unitRow = rows.Count > 0 && IsUnitRow(grid, rows[0], header) ? rows[0] : -1;
        rows.Remove(unitRow);
        var warnings = new List<DataWarning>();
        DropFooter(grid, header, rows, warnings);
        return new(header, unitRow, rows.ToArray(), warnings);
    }

    /// <summary>The row that names most declared columns; else the first of the fullest rows above the numbers.</summary>
    private static int FindHeader(Grid grid, List<int> rows, IReadOnlyDictionary<string, CellType> declared)
    {
        var (best, known, filled, width) = (rows[0], 0, 0, 0);
        var top = rows.GetRange(0, Math.Min(rows.Count, MaxPreamble));
        top.ForEach(row => width = Math.Max(width, Filled(grid, row)));
        foreach (var row in top)
        {
            var (ownKnown, ownFilled) = (Known(grid, row, declared), Filled(grid, row));
            if (row != rows[0] && filled * 2 > width && HasNumber(grid, row))
            {
                break;
            }

            if (ownKnown > known || (ownKnown == known && ownFilled > filled))
            {
                (best, known, filled) = (row, ownKnown, ownFilled);
            }
        }

        return best;
    }

    /// <summary>Excel's hint of the separator, or the fence around a table that was pasted from Markdown.</summary>
    private static bool IsWrapping(ReadOnlySpan<char> cell) => cell.StartsWith("sep=") || cell.StartsWith("```");

    private static bool IsUnitRow(Grid grid, int row, int header) =>
        Filled(grid, header) > 1
        && !HasNumber(grid, row)
        && grid.Text(row, grid.FirstFilled(header)) is var first
        && (first is "" or "-" || Headings.IsUnit(first) || Units.StatedIn(first) is not null);

    /// <summary>Notes and totals go. Any that could be taken for data draws a warning.</summary>
    private static void DropFooter(Grid grid, int header, List<int> rows, List<DataWarning> warnings)
    {
        while (rows.Count > 0)
        {
            var row = rows[^1];
            var column = grid.FirstFilled(row);
            var first = grid.Text(row, column);
            var words = Words.Split(first);
            var isNote =
                (first is ['*' or '†', ..] or ['(' or '[', _, ')' or ']', ..] or [>= '1' and <= '9', ')', ..] && !HasNumber(grid, row))
                || (words is ["source" or "sources" or "note" or "notes" or "quelle" or "anmerkung", ..] && first.Contains(':'));
            var isLoose = Filled(grid, row) == 1 && Filled(grid, header) > 1 && words.Count > (grid.IsBlank(row - 1) ? 1 : 4);
            if (!isNote && !isLoose && !IsTotal(grid, rows, words))
            {
                return;
            }

            rows.RemoveAt(rows.Count - 1);
            if (!isNote)
            {
                warnings.Add(
                    new(
                        grid.Say(
                            row,
                            column,
                            $"{Words.Quote(first)} was taken for a {(isLoose ? "note" : "total")}, and left out of the table."
                        )
                    )
                );
            }
        }
    }

    /// <summary>"Average" or "Weighted mean". Total and Max are also companies, so such a row must have a hole or a sum.</summary>
    private static bool IsTotal(Grid grid, List<int> rows, List<string> words)
    {
        double Size(int row, int column) => NumberColumn.At(grid, row, column) is var n && double.IsNaN(n.Point) ? n.Comma : n.Point;
        bool AddsUp(int column) =>
            Math.Abs((rows[..^1].Select(row => Size(row, column)).Where(double.IsFinite).Sum() / Size(rows[^1], column)) - 1) < 0.01;
        return rows.Count > 1
            && words.Count is 1 or 2
            && Headings.IsTotal(words[^1])
            && (
                words[^1] is "average" or "mean" or "median"
                || Filled(grid, rows[^1]) < Filled(grid, rows[^2])
                || Count(grid, rows[^1], AddsUp) > 0
            );
    }

    private static int Known(Grid grid, int row, IReadOnlyDictionary<string, CellType> declared) =>
        declared.Count == 0 ? 0 : Count(grid, row, column => ColumnNames.Declared(grid.Text(row, column), declared.Keys) is not null);

    private static int Filled(Grid grid, int row) => Count(grid, row, column => !grid[row, column].IsEmpty);

    private static bool HasNumber(Grid grid, int row) => Count(grid, row, column => Numeral.Parse(grid[row, column]).IsNumber) > 0;

    private static int Count(Grid grid, int row, Func<int, bool> test)
    {
        var count = 0;
        for (var column = 0; column < grid.Width(row); column++)
        {
            count += test(column) ? 1 : 0;
        }

        return count;
    }
}
