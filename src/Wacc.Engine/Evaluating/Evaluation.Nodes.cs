using System.Diagnostics;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>Gives each kind of node its value.</summary>
internal sealed partial class Evaluation
{
    /// <summary>The value of any node of the plan. Ask only for the branch that a choice took, and for rows that passed their screens.</summary>
    /// <param name="row">The key of a row, if the node has a value for each.</param>
    public Value ValueOf(Node node, string? row = null)
    {
        switch (node)
        {
            case ConstantNode constant:
                return constant.Value;
            case FigureNode reference:
                return Resolve(reference.Figure, row).Value;
        }

        row = node.Rows is null ? null : row;
        var page = Memo[row];
        if (page[node] is not Value value)
        {
            page.Add(node, value = Charge(node, Compute(node, row)));
        }

        return value;
    }

    /// <summary>Whether a step leaves its input as it is: left out by a flag, or smoothing with nothing before it.</summary>
    public bool Skips(StepNode step) => step.IsOmitted || (step.Step == StepKind.Smooth && StartsUnsmoothed && Earlier() is null);

    private Value Compute(Node node, string? row) =>
        node switch
        {
            CallNode call => Call(call, row),
            StepNode step => ValueOf(Skips(step) ? step.Input : step.Body, row),
            FunctionNode call => Function(call, row),
            RestatedNode restated => Restated(restated, row),
            ChoiceNode choice => ValueOf(choice.Condition, row) is var condition && condition is BooleanValue truth
                ? ValueOf(truth.IsTrue ? choice.Then : choice.Else, row)
                : condition,
            ListNode list => Operands(list, row) is var items && Unavailable.Among(items) is { } lack ? lack : new ListValue(items),
            FieldNode field => ValueOf(field.Record, row) is var whole && whole is RecordValue record ? record.Fields[field.Name] : whole,
            CellNode cell => StoredCell(cell, row!),
            GatherNode gather => Gather(gather),
            LookupNode lookup => Lookup(lookup, row),
            ScreenNode screen => Screen(screen),
            DataNode data => Read(data),
            PanelSeriesNode series => PanelSeries(series, row),
            WindowNode window => Windowed(window, row),
            AsOfNode => new DateValue(Date(node)),
            PreviousNode previous => Previous(previous, row),
            ForeignNode foreign => Borrow(session.Of(foreign.Plan), foreign.Figure, null),
            _ => throw new UnreachableException($"A plan with an error at {node.Location} was evaluated."),
        };

    private Value[] Operands(Node node, string? row)
    {
        var operands = new Value[node.Operands.Count];
        for (var i = 0; i < operands.Length; i++)
        {
            operands[i] = ValueOf(node.Operands[i], row);
        }

        return operands;
    }

    private Value Function(FunctionNode call, string? row)
    {
        var result = ValueOf(call.Body, row);
        for (var i = 0; i < call.Operands.Count - 1; i++)
        {
            if (
                call.IsShare(i)
                && (row is not null || call.Operands[i].Rows is null)
                && NoShare(ValueOf(call.Operands[i], row)) is { } share
            )
            {
                var parameter = call.Function.Parameters[i].Name.Text;
                throw Fault(
                    call,
                    $"'{parameter}' of '{call.Name}' is a share of a whole and must be below 100%, but is {ValueText.Of(share, Kind.Rate)}."
                );
            }
        }

        return result;
    }

    /// <summary>The first number of 100% or more, in a list and in a series' window too.</summary>
    private static NumberValue? NoShare(Value value) =>
        value switch
        {
            NumberValue { Number: >= 1 } number => number,
            ListValue list => list.Items.Select(NoShare).FirstOrDefault(number => number is not null),
            SeriesValue series => NoShare(Arguments.ListOf(series.View.Visible().ToSeries().Values.ToArray())),
            _ => null,
        };

    private Value Restated(RestatedNode restated, string? row)
    {
        var figure = restated.Figure;
        return session.Substitute?.Invoke(this, figure, figure.Rows is null ? null : row)
            ?? (
                ValueOf(restated.Body, row) is var value
                && value is Unavailable or Blank
                && figure.Print is not null
                && Resolve(figure, row) is { StoodIn: true } print
                    ? print.Value
                    : value
            );
    }

    private Value Previous(PreviousNode previous, string? row)
    {
        if (Earlier() is not { } earlier)
        {
            return new Unavailable(["a decision to come 'after'"]);
        }

        return
            earlier.Plan.Find(previous.Name) is { } figure
            && (figure.Rows is null || (earlier.ValueOf(figure.Rows.Table) is TableValue table && table.Has(row!)))
            ? Borrow(earlier, figure, row)
            : new Unavailable([$"{earlier.Plan.Name}.{previous.Name}{(row is null ? "" : $"[{row}]")}"]);
    }

    private static Value Borrow(Evaluation other, Figure figure, string? row) =>
        other.Resolve(figure, row) is { IsMissing: false } found
            ? found.Value
            : new Unavailable([$"{other.Plan.Name}.{figure.NameAt(row)}"]);

    private DateOnly Date(Node needing) => AsOf ?? throw new DiagnosticException(Messages.NoDate(needing.Location, CurrentName, plan.Name));
}
