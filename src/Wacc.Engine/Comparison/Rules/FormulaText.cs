using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Writes a rule for a reader who has not seen its script: helper rules are written out for as long as the result stays short.</summary>
internal static class FormulaText
{
    private const int DeepestHelper = 12;

    /// <summary>The formula alone. Windows and steps are facets of their own, and are left out.</summary>
    public static string Of(Node node, int width)
    {
        var text = Of(node, 0, isComplete: false);
        for (var depth = 1; depth <= DeepestHelper && Of(node, depth, isComplete: false) is var longer && longer.Length <= width; depth++)
        {
            text = longer;
        }

        return text;
    }

    /// <summary>Ever fuller texts of a rule, with its windows and steps: for telling two apart that read alike in short.</summary>
    public static IEnumerable<string> InFull(Node node) =>
        Enumerable.Range(0, DeepestHelper + 1).Select(depth => Of(node, depth, isComplete: true));

    private static string Of(Node node, int depth, bool isComplete)
    {
        var done = new Dictionary<(Node, int), Node>();
        Node Rewrite(Node part, int left) =>
            done.GetValueOrDefault((part, left))
            ?? (
                done[(part, left)] = part switch
                {
                    StepNode step when !isComplete => Rewrite(step.Input, left),
                    WindowNode window when !isComplete => Rewrite(window.Series, left),
                    FunctionNode { Function.Location.Source.IsBundled: false } own when isComplete && left > 0 => Rewrite(
                        own.Body,
                        left - 1
                    ),
                    _ when part.Named() is null => part.With([.. part.Operands.Select(operand => Rewrite(operand, left))]),
                    _ when left > 0
                            && part.Named() is { } helper
                            && (isComplete || helper.Role != Role.Inherited)
                            && !helper.IsStandard()
                            && part.Kind.Sort != Sort.Table
                            && part.Rule() is { } rule
                            && (isComplete || rule is not CellNode) => Rewrite(rule, left - 1),
                    _ => part,
                }
            );
        return Formula.Of(Rewrite(node, depth), part => isComplete ? Written(part) : null);
    }

    // A table that a rule holds, which Formula would give as a count of rows.
    private static string? Written(Node node) =>
        node switch
        {
            CellNode { Table: ConstantNode { Value: TableValue table } } cell =>
                $"[{string.Join(", ", table.Rows.Select(row => $"{row}: {ValueText.Of(table.Columns[cell.Column][row], cell.Kind, 10)}"))}]",
            _ => null,
        };
}
