using System.Runtime.InteropServices;
using Wacc.Data.Cells;
using Wacc.Data.Files;

namespace Wacc.Data.Layouts;

/// <summary>The rows of one key in a long file; all the rows in any other.</summary>
/// <param name="Name">Empty if the block has only this group.</param>
/// <param name="Code">The key that the rows carry even so, if any.</param>
internal sealed record RowGroup(int[] Rows, string Name, string Code, List<string> Labels, Unit? Unit);

/// <summary>Finds the columns that tell the series of a long file apart.</summary>
internal static class RowGroups
{
    public static List<RowGroup> Of(Block block, ColumnKinds kinds)
    {
        List<int[]> groups = [block.Rows];
        if (kinds.Labels.Count == 0)
        {
            return [new(block.Rows, "", "", [], null)];
        }

        // A column that is known for a key always divides the rows. Any other does so only if it parts rows with the same date.
        bool IsKey(int column) =>
            Headings.IsKey(block.Heading(column))
            || (kinds.IsSdmx && column < block.DateColumn && !Headings.IsOtherDate(block.Heading(column)));
        var dividers = new List<int>();
        int? repeats = null;
        foreach (var column in kinds.Labels.Where(IsKey).Concat(kinds.Labels.Where(column => !IsKey(column))))
        {
            if (!IsKey(column) && (repeats ??= Repeats(block, groups)) == 0 && !(dividers.Count == 0 && IsInRuns(block, column)))
            {
                continue;
            }

            var finer = Divide(block, groups, column);
            if (finer.Count > groups.Count && (IsKey(column) || repeats == 0 || Repeats(block, finer) < repeats))
            {
                (groups, repeats) = (finer, null);
                dividers.Add(column);
            }
        }

        var naming = kinds.Labels.FindAll(column =>
            dividers.Contains(column) || IsKey(column) || Headings.IsName(block.Heading(column)) || IsConstant(block, block.Rows, column)
        );
        return groups.ConvertAll(rows => Describe(block, rows, dividers, naming));
    }

    private static RowGroup Describe(Block block, int[] rows, List<int> dividers, List<int> naming)
    {
        string Cell(int column) => block.Grid.Text(rows[0], column);
        var name = string.Join('/', dividers.Select(Cell).Where(part => part.Length > 0));
        if (dividers.Count > 0 && name.Length == 0 && block.DateAt(rows[0], 0).IsDate)
        {
            throw block.Grid.Error(
                rows[0],
                dividers[0],
                $"{Words.Quote(block.Heading(dividers[0]))} is empty, so the row belongs to no series."
            );
        }

        var constant = naming.FindAll(column => Cell(column).Length > 0 && IsConstant(block, rows, column));
        var units = constant.Where(column => Headings.IsUnit(block.Heading(column))).Select(column => Units.Coded(Cell(column)));
        var code = constant.Where(column => Headings.IsKey(block.Heading(column)) && !Headings.IsUnit(block.Heading(column))).Select(Cell);
        return new(rows, name, code.FirstOrDefault(""), constant.ConvertAll(Cell), units.FirstOrDefault(unit => unit is not null));
    }

    /// <summary>One name after another, each with its own span of dates: two series, though no date repeats.</summary>
    private static bool IsInRuns(Block block, int column) =>
        Headings.IsName(block.Heading(column)) && !IsConstant(block, block.Rows, column);

    private static bool IsConstant(Block block, int[] rows, int column)
    {
        var first = block.Grid.Bytes(rows[0], column);
        foreach (var row in rows)
        {
            if (!block.Grid.Bytes(row, column).SequenceEqual(first))
            {
                return false;
            }
        }

        return true;
    }

    private static List<int[]> Divide(Block block, List<int[]> groups, int column)
    {
        var finer = new List<int[]>();
        foreach (var rows in groups)
        {
            if (IsConstant(block, rows, column))
            {
                finer.Add(rows);
                continue;
            }

            var byKey = new Dictionary<string, List<int>>(StringComparer.Ordinal);
            foreach (var row in rows)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(byKey, block.Grid.Text(row, column), out _) ??= []).Add(row);
                Limits.Check(finer.Count + byKey.Count, Limits.Series, block.Grid.Name, "series");
            }

            finer.AddRange(byKey.Values.Select(part => part.ToArray()));
        }

        return finer;
    }

    /// <summary>How many rows have the date of an earlier row in their group.</summary>
    private static int Repeats(Block block, List<int[]> groups)
    {
        var (repeats, parts) = (0, block.DateParts());
        foreach (var rows in groups)
        {
            var seen = new HashSet<long>();
            foreach (var row in rows)
            {
                var date = block.DateAt(row, parts);
                repeats +=
                    date.IsDate && !seen.Add(((long)date.DayFirst.DayNumber << 32) + (date.MonthFirst.DayNumber * 8L) + (int)date.Period)
                        ? 1
                        : 0;
            }
        }

        return repeats;
    }
}
