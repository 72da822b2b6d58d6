using Wacc.Language.Plans;

namespace Wacc.Engine.WhatIf;

/// <summary>Which parts of a plan a change can reach, read from the rules alone. For one thread at a time.</summary>
/// <param name="changes">True if a figure is what changes, false if nothing gets past it, and null to look at its rule.</param>
/// <param name="starts">The same for a node.</param>
internal sealed class Reach(Func<Figure, bool?> changes, Func<Node, bool?>? starts = null)
{
    private readonly Dictionary<Node, bool> known = [];

    /// <summary>What a new value for one figure reaches, while others are replaced too and so let nothing through.</summary>
    public static Reach From(Figure changed, IReadOnlyList<Figure> replaced) =>
        new(figure =>
            figure == changed ? true
            : replaced.Contains(figure) ? false
            : null
        );

    /// <summary>What the decision's date reaches.</summary>
    /// <param name="isHeld">Whether a figure keeps its value whatever its rule says.</param>
    public static Reach FromDate(Func<Figure, bool> isHeld)
    {
        Reach? reach = null;
        return reach = new(
            figure =>
                isHeld(figure) ? false
                : figure.Kind.Sort is Sort.Series or Sort.Panel && figure.Role != Role.Rule ? true
                : null,
            node =>
                node switch
                {
                    WindowNode { Terms: { HasRange: true, Last: not null } terms } => terms.Parts.Any(reach!.Includes),
                    AsOfNode or PreviousNode or WindowNode or DataNode { Kind.Sort: not Sort.Table } => true,
                    _ => null,
                }
        );
    }

    public bool Includes(Figure figure) => changes(figure) ?? IncludesRule(figure);

    public bool IncludesRule(Figure figure) => figure.Definition is { } rule && Includes(rule);

    public bool Includes(Node node) =>
        known.TryGetValue(node, out var answer)
            ? answer
            : known[node] = starts?.Invoke(node)
                ?? node switch
                {
                    FigureNode reference => Includes(reference.Figure),
                    RestatedNode restated => changes(restated.Figure) ?? Includes(restated.Body),
                    StepNode step => Includes(step.Body),
                    _ => node.Operands.Any(Includes),
                };
}
