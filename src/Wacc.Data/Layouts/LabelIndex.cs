using Wacc.Data.Cells;

namespace Wacc.Data.Layouts;

/// <summary>Finds series by what a <c>column</c> clause or a panel's key calls them.</summary>
internal sealed class LabelIndex
{
    private const int MaxParts = 12;

    // From the strictest: a label as written, a label loosely, a part of a label.
    private readonly Lazy<Dictionary<string, List<Source>>>[] tiers;

    public LabelIndex(List<Source> sources) =>
        tiers = [
            new(() => Build(sources, source => [source.Name, source.Key, .. source.Labels])),
            new(() => Build(sources, source => source.Labels.Append(source.Name).Append(source.Key).Select(Words.Key))),
            new(() => Build(sources, source => source.Labels.SelectMany(Aliases.Of).Select(Words.Key))),
        ];

    /// <summary>The series that bear the whole text as a label; else those that bear all its parts between slashes.</summary>
    public List<Source> Match(string text)
    {
        if (Whole(text) is { Count: > 0 } whole)
        {
            return whole;
        }

        // A label may itself hold a slash, as EUR/USD does, so the longest first part that is known wins.
        var slashes = Enumerable.Range(0, text.Length).Where(at => text[at] == '/').ToList();
        foreach (var at in slashes.Count < MaxParts ? slashes.AsEnumerable().Reverse() : [])
        {
            if (Whole(text[..at]) is { Count: > 0 } first && Both(first, Match(text[(at + 1)..])) is { Count: > 0 } both)
            {
                return both;
            }
        }

        return [];
    }

    public static List<Source> Both(List<Source> some, List<Source> others) =>
        some.FindAll(new HashSet<Source>(others, ReferenceEqualityComparer.Instance).Contains);

    private List<Source> Whole(string text) =>
        tiers[0].Value.GetValueOrDefault(text)
        ?? tiers[1].Value.GetValueOrDefault(Words.Key(text))
        ?? tiers[2].Value.GetValueOrDefault(Words.Key(text))
        ?? [];

    private static Dictionary<string, List<Source>> Build(List<Source> sources, Func<Source, IEnumerable<string>> labels)
    {
        var index = new Dictionary<string, List<Source>>();
        foreach (var source in sources)
        {
            foreach (var label in labels(source))
            {
                if (!index.TryGetValue(label, out var bearers))
                {
                    index[label] = bearers = [];
                }

                if (bearers.Count == 0 || !ReferenceEquals(bearers[^1], source))
                {
                    bearers.Add(source);
                }
            }
        }

        index.Remove("");
        return index;
    }
}
