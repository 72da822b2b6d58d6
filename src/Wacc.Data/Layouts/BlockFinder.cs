using Wacc.Data.Cells;
using Wacc.Data.Grids;

namespace Wacc.Data.Layouts;

/// <summary>Walks down a column of dates, and tells preamble, header, data, further tables and footer apart.</summary>
internal sealed class BlockFinder(Grid grid, int dateColumn, int left, int right)
{
    private const int MaxHeaderRows = 40;

    private readonly List<Block> blocks = [];
    private readonly List<int> rows = [];
    private int[] header = [];
    private string title = "";
    private int periods;
    private DateColumn order = new(grid, dateColumn);

    public List<Block> Find()
    {
        var previous = -1;
        for (var row = 0; row < grid.Rows; row++)
        {
            if (DateCell.Parse(grid[row, dateColumn]) is not { IsDate: true } date || (previous < 0 && IsDateInPreamble(row)))
            {
                continue;
            }

            if (previous < 0 || (row > previous + 1 && StartsAnotherTable(previous, row)))
            {
                Close(previous);
                Open(previous, row);
            }
            else
            {
                AddUndated(previous + 1, row);
            }

            rows.Add(row);
            order.Note(date, row);
            (previous, periods) = (row, periods | (1 << (int)date.Period));
        }

        Close(previous);
        return blocks;
    }

    private void Open(int previous, int first)
    {
        var start = first;
        while (start - 1 > previous && IsMistypedDate(start - 1))
        {
            start--;
        }

        // A row of numbers between the heading "Date" and the dates is data too.
        start -= start - 2 > previous && Headings.IsDate(grid.Text(start - 2, dateColumn)) && HasLostDate(start - 1) ? 1 : 0;
        (header, title) = HeaderAbove(start, previous);
        AddUndated(start, first);
    }

    private void Close(int last)
    {
        if (last < 0)
        {
            return;
        }

        var end = last + 1;
        for (var row = end; row < grid.Rows && (grid.IsBlank(row) || IsMistypedDate(row) || (row == end && HasLostDate(row))); row++)
        {
            end = grid.IsBlank(row) ? end : row + 1;
        }

        AddUndated(last + 1, end);
        blocks.Add(new(grid, dateColumn, left, right, header, rows.ToArray(), title, MixesPeriods: (periods & (periods - 1)) != 0, order));
        Files.Limits.Check(blocks.Count, Files.Limits.Parts, grid.Name, "tables on a sheet");
        rows.Clear();
        (periods, order) = (0, new(grid, dateColumn));
    }

    /// <summary>Keeps rows whose numbers would otherwise be lost in silence; reading one of them is an error.</summary>
    private void AddUndated(int from, int to)
    {
        for (var row = from; row < to; row++)
        {
            var label = grid.IsEmpty(row, dateColumn) && !grid.IsTurned ? Math.Max(0, grid.FirstFilled(row, left)) : dateColumn;
            if (HasNumber(row) && !grid.IsComment(row) && !Headings.IsTotal(grid.Text(row, label)) && !RepeatsHeader(row))
            {
                rows.Add(row);
            }
        }
    }

    /// <summary>The rows with headings that stand together above the data, and the text above them.</summary>
    private (int[] Header, string Title) HeaderAbove(int first, int previous)
    {
        var found = new List<int>();
        var row = first - 1;
        for (; row > previous && first - row <= MaxHeaderRows && !(found.Count > 0 && grid.IsBlank(row)); row--)
        {
            // Side by side, a history's name may stand above its dates alone.
            var hasHeading = HasOtherCell(row) || (found.Count > 0 && right - left < grid.Columns && !grid[row, dateColumn].IsEmpty);
            if (hasHeading && !(grid.IsComment(row) && (found.Count > 0 || grid.Width(row) != grid.Width(first))))
            {
                found.Insert(0, row);
            }
        }

        var above = (found.Count > 0 ? found[0] : first) - 1;
        while (above > previous && (grid.IsBlank(above) || grid.IsComment(above)))
        {
            above--;
        }

        return (found.ToArray(), above > previous ? grid.Text(above, grid.FirstFilled(above)) : "");
    }

    /// <summary>A header that is merely repeated, as in files joined end to end, starts no new table.</summary>
    private bool StartsAnotherTable(int previous, int next)
    {
        var (candidate, caption) = HeaderAbove(next, previous);
        if (grid.IsTurned || candidate.Length == 0 || HasNumber(candidate[^1]))
        {
            return false;
        }

        return RepeatsHeader(candidate[^1])
            ? caption.Length > 0 || !Array.TrueForAll(candidate, RepeatsHeader)
            : Headings.IsDate(grid.Text(candidate[^1], dateColumn))
                || (candidate[0] > previous + 1 && grid.Width(candidate[^1]) >= grid.Width(next));
    }

    private bool RepeatsHeader(int row) =>
        Array.Exists(header, known =>
            Enumerable.Range(left, right - left).All(column => grid[row, column].SequenceEqual(grid[known, column]))
        );

    /// <summary>A date alone, such as that of the download, with the header still to come.</summary>
    private bool IsDateInPreamble(int row)
    {
        var next = row + 1;
        while (next < grid.Rows && grid.IsBlank(next))
        {
            next++;
        }

        return !HasNumber(row) && next < grid.Rows && !DateCell.Parse(grid[next, dateColumn]).IsDate && !HasNumber(next);
    }

    /// <summary>Numbers beside something that is no date, total, caption or span of years such as 1928-2024.</summary>
    private bool HasLostDate(int row) =>
        HasNumber(row)
        && grid.Text(row, dateColumn) is var cell
        && !DateCell.Parse(cell).IsDate
        && !Headings.IsTotal(cell)
        && !Headings.IsDate(cell)
        && !Headings.IsKey(cell)
        && (!cell.Contains(':') || cell is [>= '0' and <= '9', ..])
        && cell is not [_, _, _, _, '-' or '–', '1' or '2', _, _, >= '0' and <= '9']
        && !(grid.IsTurned && cell.Any(char.IsLetter) && !Words.HasDigit(cell));

    private bool IsMistypedDate(int row) =>
        grid.Text(row, dateColumn) is var cell
        && cell.Count(char.IsAsciiDigit) is >= 3 and var digits
        && digits * 3 >= cell.Length
        && HasLostDate(row);

    private bool HasOtherCell(int row) => Any(row, column => !grid.IsEmpty(row, column));

    private bool HasNumber(int row) => Any(row, column => NumberColumn.IsNumber(grid, row, column));

    private bool Any(int row, Func<int, bool> test)
    {
        for (var column = left; column < Math.Min(right, grid.Width(row)); column++)
        {
            if (column != dateColumn && test(column))
            {
                return true;
            }
        }

        return false;
    }
}
