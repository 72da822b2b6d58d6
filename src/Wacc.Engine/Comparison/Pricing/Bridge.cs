using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>What each difference between two decisions is worth. The parts sum to <paramref name="Right"/> − <paramref name="Left"/>.</summary>
/// <param name="On">The figure that is compared.</param>
/// <param name="SampledOrders">Null if every order of swapping was taken into account.</param>
/// <param name="Unpriced">Differences that a stand-in swallows. They are not worth nothing: their worth is not known.</param>
internal sealed record Bridge(
    string On,
    Kind Kind,
    double Left,
    double Right,
    IReadOnlyList<BridgePart> Parts,
    int? SampledOrders,
    IReadOnlyList<Unpriced> Unpriced
)
{
    private static readonly string[] Headlines =
    [
        "nominal_pre_tax_wacc",
        "real_pre_tax_wacc",
        "nominal_post_tax_wacc",
        "real_post_tax_wacc",
        "nominal_vanilla_wacc",
        "real_vanilla_wacc",
    ];

    /// <summary>The figures whose values reach the one that is compared.</summary>
    public required IReadOnlySet<string> Reached { get; init; }

    /// <param name="on">Null for <c>wacc</c>, or where the bases differ, for a standard WACC that both have.</param>
    /// <returns>Null if no figure was named and the two have no WACC in common.</returns>
    /// <exception cref="DiagnosticException">A side has no number for the figure that was named, or cannot be evaluated.</exception>
    public static Bridge? Of(RuleComparison rules, Evaluation left, Evaluation right, string? on = null)
    {
        if ((on ?? CommonHeadline(rules, left, right)) is not { } name)
        {
            return null;
        }

        var (first, last) = (Number(left, name), Number(right, name));
        var swaps = new Swaps(rules, left, right, name);
        var (parts, orders) = new Attribution(swaps).Price();
        return new(name, swaps.Result.Left.Figure.Kind, first, last, parts, orders, Swallowed.Find(swaps))
        {
            Reached = swaps.ReachedNames,
        };
    }

    // A headline of either side comes first, so that at least one regulator's own figure is shown.
    private static string? CommonHeadline(RuleComparison rules, Evaluation left, Evaluation right)
    {
        bool BothHave(Func<Plan, Figure?> find) =>
            Array.TrueForAll([left, right], side => find(side.Plan) is { } figure && side.Number(figure) is not null);
        var others = Headlines.OrderByDescending(name => name == left.Plan.Basis?.FigureName || name == right.Plan.Basis?.FigureName);
        return (rules.DifferInBasis ? others : others.Prepend("wacc")).FirstOrDefault(name => BothHave(plan => plan.Find(name)))
            ?? others.FirstOrDefault(name => BothHave(plan => Shore.Find(plan, name)));
    }

    private static double Number(Evaluation side, string name)
    {
        var figure = Shore.Find(side.Plan, name) ?? side.Plan.Require(name);
        var found = figure is { Rows: null, Kind.IsSingle: true } ? side.Resolve(figure) : null;
        return (found?.Value as NumberValue)?.Number
            ?? throw new DiagnosticException(Messages.NothingToBridge(side.Plan.Name, name, found?.Needs ?? []));
    }
}

/// <summary>One line of a bridge.</summary>
/// <param name="Figures">One input or rule, or several that cannot be swapped apart.</param>
/// <param name="Value">Its Shapley value, in the unit of the figure that is compared: 0.0001 is a basis point.</param>
/// <param name="StandardError">Of the value, where orders were sampled.</param>
/// <param name="Facets">How the rules differ. None if only their inputs or data do.</param>
internal sealed record BridgePart(
    IReadOnlyList<(string Name, Resolved Left, Resolved Right)> Figures,
    double Value,
    double? StandardError,
    Facet Facets
)
{
    /// <summary>Standard figures that only one side uses, and that move with it.</summary>
    public IReadOnlyList<string> Carries { get; init; } = [];

    /// <summary>It rests on a print that stood in, so its worth is that of the printed value and not of any rule behind the print.</summary>
    public bool RestsOnPrint { get; init; }

    /// <summary>The data beneath it, or their date, differ. Its worth is then not that of a rule alone.</summary>
    public bool HoldsData { get; init; }

    public string Name => string.Join(" + ", Figures.Select(figure => figure.Name));
}

/// <param name="What">A facet of the figure's rule, or <c>value</c>.</param>
/// <param name="StandIns">The printed figures that swallow it.</param>
/// <param name="IsPartly">It also acts by another way, and that much is priced.</param>
internal sealed record Unpriced(string Name, string What, IReadOnlyList<string> StandIns, bool IsPartly);
