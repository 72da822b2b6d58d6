using Wacc.Data.Grids;

namespace Wacc.Data.Cells;

/// <summary>The numbers in some rows of a column, with the decimal mark decided from all of them.</summary>
/// <param name="Values">One for each row, as written; NaN where missing.</param>
/// <param name="Unit">The unit that the cells themselves carry.</param>
internal sealed record NumberColumn(double[] Values, Unit? Unit)
{
    /// <param name="name">What messages call the column.</param>
    /// <param name="bareUnit">The unit of cells that carry none, if a clause or the heading gives it.</param>
    /// <param name="isSeries">Series may carry flags and multipliers; the cells of a table may not.</param>
    public static NumberColumn Read(Grid grid, int[] rows, int column, string name, DecimalMark? mark, Unit? bareUnit, bool isSeries)
    {
        var values = new double[rows.Length];
        bool IsPlain(DecimalMark tried) => (mark ?? tried) == tried && PlainNumbers.TryRead(grid, rows, column, tried, values);
        if (grid.Separator is not null && (IsPlain(DecimalMark.Point) || IsPlain(DecimalMark.Comma)))
        {
            return new(values, null);
        }

        var marks = new DecimalMarks(grid, column);
        var isDressed = grid.Separator is null;
        for (var i = 0; i < rows.Length; i++)
        {
            var cell = grid[rows[i], column];
            var numeral = Parse(grid, rows[i], column, cell);
            if (!numeral.IsNumber && !Numeral.IsMissing(cell))
            {
                throw NotANumber(grid, rows[i], column, name);
            }

            values[i] = numeral.Point;
            marks.Note(numeral, rows[i]);
            isDressed |= numeral.Affix is not null;
        }

        var decided = marks.Decide(mark, rows);
        for (var i = 0; decided == DecimalMark.Comma && i < rows.Length; i++)
        {
            values[i] = At(grid, rows[i], column).Comma;
        }

        if (isSeries && mark is null)
        {
            marks.RefuseLoneThousands(decided, rows, values);
        }

        return new(values, isDressed ? CellUnits.Apply(grid, rows, column, name, values, bareUnit, isSeries) : null);
    }

    public static Numeral At(Grid grid, int row, int column) => Parse(grid, row, column, grid[row, column]);

    public static bool IsNumber(Grid grid, int row, int column) =>
        PlainNumbers.TryParse(grid.Bytes(row, column), out _, out _) || Numeral.Parse(grid[row, column]).IsNumber;

    public static DataException NotANumber(Grid grid, int row, int column, string name) =>
        grid.Error(
            row,
            column,
            $"{grid.Quote(row, column)} in {Words.Quote(name)} is not a number. Correct it, or empty the cell if the value is missing."
        );

    private static Numeral Parse(Grid grid, int row, int column, ReadOnlySpan<char> cell)
    {
        var numeral = Numeral.Parse(cell);
        return grid.Separator is null && grid.StoredAs(row, column) != Stored.Text ? numeral with { Comma = numeral.Point } : numeral;
    }
}
