using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>All that <c>wacc diff</c> finds for two plans: how their rules differ and, for two decisions, what each difference is worth.</summary>
/// <param name="Bridge">Null unless both are decisions with a WACC in common.</param>
internal sealed record Difference(RuleComparison Rules, Bridge? Bridge, IReadOnlyList<Diagnostic> Warnings)
{
    public Plan Left => Rules.Left.Plan;

    public Plan Right => Rules.Right.Plan;

    public bool AreDecisions => Left.IsDecision && Right.IsDecision;

    /// <summary>The errors that kept two decisions from being evaluated, such as a missing data file. The rules are compared all the same.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; init; } = [];

    /// <summary>Inputs and stand-ins that differ in value, and have no bearing on the bridge, if there is one.</summary>
    public IReadOnlyList<string> OtherValues { get; init; } = [];

    public bool IsEmpty =>
        Rules.Differences.Count == 0 && OtherValues.Count == 0 && Bridge is null or { Parts.Count: 0, Unpriced.Count: 0 };

    /// <param name="evaluate">Called for decisions only.</param>
    /// <param name="on">The figure to price the gap on, if the caller chooses.</param>
    public static Difference Of(Plan left, Plan right, Func<Plan, Evaluation> evaluate, string? on = null)
    {
        var rules = new RuleComparison(left, right);
        if (!left.IsDecision || !right.IsDecision)
        {
            return on is null ? new(rules, null, []) : throw new DiagnosticException(Messages.NeedsTwoDecisions());
        }

        Array.ForEach<Plan>(on is null ? [] : [left, right], plan => plan.Require(on!));
        var (ours, theirs) = (evaluate(left), evaluate(right));
        try
        {
            var bridge = Bridge.Of(rules, ours, theirs, on);
            var values = new Shore(rules.Left, ours)
                .GivenOtherwise(new(rules.Right, theirs), orNone: bridge is null)
                .Select(figure => figure.Name)
                .ToList();
            return new(rules, bridge, [.. ours.Session.Warnings, .. theirs.Session.Warnings])
            {
                OtherValues = bridge is null
                    ? values
                    : [.. values.Except(bridge.Reached).Except(bridge.Unpriced.Select(line => line.Name))],
            };
        }
        catch (DiagnosticException failure)
        {
            return new(rules, null, []) { Errors = failure.Diagnostics };
        }
    }
}
