using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Engine.Replication;
using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc.LanguageServer.Documents;

/// <summary>Decisions run and tested with their data, each once. For one thread at a time.</summary>
internal sealed class Outcomes(Workspace workspace)
{
    private readonly Dictionary<Plan, Outcome> known = [];

    public Outcome Of(Plan decision) => known.GetValueOrDefault(decision) ?? (known[decision] = new(workspace.Evaluate(decision)));
}

/// <summary>What `wacc run` and `wacc test` find, as far as faults let them.</summary>
internal sealed class Outcome
{
    private readonly Evaluation evaluation;
    private readonly List<Diagnostic> faults = [];

    public Outcome(Evaluation evaluation)
    {
        this.evaluation = evaluation;
        Tried(() => DecisionResult.Of(evaluation));
        Verdicts = Tried(() => DecisionTest.Of(evaluation))?.Figures ?? [];
        Diagnostics = [.. faults, .. evaluation.Session.Warnings];
    }

    public Plan Plan => evaluation.Plan;

    public IReadOnlyList<FigureVerdict> Verdicts { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>A figure's value, or a column's in each row. Nothing for a series, or where there is a fault.</summary>
    public IReadOnlyList<Resolved> ValuesOf(string name) =>
        Plan.Find(name) is { Kind.Sort: not (Sort.Series or Sort.Panel) } figure && DecisionResult.IsShown(Plan, figure)
            ? Tried<IReadOnlyList<Resolved>>(() =>
                figure.Rows is null
                    ? [evaluation.Resolve(figure)]
                    : [.. evaluation.RowsOf(figure.Rows)?.Select(row => evaluation.Resolve(figure, row)) ?? []]
            ) ?? []
            : [];

    public FigureVerdict? VerdictOn(Resolved value) => Verdicts.FirstOrDefault(verdict => verdict.Name == value.Name);

    private T? Tried<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (DiagnosticException fault)
        {
            faults.AddRange(fault.Diagnostics);
            return null;
        }
    }
}
