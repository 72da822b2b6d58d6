using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Compares what two scripts say of a source or an input that plays the same part in both. Silence on one side is no difference.</summary>
internal static class SourceComparison
{
    /// <summary>One line for all the sources that feed a figure, and for the facts stated on its own rule.</summary>
    public static RuleDifference? Of(Side left, Figure ours, Side right, Figure theirs)
    {
        static Dictionary<string, Figure> Described(Side side, Figure figure) =>
            (figure.IsSlot() ? [] : side.SlotsBeneath(figure.Definition!))
                .OfType<FigureNode>()
                .Select(slot => KeyValuePair.Create(side.Identity(slot.Figure.Name), slot.Figure))
                .Append(new("", figure))
                .ToDictionary();
        var (mine, yours) = (Described(left, ours), Described(right, theirs));
        var pairs = mine
            .Keys.Where(yours.ContainsKey)
            .Order(StringComparer.Ordinal)
            .Select(key => (Ours: mine[key], Theirs: yours[key]))
            .Where(pair => Particulars(pair.Ours, pair.Theirs).Length > 0)
            .ToList();
        return pairs.Count == 0
            ? null
            : new(
                ours.Name,
                Facet.Source,
                Stance.Of(
                    string.Join("; ", pairs.Select(pair => Particulars(pair.Ours, pair.Theirs))),
                    ours,
                    pairs.Select(pair => pair.Ours)
                ),
                Stance.Of(
                    string.Join("; ", pairs.Select(pair => Particulars(pair.Theirs, pair.Ours))),
                    theirs,
                    pairs.Select(pair => pair.Theirs)
                )
            )
            {
                Causes = pairs.Select(pair => new Cause(pair.Ours.Location, pair.Theirs.Location, "description")).ToHashSet(),
            };
    }

    // What is said of one, where the other says otherwise.
    private static string Particulars(Figure figure, Figure other)
    {
        var title = figure.Title is { } text && other.Title is { } theirs && Letters(text) != Letters(theirs) ? text : null;
        var data =
            (figure.Definition, other.Definition) is (DataNode one, DataNode another)
            && Slots.Binding(one.Data) != Slots.Binding(another.Data)
                ? Slots.BindingText(one.Data) == Slots.BindingText(another.Data)
                    ? one.Data.Location.Source.NameOf(one.Data.Path)
                    : Slots.BindingText(one.Data)
                : null;
        var facts = figure.Facts.Where(fact =>
            other.Facts.Any(rival => rival.Name == fact.Name && Reading.Of(rival.Value.Value) != Reading.Of(fact.Value.Value))
        );
        var details = string.Join(
            ", ",
            facts.OrderBy(fact => fact.Name, StringComparer.Ordinal).Select(Slots.FactText).Prepend(data).OfType<string>()
        );
        return title is null ? details
            : details.Length == 0 ? title
            : $"{title} ({details})";
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
