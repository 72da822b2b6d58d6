using Wacc.Language.Text;

namespace Wacc.Language.Plans;

/// <summary>One operation of a plan. Nodes are shared, so a walk keeps a set of those it has seen.</summary>
internal abstract class Node
{
    protected Node(Location location, Kind kind, RowSet? rows, IReadOnlyList<Node> operands, Node? definition = null)
    {
        (Location, Kind, Rows, Operands) = (location, kind, rows, operands);
        Depth = (definition?.Depth ?? 0) + 1;
        for (var i = 0; i < operands.Count; i++)
        {
            Depth = Math.Max(Depth, operands[i].Depth + 1);
            AwaitsWindow |= operands[i].AwaitsWindow;
        }
    }

    /// <summary>Where it is written. Inside a function, that is the call in the rule.</summary>
    public Location Location { get; }

    public Kind Kind { get; }

    /// <summary>If not null, the node has a value for each of these rows.</summary>
    public RowSet? Rows { get; }

    /// <summary>What it is computed from, within its own figure. A <see cref="FigureNode"/> has none.</summary>
    public IReadOnlyList<Node> Operands { get; }

    /// <summary>Operations on the longest path down from here, through other figures too.</summary>
    public int Depth { get; }

    /// <summary>It uses a series that has no window yet, which an <c>over</c> further out would reach.</summary>
    public bool AwaitsWindow { get; protected init; }

    /// <summary>The same operation on other operands.</summary>
    public virtual Node With(IReadOnlyList<Node> operands) => this;

    /// <summary>Each node that this one depends on, itself first, once each.</summary>
    /// <param name="enter">Whether to go on into a figure's definition.</param>
    public IEnumerable<Node> Descendants(Func<Figure, bool> enter)
    {
        var seen = new HashSet<Node>();
        var pending = new Stack<Node>([this]);
        while (pending.TryPop(out var node))
        {
            if (!seen.Add(node))
            {
                continue;
            }

            yield return node;
            if (node is FigureNode { Figure: { Definition: { } definition } figure } && enter(figure))
            {
                pending.Push(definition);
            }

            for (var i = node.Operands.Count - 1; i >= 0; i--)
            {
                pending.Push(node.Operands[i]);
            }
        }
    }
}
