using System.Text.RegularExpressions;
using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Explaining;

/// <summary>Makes one <see cref="Derivation"/>.</summary>
internal sealed partial class Deriver(Subject subject)
{
    // Functions that call functions can be written out to half a million operations.
    private const int MostFunctions = 12;

    private readonly Trail trail = new(subject.Evaluation);

    private Evaluation Evaluation => subject.Evaluation;

    /// <summary>The columns that are taken whole, as the second in <c>rank(t.x, t.x)</c>. One row's value must not be shown for them.</summary>
    private HashSet<Node> Gathered => field ??= [.. trail.Nodes.Select(visit => (visit.Node as GatherNode)?.Column).OfType<Node>()];

    public Derivation Derive()
    {
        var (definition, steps) = (subject.Definition, new List<StepNode>());
        var results = subject.Rows.Select(subject.At).ToList();
        foreach (var result in results.Where(result => definition is not null && !IsPrint(result)))
        {
            trail.Follow(StoredIn(definition!, result) ?? definition!, result.Row);
        }

        // A column of a missing table has no cells to lead there.
        if (results.Count == 0 && subject.Figure.Rows is { } rows)
        {
            trail.Follow(rows.Table, null);
        }

        var formula = definition;
        for (; formula is StepNode step; formula = step.Input)
        {
            steps.Add(step);
        }

        steps.Reverse();
        var rule =
            formula is null or DataNode or CellNode or ConstantNode { Value: TableValue } ? null
            : subject.Figure.Written is { } written ? OneLine(written.Text)
            : Formula.Of(formula);
        Working Work(Resolved result) =>
            rule is null || IsPrint(result) || result.IsMissing || subject.Figure.Kind.Sort == Sort.Table
                ? new(result, null, [])
                : new(result, Filled(formula!, result.Row), [.. steps.Select(step => Taken(step, result.Row))]);
        return new(
            subject,
            rule,
            steps.ConvertAll(step => (step, OneLine(step.Location.Text))),
            results.ConvertAll(Work),
            [.. Statistics(), .. subject.IsColumn ? [] : Functions()],
            [.. steps.Select(Screened).OfType<Screening>()],
            FileOf(formula),
            [.. trail.Uses.Where(use => use.Key != subject.Key)]
        );
    }

    private static bool IsPrint(Resolved result) => result is { StoodIn: true, Needs.Count: > 0 };

    // A stored column that only passes through screens leads straight to its table, and is not listed twice.
    private Node? StoredIn(Node definition, Resolved cell) =>
        subject.Figure.Role == Role.Inherited && !cell.StoodIn && definition is FigureNode { Figure.Definition: CellNode stored }
            ? stored
            : null;

    private static string OneLine(string text) => TextOrGap().Replace(text, match => match.Value[0] == '"' ? match.Value : " ").Trim();

    [GeneratedRegex("\"[^\"]*\"|(?:\\s|#.*)+")]
    private static partial Regex TextOrGap();

    private static bool IsStatistic(Node node) =>
        node is CallNode { Function.Formula: null } call
        && call.Operands.Any(operand => operand is GatherNode || operand.Kind.Sort == Sort.Series);

    // Null where there is nothing to fill in, as in a mean of a series.
    private string? Filled(Node formula, string? row) =>
        subject.Figure.Role != Role.Inherited
        && Fill(formula, row, node => node != formula && IsStatistic(node)) is var filled
        && filled != Bare(formula)
            ? filled
            : null;

    private static string Bare(Node node) => Formula.Of(node, inner => inner is WindowNode window ? Bare(window.Series) : null);

    /// <summary>A formula without its windows, in which each name, and each node that <paramref name="collapses"/>, is its value.</summary>
    private string Fill(Node formula, string? row, Func<Node, bool> collapses, bool listsColumns = true) =>
        Formula.Of(formula, node => node switch
            {
                WindowNode window => Fill(window.Series, row, collapses, listsColumns) is var series
                && window.Series is ChoiceNode or CallNode { Function.IsOperator: true }
                    ? $"({series})"
                    : series,
                ConstantNode => null,
                _ when node != formula && Gathered.Contains(node) => Bare(node),
                CallNode { Function.Name: "rating", Operands: [ConstantNode] } => Shown(node, row),
                GatherNode when !listsColumns => Bare(node),
                FigureNode or RestatedNode or PreviousNode or ForeignNode or LookupNode or CellNode or AsOfNode or GatherNode => Shown(
                    node,
                    row
                ),
                _ => collapses(node) ? Shown(node, row) : null,
            });

    private string? Shown(Node node, string? row) =>
        trail.ValueOf(node, row)
            is { } value
                and not (
                    Unavailable
                    or SeriesValue
                    or PanelValue
                    or TableValue
                    or RecordValue
                    or ListValue { Items.Count: > 12 }
                    or ListValue { Items: [SeriesValue, ..] }
                )
            ? ValueText.Of(value, node.Kind)
            : null;

    private StepTaken Taken(StepNode step, string? row)
    {
        var (isSkipped, isAdjusting) = (Evaluation.Skips(step), step.Step == StepKind.Adjust);
        var isPlain =
            isSkipped
            || (isAdjusting ? step.Argument.Operands.Skip(1).SkipLast(step.Argument is FunctionNode ? 1 : 0) : [step.Argument]).All(node =>
                node is ConstantNode
            );
        var filled = isPlain ? OneLine(step.Location.Text) : Formula.OfStep(step, node => node is ConstantNode
                || (isAdjusting && node == step.Argument)
                    ? null
                : Gathered.Contains(node) ? Bare(node)
                : Shown(node, row));
        var previous = step.Step == StepKind.Smooth && !isSkipped ? trail.ValueOf(step.Body.Operands[1], row) : null;
        return new(step, filled, trail.ValueOf(step.Input, row)!, trail.ValueOf(step, row)!, isSkipped, previous);
    }

    private IEnumerable<Part> Statistics()
    {
        foreach (var (node, row, value) in trail.Nodes.Where(visit => IsStatistic(visit.Node) && visit.Value is not Unavailable))
        {
            var call = (CallNode)node;
            string Name(Node named) => Fill(named, row, _ => false, listsColumns: false);
            var arguments = call.Operands.Select(operand => trail.ValueOf(operand, row)).ToList();
            var columns = arguments.OfType<ListValue>().Where(list => list.Rows is not null);
            yield return new(call, row, Name(call), value)
            {
                Sample = Sample.Of(call, arguments, value, Name),
                Column = call.Operands[0] is GatherNode gather && arguments[0] is ListValue cells ? (Bare(gather), cells) : null,
                LeftOut =
                    call.Function.Blanks == Blanks.Drop
                        ? [.. columns.SelectMany(list => list.Rows!.Where((_, i) => list.Items[i] is Blank)).Distinct()]
                        : [],
            };
        }
    }

    private IEnumerable<Part> Functions() =>
        trail
            .Nodes.Where(visit =>
                visit is { Node: FunctionNode, Value: not Unavailable } && (visit.Row is null || visit.Row == subject.Rows[0])
            )
            .Take(MostFunctions)
            .Select(visit =>
            {
                var call = (FunctionNode)visit.Node;
                bool Collapses(Node node) => IsStatistic(node) || call.Arguments.Contains(node);
                return new Part(call, visit.Row, Fill(call, visit.Row, Collapses), visit.Value)
                {
                    Body = Fill(call.Body, visit.Row, Collapses),
                };
            });

    private Screening? Screened(StepNode step) =>
        step.Step == StepKind.Screen
        && trail.ValueOf(step.Input, null) is TableValue before
        && trail.ValueOf(step, null) is TableValue after
            ? new(
                step,
                OneLine(step.Argument.Location.Text),
                before.Rows.Count,
                [.. before.Rows.Where(row => !after.Has(row)).Select(row => (row, Fill(step.Argument, row, IsStatistic)))]
            )
            : null;

    private BoundFile? FileOf(Node? formula) =>
        formula is DataNode { Data: var data } && Evaluation.Session.Data is { } store
            ? new(DataStore.NameOf(data), data.Clauses, store.FileOf(data).Sha256)
            : null;
}
