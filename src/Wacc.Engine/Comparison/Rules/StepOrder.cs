using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Finds two steps that both sides take, in opposite orders.</summary>
internal static class StepOrder
{
    public static ((Feature First, Feature Then) Left, (Feature First, Feature Then) Right)? Swapped(
        IReadOnlyList<Feature> left,
        IReadOnlyList<Feature> right
    )
    {
        var (ours, theirs) = (Sequences(left), Sequences(right));
        static string Kinds(Feature a, Feature b) => $"{Treatment.Of(a.Node)!.Name} {Treatment.Of(b.Node)!.Name}";
        static bool Has(List<(Feature First, Feature Then)> pairs, Feature a, Feature b) =>
            pairs.Exists(pair => Kinds(pair.First, pair.Then) == Kinds(a, b));
        var swapped = ours.Where(pair =>
                Has(theirs, pair.Then, pair.First) && !Has(theirs, pair.First, pair.Then) && !Has(ours, pair.Then, pair.First)
            )
            .OrderBy(
                pair => string.Join(' ', Kinds(pair.First, pair.Then).Split(' ').Order(StringComparer.Ordinal)),
                StringComparer.Ordinal
            )
            .ToList();
        return swapped is [var found, ..]
            ? (found, theirs.Find(pair => Kinds(pair.Then, pair.First) == Kinds(found.First, found.Then)))
            : null;
    }

    public static Stance Stance(Figure figure, (Feature First, Feature Then) steps) =>
        Comparison.Stance.Of(
            $"first {Words.Of(steps.First)}, then {Words.Of(steps.Then)}",
            figure,
            [steps.First.Host, steps.Then.Host],
            steps.First.Node.Location
        );

    // Each step, with each that the same value has passed through before it.
    private static List<(Feature First, Feature Then)> Sequences(IReadOnlyList<Feature> features)
    {
        var steps = features.Where(feature => Facet.Steps.HasFlag(feature.Facet)).ToDictionary(feature => feature.Node);
        return
        [
            .. steps.Values.SelectMany(then =>
                then.Node.BackThrough(Facet.Steps).Skip(1).Where(steps.ContainsKey).Select(first => (steps[first], then))
            ),
        ];
    }
}
