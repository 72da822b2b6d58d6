using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Results;

/// <summary>Every figure of a decision, evaluated.</summary>
/// <param name="Figures">The single values, each after those that it uses, and <c>wacc</c> last. Some may be missing.</param>
internal sealed record DecisionResult(Evaluation Evaluation, IReadOnlyList<Resolved> Figures, IReadOnlyList<TableResult> Tables)
{
    public Plan Plan => Evaluation.Plan;

    public Resolved? Wacc => Figures.FirstOrDefault(figure => figure.Figure.Name == "wacc");

    public IReadOnlyList<Diagnostic> Warnings => Evaluation.Session.Warnings;

    /// <summary>The prints of other decisions that these figures rest on, by decision.</summary>
    public IReadOnlyList<BorrowedPrints> BorrowedStandIns { get; } =
    [
        .. Evaluation
            .Session.Evaluations.Where(other => other != Evaluation && other.StandIns.Count > 0)
            .Select(other => new BorrowedPrints(
                other.Plan.Name,
                [.. other.StandIns.Select(print => print.Figure.Rows?.Name ?? print.Figure.Name).Distinct()]
            )),
    ];

    /// <exception cref="DiagnosticException">With the faults of all the figures that cannot be computed.</exception>
    public static DecisionResult Of(Evaluation evaluation)
    {
        var (plan, figures, tables, faults) = (evaluation.Plan, new List<Resolved>(), new List<TableResult>(), new List<Diagnostic>());
        foreach (var figure in plan.Figures.Where(figure => figure.Rows is null && IsShown(plan, figure)))
        {
            try
            {
                if (figure.Kind.Sort == Sort.Table)
                {
                    tables.Add(TableResult.Of(evaluation, figure));
                }
                else if (evaluation.Resolve(figure) is var resolved && !IsSeries(figure.Kind))
                {
                    figures.Add(resolved);
                }
            }
            catch (DiagnosticException fault)
            {
                faults.AddRange(fault.Diagnostics);
            }
        }

        DiagnosticException.ThrowIfAnyError(faults);
        foreach (
            var idle in figures.Where(set => set.Figure.IsSet && plan.Wacc is { } wacc && wacc != set.Figure && !Reaches(wacc, set.Figure))
        )
        {
            evaluation.Session.Warn(Messages.SetInVain(idle.Name));
        }

        return new(
            evaluation,
            [.. figures.Where(figure => figure.Figure != plan.Wacc), .. figures.Where(figure => figure.Figure == plan.Wacc)],
            tables
        );
    }

    /// <summary>Whether a figure has a value of its own to show. A bound source counts, so that an unreadable file is always an error.</summary>
    internal static bool IsShown(Plan plan, Figure figure) =>
        !plan.Templates.Contains(figure)
        && (!IsSeries(figure.Kind) || figure.Definition is DataNode)
        && (
            figure is not { Role: Role.Undeclared, Definition: null, Print.IsCheck: false, Rows: null }
            || plan.Figures.Any(other => Reaches(other, figure))
        );

    private static bool Reaches(Figure user, Figure figure) =>
        user.Definition?.Descendants(_ => true).Any(node => (node as FigureNode)?.Figure == figure) ?? false;

    private static bool IsSeries(Kind kind) => kind.Sort is Sort.Series or Sort.Panel || kind.Item?.Sort is Sort.Series;
}

internal sealed record BorrowedPrints(string Decision, IReadOnlyList<string> Figures);

/// <summary>A table with its columns.</summary>
/// <param name="Table">Its rows; missing if there are none to be had.</param>
internal sealed record TableResult(Resolved Table, IReadOnlyList<ColumnResult> Columns)
{
    public IReadOnlyList<string> Rows => (Table.Value as TableValue)?.Rows ?? [];

    public IReadOnlyList<DroppedRow> Dropped => (Table.Value as TableValue)?.Dropped ?? [];

    public static TableResult Of(Evaluation evaluation, Figure figure)
    {
        var (plan, table) = (evaluation.Plan, evaluation.Resolve(figure));
        var rows = (table.Value as TableValue)?.Rows ?? [];
        var stored = (table.Value as TableValue)?.Columns.Keys.ToList() ?? [];
        var columns = plan.ColumnsOf(figure)
            .Where(column => DecisionResult.IsShown(plan, column))
            .OrderBy(column =>
                column is not { Role: Role.Rule, Definition: not CellNode } && stored.IndexOf(column.ShortName) is var index and >= 0
                    ? index
                    : stored.Count
            );

        // A rule on the candidates is computed for the rows that pass the screens, and shown with those.
        var isScreened = plan.Figures.Any(other =>
            other.Rows is { } taken && taken.Name != figure.Name && taken.Parent?.Name == figure.Name
        );
        return new(
            table,
            [
                .. columns
                    .Where(column => !isScreened || column is not { Role: Role.Rule, Definition: not CellNode, Print: null })
                    .Select(column => new ColumnResult(column, [.. rows.Select(row => evaluation.Resolve(column, row))])),
            ]
        );
    }
}

/// <param name="Cells">In the order of the table's rows.</param>
internal sealed record ColumnResult(Figure Figure, IReadOnlyList<Resolved> Cells);
