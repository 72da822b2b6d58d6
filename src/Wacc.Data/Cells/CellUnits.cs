using Wacc.Data.Grids;

namespace Wacc.Data.Cells;

/// <summary>Checks that the signs, currencies and formats in a column agree.</summary>
internal static class CellUnits
{
    /// <summary>Multiplies out volumes in place, and returns the unit that the cells carry. A workbook's percentages are decimals.</summary>
    public static Unit? Apply(Grid grid, int[] rows, int column, string name, double[] values, Unit? bareUnit, bool isSeries)
    {
        var isFormatted = Array.Exists(rows, row => grid.StoredAs(row, column) == Stored.Percentage);
        var (shared, dressedRow, bareRow) = (isFormatted ? Affixes.Percent : null, -1, -1);
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            var affix = grid.StoredAs(row, column) == Stored.Percentage ? Affixes.Percent : NumberColumn.At(grid, row, column).Affix;
            if (double.IsNaN(values[i]))
            {
                continue;
            }

            // Where dates run across, as at Eurostat, "bp" is the two flags for a break and a provisional value.
            if (
                affix == Affixes.Flag
                || Affixes.Multiplier(affix) > 1
                || (affix == Affixes.BasisPoints && grid.IsTurned && grid.Separator == '\t')
            )
            {
                values[i] *= Affixes.Multiplier(affix);
                affix =
                    isSeries && (Affixes.Multiplier(affix) == 1 || Headings.IsVolume(name))
                        ? null
                        : throw NumberColumn.NotANumber(grid, row, column, name);
            }

            if (affix is null)
            {
                bareRow = bareRow < 0 && Math.Abs(values[i]) > (isFormatted ? 1 : 0) ? row : bareRow;
                continue;
            }

            if ((shared ??= affix) != affix)
            {
                throw Unlike(
                    grid,
                    row,
                    dressedRow < 0 ? Array.Find(rows, r => grid.StoredAs(r, column) == Stored.Percentage) : dressedRow,
                    column
                );
            }

            dressedRow = dressedRow < 0 ? row : dressedRow;
            values[i] = isFormatted && grid.StoredAs(row, column) == Stored.Text ? Units.ToFraction(values[i], Unit.Percent) : values[i];
        }

        Unit? unit = isFormatted
            ? Unit.Decimals
            : shared switch
            {
                Affixes.Percent => Unit.Percent,
                Affixes.BasisPoints => Unit.BasisPoints,
                _ => null,
            };
        return unit is { } carried && bareRow >= 0 && bareUnit != unit
            ? throw Unlike(grid, bareRow, dressedRow, column, $", or add `{Units.Clause(carried)}` to the data line if all are so")
            : unit;
    }

    private static DataException Unlike(Grid grid, int row, int other, int column, string remedy = "") =>
        grid.Error(
            row,
            column,
            $"{grid.Quote(row, column)} is not written in the same unit as {grid.Quote(other, column)} "
                + $"at {grid.Place(other, column)}. Write them alike{remedy}."
        );
}
