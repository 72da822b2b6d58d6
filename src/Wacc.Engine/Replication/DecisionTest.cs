using Wacc.Engine.Evaluating;
using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Replication;

/// <summary>A verdict on each figure that a decision publishes.</summary>
internal sealed record DecisionTest(Evaluation Evaluation, IReadOnlyList<FigureVerdict> Figures)
{
    public Plan Plan => Evaluation.Plan;

    public bool Fails => Figures.Any(figure => figure.Verdict == Verdict.Differs);

    public FigureVerdict? Wacc => Figures.FirstOrDefault(figure => figure.Name == "wacc");

    /// <exception cref="DiagnosticException">A file cannot be read, or a published figure cannot be computed.</exception>
    public static DecisionTest Of(Evaluation evaluation)
    {
        var figures = evaluation.Plan.Figures;
        foreach (var bound in figures.Where(figure => figure.Definition is DataNode))
        {
            evaluation.Resolve(bound);
        }

        var prints = figures
            .Where(figure => figure.Print is { IsCheck: true })
            .OrderBy(figure => figure.Name == "wacc")
            .GroupBy(figure => figure.Print!.Syntax, (IEqualityComparer<PublishedSyntax>)ReferenceEqualityComparer.Instance);
        return new(
            evaluation,
            [
                .. prints.SelectMany(print =>
                    WithErratum([.. print.SelectMany(figure => Judge(evaluation, figure))], print.First().Print!.Erratum)
                ),
            ]
        );
    }

    /// <summary>Whether a number, rounded to the printed digits, is the print.</summary>
    public static bool Gives(double number, Printed printed) =>
        Math.Abs(Rounding.ToMultiple(number, printed.LastDigit) - ((NumberValue)printed.Value).Number) < printed.LastDigit / 2;

    private static IEnumerable<FigureVerdict> Judge(Evaluation evaluation, Figure figure)
    {
        if (figure.Rows is null)
        {
            var resolved = evaluation.Resolve(figure);
            return figure.Kind.Sort == Sort.Table ? JudgeRows(resolved) : [Judge(evaluation, resolved)];
        }

        // The key column only names the rows, and those are judged with the table.
        var sharing = evaluation.Plan.Figures.Where(other => ReferenceEquals(other.Print?.Syntax, figure.Print!.Syntax)).ToList();
        if (sharing.Find(other => other.Rows is null) is { } whole && PrintedRows(whole).Columns.Keys.First() == figure.ShortName)
        {
            return [];
        }

        // A cell printed among the candidates is judged once: against the rule of the screened table, if its row is in that.
        bool Has(Figure column, string row) => evaluation.ValueOf(column.Rows!.Table) is TableValue table && table.Has(row);
        var narrower = sharing.FindAll(other =>
            other != figure && other.ShortName == figure.ShortName && (other.Rows?.IsWithin(figure.Rows) ?? false)
        );
        return figure
            .Print!.Cells.Where(cell =>
                cell.Value.Value is not Blank && Has(figure, cell.Key) && !narrower.Exists(other => Has(other, cell.Key))
            )
            .Select(cell => Judge(evaluation, evaluation.Resolve(figure, cell.Key)));
    }

    private static TableValue PrintedRows(Figure table) => (TableValue)table.Print!.At(null)!.Value;

    // A print may show only some rows of a table, but not of one whose rows are the result of screens.
    private static IEnumerable<FigureVerdict> JudgeRows(Resolved table)
    {
        var (found, printed, isScreened) = ((TableValue)table.Value, PrintedRows(table.Figure), table.Figure.Steps.Any());
        List<string> absent = [.. printed.Rows.Except(found.Rows)],
            extra = isScreened ? [.. found.Rows.Except(printed.Rows)] : [];
        string?[] faults =
        [
            absent.Count > 0 ? $"printed but not found: {Wording.List(absent)}" : null,
            extra.Count > 0 ? $"found but not printed: {Wording.List(extra)}" : null,
        ];
        return absent.Count + extra.Count > 0
                ? [new(table, table.Printed!, Verdict.Differs) { Reason = string.Join("; ", faults.OfType<string>()) }]
            : isScreened || printed.Columns.Count == 1 ? [new(table, table.Printed!, table.StoodIn ? Verdict.AsPrinted : Verdict.Exact)]
            : [];
    }

    private static FigureVerdict Judge(Evaluation evaluation, Resolved figure)
    {
        var printed = figure.Printed!;
        if (figure.StoodIn && (figure.Needs.Count > 0 || figure.Value == printed.Value))
        {
            return new(figure, printed, Verdict.AsPrinted);
        }

        if (figure.Value is not NumberValue number || printed.Value is not NumberValue)
        {
            var isComparable = figure.Value.GetType() == printed.Value.GetType() || figure.Value is RatingValue;
            return new(
                figure,
                printed,
                isComparable && Operators.Compare(figure.Value, printed.Value) == 0 ? Verdict.Exact : Verdict.Differs
            );
        }

        return Gives(number.Number, printed) ? new(figure, printed, Verdict.Exact)
            : WitnessSearch.Find(evaluation, figure) is { } witness ? new(figure, printed, Verdict.WithinRounding) { Witness = witness }
            : new(figure, printed, Verdict.Differs);
    }

    // An erratum follows one `published` line, which may be a whole table. It must be needed somewhere in it.
    private static List<FigureVerdict> WithErratum(List<FigureVerdict> verdicts, string? erratum)
    {
        if (erratum is not null && verdicts.Exists(one => one.Verdict == Verdict.Differs))
        {
            return verdicts.ConvertAll(one =>
                one.Verdict == Verdict.Differs ? one with { Verdict = Verdict.Erratum, Reason = erratum } : one
            );
        }

        if (erratum is not null && verdicts.FindIndex(one => one.Verdict != Verdict.AsPrinted) is var first and >= 0)
        {
            verdicts[first] = verdicts[first] with
            {
                Verdict = Verdict.Differs,
                Witness = null,
                Reason = $"marked as an erratum, but it reproduces ({verdicts[first].Word})",
            };
        }

        return verdicts;
    }
}
