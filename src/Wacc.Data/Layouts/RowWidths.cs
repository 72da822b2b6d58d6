using Wacc.Data.Grids;

namespace Wacc.Data.Layouts;

/// <summary>Catches rows whose cells may have slipped out from under their headings.</summary>
internal static class RowWidths
{
    /// <summary>A long row is an error. A few short ones draw warnings; many are a writer's habit of leaving out empty cells.</summary>
    public static List<DataWarning> Check(Block block, int[] rows, DateOnly[] dates)
    {
        var (grid, warnings) = (block.Grid, new List<DataWarning>());
        if (grid.Separator is null || grid.IsTurned || block.Header.Length == 0)
        {
            return warnings;
        }

        var heading = block.WidestHeader;
        var width = grid.Width(heading);
        for (var i = 0; i < rows.Length; i++)
        {
            RefuseLong(grid, rows[i], heading);
            if (
                grid.Width(rows[i]) < width
                && grid.FirstFilled(heading, grid.Width(rows[i])) >= 0
                && grid.FirstFilled(rows[i], block.DateColumn + 1) >= 0
            )
            {
                var message =
                    $"the line has {grid.Width(rows[i])} cells, but the header has {width}. It may be cut off, or have lost a cell.";
                warnings.Add(new(grid.Say(rows[i], 0, message), dates[i]));
                if (warnings.Count > 5)
                {
                    (warnings, width) = ([], 0);
                }
            }
        }

        return warnings;
    }

    public static void RefuseLong(Grid grid, int row, int heading)
    {
        if (grid.Separator is { } separator && grid.FirstFilled(row, grid.Width(heading)) >= 0)
        {
            throw grid.Error(
                row,
                0,
                $"the line has {grid.Width(row)} cells, but the header on line {grid.Line(heading)} has {grid.Width(heading)}."
                    + (separator == ',' ? " A number or text with a comma in it must stand in quotes." : "")
            );
        }
    }
}
