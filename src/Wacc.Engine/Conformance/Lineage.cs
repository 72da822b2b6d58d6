using Wacc.Engine.Comparison;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

/// <summary>What can happen to an estimate on its way to becoming a figure.</summary>
internal enum Stage
{
    /// <summary>It enters as a number, so how it was estimated cannot be seen.</summary>
    Input,

    /// <summary>A statistic or a regression over time.</summary>
    Estimate,

    /// <summary>A statistic across a table's rows.</summary>
    Pooling,
    Levering,
    Adjustment,
    Uplift,

    /// <summary>A formula that is none of the above, and may hide any of them.</summary>
    Unrecognised,
}

/// <summary>What is followed, which decides what in a formula is the estimate and what is done to it.</summary>
internal enum Nature
{
    Rate,
    Beta,

    /// <summary>It is followed as far as the weighting of the costs of equity and debt.</summary>
    Wacc,
}

/// <param name="Host">The figure in whose rule it is written.</param>
/// <param name="IsLimit">It belongs to a cap or a floor, not to the value that they bound.</param>
internal sealed record Mark(Stage Stage, Node Node, Figure Host, string Words, bool IsLimit, Levering? Levering = null);

/// <summary>Follows a figure back to its estimates, and tells what is done on the way: by name where a step says it, else by algebra.</summary>
internal sealed class Lineage
{
    private readonly List<Mark> marks = [];
    private readonly HashSet<(Node, bool)> seen = [];
    private readonly Nature nature;

    private Lineage(Nature nature) => this.nature = nature;

    public static IReadOnlyList<Mark> Of(Figure figure) =>
        Of(
            figure.Reference(),
            figure,
            figure.Name.EndsWith("beta", StringComparison.Ordinal) ? Nature.Beta
                : figure.Name.EndsWith("wacc", StringComparison.Ordinal) ? Nature.Wacc
                : Nature.Rate
        );

    public static IReadOnlyList<Mark> Of(Node node, Figure host, Nature nature = Nature.Rate)
    {
        var lineage = new Lineage(nature);
        lineage.Follow(node, host, isLimit: false);
        return lineage.marks;
    }

    private void Follow(Node node, Figure host, bool isLimit)
    {
        if (!seen.Add((node, isLimit)))
        {
            return;
        }

        var (mark, next) = Read(node, host);
        if (mark is not null)
        {
            marks.Add(mark with { IsLimit = isLimit });
        }

        foreach (var part in next)
        {
            Follow(part, node.Named() ?? host, isLimit);
        }

        // A range taken from the peers is estimated too.
        foreach (
            var limit in Treatment.Of(node) is { Facet: Facet.Bound } bound
                ? bound.Arguments.Where(argument => argument.Beneath().Any(Nodes.IsStatistic))
                : []
        )
        {
            Follow(limit, host, isLimit: true);
        }
    }

    private (Mark? Mark, IEnumerable<Node> Next) Read(Node node, Figure host)
    {
        Mark As(Stage stage, string words, Levering? levering = null) => new(stage, node, node.Named() ?? host, words, false, levering);
        var call = node is StepNode { Step: StepKind.Adjust } step ? step.Body : node;
        return node switch
        {
            _ when node.Rule() is { } rule => (null, [rule]),
            _ when Levering.Of(call) is { } levering => (As(Stage.Levering, levering.Words, levering), [levering.Beta]),
            _ when call.KnownFunction() is "to_real" or "to_nominal" => (null, [call.Operands[0]]),
            _ when call != node && call.KnownFunction() is null && Arithmetic.Read(call, nature) is { Stage: Stage.Levering } => (
                null,
                [call]
            ),

            // The function of an `adjust` step may add to a rate, which only its body shows.
            _ when call != node
                    && nature != Nature.Beta
                    && Treatment.Of(node) is { Facet: Facet.Adjustment }
                    && Treatment.Of(call) is null => (As(Stage.Adjustment, Words.Step(node)), [call]),
            _ when Treatment.Of(node) is { Facet: Facet.Uplift, Arguments: [var size] } nothing
                    && size.Constant() is NumberValue { Number: 0 } => (null, [nothing.Input]),
            _ when Treatment.Of(node) is { } treatment => (
                treatment.Facet is Facet.Uplift or Facet.Adjustment
                    ? As(treatment.Facet == Facet.Uplift ? Stage.Uplift : Stage.Adjustment, Words.Step(node))
                    : null,
                [treatment.Input]
            ),
            _ when Arithmetic.Is(node) && Arithmetic.Read(node, nature) is var formula => (
                formula.Stage is { } stage ? As(stage, formula.Words, formula.Levering) : null,
                formula.Carriers
            ),
            WindowNode or PanelSeriesNode or FigureNode { Kind.Sort: Sort.Series } => (null, []),
            CallNode { Function.Code: not null } => (As(Stage.Input, "is computed in C#"), []),
            CallNode statistic when node.IsStatistic() && statistic.Operands[0].Kind.Sort == Sort.Series => (
                As(Stage.Estimate, Words.Statistic(statistic)),
                node.IsRegression() ? [] : node.Subjects()
            ),
            CallNode { Operands: [GatherNode gather, ..] } statistic when IsTypical(statistic) => (
                As(Stage.Pooling, Words.Statistic(statistic)),
                [gather.Column]
            ),
            CallNode statistic when IsTypical(statistic) => (null, statistic.Function.Formula is null ? node.Subjects() : node.Operands),
            CallNode { Function.Name: "refuse" } => (null, []),
            CallNode other => (
                As(Stage.Unrecognised, $"{other.Function.Name}(…)"),
                node.Operands.Where(operand => operand.Kind.Element.Sort == Sort.Number && operand.Constant() is null)
            ),
            ChoiceNode choice => (null, [choice.Then, choice.Else]),
            GatherNode or LookupNode or FieldNode => (null, [node.Operands[0]]),
            ListNode or WrapperNode => (null, node.Parts()),
            ConstantNode { Value: NumberValue } => (As(Stage.Input, $"is set at {Formula.Of(node)}"), []),
            _ => (As(Stage.Input, "is an input"), []),
        };
    }

    // A statistic whose result is of the same nature as its values.
    private static bool IsTypical(CallNode call) =>
        call.Function.Name
            is "mean"
                or "weighted_mean"
                or "median"
                or "min"
                or "max"
                or "quantile"
                or "geometric_mean"
                or "nearest"
                or "interpolate"
                or "mean_across"
                or "where"
                or "matching";
}
