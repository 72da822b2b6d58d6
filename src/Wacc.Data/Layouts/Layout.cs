using Wacc.Data.Cells;
using Wacc.Data.Files;
using Wacc.Data.Grids;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Layouts;

/// <summary>Finds the series in a grid: dates first, then blocks, then each block's keys and columns.</summary>
internal static class Layout
{
    public static Catalogue Recognise(Grid file)
    {
        var found = new List<(Source Source, string Title)>();
        if (DateAxis.Find(file) is not { } axis)
        {
            return new(file.Name, []);
        }

        foreach (var (dateColumn, left, right) in axis.Strips)
        {
            foreach (var block in new BlockFinder(axis.Grid, dateColumn, left, right).Find())
            {
                var preambleEnd =
                    axis.Grid.IsTurned ? axis.Top
                    : block.Header.Length > 0 ? block.Header[^1]
                    : block.Rows[0];
                AddSources(block, file, preambleEnd, axis.Strips.Count > 1, found);
            }
        }

        return new(file.Name, UniqueNames.Of(found));
    }

    private static void AddSources(Block block, Grid file, int preambleEnd, bool isSideBySide, List<(Source, string)> found)
    {
        var kinds = ColumnKinds.Of(block);
        var (columns, groups) = (ColumnLabels.Of(block, kinds.Values), RowGroups.Of(block, kinds));
        Limits.Check(found.Count + ((long)columns.Count * groups.Count), Limits.Series, file.Name, "series");

        // A title that says "percent" may speak of only some columns, and must not vouch for a column of fractions.
        var titled = UnitInPreamble(file, preambleEnd, block);
        titled = titled == Unit.Percent && columns.Count > 1 && !block.Grid.IsTurned ? null : titled;
        foreach (var group in groups)
        {
            foreach (var (period, rows) in ByPeriod(block, group.Rows))
            {
                var dates = new DatedRows(block, rows);
                foreach (var column in columns)
                {
                    var owner =
                        isSideBySide && column.Labels is [var top, _, ..] && column.Role != Role.None && column.Subject == ""
                            ? top
                            : group.Name;
                    var (name, key) = Names(owner, group.Code, column, columns.Count);
                    List<string> labels = [.. column.Labels, .. group.Labels];
                    found.Add(
                        (
                            new(name, key, column.Role, labels, column.Unit ?? group.Unit ?? titled, dates, column.Column, period),
                            block.Title
                        )
                    );
                }
            }
        }
    }

    private static (string Name, string Key) Names(string owner, string code, ColumnLabel column, int columns)
    {
        if (owner.Length > 0)
        {
            return (columns == 1 ? owner : $"{owner}/{column.Name}", owner);
        }

        var name = columns == 1 && column.Role == Role.Value && code.Length > 0 ? code : column.Name;
        return (name, column.Subject.Length > 0 ? column.Subject : code);
    }

    /// <summary>Years, quarters and months in one column are separate series. Among plain dates, a period is a mistake.</summary>
    private static List<(Frequency Period, int[] Rows)> ByPeriod(Block block, int[] rows)
    {
        var parts = block.DateParts();
        if (!block.MixesPeriods)
        {
            return [(block.DateAt(rows[^1], parts).Period, rows)];
        }

        var dated = rows.Where(row => block.DateAt(row, parts).IsDate).ToLookup(row => block.DateAt(row, parts).Period);
        if (dated.Count > 1 && dated[Frequency.Daily].Any())
        {
            var (odd, usual) = (dated.MinBy(period => period.Count())!.First(), dated.MaxBy(period => period.Count())!.Last());
            throw block.Grid.Error(
                odd,
                block.DateColumn,
                $"{block.Grid.Quote(odd, block.DateColumn)} is not the same kind of date as the others, such as {block.Grid.Quote(usual, block.DateColumn)}."
            );
        }

        var undated = rows.Where(row => !block.DateAt(row, parts).IsDate).ToList();
        return [.. dated.OrderBy(period => period.Key).Select(period => (period.Key, period.Concat(undated).ToArray()))];
    }

    /// <summary>The unit that the text above a table states, if it states just one.</summary>
    private static Unit? UnitInPreamble(Grid file, int end, Block block)
    {
        Unit? unit = null;
        for (var row = Math.Max(0, end - 20); row < end; row++)
        {
            var isText =
                (block.Grid.IsTurned || Array.IndexOf(block.Header, row) < 0) && !DateCell.Parse(file[row, block.DateColumn]).IsDate;
            for (var column = 0; isText && column < Math.Min(file.Width(row), 3); column++)
            {
                if (Units.StatedIn(file.Text(row, column)) is { } stated && (unit ??= stated) != stated)
                {
                    return null;
                }
            }
        }

        return unit;
    }
}
