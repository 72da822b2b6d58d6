namespace Wacc.Language.Text;

/// <summary>Pieces of English that messages share.</summary>
internal static class Wording
{
    /// <summary>"a, b and c". A long list ends with how many more there are.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 12)
    {
        var all = items.ToList();
        if (all.Count > most)
        {
            all = [.. all.Take(most - 1), $"{all.Count - most + 1} more"];
        }

        return all.Count <= 1 ? string.Concat(all) : $"{string.Join(", ", all.Take(all.Count - 1))} {conjunction} {all[^1]}";
    }

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The candidate that a word is most likely a misspelling of, if any is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        var allowed = word.Length switch
        {
            < 3 => 0,
            < 6 => 1,
            < 14 => 2,
            _ => 3,
        };
        string? nearest = null;
        var least = allowed;
        foreach (
            var candidate in candidates.Where(candidate =>
                candidate != word && word.Length < 100 && Math.Abs(candidate.Length - word.Length) <= allowed
            )
        )
        {
            var distance = Distance(word.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < least || (distance == least && (nearest is null || string.CompareOrdinal(candidate, nearest) < 0)))
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    /// <summary>" Did you mean 'x'?", or nothing.</summary>
    public static string Suggest(string? nearest) => nearest is null ? "" : $" Did you mean '{nearest}'?";

    // Insertions, deletions, changes and swaps of neighbours.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
