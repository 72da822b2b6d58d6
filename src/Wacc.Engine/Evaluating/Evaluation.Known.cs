using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>What has been computed so far. A view that asks here cannot set off a calculation.</summary>
internal sealed partial class Evaluation
{
    /// <summary>Null if nothing has needed the figure.</summary>
    public Resolved? Known(Figure figure, string? row = null) => Memo.Peek(figure, figure.Rows is null ? null : row) as Resolved;

    /// <summary>Null if nothing has needed the node, as in a branch that was not taken.</summary>
    public Value? Known(Node node, string? row = null) =>
        node switch
        {
            ConstantNode constant => constant.Value,
            FigureNode reference => Known(reference.Figure, row)?.Value,
            _ => Memo.Peek(node, node.Rows is null ? null : row) as Value,
        };
}
