using Wacc.Data.Cells;

namespace Wacc.Data.Layouts;

/// <summary>What a header says about one column of values.</summary>
/// <param name="Name">As few of its headings as tell it from the other columns.</param>
/// <param name="Subject">Whose price it is, where the header also names a field: "DTE" in DTE/Close. Else its name.</param>
internal sealed record ColumnLabel(int Column, string Name, string Subject, Role Role, List<string> Labels, Unit? Unit);

/// <summary>Reads a header of any number of rows.</summary>
internal static class ColumnLabels
{
    public static List<ColumnLabel> Of(Block block, List<int> columns)
    {
        var levels = Levels(block, columns);
        var naming = NamingLevels(levels, columns.Count);
        var fields = levels.FindLast(level => Array.Exists(level.Cells, cell => Headings.RoleOf(cell) >= Role.Value));
        var main = fields is null && naming.Count > 1 ? levels.Find(level => level.IsMain)?.Cells : null;
        var namesakes = main?.ToLookup(cell => cell);
        var labels = new List<ColumnLabel>(columns.Count);
        for (var i = 0; i < columns.Count; i++)
        {
            var cells = levels.ConvertAll(level => level.Cells[i]).FindAll(cell => cell.Length > 0);
            var name =
                main?[i] is { Length: > 0 } own && namesakes![own].Count() == 1 ? own
                : Join(naming, i) is { Length: > 0 } joined ? joined
                : $"column {columns[i] + 1}";
            var (subject, role) = fields is null
                ? (name, Role.None)
                : (Join(naming.FindAll(level => level != fields), i), Headings.RoleOf(fields.Cells[i]));
            if (fields is null && SplitField(name) is var (owner, field))
            {
                (subject, role) = (owner, Headings.RoleOf(field));
                cells.AddRange([owner, field]);
            }

            labels.Add(new(columns[i], name, subject, role, cells, UnitOf(levels, i)));
        }

        return labels;
    }

    private static List<Level> Levels(Block block, List<int> columns)
    {
        var levels = new List<Level>();
        foreach (var row in block.Header)
        {
            var corner = block.Grid.Text(row, block.DateColumn);
            var cells = columns.ConvertAll(column => Words.Printable(block.Grid[row, column])).ToArray();
            if (corner.Contains('\\') && corner.Split('\\')[0].Split(',') is { Length: > 1 and < 40 } dimensions)
            {
                // "freq,unit,geo\time" over "M,PC,DE".
                var keys = Array.ConvertAll(cells, cell => cell.Split(','));
                levels.AddRange(
                    dimensions.Select(
                        (name, i) => new Level(name, Array.ConvertAll(keys, key => i < key.Length ? key[i].Trim() : ""), false)
                    )
                );
            }

            levels.Add(new(corner, cells, row == block.MainRow));
        }

        // Repeated fields call for the merged cells above them, which a file holds only in their first column.
        var lowest = levels.FindLastIndex(level => Array.TrueForAll(level.Cells, cell => cell.Length > 0));
        var isRepeated = lowest > 0 && !block.Grid.IsTurned && !IsUnique(levels[lowest].Cells);
        for (var i = 0; i < lowest && (isRepeated || block.Right - block.Left < block.Grid.Columns); i++)
        {
            FillRight(levels[i], block.Right - block.Left < block.Grid.Columns);
        }

        levels.RemoveAll(level => Array.TrueForAll(level.Cells, cell => cell.Length == 0));
        return levels;
    }

    private static void FillRight(Level level, bool fromCorner)
    {
        for (var i = 0; i < level.Cells.Length; i++)
        {
            level.Cells[i] =
                level.Cells[i].Length > 0 ? level.Cells[i]
                : i > 0 ? level.Cells[i - 1]
                : fromCorner ? level.Corner
                : "";
        }
    }

    /// <summary>One row if that is enough: the one that heads the dates, else one of codes. Otherwise each row that tells more apart.</summary>
    private static List<Level> NamingLevels(List<Level> levels, int count)
    {
        var unique = levels.FindAll(level => IsUnique(level.Cells));
        if ((unique.Find(level => level.IsMain) ?? unique.Find(HoldsCodes) ?? unique.FirstOrDefault()) is { } enough)
        {
            return [enough];
        }

        var (chosen, told) = (new List<Level>(), 1);
        foreach (var level in levels.OrderBy(level => !HoldsCodes(level)))
        {
            var distinct = Enumerable.Range(0, count).Select(i => Join([.. chosen, level], i)).Distinct().Count();
            if (distinct > told && told < count)
            {
                chosen.Add(level);
                told = distinct;
            }
        }

        return chosen.Count == 0 && levels.Count > 0
            ? [levels.Find(level => level.IsMain) ?? levels[0]]
            : [.. chosen.OrderBy(level => Array.Exists(level.Cells, cell => Headings.RoleOf(cell) != Role.None))];
    }

    private static bool IsUnique(string[] cells)
    {
        var seen = new HashSet<string>();
        return Array.TrueForAll(cells, cell => cell.Length > 0 && seen.Add(cell));
    }

    private static bool HoldsCodes(Level level) =>
        !Headings.IsUnit(level.Corner)
        && Array.TrueForAll(level.Cells, cell => cell.Length == 0 || (!cell.Contains(' ') && cell.Any(char.IsLetter)))
        && !(Headings.IsName(level.Corner) && !Headings.IsKey(level.Corner) && !level.Corner.Contains("ode", StringComparison.Ordinal));

    private static string Join(List<Level> levels, int i) =>
        string.Join(
            '/',
            levels
                .ConvertAll(level => Aliases.CodeIn(level.Cells[i]) is { } code && level.Cells[i].Length > 40 ? code : level.Cells[i])
                .FindAll(cell => cell.Length > 0)
        );

    /// <summary>"TEF.MC.Adjusted" or "DTE Close": the longest ending that is a field of a price history.</summary>
    private static (string Owner, string Field)? SplitField(string name)
    {
        for (var at = 1; at < name.Length - 1 && name.Length < 60 && Headings.RoleOf(name) == Role.None; at++)
        {
            if (
                name[at] is '.' or '_' or ' '
                && Words.Squash(name.AsSpan(at)) is "adjusted" or "adjclose" or "close" or "open" or "high" or "low" or "volume"
            )
            {
                return (name[..at], name[(at + 1)..]);
            }
        }

        return null;
    }

    /// <summary>A row for units comes first; comments are free text and do not count.</summary>
    private static Unit? UnitOf(List<Level> levels, int i)
    {
        Unit? unit = null;
        foreach (var level in levels)
        {
            if (Headings.IsUnit(level.Corner) && Units.Coded(level.Cells[i]) is { } coded)
            {
                return coded;
            }

            unit = Headings.IsRemark(level.Corner) ? unit : Units.StatedIn(level.Cells[i]) ?? unit;
        }

        return unit;
    }

    /// <summary>One row of the header, over the columns of values.</summary>
    /// <param name="Corner">The row's cell above the dates.</param>
    private sealed record Level(string Corner, string[] Cells, bool IsMain);
}
