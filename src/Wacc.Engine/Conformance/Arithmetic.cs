using Wacc.Engine.Comparison;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

/// <summary>What a formula does to the estimates in it, so that Blume's adjustment is seen even where it is written as 0.67 × beta + 0.33.</summary>
/// <param name="Stage">Null if it only averages them.</param>
/// <param name="Carriers">The parts of the formula that are estimates.</param>
internal sealed record Arithmetic(Stage? Stage, string Words, IReadOnlyList<Node> Carriers, Levering? Levering = null)
{
    private static readonly NodeSearch Series = new(node => node.Kind.Sort == Sort.Series, Nodes.Parts);
    private static readonly NodeSearch Wacc = new(
        node => node.Named()?.Name.Contains("wacc", StringComparison.Ordinal) == true,
        Nodes.PartsUnlessStandard
    );
    private static readonly NodeSearch Beta = new(
        node =>
            node.IsRegression()
            || (node.Named()?.ShortName is { } name && name.Contains("beta", StringComparison.Ordinal) && name != "debt_beta"),
        node => node is FieldNode { Name: not "beta" } || node.Named()?.ShortName == "debt_beta" ? [] : node.Parts()
    );

    public static bool Is(Node node) =>
        node is CallNode { Function: { IsOperator: true, Formula: not null } }
        || (
            node is FunctionNode call
            && Levering.Of(node) is null
            && Treatment.Of(node) is null
            && call.KnownFunction() is not ("to_real" or "to_nominal")
            && Is(call.Body)
        );

    public static Arithmetic Read(Node formula, Nature nature)
    {
        var isBeta = nature == Nature.Beta;
        bool IsCarrier(Node node) =>
            nature switch
            {
                Nature.Beta => Beta.FindsIn(node),
                Nature.Wacc => Wacc.FindsIn(node),
                _ => node.Named()?.Name is not ("inflation" or "tax_rate") && (node.Named()?.IsStandard() == true || Series.FindsIn(node)),
            };
        bool IsOpen(Node node) => Is(node) || (node.Rule() is not null && !node.Named()!.IsStandard() && !IsCarrier(node));
        List<Node> terms = [.. formula.Walk(node => IsOpen(node) ? node.Parts() : []).Where(node => !IsOpen(node))];
        List<Node> unknowns = [.. terms.Where(term => term is not ConstantNode)],
            carriers = [.. unknowns.Where(IsCarrier)];
        var text = FormulaText.Of(formula, 80);
        var (x, y) = (Fingerprint.Of("estimate"), Fingerprint.Of("another estimate"));
        Fingerprint At(Fingerprint estimate, List<Node> these) => Reading(these, estimate).Of(formula);

        if (nature == Nature.Wacc)
        {
            // Tax, inflation and weights change a WACC and add nothing. A premium is what remains when every cost of capital is zero.
            var costs = new Reading(node =>
                carriers.Contains(node)
                || node is PreviousNode or ForeignNode
                || (node.Named() is { } figure && figure.IsStandard() && figure.Name is not ("gearing" or "tax_rate"))
                    ? Fingerprint.Zero
                    : null
            );
            if (!costs.Of(formula).HasValueOf(Fingerprint.Zero))
            {
                return new(
                    carriers.Count > 0 && IsSum(formula) ? Conformance.Stage.Uplift : Conformance.Stage.Unrecognised,
                    text,
                    carriers
                );
            }

            // A premium may be a factor too. Without tax and inflation, costs that are all the same give a WACC that is that cost.
            bool IsCost(Node node) =>
                carriers.Contains(node) || node is PreviousNode or ForeignNode || node.Named()?.Name is "cost_of_equity" or "cost_of_debt";
            var untaxed = new Reading(node =>
                IsCost(node) ? x
                : node.Named()?.Name is "inflation" or "tax_rate" ? Fingerprint.Zero
                : node.Named()?.Name == "gearing" ? y
                : null
            );
            var canTell =
                carriers.Count > 0
                || unknowns.TrueForAll(term => IsCost(term) || term.Named()?.Name is "inflation" or "tax_rate" or "gearing");
            return new(canTell && !untaxed.Of(formula).HasValueOf(x) ? Conformance.Stage.Unrecognised : null, text, carriers);
        }

        // An input that is averaged with an estimate is an estimate too.
        var alike = unknowns.FindAll(term => carriers.Contains(term) || (!isBeta && term.Kind.IsRate));
        if (Array.Find([carriers, alike], these => these.Count > 0 && At(x, these).HasValueOf(x)) is { } averaged)
        {
            return new(null, text, averaged);
        }

        if (carriers.Count == 0)
        {
            return new(Conformance.Stage.Input, $"is computed from inputs: {text}", []);
        }

        var slope = (At(x, carriers) - At(y, carriers)) / (x - y);
        bool Fixes(Fingerprint point) => At(point, carriers).HasValueOf(point);
        return slope.HasValueOf(Fingerprint.One) ? new(Conformance.Stage.Uplift, text, carriers)
            : isBeta && Fixes(Fingerprint.One) ? new(Conformance.Stage.Adjustment, $"drawn towards one: {text}", carriers)
            : isBeta && ReadLevering(formula, terms.Except(carriers).ToList(), carriers[0], slope, Fixes) is { } levering
                ? new(Conformance.Stage.Levering, levering.Words, carriers, levering)
            : new(Conformance.Stage.Unrecognised, text, carriers);
    }

    private static bool IsSum(Node node) => node is FunctionNode call ? IsSum(call.Body) : node.KnownFunction() == "+";

    // Without inflation, a move between real and nominal terms changes nothing.
    private static Reading Reading(List<Node> carriers, Fingerprint estimate) =>
        new(node =>
            carriers.Contains(node) ? estimate
            : node.Named()?.Name == "inflation" ? Fingerprint.Zero
            : node.Named() is { } figure && figure.IsStandard() ? Fingerprint.Of(figure.Name)
            : null
        );

    // Levering leaves the debt beta where it is, and scales the distance from it by a factor that the gearing sets.
    private static Levering? ReadLevering(Node formula, List<Node> others, Node beta, Fingerprint slope, Func<Fingerprint, bool> fixes)
    {
        var (reading, one) = (Reading([], Fingerprint.Zero), Fingerprint.One);
        var debtBeta = fixes(Fingerprint.Zero)
            ? null
            : others.Find(term => (term.Constant() is NumberValue || term.Named()?.ShortName == "debt_beta") && fixes(reading.Of(term)));
        var unknowns = formula
            .Beneath(figure => !figure.IsStandard())
            .Where(node => node.Named() is not null || others.Contains(node))
            .Where(node => node.Kind.Sort == Sort.Number && node.Constant() is null)
            .Select(reading.Of)
            .Distinct()
            .ToList();
        bool Scales(Fingerprint debtToEquity) => slope.HasValueOf(one + debtToEquity) || slope.HasValueOf(one / (one + debtToEquity));
        var ratios = unknowns.SelectMany(share => new[] { share / (one - share), share }).ToList();
        var taxes = others.Select(reading.Of).ToList();
        var gearing = others.Find(term => slope.HasValueOf(one - reading.Of(term)) || slope.HasValueOf(one / (one + reading.Of(term))));
        return debtBeta is null && !fixes(Fingerprint.Zero) ? null
            : ratios.Exists(ratio => taxes.Exists(tax => tax != Fingerprint.Zero && Scales(ratio * (one - tax))))
                ? new(Levering.Hamada, beta, debtBeta)
            : ratios.Exists(Scales) ? new(Levering.Miller, beta, debtBeta, gearing)
            : null;
    }
}
