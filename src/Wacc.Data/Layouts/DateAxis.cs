using Wacc.Data.Cells;
using Wacc.Data.Grids;

namespace Wacc.Data.Layouts;

/// <summary>Where a grid keeps its dates.</summary>
/// <param name="Grid">Turned if the file's dates run across, so that they always run down.</param>
/// <param name="Columns">From the left. There are several where histories stand side by side, each with its own dates.</param>
/// <param name="Top">The file's row of dates, if they run across.</param>
internal sealed record DateAxis(Grid Grid, List<int> Columns, int Top = 0)
{
    private const int Probes = 40;

    public static DateAxis? Find(Grid grid)
    {
        var rows = ProbedRows(grid);
        var left = rows.Count == 0 ? 0 : grid.FirstFilled(rows[rows.Count / 2]);
        var candidates = new List<Candidate>();
        for (var column = 0; column < grid.Columns; column++)
        {
            if (Probe(grid, rows, column, column <= left) is { } candidate)
            {
                candidates.Add(candidate);
            }
        }

        var best = candidates.Count == 0 ? null : candidates.Aggregate((a, b) => b.Rank > a.Rank ? b : a);
        if (best is not { Varies: true, IsOther: false } && FindAcross(grid) is { } across)
        {
            return across;
        }

        return best is null ? null : new(grid, SideBySide(best, candidates));
    }

    /// <summary>The first rows and some from all over, since a column may start late or end early.</summary>
    private static List<int> ProbedRows(Grid grid)
    {
        var rows = new List<int>();
        for (var row = 0; row < grid.Rows; row += rows.Count < Probes ? 1 : 1 + (grid.Rows / Probes))
        {
            if (!grid.IsBlank(row))
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static Candidate? Probe(Grid grid, List<int> rows, int column, bool isLeftmost)
    {
        var (dates, numbers, texts, first, varies, form) = (0, 0, 0, -1, false, DateForm.None);
        foreach (var row in rows)
        {
            var cell = grid[row, column];
            if (DateCell.Parse(cell) is { IsDate: true } date)
            {
                (dates, first, form) = (dates + 1, first < 0 ? row : first, date.Form > form ? date.Form : form);
                varies |= !cell.SequenceEqual(grid[first, column]);
            }
            else if (first >= 0 && !cell.IsEmpty)
            {
                _ = Numeral.Parse(cell).IsNumber ? numbers++ : texts++;
            }
        }

        if (dates <= numbers || dates * 3 < texts)
        {
            return null;
        }

        var heading = HeadingAbove(grid, first, column);
        var isNamed = Headings.IsDate(heading);
        if (form != DateForm.Plain && !isNamed && !(form == DateForm.Digits && isLeftmost))
        {
            return null;
        }

        var isOther = Headings.IsOtherDate(heading);
        var naming = heading == "TIME_PERIOD" ? 3 : isNamed ? 2 : Headings.MentionsDate(heading) || isLeftmost ? 1 : 0;
        return new(column, heading, varies, isOther, (isOther ? 0 : 32) + (varies || isNamed ? 16 : 0) + (naming * 2) + (form == DateForm.Plain ? 1 : 0));
    }

    private static string HeadingAbove(Grid grid, int row, int column)
    {
        var nearest = "";
        for (var above = row - 1; above >= Math.Max(0, row - (grid.Rows / Probes) - Probes); above--)
        {
            if (grid[above, column] is not ([] or "-") and var cell && !DateCell.Parse(cell).IsDate)
            {
                nearest = nearest.Length == 0 && grid.FirstFilled(above, grid.FirstFilled(above) + 1) >= 0 ? cell.ToString() : nearest;
                if (Headings.IsDate(cell.ToString()))
                {
                    return cell.ToString();
                }
            }
        }

        return nearest;
    }

    /// <summary>Neighbouring columns of dates, such as a day and its month, belong to one history.</summary>
    private static List<int> SideBySide(Candidate best, List<Candidate> candidates)
    {
        var (columns, previous) = (new List<int> { best.Column }, best.Column);
        foreach (var other in candidates.Where(other => other.Column > best.Column))
        {
            var isPart = Headings.IsYear(other.Heading) || Headings.IsMonth(other.Heading) || Headings.IsQuarter(other.Heading);
            if (other.Column > previous + 1 && (other.Heading == best.Heading || (other is { Varies: true, IsOther: false } && !isPart)))
            {
                columns.Add(other.Column);
            }

            previous = other.Column;
        }

        return columns;
    }

    private static DateAxis? FindAcross(Grid grid)
    {
        var (top, most) = (-1, 1);
        for (var row = 0; row < Math.Min(grid.Rows - 1, 2 * Probes); row++)
        {
            if (DatesAlong(grid, row) is var count && count > most && (top < 0 || count > 2 * most))
            {
                (top, most) = (row, count);
            }
        }

        if (top < 0)
        {
            return null;
        }

        // A second table further down has its own dates.
        var bottom = top + 1;
        while (bottom < grid.Rows && !(grid.IsBlank(bottom - 1) && DatesAlong(grid, bottom) > 1))
        {
            bottom++;
        }

        return new(grid.Turned(top, bottom), [0], top);
    }

    /// <summary>The number of different dates in a row that holds little else after its first.</summary>
    private static int DatesAlong(Grid grid, int row)
    {
        var (dates, others, previous) = (0, 0, default(DateCell));
        for (var column = 0; column < grid.Width(row); column++)
        {
            var date = DateCell.Parse(grid[row, column]);
            if (date.Form >= DateForm.Digits)
            {
                (dates, previous) = (dates + (date == previous ? 0 : 1), date);
            }
            else if (dates > 0 && !grid[row, column].IsEmpty)
            {
                others++;
            }
        }

        return dates > others ? dates : 0;
    }

    private sealed record Candidate(int Column, string Heading, bool Varies, bool IsOther, int Rank);
}
