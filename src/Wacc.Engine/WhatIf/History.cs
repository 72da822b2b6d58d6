using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Engine.WhatIf;

/// <summary>Evaluates one plan at many dates. Each date sees no later data, and <c>previous</c> is the same plan a year earlier.</summary>
internal sealed class History
{
    private readonly Plan plan;
    private readonly Session session;
    private readonly HistoryDates dates;
    private readonly List<Figure> figures;
    private readonly List<Node> nodes;
    private readonly Outcome[] outcomes;

    private History(Evaluation decision, HistoryDates dates, IReadOnlyList<string> on)
    {
        (plan, session, this.dates, figures) = (decision.Plan, decision.Session, dates, Outputs.Of(decision.Plan, on));
        nodes =
        [
            .. new ListNode(
                plan.Syntax.Location,
                Kind.Any,
                figures.ConvertAll<Node>(figure => new FigureNode(figure.Location, figure, null))
            ).Descendants(_ => true),
        ];
        outcomes = new Outcome[dates.All.Count];
    }

    /// <param name="on">The figures to report; none for all.</param>
    /// <exception cref="DiagnosticException">The decision fails at some date, or gives no result at any.</exception>
    public static HistoryResult Of(Evaluation decision, HistoryDates dates, IReadOnlyList<string> on, Pace pace)
    {
        var history = new History(decision, dates, on);
        history.Evaluate(pace);
        return history.Result(isNarrowed: on.Count > 0);
    }

    private void Evaluate(Pace pace)
    {
        // The first date goes alone, and hands the others what it found in the rows of tables that no date can change.
        var latest = new Evaluation?[dates.PerYear];
        var dated = new Reach(
            _ => null,
            node => node is AsOfNode or PreviousNode or WindowNode or { Kind.Sort: Sort.Series or Sort.Panel } ? true : null
        );
        latest[0] = Evaluate(0, null, null);
        var undated = latest[0]!.Memo.RowsWhere(owner => owner is Node node ? !dated.Includes(node) : !dated.Includes((Figure)owner));
        if (!nodes.Exists(node => node is PreviousNode))
        {
            pace.Share(outcomes.Length - 1, (_, i) => Evaluate(i + 1, null, undated));
            return;
        }

        // A year at a time, since each date waits for the one a year before it.
        for (var start = 1; start < outcomes.Length; start += dates.PerYear)
        {
            var count = Math.Min(dates.PerYear, outcomes.Length - start);
            pace.Stage((double)start / outcomes.Length, (double)(start + count) / outcomes.Length)
                .Share(count, (_, i) =>
                {
                    var season = (start + i) % dates.PerYear;
                    latest[season] = Evaluate(start + i, latest[season], undated);
                });
        }
    }

    private Evaluation Evaluate(int index, Evaluation? earlier, Memo? undated)
    {
        var date = dates.All[index];
        var evaluation = new Evaluation(plan, new(session.Data))
        {
            AsOf = date,
            Earlier = () => earlier,
            StartsUnsmoothed = true,
            Memo = new(undated),
        };
        try
        {
            outcomes[index] = new(
                figures.ConvertAll(figure => evaluation.Resolve(figure)),
                evaluation.StandIns,
                evaluation.Session.Warnings
            );
            return evaluation;
        }
        catch (DiagnosticException fault)
        {
            throw new DiagnosticException([.. fault.Diagnostics.Select(diagnostic => Messages.AtDates(diagnostic, date, 0))]);
        }
    }

    private HistoryResult Result(bool isNarrowed)
    {
        var smooths = nodes.Exists(node => node is StepNode { Step: StepKind.Smooth, IsOmitted: false });
        var rows = outcomes.Select((outcome, i) => new HistoryRow(dates.All[i], outcome.Figures, smooths && i < dates.PerYear)).ToList();
        if (smooths)
        {
            session.Warn(Messages.StartsUnsmoothed(rows[0].AsOf, rows.FindLast(row => row.IsUnsmoothed)!.AsOf));
        }

        WarnOfGaps(rows, isNarrowed);
        WarnOfLaterDecisions();
        RepeatWarnings();
        var alwaysPrinted = WarnOfStandIns();
        var moves = Reach.FromDate(alwaysPrinted.Contains);
        var tables = nodes
            .OfType<FigureNode>()
            .Select(node => node.Figure)
            .Where(figure => figure.Kind.Sort == Sort.Table && !moves.Includes(figure))
            .Distinct();
        var last = new Evaluation(plan, new(session.Data)) { AsOf = rows[^1].AsOf, Earlier = () => null };
        List<Resolved> held =
        [
            .. tables.Select(table => TableAt(last, table)).OfType<Resolved>(),
            .. rows[^1].Figures.Where(figure => !moves.Includes(figure.Figure)),
        ];
        held.RemoveAll(figure => figure.IsMissing);
        if (held.Exists(figure => figure.Figure == plan.Wacc))
        {
            session.Warn(Messages.WaccHeldFixed());
        }

        var shown = figures
            .Where(
                (figure, i) =>
                    isNarrowed || ((figure == plan.Wacc || moves.Includes(figure)) && rows.Exists(row => !row.Figures[i].IsMissing))
            )
            .ToList();
        return new(plan, figures, rows, held, shown, session.Warnings);
    }

    // A table in a branch that no date took may be one that cannot be computed.
    private static Resolved? TableAt(Evaluation evaluation, Figure table)
    {
        try
        {
            return evaluation.Resolve(table);
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    private void WarnOfGaps(List<HistoryRow> rows, bool isNarrowed)
    {
        for (var i = 0; i < figures.Count; i++)
        {
            var gaps = rows.FindAll(row => row.Figures[i].IsMissing);
            if (gaps.Count == rows.Count && (isNarrowed || figures[i] == plan.Wacc))
            {
                throw new DiagnosticException(Variation.Lacks(plan, gaps[0].Figures[i]));
            }

            if (gaps.Count > 0 && gaps.Count < rows.Count)
            {
                session.Warn(
                    Messages.AtDates(Messages.MissingInHistory(figures[i].Name, gaps[0].Figures[i].Needs), gaps[0].AsOf, gaps.Count - 1)
                );
            }
        }

        if (rows.TrueForAll(row => row.Figures.All(figure => figure.IsMissing)))
        {
            throw new DiagnosticException(
                figures.Count == 0 ? Messages.NothingThere(plan.Name, "single figure") : Variation.Lacks(plan, rows[0].Figures[^1])
            );
        }
    }

    private void WarnOfLaterDecisions()
    {
        foreach (var node in nodes)
        {
            if (node is ForeignNode { Plan.AsOf: { } decided } foreign && decided > dates.All[0])
            {
                session.Warn(Messages.LooksAhead(foreign.Location, $"{foreign.Plan.Name}.{foreign.Figure.Name}", decided));
            }
        }
    }

    // One warning about a rule stands for those at later dates, which differ only in the value. Each doubt about data is its own.
    private void RepeatWarnings()
    {
        var warnings = outcomes.SelectMany((outcome, i) => outcome.Warnings.Select(warning => new Dated(warning, dates.All[i])));
        foreach (
            var same in warnings.GroupBy(dated => dated.Warning.Code == "WACC0451" ? dated.Warning with { Message = "" } : dated.Warning)
        )
        {
            var (first, count) = (same.First(), same.Count());

            // A print that swallows a flag does so at every date, though a shared row tells it only at the first.
            var isConstant =
                first.Warning.Code == "WACC0450" || (count == outcomes.Length && same.All(other => other.Warning == first.Warning));
            session.Warn(isConstant ? first.Warning : Messages.AtDates(first.Warning, first.AsOf, count - 1));
        }
    }

    /// <returns>The figures whose print stands in at every date.</returns>
    private HashSet<Figure> WarnOfStandIns()
    {
        var (dated, always) = (Reach.FromDate(_ => false), new HashSet<Figure>());
        foreach (
            var same in outcomes
                .SelectMany(outcome => outcome.StandIns.DistinctBy(standIn => standIn.Figure))
                .GroupBy(standIn => standIn.Figure)
        )
        {
            var (figure, count) = (same.Key, same.Count());
            if (count == outcomes.Length)
            {
                always.Add(figure);
            }

            if (dated.IncludesRule(figure))
            {
                var when = count == outcomes.Length ? "the dates of the history" : $"{count} of the {outcomes.Length} dates of the history";
                session.Warn(Messages.Swallowed(figure.Print!.Syntax.Name.Location, figure.Name, [when], same.First().Needs));
            }
        }

        return always;
    }

    private sealed record Outcome(IReadOnlyList<Resolved> Figures, IReadOnlyList<Resolved> StandIns, IReadOnlyList<Diagnostic> Warnings);

    private sealed record Dated(Diagnostic Warning, DateOnly AsOf);
}
