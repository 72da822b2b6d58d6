using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Engine.Comparison;

/// <summary>How the rules of two methodologies or decisions differ. It reads no data.</summary>
internal sealed class RuleComparison
{
    public RuleComparison(Plan left, Plan right)
    {
        (Left, Right) = (new(left, right), new(right, left));
        var (ourEnds, theirEnds) = (LooseEnds(left, right), LooseEnds(right, left));
        List<string> names = [.. StandardName.All.Select(standard => standard.Name), .. ourEnds.Intersect(theirEnds).Order(StringComparer.Ordinal)];
        var figures = names.Select(name => (Ours: left.Find(name), Theirs: right.Find(name))).ToList();
        SlotPairing.Run(Left, Right, [.. figures.Where(pair => pair.Ours?.IsSlot() == false && pair.Theirs?.IsSlot() == false).Select(pair => (pair.Ours!.Definition!, pair.Theirs!.Definition!))]);
        Differences = WithBasis(Merged(figures.SelectMany(pair => Compare(pair.Ours, pair.Theirs))));
        (OnlyLeft, OnlyRight) = (Unmatched(Left, ourEnds, Right, theirEnds), Unmatched(Right, theirEnds, Left, ourEnds));
    }

    public Side Left { get; }

    public Side Right { get; }

    /// <summary>In the order of a parameter table.</summary>
    public IReadOnlyList<RuleDifference> Differences { get; }

    /// <summary>Rules that feed no standard figure and that the other side lacks, such as cross-checks.</summary>
    public IReadOnlyList<string> OnlyLeft { get; }

    public IReadOnlyList<string> OnlyRight { get; }

    /// <summary>Both say what their <c>wacc</c> is, and it is not the same.</summary>
    public bool DifferInBasis => Left.Plan.Basis is { } ours && Right.Plan.Basis is { } theirs && ours != theirs;

    // Rules that no other uses. One that the other side uses is a helper there, and is compared under what it feeds.
    private static List<string> LooseEnds(Plan plan, Plan other)
    {
        static HashSet<string> Used(Plan plan) => [.. plan.Figures.SelectMany(figure => figure.Definition?.Descendants(_ => false) ?? []).Select(node => node.Named()?.Name).OfType<string>()];
        static HashSet<string> Feeding(Plan plan) => [.. plan.Figures.Where(Nodes.IsStandard).SelectMany(figure => figure.Reference().Beneath(next => next == figure || !next.IsStandard())).Select(node => node.Named()?.Name).OfType<string>()];
        var (used, usedThere, feeding) = (Used(plan), Used(other), Feeding(plan));
        return [.. plan.Figures.Where(figure => figure is { Role: Role.Rule, Definition: not CellNode } && !feeding.Contains(figure.Name) && !figure.IsStandard()
            && (!used.Contains(figure.Name) || (other.Find(figure.Name) is not null && !usedThere.Contains(figure.Name)))).Select(figure => figure.Name)];
    }

    private static List<string> Unmatched(Side side, List<string> ends, Side other, List<string> theirEnds)
    {
        var theirs = theirEnds.Select(name => other.Read().Of(other.Plan.Find(name)!.Reference())).ToHashSet();
        return [.. ends.Where(name => other.Plan.Find(name) is null && !theirs.Contains(side.Read().Of(side.Plan.Find(name)!.Reference())))];
    }

    // A helper or a function that feeds several standard figures is still one change.
    private static List<RuleDifference> Merged(IEnumerable<RuleDifference> lines) =>
    [
        .. lines.GroupBy(line => (line.Facet, line.Left.Text, line.Right.Text, Place(line.Left), Place(line.Right))).Select(group => group.First() with
        {
            Left = group.First().Left with { Hosts = [.. group.SelectMany(line => line.Left.Hosts).Distinct()] },
            Right = group.First().Right with { Hosts = [.. group.SelectMany(line => line.Right.Hosts).Distinct()] },
            AlsoFeeds = [.. group.Select(line => line.Name).Distinct().Skip(1)],
        }),
    ];

    private static Location? Place(Stance stance) => stance.Hosts.Count == 0 ? null : stance.Location;

    private IEnumerable<RuleDifference> Compare(Figure? ours, Figure? theirs)
    {
        if (ours is null || theirs is null)
        {
            static Stance Say(Figure? figure) => figure is null ? Stance.Undefined : Summary.Of(figure);
            return (ours ?? theirs) is { } figure ? [new(figure.Name, Facet.Presence, Say(ours), Say(theirs))] : [];
        }

        var lines = new FigureComparison(Left, ours, Right, theirs).Differences().ToList();
        if (lines.Count > 0 && IsOnlyRearranged(ours, theirs))
        {
            lines.Clear();
        }

        return (SourceComparison.Of(Left, ours, Right, theirs), lines) switch
        {
            (null, _) => lines,
            (var described, [{ Facet: Facet.Source } read, .. var rest]) => rest.Prepend(read with { Left = read.Left.And(described.Left), Right = read.Right.And(described.Right) }),
            (var described, _) => lines.Prepend(described),
        };
    }

    // One rule may name a standard figure where the other spells that figure out.
    private bool IsOnlyRearranged(Figure ours, Figure theirs)
    {
        if (ours.IsSlot() || theirs.IsSlot())
        {
            return false;
        }

        var (one, other) = (Left.Read(Facet.None, Left.Identity, throughStandardFigures: true), Right.Read(Facet.None, Right.Identity, throughStandardFigures: true));
        return one.Of(ours.Reference()) == other.Of(theirs.Reference()) && ours.Reference().Beneath().Concat(theirs.Reference().Beneath())
            .Select(node => node.Named()).OfType<Figure>().Where(figure => Left.IsCommon(figure) && Right.IsCommon(figure))
            .All(figure => one.Of(Left.Plan.Find(figure.Name)!.Reference()) == other.Of(Right.Plan.Find(figure.Name)!.Reference()));
    }

    // The basis says what the headline is, so it goes with the headline's formula.
    private List<RuleDifference> WithBasis(List<RuleDifference> lines)
    {
        if (DifferInBasis && Left.Plan.Wacc is { } ours && Right.Plan.Wacc is { } theirs)
        {
            var index = lines.FindIndex(line => line is { Name: "wacc", Facet: Facet.Formula });
            if (index < 0)
            {
                lines.Add(new("wacc", Facet.Formula, Stance.Of($"{Left.Plan.Basis}", ours, [ours]), Stance.Of($"{Right.Plan.Basis}", theirs, [theirs])));
            }
            else
            {
                static Stance Based(Stance stance, Side side) => stance with { Text = $"{side.Plan.Basis}: {stance.Text}" };
                lines[index] = lines[index] with { Left = Based(lines[index].Left, Left), Right = Based(lines[index].Right, Right) };
            }
        }

        return lines;
    }
}
