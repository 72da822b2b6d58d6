using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>
/// Compares the rules of one figure. Whether they differ is decided by their fingerprints alone, so nothing that changes a number is missed.
/// How they differ is the fewest facets that must be ignored for the fingerprints to agree; if none will do, the formula differs.
/// </summary>
internal sealed class FigureComparison(Side left, Figure ours, Side right, Figure theirs)
{
    private const Facet Exchangeable = Facet.Estimation | Facet.Steps,
        AllButSource = Exchangeable & ~Facet.Source;
    private const int MostListed = 2;

    public IEnumerable<RuleDifference> Differences()
    {
        if (ours.IsSlot() || theirs.IsSlot())
        {
            return ours.IsSlot() && theirs.IsSlot() ? [] : [Line(Facet.Source, Summary.Of(ours), Summary.Of(theirs))];
        }

        if (AgreeIgnoring(Facet.None))
        {
            return [];
        }

        var (mine, yours) = (Feature.Of(ours, left.IsCommon), Feature.Of(theirs, right.IsCommon));
        var differing = Exchangeable
            .Each()
            .Where(facet => Surplus(mine, yours, facet, AllButSource) is not ([], []))
            .Aggregate(Facet.None, (all, facet) => all | facet);
        var lines = Fewest(differing) is { } facets ? SameFormula(facets, differing, mine, yours) : OtherFormula();
        return lines.Select(Distinguished).OrderBy(line => line.Facet);
    }

    private bool AgreeIgnoring(Facet facets) =>
        facets.HasFlag(Facet.Source)
            ? Renumbered(left, ours, right, theirs, facets) == Renumbered(right, theirs, left, ours, facets)
            : left.Read(facets).Of(ours.Definition!) == right.Read(facets).Of(theirs.Definition!);

    // To ignore the source is to let the slots that only one side reads stand for each other, in order.
    private static Fingerprint Renumbered(Side side, Figure figure, Side other, Figure counterpart, Facet facets)
    {
        var shared = other.SlotsBeneath(counterpart.Definition!).Select(slot => other.Identity(Slots.NameOf(slot)!)).ToHashSet();
        var numbers = new Dictionary<string, int>();
        string Identity(string slot) =>
            shared.Contains(side.Identity(slot))
                ? side.Identity(slot)
                : $"exchanged {(numbers.TryAdd(slot, numbers.Count) ? numbers.Count - 1 : numbers[slot])}";
        return side.Read(facets, Identity).Of(figure.Definition!);
    }

    // Ignoring more does not always help: a step on one side may be written as a formula on the other.
    private Facet? Fewest(Facet differing)
    {
        Facet[] candidates = [.. differing.Each(), differing & Facet.Estimation, differing, Exchangeable];
        var enough = candidates.Distinct().FirstOrDefault(AgreeIgnoring);
        return enough == Facet.None
            ? null
            : (enough & ~differing)
                .Each()
                .Concat((enough & differing).Each())
                .Aggregate(enough, (needed, facet) => AgreeIgnoring(needed & ~facet) ? needed & ~facet : needed);
    }

    private IEnumerable<RuleDifference> SameFormula(
        Facet facets,
        Facet differing,
        IReadOnlyList<Feature> mine,
        IReadOnlyList<Feature> yours
    )
    {
        var order = StepOrder.Swapped(mine, yours);
        var lines = facets
            .Each()
            .Where(facet => order is null || differing.HasFlag(facet) || !Facet.Steps.HasFlag(facet))
            .Select(facet => FacetLine(facet, mine, yours, facets & ~Facet.Source, isWhole: false));
        return order is var (one, other)
            ? lines.Append(
                Line(
                    Facet.Formula,
                    StepOrder.Stance(ours, one),
                    StepOrder.Stance(theirs, other),
                    new Cause(one.First.Origin, other.First.Origin, "order")
                )
            )
            : lines;
    }

    private IEnumerable<RuleDifference> OtherFormula()
    {
        var gaps = new FormulaGaps(left, new(ours, ours.Definition!), right, new(theirs, theirs.Definition!));
        var (mine, yours) = (Feature.Of(ours, Nodes.IsStandard, gaps.Unopposed), Feature.Of(theirs, Nodes.IsStandard, gaps.Unopposed));

        // A term that is added brings its own source and window. Those are part of the change of formula, not further changes.
        var facets = Exchangeable
            .Each()
            .Where(facet =>
                Surplus(mine, yours, facet, AllButSource) is var (one, other)
                && (Facet.Steps.HasFlag(facet) ? one.Count + other.Count > 0 : one.Count > 0 && other.Count > 0)
            );
        var spots = gaps.Spots.DefaultIfEmpty((Left: new Spot(ours, ours.Definition!), Right: new Spot(theirs, theirs.Definition!)));
        return facets
            .Select(facet => FacetLine(facet, mine, yours, AllButSource, isWhole: true))
            .Concat(
                spots.Select(spot =>
                    Line(
                        Facet.Formula,
                        Summary.Of(spot.Left, ours),
                        Summary.Of(spot.Right, theirs),
                        new Cause(spot.Left.Location, spot.Right.Location)
                    )
                )
            );
    }

    /// <summary>The features that each side has more of than the other.</summary>
    private (List<Feature> Ours, List<Feature> Theirs) Surplus(
        IReadOnlyList<Feature> mine,
        IReadOnlyList<Feature> yours,
        Facet facet,
        Facet ignored
    )
    {
        // A feature is counted once for each thing that it is done to, however often the rule repeats it.
        static ILookup<Fingerprint, Feature> ByKey(Side side, IEnumerable<Feature> features, Facet ignored) =>
            features.DistinctBy(feature => side.Read().Of(feature.Node)).ToLookup(feature => feature.Key(side.Read(ignored)));
        var (one, other) = (
            ByKey(left, mine.Where(f => f.Facet == facet), ignored & ~facet),
            ByKey(right, yours.Where(f => f.Facet == facet), ignored & ~facet)
        );
        List<Feature> Extra(Side side, ILookup<Fingerprint, Feature> these, Side opposite, ILookup<Fingerprint, Feature> those) =>
            [
                .. these.SelectMany(group =>
                    group
                        .OrderByDescending(feature =>
                            those[group.Key]
                                .Any(twin => opposite.Read(ignored & ~facet).Of(twin.Node) == side.Read(ignored & ~facet).Of(feature.Node))
                        )
                        .Skip(those[group.Key].Count())
                ),
            ];
        return (Extra(left, one, right, other), Extra(right, other, left, one));
    }

    /// <param name="isWhole">The formulas differ, so features cannot be paired, and a short list is given whole.</param>
    private RuleDifference FacetLine(Facet facet, IReadOnlyList<Feature> mine, IReadOnlyList<Feature> yours, Facet ignored, bool isWhole)
    {
        var (one, other) = Surplus(mine, yours, facet, ignored);
        Stance Say(Figure figure, List<Feature> all, List<Feature> surplus) =>
            Summary.Of(
                facet,
                figure,
                all,
                one.Count + other.Count == 0 ? null
                    : isWhole
                    && facet is Facet.Window or Facet.Frequency or Facet.Statistic
                    && all.DistinctBy(Words.Of).Count() <= MostListed
                        ? all
                    : surplus
            );
        IEnumerable<Cause> causes = HelpersBehind(one, other, ignored)
            ??
            [
                .. one.Select(feature => new Cause(feature.Origin, null, $"{facet} {Words.Of(feature)}")),
                .. other.Select(feature => new Cause(null, feature.Origin, $"{facet} {Words.Of(feature)}")),
            ];
        return Line(
            facet,
            Say(ours, [.. mine.Where(f => f.Facet == facet)], one),
            Say(theirs, [.. yours.Where(f => f.Facet == facet)], other),
            causes
        );
    }

    // Features may be written alike and differ through a helper rule, such as their weights. Null if they differ themselves.
    private List<Cause>? HelpersBehind(List<Feature> mine, List<Feature> yours, Facet ignored)
    {
        static string Written(Feature feature) =>
            $"{Treatment.Of(feature.Node)?.Name ?? feature.Node.KnownFunction()} {string.Join(", ", feature.Arguments.Select(argument => Formula.Of(argument)))}";
        if (!mine.Select(Written).SequenceEqual(yours.Select(Written)) || mine.Concat(yours).Any(feature => feature.Arguments.Count == 0))
        {
            return null;
        }

        var spots = mine.Zip(yours)
            .SelectMany(pair =>
                pair.First.Arguments.Zip(pair.Second.Arguments, (a, b) =>
                    left.Read(ignored).Of(a) == right.Read(ignored).Of(b)
                        ? null
                        : new FormulaGaps(left, new(pair.First.Host, a), right, new(pair.Second.Host, b)).Spots.ToList()
                )
            )
            .OfType<List<(Spot Left, Spot Right)>>()
            .ToList();
        return spots.Count == 0 || spots.Exists(found => found.Count == 0)
            ? null
            : [.. spots.SelectMany(found => found).Select(spot => new Cause(spot.Left.Location, spot.Right.Location))];
    }

    // No line may show the same words on both sides.
    private RuleDifference Distinguished(RuleDifference line)
    {
        if (line.Left.Text != line.Right.Text)
        {
            return line;
        }

        static Node Rule(Stance stance, Figure figure) => stance.Hosts is [{ Definition: { } rule }] ? rule : figure.Definition!;
        var (one, other) = FormulaText
            .InFull(Rule(line.Left, ours))
            .Zip(FormulaText.InFull(Rule(line.Right, theirs)))
            .FirstOrDefault(
                pair => pair.First != pair.Second,
                (First: $"{line.Left.Text}, as in {left.Plan.Name}", Second: $"{line.Right.Text}, as in {right.Plan.Name}")
            );
        return line with { Left = line.Left with { Text = one }, Right = line.Right with { Text = other } };
    }

    private RuleDifference Line(Facet facet, Stance one, Stance other, params IEnumerable<Cause> causes) =>
        new(ours.Name, facet, one, other) { Causes = causes.ToHashSet() };
}
