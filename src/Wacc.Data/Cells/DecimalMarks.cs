using System.Runtime.CompilerServices;
using Wacc.Data.Grids;

namespace Wacc.Data.Cells;

/// <summary>Gathers what a column's cells show about its decimal mark.</summary>
internal sealed class DecimalMarks(Grid grid, int column)
{
    private const int Sample = 100;
    private const string Clauses = "Add `decimal point` or `decimal comma` to the data line.";

    /// <summary>By the rows that they were gathered from, which many columns share.</summary>
    private static readonly ConditionalWeakTable<int[], DecimalMarks> Neighbours = [];

    // The first row that only a point explains, that only a comma explains, and that the two read differently.
    private int point = -1;
    private int comma = -1;
    private int either = -1;

    public void Note(Numeral numeral, int row)
    {
        if (double.IsNaN(numeral.Comma))
        {
            point = point < 0 && !double.IsNaN(numeral.Point) ? row : point;
        }
        else if (double.IsNaN(numeral.Point))
        {
            comma = comma < 0 ? row : comma;
        }
        else if (either < 0 && numeral.Point != numeral.Comma)
        {
            either = row;
        }
    }

    /// <summary>The clause decides; else the column; else its neighbours.</summary>
    /// <remarks>Failing those, 1.234 is doubtful only among semicolons, and SDMX has a point even there.</remarks>
    public DecimalMark Decide(DecimalMark? clause, int[] rows)
    {
        if (clause is { } stated)
        {
            var (against, word) = stated == DecimalMark.Point ? (comma, "point") : (point, "comma");
            return against < 0
                ? stated
                : throw grid.Error(against, column, $"{grid.Quote(against, column)} is not a number with a `decimal {word}`.");
        }

        if (point >= 0 && comma >= 0)
        {
            throw grid.Error(
                comma,
                column,
                $"{grid.Quote(comma, column)} has a decimal comma, but {grid.Quote(point, column)} "
                    + $"at {grid.Place(point, column)} has a decimal point. Correct one of them."
            );
        }

        if (point >= 0 || comma >= 0 || either < 0)
        {
            return comma >= 0 ? DecimalMark.Comma : DecimalMark.Point;
        }

        var pointIsUsual = grid.Separator != ';' || Headings.IsObservation(grid.Text(0, column));
        return OfNeighbours(rows) ?? (pointIsUsual && grid[either, column].Contains('.') ? DecimalMark.Point : throw Doubt());
    }

    /// <summary>Among 4.1 and 4.2, "4,125" is far likelier a slip than four thousand.</summary>
    public void RefuseLoneThousands(DecimalMark mark, int[] rows, double[] values)
    {
        if (either < 0 || (point < 0 && comma < 0))
        {
            return;
        }

        var thousands = mark == DecimalMark.Point ? ',' : '.';
        var (largest, suspect) = (0.0, -1);
        for (var i = 0; i < rows.Length; i++)
        {
            var readsBothWays =
                Math.Abs(values[i]) >= 1000
                && grid[rows[i], column].Contains(thousands)
                && NumberColumn.At(grid, rows[i], column) is { Point: not double.NaN, Comma: not double.NaN };
            if (!readsBothWays)
            {
                largest = Math.Abs(values[i]) > largest ? Math.Abs(values[i]) : largest;
            }
            else if (suspect < 0 || Math.Abs(values[i]) < Math.Abs(values[suspect]))
            {
                suspect = i;
            }
        }

        if (suspect >= 0 && Math.Abs(values[suspect]) > 100 * largest)
        {
            throw grid.Error(
                rows[suspect],
                column,
                $"{grid.Quote(rows[suspect], column)} would be in the thousands, unlike the rest of its series. "
                    + $"Correct it, or confirm it with `decimal {(mark == DecimalMark.Point ? "point" : "comma")}`."
            );
        }
    }

    private DataException Doubt() =>
        grid.Error(
            either,
            column,
            $"{grid.Quote(either, column)} may have decimals or thousands, and no other number tells which. {Clauses}"
        );

    private DecimalMark? OfNeighbours(int[] rows) =>
        Neighbours.GetValue(rows, Gather) switch
        {
            { point: >= 0, comma: < 0 } => DecimalMark.Point,
            { point: < 0, comma: >= 0 } => DecimalMark.Comma,
            _ => null,
        };

    private DecimalMarks Gather(int[] rows)
    {
        var others = new DecimalMarks(grid, column);
        var (first, last) = (rows.Min(), rows.Max());
        for (var row = first; row <= last; row += 1 + ((last - first) / Sample))
        {
            for (var other = 0; other < Math.Min(grid.Width(row), Sample); other++)
            {
                if (!DateCell.Parse(grid[row, other]).IsDate)
                {
                    others.Note(NumberColumn.At(grid, row, other), row);
                }
            }
        }

        return others;
    }
}
