using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Language.Binding;

/// <summary>Carries one <c>over</c> down to every series beneath it that has no window yet, through names and function arguments.</summary>
/// <param name="made">Told of each node that is made, and of each figure that is restated.</param>
internal sealed class Windowing(Location clause, WindowTerms terms, Action<Node> made)
{
    private readonly Dictionary<Node, Node> done = [];

    public Node Apply(Node node)
    {
        if (!node.AwaitsWindow)
        {
            return node;
        }

        if (!done.TryGetValue(node, out var result))
        {
            result = done[node] = node switch
            {
                UnknownNode => node,
                FigureNode { Figure.Definition: not (null or DataNode) } reference => new RestatedNode(
                    reference,
                    Apply(reference.Figure.Definition)
                ),
                FigureNode or PanelSeriesNode or WindowNode => new WindowNode(clause, node, terms),
                _ => node.With([.. node.Operands.Select(Apply)]),
            };
            made(result);
        }

        return result;
    }
}
