using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>A figure that both decisions use, so that either one's rule for it can be taken.</summary>
internal sealed class Swap(string name, Route left, Route right)
{
    public string Name => name;

    public Route Left => left;

    public Route Right => right;

    /// <summary>How its rules differ, those of its helpers included, as far as they were computed.</summary>
    public List<RuleDifference> Differences { get; } = [];

    public IEnumerable<Swap> Needs => left.Needs.Keys.Union(right.Needs.Keys);

    /// <summary>Whether the two routes give different results from the same values of what they need.</summary>
    public bool DiffersInEffect() =>
        !Agree(left.Given(need => need.Right.Own.Value), right.Own.Value)
        || !Agree(right.Given(need => need.Left.Own.Value), left.Own.Value);

    // A formula that is only arranged differently leaves binary noise.
    private static bool Agree(Value? a, Value b) =>
        (a, b) is (NumberValue x, NumberValue y) ? Math.Abs(x.Number - y.Number) <= 1e-14 * Math.Max(Math.Abs(y.Number), 0.1) : a == b;

    public override string ToString() => name;
}

/// <summary>One side's way to a figure.</summary>
internal sealed class Route(Shore shore, Figure figure)
{
    public Figure Figure => figure;

    /// <summary>Its value in its own decision.</summary>
    public Resolved Own => shore.Cells(figure)[0];

    /// <summary>The swaps that its rule reads, each with this side's figure for it.</summary>
    public Dictionary<Swap, Figure> Needs { get; } = [];

    /// <summary>Itself and the figures on the way that only this side has. They move with it.</summary>
    public HashSet<Figure> Helpers { get; } = [];

    public Value? Given(Func<Swap, Value> valueOf) =>
        Needs.All(need => valueOf(need.Key) == shore.Cells(need.Value)[0].Value)
            ? Own.Value
            : shore.With(figure, Needs.ToDictionary(need => need.Value, need => valueOf(need.Key)));
}
