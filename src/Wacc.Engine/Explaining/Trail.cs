using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Explaining;

/// <summary>The way that evaluation took through one rule: only the branches that were chosen, and only the rows that were asked for.</summary>
internal sealed class Trail(Evaluation evaluation)
{
    private readonly OrderedDictionary<(Node Node, string? Row), Value> visited = [];
    private readonly OrderedDictionary<
        (Evaluation Evaluation, Figure Figure, RestatedNode? Restated),
        OrderedDictionary<string, string?>
    > uses = [];

    /// <summary>Outermost first, then from left to right. A step comes after its input.</summary>
    public IEnumerable<(Node Node, string? Row, Value Value)> Nodes =>
        visited.Select(entry => (entry.Key.Node, entry.Key.Row, entry.Value));

    /// <summary>The other figures that were read, in the order in which the rule names them.</summary>
    public IReadOnlyList<Subject> Uses =>
        [.. uses.Select(use => new Subject(use.Key.Evaluation, use.Key.Figure, [.. use.Value.Values], use.Key.Restated))];

    /// <summary>Null if the node is not on the trail.</summary>
    public Value? ValueOf(Node node, string? row) => visited.GetValueOrDefault((node, node.Rows is null ? null : row));

    public void Follow(Node node, string? row)
    {
        row = node.Rows is null ? null : row;
        if (visited.ContainsKey((node, row)) || evaluation.Known(node, row) is not { } value)
        {
            return;
        }

        if (node is StepNode step)
        {
            Follow(step.Input, row);
        }

        visited[(node, row)] = value;
        foreach (var (next, at) in Next(node, row))
        {
            Follow(next, at);
        }

        switch (node)
        {
            case FigureNode reference:
                Use(evaluation, reference.Figure, row);
                break;
            case RestatedNode restated:
                Use(
                    evaluation,
                    restated.Figure,
                    row,
                    evaluation.Known(restated.Body, row) is Unavailable && value is not Unavailable ? null : restated
                );
                break;
            case ForeignNode foreign:
                Use(evaluation.Session.Of(foreign.Plan), foreign.Figure, null);
                break;
            case PreviousNode previous
                when evaluation.Earlier() is { } earlier
                    && earlier.Plan.Find(previous.Name) is { } figure
                    && earlier.Known(figure, row) is not null:
                Use(earlier, figure, row);
                break;
        }
    }

    private IEnumerable<(Node Node, string? Row)> Next(Node node, string? row) =>
        node switch
        {
            RestatedNode => [],
            StepNode step when evaluation.Skips(step) => [],
            WrapperNode wrapper => [(wrapper.Body, row)],
            ChoiceNode choice => evaluation.Known(choice.Condition, row) is BooleanValue truth
                ? [(choice.Condition, row), (truth.IsTrue ? choice.Then : choice.Else, row)]
                : [(choice.Condition, row)],
            CallNode { Function: { IsOperator: true, Name: "and" or "or" } } call
                when evaluation.Known(call.Operands[0], row) == BooleanValue.Of(call.Function.Name == "or") => [(call.Operands[0], row)],
            GatherNode gather => [.. EachRow(gather.Column, gather.Table), (gather.Table, null)],
            ScreenNode screen => [(screen.Table, null), .. EachRow(screen.Condition, screen.Table)],
            LookupNode lookup => evaluation.Known(lookup.Key, row) is { } key and not (Unavailable or Blank)
            && evaluation.Known(lookup.Table) is TableValue
                ? [(lookup.Key, row), (lookup.Column, TableValue.KeyOf(key))]
                : [(lookup.Key, row), (lookup.Table, null)],
            _ => node.Operands.Select(operand => (operand, row)),
        };

    private IEnumerable<(Node Node, string? Row)> EachRow(Node column, Node table) =>
        ((evaluation.Known(table) as TableValue)?.Rows ?? []).Select(row => (column, (string?)row));

    private void Use(Evaluation owner, Figure figure, string? row, RestatedNode? restated = null)
    {
        if (!uses.TryGetValue((owner, figure, restated), out var rows))
        {
            rows = uses[(owner, figure, restated)] = [];
        }

        row = (restated?.Rows ?? figure.Rows) is null ? null : row;
        rows[row ?? ""] = row;
    }
}
