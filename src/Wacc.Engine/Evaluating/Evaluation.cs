using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>
/// The values of one plan. Each is computed when first asked for and then kept, so a view that asks again never calculates a second time.
/// This part decides each figure: substituted, computed, or stood in for. A fault is a <see cref="DiagnosticException"/> that names the rule.
/// </summary>
internal sealed partial class Evaluation(Plan plan, Session session)
{
    private readonly List<Resolved> standIns = [];
    private Place current;

    public Plan Plan => plan;

    public Session Session => session;

    public DateOnly? AsOf { get; init; } = plan.AsOf;

    /// <summary>What <c>previous</c> and smoothing read. By default, the decision named by <c>after</c>.</summary>
    public Func<Evaluation?> Earlier { get; init; } = () => plan.Previous is null ? null : session.Of(plan.Previous);

    /// <summary>With no <see cref="Earlier"/>, smoothing is left out instead of lacking an input.</summary>
    public bool StartsUnsmoothed { get; init; }

    /// <inheritdoc cref="Session.Baseline"/>
    public Evaluation? Baseline { get; init; }

    /// <summary>What has been found so far. It may start with rows from another evaluation that are sure to be the same.</summary>
    public Memo Memo { get; init; } = new();

    /// <summary>The prints that have stood in so far.</summary>
    public IReadOnlyList<Resolved> StandIns => standIns;

    private string CurrentName => current.Figure?.NameAt(current.Row) ?? plan.Name;

    /// <param name="row">For a column, the key of a row.</param>
    public Resolved Resolve(Figure figure, string? row = null)
    {
        row = figure.Rows is null ? null : row;
        var page = Memo[row];
        if (page[figure] is { } known)
        {
            return known as Resolved ?? throw new DiagnosticException(((DiagnosticException)known).Diagnostics);
        }

        var outer = current;
        current = new(figure, row);
        try
        {
            var decided = Decide(figure, row);
            page.Add(figure, decided);
            return decided;
        }
        catch (DiagnosticException fault) when (Remember(page, figure, fault))
        {
            throw;
        }
        finally
        {
            current = outer;
        }
    }

    /// <summary>A figure's number, or null if it has none.</summary>
    public double? Number(Figure figure, string? row = null) => (Resolve(figure, row).Value as NumberValue)?.Number;

    /// <summary>The keys of the rows that a column ranges over, or null if its table is missing.</summary>
    public IReadOnlyList<string>? RowsOf(RowSet rows) => (ValueOf(rows.Table) as TableValue)?.Rows;

    // A filter that never catches: the fault passes through a long chain of figures in one throw.
    private static bool Remember(Memo.Page page, Figure figure, DiagnosticException fault)
    {
        page.Add(figure, fault);
        return false;
    }

    private Resolved Decide(Figure figure, string? row)
    {
        if (session.Substitute?.Invoke(this, figure, row) is { } substitute)
        {
            return new(figure, row, substitute, Origin.Set, []);
        }

        var value = figure.Definition is null ? new Unavailable([Lacking(figure)]) : ValueOf(figure.Definition, row);
        kept++;

        // An empty cell is a missing input, so the print of what is computed from it stands in.
        value = value is Blank && figure.Print?.At(row) is { Value: not Blank } ? new Unavailable(["a value for an empty cell"]) : value;
        var result =
            value is not Unavailable lack ? new(figure, row, value, OriginOf(figure, row), [])
            : figure.Print?.At(row) is { } printed ? StandIn(new(figure, row, printed.Value, Origin.AsPrinted, lack.Needs))
            : new Resolved(figure, row, value, Origin.Computed, lack.Needs);
        if (figure.Rows is null && StandardName.Find(figure.Name) is { } standard)
        {
            CheckStandard(standard, result);
        }

        return result;
    }

    private Origin OriginOf(Figure figure, string? row) =>
        figure.IsSet ? Origin.Set
        : figure.IsSupplied ? Origin.Given
        : figure is { Role: Role.Inherited, Definition: FigureNode parent } ? Resolve(parent.Figure, row).Origin
        : Origin.Computed;

    // Where a whole table is absent, it is what is lacking, not each of its columns.
    private string Lacking(Figure figure) =>
        figure.Rows is { } rows && plan.Find(rows.Name) is { Definition: null, Print: null } ? rows.Name : figure.Name;

    private Resolved StandIn(Resolved standIn)
    {
        standIns.Add(standIn);
        if (plan.ChangesSincePrint.GetValueOrDefault(standIn.Figure) is { Count: > 0 } changes && session.Data is not null)
        {
            session.Warn(Messages.Swallowed(standIn.Figure.Print!.Syntax.Name.Location, standIn.Figure.Name, changes, standIn.Needs));
        }

        // After a table, an erratum may be about its other cells.
        if (standIn is { Row: null, Value: not TableValue, Figure.Print: { Erratum: not null } print } && session.Data is not null)
        {
            session.Warn(Messages.ErratumStandsIn(print.Syntax.Name.Location, standIn.Name));
        }

        return standIn;
    }

    private void CheckStandard(StandardName standard, Resolved result)
    {
        var at = (
            result.StoodIn ? result.Printed!.Location
            : result.Figure.IsSupplied ? result.Figure.Definition!.Location
            : null
        ) ?? result.Figure.Location;
        if (result.Value is Blank)
        {
            throw new DiagnosticException(Messages.CannotCompute(at, result.Name, "It rests on an empty cell."));
        }

        if (
            result.Value is NumberValue { Number: var number }
            && (number < standard.Least || number > standard.Most)
            && session.Baseline is null
        )
        {
            string Text(double value) => ValueText.Trimmed(value, standard.IsRate);
            session.Warn(Messages.Implausible(at, result.Name, Text(number), Text(standard.Least), Text(standard.Most)));
        }
    }

    private DiagnosticException Fault(Node node, string why) => new(Messages.CannotCompute(node.Location, CurrentName, why));

    private DiagnosticException Fault(Node node, EstimationException cause) =>
        cause is CoverageException ? new(Messages.NotCovered(node.Location, CurrentName, cause.Message)) : Fault(node, cause.Message);

    private readonly record struct Place(Figure? Figure, string? Row);
}
