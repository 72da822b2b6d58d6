using Wacc.Data.Cells;
using Wacc.Data.Grids;

namespace Wacc.Data.Layouts;

/// <summary>A column of dates, and the columns that it dates: from the left one up to but not including the right one.</summary>
internal sealed record Strip(int DateColumn, int Left, int Right);

/// <summary>Where a grid keeps its dates.</summary>
/// <param name="Grid">Turned if the file's dates run across, so that they always run down.</param>
/// <param name="Strips">From the left. There are several where histories stand side by side, each with its own dates.</param>
/// <param name="Top">The file's row of dates, if they run across.</param>
internal sealed record DateAxis(Grid Grid, List<Strip> Strips, int Top = 0)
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
        var isSure = best is { IsOther: false } && (best.Varies || (best.Form == DateForm.Plain && Headings.IsDate(best.Heading)));
        if (!isSure && FindAcross(grid) is { } across)
        {
            return across;
        }

        return best is null ? null : new(grid, SideBySide(grid, rows, best, candidates));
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
            // Most cells are numbers that cannot be a date, as 2020.01 and 01.2020 can.
            if (
                PlainNumbers.TryParse(grid.Bytes(row, column), out var number, out var decimals)
                && decimals > 0
                && number is < 1600 and (< 1 or >= 13)
            )
            {
                numbers += first >= 0 ? 1 : 0;
                continue;
            }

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
        var naming =
            heading == "TIME_PERIOD"
                ? 15
                : (form == DateForm.Plain ? 4 : 0)
                    + (
                        isNamed ? 2
                        : Headings.MentionsDate(heading) || isLeftmost ? 1
                        : 0
                    );
        return new(column, heading, form, varies, isOther, (isOther ? 0 : 32) + (varies || naming == 15 ? 16 : 0) + naming);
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

    /// <summary>Columns of dates with no numbers between them, such as a day and its month, belong to one history.</summary>
    private static List<Strip> SideBySide(Grid grid, List<int> rows, Candidate best, List<Candidate> candidates)
    {
        if (candidates.Count == 1)
        {
            return [new(best.Column, 0, grid.Columns)];
        }

        var dateColumns = candidates.Select(candidate => candidate.Column).ToHashSet();
        bool HasNumbers(int from, int to) =>
            Enumerable
                .Range(from, to - from)
                .Any(column => !dateColumns.Contains(column) && rows.Exists(row => NumberColumn.IsNumber(grid, row, column)));
        var chosen = new List<Candidate>();
        foreach (var other in candidates)
        {
            var isPart = Headings.IsMonth(other.Heading) || Headings.IsQuarter(other.Heading);
            if (other.Heading != best.Heading && (isPart || other is not { Form: DateForm.Plain, Varies: true, IsOther: false }))
            {
                continue;
            }

            if (chosen.Count == 0 || HasNumbers(chosen[^1].Column + 1, other.Column))
            {
                chosen.Add(other);
            }
            else if (other.Rank > chosen[^1].Rank)
            {
                chosen[^1] = other;
            }
        }

        var datesFollow =
            chosen.Count > 1
            && chosen[^1].Heading == chosen[0].Heading
            && !HasNumbers(chosen[^1].Column + 1, grid.Columns)
            && HasNumbers(0, chosen[0].Column);
        int Start(int i) =>
            i == 0 ? 0
            : i == chosen.Count ? grid.Columns
            : datesFollow ? chosen[i - 1].Column + 1
            : chosen[i].Column;
        return [.. chosen.Select((dates, i) => new Strip(dates.Column, Start(i), Start(i + 1)))];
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

        return new(grid.Turned(top, bottom), [new(0, 0, bottom - top)], top);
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

    private sealed record Candidate(int Column, string Heading, DateForm Form, bool Varies, bool IsOther, int Rank);
}
