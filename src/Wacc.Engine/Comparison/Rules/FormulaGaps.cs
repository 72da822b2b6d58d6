using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Engine.Comparison;

/// <summary>A rule or a function whose formula differs from its counterpart's.</summary>
/// <param name="Host">The figure whose own rule it is, or calls it.</param>
/// <param name="Formula">The rule without its steps, a slot, or the call of the function.</param>
internal sealed record Spot(Figure Host, Node Formula, bool IsFunction = false)
{
    public Location Location => IsFunction ? OwnFunction.Of(Formula)!.Location : Host.Location;
}

/// <summary>Follows two rules down through their helpers and functions, to the smallest ones whose formulas differ.</summary>
internal sealed class FormulaGaps
{
    private const Facet AllButFormula = (Facet.Estimation & ~Facet.Source) | Facet.Steps;
    private readonly Side left,
        right;
    private readonly HashSet<(Node, Node)> seen = [];
    private readonly List<(Spot Left, Spot Right)> spots = [];
    private readonly HashSet<Node> unopposed = [];

    public FormulaGaps(Side left, Spot ours, Side right, Spot theirs)
    {
        (this.left, this.right) = (left, right);
        Narrow(ours.Formula, ours with { Formula = Bare(ours.Formula) }, theirs.Formula, theirs with { Formula = Bare(theirs.Formula) });
    }

    public IEnumerable<(Spot Left, Spot Right)> Spots => spots.Distinct();

    /// <summary>Parts that the other side takes as an input. What was done to arrive at an input is not known, so it cannot be compared.</summary>
    public IReadOnlySet<Node> Unopposed => unopposed;

    private static Node Bare(Node node) =>
        node is StepNode { IsOmitted: true } omitted ? Bare(omitted.Input)
        : Treatment.Of(node) is { } treatment ? Bare(treatment.Input)
        : node;

    private static (Node Node, Spot Spot) Enter(Side side, Node node, Spot spot) =>
        Bare(node) switch
        {
            WindowNode window => Enter(side, window.Series, spot),
            FigureNode reference when side.IsCommon(reference.Figure) => (reference, spot),
            FigureNode { Figure: { Role: Role.Rule } given } reference when given.IsSlot() => (reference, new(given, reference)),
            var name when name.Rule() is { } rule => Enter(
                side,
                rule,
                name.Named()!.Role == Role.Inherited ? spot : new(name.Named()!, Bare(rule))
            ),
            var other => (other, spot),
        };

    private static Node[] Children(Node node) =>
        node is FunctionNode ? node.CallArguments()
        : node.IsStatistic() ? [.. node.Subjects()]
        : [.. node.Operands];

    private static string Shape(Node node) =>
        node switch
        {
            _ when node.IsStatistic() => "statistic",
            CallNode or FunctionNode => node.KnownFunction() ?? "its own function",
            FieldNode field => field.Name,
            _ => node.GetType().Name,
        };

    private bool Agree(Node ours, Node theirs) => left.Read(AllButFormula).Of(ours) == right.Read(AllButFormula).Of(theirs);

    private void Narrow(Node ourPart, Spot ourSpot, Node theirPart, Spot theirSpot)
    {
        if (Agree(ourPart, theirPart) || !seen.Add((ourPart, theirPart)))
        {
            return;
        }

        var ((ours, here), (theirs, there)) = (Enter(left, ourPart, ourSpot), Enter(right, theirPart, theirSpot));
        if (left.IsSlot(ours) != right.IsSlot(theirs) && ours.Kind.IsSingle && theirs.Kind.IsSingle)
        {
            // Steps that are taken on an input can be compared with the other side's.
            var (slot, whole, bare) = left.IsSlot(ours) ? (ourPart, theirPart, theirs) : (theirPart, ourPart, ours);
            unopposed.Add(Slots.NameOf(slot) is null ? bare : whole);
        }

        var pairs = Shape(ours) == Shape(theirs) && Children(ours).Length == Children(theirs).Length ? Differing(ours, theirs) : null;
        if (pairs is not null && (OwnFunction.Of(ours), OwnFunction.Of(theirs)) is ({ } one, { } another))
        {
            var isRewritten = (one.Parameters, one.Body) != (another.Parameters, another.Body);
            if (isRewritten && (pairs.Count == 0 || one.Name == another.Name))
            {
                spots.Add((new(here.Host, ours, IsFunction: true), new(there.Host, theirs, IsFunction: true)));
                pairs.ForEach(pair => Narrow(pair.Ours, here, pair.Theirs, there));
                return;
            }

            // With the same text and arguments, the difference is in a function or a figure that it names.
            pairs =
                isRewritten ? null
                : pairs.Count == 0 && (ours, theirs) is (FunctionNode a, FunctionNode b) ? [(a.Body, b.Body)]
                : pairs;
        }

        // Where several parts differ, the formulas as wholes say it best, unless they read alike.
        if (pairs is [_] || (pairs is [_, ..] && (ours is GatherNode || Formula.Of(ours) == Formula.Of(theirs))))
        {
            pairs.ForEach(pair => Narrow(pair.Ours, here, pair.Theirs, there));
        }
        else
        {
            // A helper on one side only is no counterpart of the rule around it on the other.
            spots.Add((here == ourSpot) == (there == theirSpot) ? (here, there) : (ourSpot, theirSpot));
        }
    }

    private List<(Node Ours, Node Theirs)> Differing(Node ours, Node theirs)
    {
        List<(Node Ours, Node Theirs)> Against(IEnumerable<Node> parts) =>
            [.. Children(ours).Zip(parts).Where(pair => !Agree(pair.First, pair.Second))];
        var straight = Against(Children(theirs));
        return ours.KnownFunction() is "+" or "*" && Against(Children(theirs).Reverse()) is var crossed && crossed.Count < straight.Count
            ? crossed
            : straight;
    }
}
