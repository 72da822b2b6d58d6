using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Engine.Comparison;

/// <summary>Something done to a value: a step, or a call that does a step's work, as <c>blume(x)</c> and <c>min(x, 55%)</c> do.</summary>
/// <param name="Name">What is done: <c>uplift</c>, <c>cap</c>, <c>blume</c>. Never a name that the script chose for an uplift or a screen.</param>
/// <param name="Arguments">What it needs besides the value.</param>
internal sealed record Treatment(Facet Facet, string Name, Node Input, IReadOnlyList<Node> Arguments)
{
    public static Treatment? Of(Node node) =>
        node switch
        {
            StepNode { IsOmitted: true } => null,
            StepNode { Step: StepKind.Adjust } step => Of(step.Body)
                ?? new(Facet.Adjustment, step.Name, step.Input, [.. step.Body.CallArguments().Skip(1)]),
            StepNode step => step.Step switch
            {
                StepKind.Uplift => new(Facet.Uplift, "uplift", step.Input, [step.Argument]),
                StepKind.Screen => new(Facet.Screen, "screen", step.Input, [step.Argument]),
                StepKind.Cap => new(Facet.Bound, "cap", step.Input, [step.Argument]),
                StepKind.Floor => new(Facet.Bound, "floor", step.Input, [step.Argument]),
                _ => Of(step.Body),
            },
            _ => (node.KnownFunction(), node.CallArguments()) switch
            {
                ("blume" or "vasicek", [var input, .. var rest]) => new(Facet.Adjustment, node.KnownFunction()!, input, rest),
                ("round_to" or "round_down" or "round_up", [var input, var multiple]) => new(
                    Facet.Rounding,
                    node.KnownFunction()!,
                    input,
                    [multiple]
                ),
                ("smoothed", [var input, PreviousNode, var weight]) => new(Facet.Smoothing, "smooth", input, [weight]),
                ("clamp", [var input, var low, var high]) => new(Facet.Bound, "clamp", input, [low, high]),
                ("min" or "max", [var a, var b]) when (a.Constant() is null) != (b.Constant() is null) => new(
                    Facet.Bound,
                    node.KnownFunction() == "min" ? "cap" : "floor",
                    a.Constant() is null ? a : b,
                    [a.Constant() is null ? b : a]
                ),
                _ => null,
            },
        };
}
