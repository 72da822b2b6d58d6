using Wacc.Engine.Evaluating;

namespace Wacc.Engine.Explaining;

/// <summary>A tree from one figure down to its sources. Each figure is derived once, where it is nearest the top.</summary>
/// <param name="Entries">Every derived figure, the top first and each level before the next.</param>
internal sealed record Explanation(Evaluation Evaluation, IReadOnlyList<Entry> Entries)
{
    public Entry Top => Entries[0];

    /// <param name="depth">How many levels beneath the top are derived. Those of the next are only named, with their values.</param>
    public static Explanation Of(Subject subject, int depth = int.MaxValue)
    {
        var entries = new List<Entry>();
        var homes = new Dictionary<object, List<(Entry Entry, HashSet<string?> Rows)>>();
        Entry Add(Subject added, Entry? parent)
        {
            entries.Add(new(Derivation.Of(added), parent));
            homes.TryAdd(added.Key, []);
            homes[added.Key].Add((entries[^1], [.. added.Rows]));
            return entries[^1];
        }

        Add(subject, null);
        for (var i = 0; i < entries.Count; i++)
        {
            var entry = entries[i];
            foreach (var use in entry.Derivation.Uses)
            {
                var home = homes.GetValueOrDefault(use.Key)?.Find(known => known.Rows.IsSupersetOf(use.Rows)).Entry;
                entry.Links.Add(new(use, home ?? (entry.Depth < depth ? Add(use, entry) : null)));
            }
        }

        return new(subject.Evaluation, entries);
    }
}

/// <param name="parent">The figure under which it is derived.</param>
internal sealed class Entry(Derivation derivation, Entry? parent)
{
    public Derivation Derivation => derivation;

    public Entry? Parent { get; } = parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public List<Link> Links { get; } = [];
}

/// <summary>A figure that a rule reads.</summary>
/// <param name="Home">Where it is derived; null if that is beyond the depth asked for.</param>
internal sealed record Link(Subject Subject, Entry? Home);
