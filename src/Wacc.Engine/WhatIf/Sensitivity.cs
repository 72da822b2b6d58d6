using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf;

/// <summary>What moves one figure most.</summary>
/// <param name="By">The share of its own size by which each driver is moved down and up.</param>
/// <param name="Drivers">The widest swing first.</param>
internal sealed record SensitivityResult(
    Plan Plan,
    Figure On,
    double Base,
    double By,
    IReadOnlyList<Driver> Drivers,
    IReadOnlyList<Diagnostic> Warnings
);

/// <param name="AtLow">The result with the driver at <paramref name="Low"/>; null if that is invalid, or not priced.</param>
/// <param name="IsSwallowed">A print stands in between the driver and the result, and hides all or part of the effect.</param>
internal sealed record Driver(Figure Figure, double Value, double Low, double High, double? AtLow, double? AtHigh, bool IsSwallowed)
{
    public double? Swing => AtHigh - AtLow is { } change ? Math.Abs(change) : null;

    /// <summary>The change in the result for a change of one in the driver, between the two ends.</summary>
    public double? Slope => (AtHigh - AtLow) / (High - Low);
}

/// <summary>Moves each parameter down and up, one at a time.</summary>
internal static class Sensitivity
{
    // These are ranked even where they are computed from other figures.
    private static readonly string[] Parameters =
    [
        "risk_free_rate",
        "real_risk_free_rate",
        "equity_risk_premium",
        "asset_beta",
        "debt_beta",
        "equity_beta",
        "gearing",
        "debt_premium",
        "tax_rate",
        "inflation",
    ];

    /// <param name="on">Null for <c>wacc</c>.</param>
    /// <exception cref="DiagnosticException">The figure cannot be computed as the decision stands.</exception>
    public static SensitivityResult Of(Evaluation decision, string? on = null, double by = 0.1, Action<double>? progress = null)
    {
        var result = Outputs.OrWacc(decision.Plan, on is null ? [] : [on])[0];
        var unmoved = Variation.NumberOf(decision, result);
        var (figures, drivers) = (Drivers(decision, result).ToList(), new List<Driver>());
        foreach (var figure in figures)
        {
            drivers.Add(Move(decision, figure, result, unmoved, by));
            progress?.Invoke((double)drivers.Count / figures.Count);
        }

        if (drivers.Count == 0)
        {
            throw new DiagnosticException(Messages.NothingThere($"the rule for '{result.Name}'", "figure to vary"));
        }

        return new(
            decision.Plan,
            result,
            unmoved,
            by,
            [.. drivers.OrderByDescending(driver => Math.Round(driver.Swing ?? -1, 14))],
            decision.Session.Warnings
        );
    }

    /// <summary>The standard parameters, and each number that is given, printed or estimated and so rests on no other.</summary>
    private static IEnumerable<Figure> Drivers(Evaluation decision, Figure result)
    {
        static IEnumerable<Node> Beneath(Node? node) => node?.Descendants(_ => true) ?? [];
        static IEnumerable<Figure> FiguresIn(Node? node) => Beneath(node).OfType<FigureNode>().Select(reference => reference.Figure);

        // Another seed or number of draws gives other noise, and says nothing of the model.
        var noise = Beneath(result.Definition)
            .OfType<CallNode>()
            .Where(call => call.Function.Code is null)
            .SelectMany(call =>
                call.Operands.Where(
                    (_, i) => i < call.Function.Parameters.Count && call.Function.Parameters[i].Name is "seed" or "stream" or "draws"
                )
            );
        var beneath = FiguresIn(result.Definition).Except(noise.SelectMany(FiguresIn)).ToHashSet();
        var numbers = decision
            .Plan.Figures.Where(figure => beneath.Contains(figure) && Outputs.IsNumber(figure) && HasNumber(decision, figure))
            .ToList();
        var all = numbers.ToHashSet();
        var restsOnAnother = new Reach(figure => all.Contains(figure) ? true : null);
        return numbers.Where(figure =>
            Parameters.Contains(figure.Name) || decision.Resolve(figure).StoodIn || !restsOnAnother.IncludesRule(figure)
        );
    }

    // A figure in a branch that is not taken may be one that cannot be computed.
    private static bool HasNumber(Evaluation decision, Figure figure)
    {
        try
        {
            return decision.Number(figure) is not null;
        }
        catch (DiagnosticException)
        {
            return false;
        }
    }

    private static Driver Move(Evaluation decision, Figure figure, Figure result, double unmoved, double by)
    {
        var (variation, value, isSwallowed) = (new Variation(decision, [figure], [], "swept"), decision.Number(figure)!.Value, false);
        double? At(double moved)
        {
            Value[] values = [new NumberValue(moved)];
            var varied = variation.At(values);
            try
            {
                var number = Variation.NumberOf(varied, result);
                isSwallowed |= variation.Review(varied);
                return number;
            }
            catch (DiagnosticException fault)
            {
                decision.Session.Warn(Messages.InvalidPoints(1, 2, variation.Describe(values), fault.Diagnostics[0]));
                return null;
            }
        }

        // Zero has no size of its own, and is moved as if it were 1% (a rate) or 0.1 (a number).
        var step =
            by
            * (
                value != 0 ? Math.Abs(value)
                : figure.Kind.IsRate ? 0.01
                : 0.1
            );
        var (low, high) = (At(value - step), At(value + step));
        var isPriced = !isSwallowed || low != unmoved || high != unmoved;
        return new(figure, value, value - step, value + step, isPriced ? low : null, isPriced ? high : null, isSwallowed);
    }
}
