using System.Text;
using Wacc.Data.Cells;

namespace Wacc.Data.Tables;

/// <summary>Turns a heading into a name that a script can use.</summary>
internal static class ColumnNames
{
    /// <summary>"Firm Value (EUR m)" is firm_value, and "Gearing in %" is gearing.</summary>
    public static string Short(string heading)
    {
        var bare = heading.AsSpan().IndexOfAny("([（") is > 0 and var open && IsUnitLike(heading[open..]) ? heading[..open] : heading;
        bare = bare.TrimEnd(" %％".ToCharArray());
        var name = Full(bare);
        return name.EndsWith("_in", StringComparison.Ordinal) && bare.Length < heading.Length ? name[..^3] : name;
    }

    public static string Full(string heading)
    {
        var spaced = new StringBuilder();
        for (var i = 0; i < heading.Length; i++)
        {
            spaced.Append(i > 0 && char.IsUpper(heading[i]) && char.IsLower(heading[i - 1]) ? " " : "").Append(heading[i]);
        }

        return string.Join('_', Words.Split(spaced.ToString()));
    }

    /// <summary>The declared name that a heading stands for, with or without its unit.</summary>
    public static string? Declared(string heading, IEnumerable<string> names)
    {
        var (full, bare) = (Words.Squash(heading), Words.Squash(Short(heading)));
        return full.Length == 0
            ? null
            : names.FirstOrDefault(name => Words.Squash(name) == full) ?? names.FirstOrDefault(name => Words.Squash(name) == bare);
    }

    private static bool IsUnitLike(string bracketed) => bracketed.TrimEnd('*', ' ') is [.., ')' or ']' or '）'];
}
