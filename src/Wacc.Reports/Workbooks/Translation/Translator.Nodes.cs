using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>Gives each kind of node its formula.</summary>
internal sealed partial class Translator
{
    private static readonly Absent Faulty = new("cannot be computed from the exported inputs");
    private readonly Dictionary<(Node, string?), Piece> nodes = [];

    private static Absent Lacking(Unavailable lack) => new($"needs {Wording.List(lack.Needs, most: 5)}");

    private static Piece Literal(Value value, bool isPercent = false) =>
        value switch
        {
            ListValue list => new Vector([.. list.Items.Select(item => Literal(item, isPercent))]),
            TableValue table => new Vector([.. table.Rows.Select(row => Term.Literal(new TextValue(row)))]),
            _ => Term.Literal(value, isPercent),
        };

    private static string Brief(Node node) => Formula.Of(node) is var text && text.Length > 120 ? text[..120] + "…" : text;

    private Piece Of(Node node, string? row)
    {
        var key = (node, Row: node.Rows is null ? null : row);
        return nodes.TryGetValue(key, out var known) ? known : nodes[key] = Translate(node, key.Row, ValueOf(node, key.Row));
    }

    /// <summary>Null for a fault, which only a branch that is not taken can have.</summary>
    private Value? ValueOf(Node node, string? row)
    {
        try
        {
            return evaluation.ValueOf(node, row);
        }
        catch (Exception fault) when (fault is DiagnosticException or EstimationException)
        {
            return null;
        }
    }

    private Piece Translate(Node node, string? row, Value? value) =>
        (node, value) switch
        {
            (_, Unavailable lack) => Lacking(lack),
            (CallNode call, _) => Call(call, row, value),
            (ChoiceNode choice, _) => Choice(choice, row, value),
            (StepNode step, _) => Of(evaluation.Skips(step) ? step.Input : step.Body, row),
            (FunctionNode call, _) => Function(call, row),
            (_, null) => Faulty,
            (ConstantNode constant, _) => Literal(value, constant.Kind.IsRate),
            (AsOfNode or CellNode, _) => Literal(value),
            (FigureNode reference, _) => Use(reference.Figure, row),
            (RestatedNode restated, _) => Of(restated.Body, row) is var body and not Absent ? body : Use(restated.Figure, row),
            (ForeignNode foreign, _) => draft.For(evaluation.Session.Of(foreign.Plan)).Use(foreign.Figure, null),
            (PreviousNode previous, _) => draft.For(evaluation.Earlier()!).Earlier(previous.Name, row),
            (ListNode list, _) => new Vector([.. list.Operands.Select(item => Of(item, row))]),
            (FieldNode field, _) => Of(field.Record, row) is var whole && whole is Parts parts
                ? parts.Fields[field.Name].Under(parts.Guards)
                : whole,
            (GatherNode gather, ListValue { Rows: { } rows }) => Column(gather.Column, rows).Under(Of(gather.Table, null).Guards),
            (LookupNode lookup, _) => Lookup(lookup, row),
            (ScreenNode screen, _) => Literal(value).Under(Screen(screen)),
            (DataNode data, SeriesValue series) => Read(data, series, null),
            (DataNode, _) => Literal(value),
            (PanelSeriesNode picked, SeriesValue series) when Origins(picked.Panel) is { } data => Pick(picked, data, series, row),
            (WindowNode window, SeriesValue series) => Windowed(window, series, row),
            _ => Freeze(node, row, value),
        };

    /// <summary>A figure as a formula reads it.</summary>
    private Piece Use(Figure figure, string? row) =>
        Of(figure, row) is var piece && piece is Term { Cell: { Value: Blank, IsInput: true } cell }
            ? piece.Under([draft.Checks.StillEmpty(cell, Qualified(figure.NameAt(row)))])
            : piece;

    private Piece Earlier(string name, string? row) =>
        Plan.Find(name) is { Rows: { } rows } column ? Use(column, row).Under(Of(rows.Table, null).Guards) : Use(Plan.Find(name)!, null);

    private IEnumerable<Slot> Unchanged(Node node, string? row, string otherwise) =>
        draft.Checks.Unchanged(Of(node, row), node.Kind, Subject(node, row), otherwise);

    /// <summary>What a check calls the node that it watches.</summary>
    private string Subject(Node node, string? row) => Qualified(Brief(node)) + (node.Rows is null ? "" : $" for {row}");

    private Piece Function(FunctionNode call, string? row)
    {
        var shares = call
            .Arguments.Where((argument, i) => call.IsShare(i) && (row is not null || argument.Rows is null))
            .Select(argument => (Node: argument, Term: Of(argument, row) as Term))
            .Where(share => share.Term is { IsFixed: false, Value: NumberValue { Number: < 1 } })
            .ToList();
        var body = Of(call.Body, row);
        if (ValueOf(call, row) is null && ValueOf(call.Body, row) is not null)
        {
            return Faulty;
        }

        // These only raise the alarm: written into each formula, they would bury the finance.
        shares.ForEach(share => draft.Checks.BelowOne(share.Term!, Subject(share.Node, row)));
        return body;
    }

    /// <summary>IF, with both branches live. A branch that has no value is #N/A, and a check says why.</summary>
    private Piece Choice(ChoiceNode choice, string? row, Value? value)
    {
        if (Of(choice.Condition, row) is not Term { Value: BooleanValue truth } condition)
        {
            return value is Blank ? Of(choice.Condition, row) : Faulty;
        }

        var taken = Of(truth.IsTrue ? choice.Then : choice.Else, row);
        if (taken is not Term { Value: not (Blank or PanelValue) } first || !Stored.IsNative(value))
        {
            return taken is Absent
                ? taken
                : taken.Under(Unchanged(choice.Condition, row, $"{Owner} was laid out for the branch that it took."));
        }

        var second = Branch(Of(truth.IsTrue ? choice.Else : choice.Then, row), choice.Condition, row);
        return draft.Fill(truth.IsTrue ? "IF({0},{1},{2})" : "IF({0},{2},{1})", value, Owner, condition, draft.Guarded(first), second);
    }

    private Term Branch(Piece untaken, Node condition, string? row)
    {
        if (untaken is Term { Value: not Blank } term && Stored.IsNative(term.Value))
        {
            return draft.Guarded(term);
        }

        Unchanged(condition, row, $"The other branch of {Owner} {(untaken as Absent)?.Why ?? "has no value that a formula can use"}.");
        return Term.Fill("NA()", null);
    }

    // AND and OR fail with either side, so IF takes their place where the left side shields the right.
    private Piece Connective(CallNode call, string? row, Value? value)
    {
        var (left, right) = (Of(call.Operands[0], row), Of(call.Operands[1], row));
        if (value is not BooleanValue)
        {
            return value is null
                ? Faulty
                : Term.Literal(value).Under(call.Operands.SelectMany(side => Unchanged(side, row, $"{Owner} was empty.")));
        }

        var isAnd = call.Function.Name == "and";
        var (decider, other) = left is Term { Value: BooleanValue } ? (0, right) : (1, left);
        var first = (Term)Of(call.Operands[decider], row);
        return other is Term { Value: BooleanValue, Guards: [] } second && decider == 0
            ? draft.Fill(call.Function.Spreadsheet!, value, Owner, first, second)
            : draft.Fill(isAnd ? "IF({0},{1},FALSE)" : "IF({0},TRUE,{1})", value, Owner, first, Branch(other, call.Operands[decider], row));
    }

    /// <summary>The engine's result as a marked value, which holds for as long as what it was computed from is unchanged.</summary>
    private Piece Freeze(Node node, string? row, Value value)
    {
        var readsDates = node is CallNode { Function.ReadsThinSeries: true };
        var otherwise = value switch
        {
            TableValue => $"The rows of {Owner} were laid out from it.",
            DurationValue or Blank => $"{Owner} was laid out for it.",
            _ => $"A spreadsheet cannot compute {(node as CallNode)?.Function.Name ?? Brief(node)} again for {Owner}.",
        };
        var guards = node
            .Operands.SelectMany(operand => readsDates ? Of(operand, row).Guards : Unchanged(operand, row, otherwise))
            .ToList();
        return Hold(value, node.Kind, node, row, "").Under(guards);
    }

    private Piece Hold(Value value, Kind kind, Node node, string? row, string part) =>
        value switch
        {
            TableValue or DurationValue or Blank or PanelValue => Literal(value),
            RecordValue record => new Parts(
                record.Fields.ToDictionary(
                    field => field.Key,
                    field => Hold(field.Value, kind.Field(field.Key) ?? Kind.Number, node, row, $"{part}.{field.Key}")
                )
            ),
            SeriesValue series => Derived(series, node, row, i => new(new NumberValue(series.View.Data.Values[i]), Look.Frozen)),
            ListValue list when list.Items.Any(item => item is ListValue or SeriesValue or RecordValue) => new Vector([
                .. list.Items.Select(item => Hold(item, kind.Element, node, row, part)),
            ]),
            ListValue list => new Vector([
                .. draft
                    .Column(
                        [.. list.Items.Select(item => new Slot(item, Look.Frozen))],
                        null,
                        $"{Brief(node)}{part}: values, not formulas",
                        row ?? "value",
                        kind,
                        (node, part)
                    )
                    .Select(Term.Of),
            ]),
            _ => Describe(
                new(
                    Plan,
                    current.Figure,
                    $"in {current.Figure.NameAt(current.Row)}",
                    new(value, Look.Frozen),
                    $"A value, not a formula: {Brief(node)}{part}",
                    false
                ),
                kind,
                null,
                0
            ),
        };
}
