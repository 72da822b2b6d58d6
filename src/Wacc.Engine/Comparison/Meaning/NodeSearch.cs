using System.Runtime.CompilerServices;
using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Asks whether a node or anything beneath it is of some sort. It remembers, so asking of every rule in a long chain walks the chain once.</summary>
/// <param name="next">Where to look beneath a node.</param>
internal sealed class NodeSearch(Func<Node, bool> isSought, Func<Node, IEnumerable<Node>> next)
{
    private readonly ConditionalWeakTable<Node, StrongBox<bool>> known = [];

    public bool FindsIn(Node node) => known.GetValue(node, _ => new(isSought(node) || next(node).Any(FindsIn))).Value;
}
