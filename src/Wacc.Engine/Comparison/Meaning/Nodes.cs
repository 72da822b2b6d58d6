using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Questions about nodes and figures that comparisons and standards share.</summary>
internal static class Nodes
{
    public static bool IsStandard(this Figure figure) => StandardName.Find(figure.Name) is not null;

    /// <summary>Its value comes from outside the rules: a source, an input, or what a decision gives in place of a rule.</summary>
    public static bool IsSlot(this Figure figure) =>
        figure.Definition switch
        {
            null => true,
            CellNode or ConstantNode or DataNode => figure.IsSupplied,
            var supply => figure.IsSupplied && !supply.Descendants(_ => false).Any(node => node is FigureNode),
        };

    public static FigureNode Reference(this Figure figure) => new(figure.Location, figure, figure.Rows);

    /// <summary>The figure that a node names, also where a window has reached it through the name.</summary>
    public static Figure? Named(this Node node) => (node as FigureNode)?.Figure ?? (node as RestatedNode)?.Figure;

    /// <summary>The figures whose rules put a window on this one through its name.</summary>
    public static IEnumerable<Figure> Restaters(this Plan plan, Figure figure) =>
        plan.Figures.Where(user => user.Definition?.Descendants(_ => false).Any(node => (node as RestatedNode)?.Figure == figure) == true);

    /// <summary>The rule behind a name. Null for any other node, and for a slot.</summary>
    public static Node? Rule(this Node node) =>
        node is FigureNode { Figure: var figure } && !figure.IsSlot() ? figure.Definition : (node as RestatedNode)?.Body;

    /// <summary>The literal that a node is, or that its name stands for.</summary>
    public static Value? Constant(this Node node) => node is ConstantNode constant ? constant.Value : node.Rule()?.Constant();

    /// <summary>The name of the built-in or bundled function that a node calls. A script's own function is known only by its body.</summary>
    public static string? KnownFunction(this Node node) =>
        node switch
        {
            CallNode { Function.Code: null } call => call.Function.Name,
            FunctionNode { Function.Location.Source.IsBundled: true } call => call.Name,
            _ => null,
        };

    public static Node[] CallArguments(this Node node) =>
        node switch
        {
            FunctionNode call => [.. call.Arguments],
            CallNode => [.. node.Operands],
            _ => [],
        };

    /// <summary>A built-in function that makes one result of a series, a column or a list.</summary>
    public static bool IsStatistic(this Node node) =>
        node
            is CallNode
        {
            Function.Code: null,
            Function.Parameters: [{ TakesWhole: true } or { Takes: Takes.Series }, ..],
            Kind.Sort: not (Sort.Series or Sort.List)
        };

    public static bool IsRegression(this Node node) => node.KnownFunction() is "beta" or "regress" or "dimson_beta" or "dimson_regress";

    /// <summary>What a statistic is taken of, apart from its weights and options.</summary>
    public static IEnumerable<Node> Subjects(this Node statistic) => statistic.Operands.Take(statistic.IsRegression() ? 2 : 1);

    /// <summary>What a node's value is made from. An argument that a function ignores is not among them.</summary>
    public static IEnumerable<Node> Parts(this Node node) =>
        node is WrapperNode wrapper ? [wrapper.Body]
        : node.Rule() is { } rule ? [rule]
        : node.Operands;

    /// <summary>Its <see cref="Parts"/>, unless it names a standard figure.</summary>
    public static IEnumerable<Node> PartsUnlessStandard(this Node node) =>
        node is FigureNode reference && reference.Figure.IsStandard() ? [] : node.Parts();

    /// <summary>A node and all that its value is made from, once each, without entering the figures that <paramref name="enter"/> refuses.</summary>
    public static IEnumerable<Node> Beneath(this Node node, Func<Figure, bool>? enter = null) =>
        node.Walk(next => next is FigureNode reference && enter?.Invoke(reference.Figure) == false ? [] : next.Parts());

    /// <summary>A figure and those that its value is made from, once each, as far as <see cref="Beneath"/> goes.</summary>
    public static IEnumerable<Figure> FiguresBeneath(this Figure figure, Func<Figure, bool>? enter = null) =>
        figure.Reference().Beneath(enter).Select(Named).OfType<Figure>().Distinct();

    /// <summary>A node and what its value was before, back through names and through the steps of some facets.</summary>
    public static IEnumerable<Node> BackThrough(this Node root, Facet steps) =>
        root.Walk(node =>
            (Treatment.Of(node) is { } step && steps.HasFlag(step.Facet) ? step.Input : node.Rule()) is { } next ? [next] : []
        );

    /// <summary>Depth first and from left to right, each node once.</summary>
    public static IEnumerable<Node> Walk(this Node root, Func<Node, IEnumerable<Node>> next)
    {
        var (seen, pending) = (new HashSet<Node>(), new Stack<Node>([root]));
        while (pending.TryPop(out var node))
        {
            if (seen.Add(node))
            {
                yield return node;
                foreach (var part in next(node).Reverse())
                {
                    pending.Push(part);
                }
            }
        }
    }
}
