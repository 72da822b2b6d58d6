using System.Text.RegularExpressions;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>The defined names of a workbook: valid in Excel and LibreOffice, and distinct in any letter case.</summary>
internal sealed partial class Names
{
    private const int Longest = 60;
    private readonly List<(Area Area, string Wish, int Rank)> wishes = [];

    /// <param name="rank">Where two want the same name, the lower rank gets it.</param>
    public void Request(Area area, string wish, int rank) => wishes.Add((area, wish, rank));

    public IReadOnlyDictionary<Area, string> Assign()
    {
        var (names, taken) = (new Dictionary<Area, string>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));

        // A name that needs no mending is never pushed aside by one that was mended into it.
        foreach (
            var (area, wish, _) in wishes
                .OrderBy(wish => wish.Rank)
                .ThenBy(wish => Valid(wish.Wish) != wish.Wish)
                .DistinctBy(wish => wish.Area)
        )
        {
            var name = Valid(wish);
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = FormattableString.Invariant($"{Valid(wish)}_{copy}");
            }

            names[area] = name;
        }

        return names;
    }

    private static string Valid(string wish)
    {
        var name = Foreign().Replace(wish.Length > Longest ? wish[..Longest] : wish, "_");
        return Reserved().IsMatch(name) ? "_" + name : name;
    }

    [GeneratedRegex(@"[^\p{L}0-9_]")]
    private static partial Regex Foreign();

    // An A1 address, what starts like an R1C1 one, a truth value, and the names that Excel keeps for itself.
    [GeneratedRegex(
        @"^([a-z]{1,3}\d+$|(r|c|rc)(\d|$)|_xl|auto_|(true|false|database|criteria|extract|recorder|data_form|print_area|print_titles|sheet_title|consolidate_area|_filterdatabase)$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Reserved();
}
