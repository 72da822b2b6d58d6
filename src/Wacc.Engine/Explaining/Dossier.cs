using Wacc.Engine.Evaluating;
using Wacc.Engine.Replication;
using Wacc.Engine.Results;
using Wacc.Engine.WhatIf;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Explaining;

/// <summary>All that a report says of one decision.</summary>
/// <param name="Derivations">Every rule and input, each after those that it uses. A rule that was never run has no workings.</param>
/// <param name="Files">The sources and tables that were read from files, for the decisions that this one reads too.</param>
internal sealed record Dossier(
    DecisionResult Result,
    DecisionTest Test,
    IReadOnlyList<Derivation> Derivations,
    IReadOnlyList<Derivation> Files,
    IReadOnlyList<SmoothingPath> Smoothing
)
{
    public Plan Plan => Result.Plan;

    public Evaluation Evaluation => Result.Evaluation;

    /// <summary>Those of the decision itself. What the sensitivity could not price is told with it.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; } = [.. Result.Plan.Diagnostics, .. Result.Warnings];

    /// <summary>Null where nothing can be varied, as when the figure is a print.</summary>
    public SensitivityResult? Sensitivity { get; private init; }

    /// <param name="on">The figure whose sensitivity is ranked; null for <c>wacc</c>.</param>
    public static Dossier Of(Evaluation evaluation, string? on = null)
    {
        var (result, test) = (DecisionResult.Of(evaluation), DecisionTest.Of(evaluation));
        var files = evaluation
            .Session.Evaluations.ToList()
            .SelectMany(reader =>
                reader
                    .Plan.Figures.Where(figure => figure.Definition is DataNode && reader.Known(figure) is { IsMissing: false })
                    .Select(figure => Derivation.Of(new(reader, figure, [null])))
            );
        return new(
            result,
            test,
            Derive(result),
            [.. files],
            [.. result.Figures.Select(figure => SmoothingPath.Of(evaluation, figure.Figure)).OfType<SmoothingPath>()]
        )
        {
            Sensitivity = on is null ? SensitivityOfWacc(result) : WhatIf.Sensitivity.Of(evaluation, on),
        };
    }

    private static SensitivityResult? SensitivityOfWacc(DecisionResult result)
    {
        try
        {
            return result.Wacc is { IsMissing: false, StoodIn: false } ? WhatIf.Sensitivity.Of(result.Evaluation) : null;
        }
        catch (DiagnosticException)
        {
            // The wacc has been computed, so the only fault left is that its rule names no figure.
            return null;
        }
    }

    // Users come first, so that a figure with no value of its own is derived in the rows and under the windows in which it was read.
    private static List<Derivation> Derive(DecisionResult result)
    {
        var (evaluation, derivations) = (result.Evaluation, new List<Derivation>());
        var wanted = result.Plan.Figures.ToDictionary(figure => figure, _ => new List<Subject>());
        foreach (
            var cells in result
                .Figures.Concat(result.Tables.SelectMany(table => table.Columns.SelectMany(column => column.Cells).Append(table.Table)))
                .GroupBy(cell => cell.Figure)
        )
        {
            wanted[cells.Key].Add(new(evaluation, cells.Key, [.. cells.Select(cell => cell.Row)]));
        }

        foreach (var figure in result.Plan.Figures.Reverse())
        {
            var subjects = wanted[figure]
                .GroupBy(subject => subject.Restated)
                .Select(same => same.First() with { Rows = [.. same.SelectMany(subject => subject.Rows).Distinct()] });
            foreach (
                var subject in wanted[figure].Count == 0 && figure.Role == Role.Rule ? [new(evaluation, figure, [])] : subjects.ToList()
            )
            {
                derivations.Add(Derivation.Of(subject));
                foreach (var use in derivations[^1].Uses.Where(use => use.Evaluation == evaluation))
                {
                    wanted.GetValueOrDefault(use.Figure)?.Add(use);
                }
            }
        }

        derivations.Reverse();
        return derivations;
    }
}

/// <summary>A smoothed figure in a decision and in those before it, earliest first.</summary>
internal sealed record SmoothingPath(Figure Figure, IReadOnlyList<SmoothingPoint> Points)
{
    /// <summary>Null unless the figure was smoothed with an earlier one.</summary>
    public static SmoothingPath? Of(Evaluation evaluation, Figure figure)
    {
        var points = new List<SmoothingPoint>();
        for (
            var at = evaluation;
            at?.Plan.Find(figure.Name) is { } same && at.Known(same) is { Value: NumberValue } result;
            at = at.Earlier()
        )
        {
            var step = same.Steps.FirstOrDefault(step => step.Step == StepKind.Smooth && !at.Skips(step));
            points.Add(new(at.Plan.Name, at.AsOf, step is null ? null : (at.Known(step.Input) as NumberValue)?.Number, result));
            if (step is null || result.StoodIn)
            {
                break;
            }
        }

        points.Reverse();
        return points.Count > 1 ? new(figure, points) : null;
    }
}

/// <param name="Unsmoothed">What went into the smoothing step, where that is known.</param>
internal sealed record SmoothingPoint(string Decision, DateOnly? AsOf, double? Unsmoothed, Resolved Result)
{
    public double Value => ((NumberValue)Result.Value).Number;
}
