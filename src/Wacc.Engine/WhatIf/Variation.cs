using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf;

/// <summary>One decision with other values for some of its figures, and the warnings that this earns. For one thread at a time.</summary>
internal sealed class Variation
{
    private readonly Evaluation baseline;
    private readonly Figure[] changed;
    private readonly Reach[] reaches;
    private readonly string adjective;
    private readonly HashSet<Figure> standIns = [];

    /// <param name="baseline">The decision as it stands. Its session collects the warnings.</param>
    /// <param name="adjective">What messages call a changed figure: "swept" or "uncertain".</param>
    public Variation(Evaluation baseline, IReadOnlyList<Figure> changed, IReadOnlyList<Figure> outputs, string adjective)
    {
        (this.baseline, this.changed, this.adjective) = (baseline, [.. changed], adjective);
        reaches = Array.ConvertAll(this.changed, figure => Reach.From(figure, changed));
        foreach (var output in outputs)
        {
            try
            {
                baseline.Resolve(output);
            }
            catch (DiagnosticException)
            {
                // This only keeps estimates for reuse. A new value may replace what fails, and if not, the fault comes again.
            }
        }
    }

    /// <param name="values">One for each changed figure. Call <see cref="Review"/> once the results are read.</param>
    public Evaluation At(IReadOnlyList<Value> values)
    {
        var session = baseline.Session.With((_, figure, _) => Array.IndexOf(changed, figure) is var i and >= 0 ? values[i] : null);
        return new(baseline.Plan, session)
        {
            Baseline = baseline,
            AsOf = baseline.AsOf,
            Earlier = baseline.Earlier,
        };
    }

    /// <summary>Keeps an evaluation's warnings, and adds one for each print that stood in over a changed figure.</summary>
    /// <returns>Whether there was such a print.</returns>
    public bool Review(Evaluation varied)
    {
        foreach (var warning in varied.Session.Warnings)
        {
            baseline.Session.Warn(warning);
        }

        var swallows = false;
        foreach (var standIn in varied.StandIns)
        {
            var figure = standIn.Figure;
            if (Array.Exists(reaches, reach => reach.IncludesRule(figure)))
            {
                swallows = true;
                if (standIns.Add(figure))
                {
                    var hidden = changed.Where((_, i) => reaches[i].IncludesRule(figure)).Select(one => $"the {adjective} '{one.Name}'");
                    baseline.Session.Warn(Messages.Swallowed(figure.Print!.Syntax.Name.Location, figure.Name, hidden, standIn.Needs));
                }
            }
        }

        return swallows;
    }

    /// <summary>Warns of each changed figure that none of these is computed from.</summary>
    public void WarnIfIdle(IReadOnlyList<Figure> outputs)
    {
        for (var i = 0; i < changed.Length; i++)
        {
            if (!outputs.Any(reaches[i].Includes))
            {
                baseline.Session.Warn(Messages.MovesNothing(adjective, changed[i].Name, outputs.Select(output => $"'{output.Name}'")));
            }
        }
    }

    /// <summary>Warns if a figure with a standard name has been taken outside its usual range.</summary>
    public void WarnIfImplausible(Figure figure, double least, double greatest)
    {
        if (StandardName.Find(figure.Name) is { } standard && (least < standard.Least || greatest > standard.Most))
        {
            string Text(double value) => ValueText.Trimmed(value, standard.IsRate, 2);
            baseline.Session.Warn(
                Messages.LeavesUsualRange(
                    figure.Name,
                    Text(greatest > standard.Most ? greatest : least),
                    Text(standard.Least),
                    Text(standard.Most)
                )
            );
        }
    }

    /// <summary>A figure's number.</summary>
    /// <exception cref="DiagnosticException">It has none.</exception>
    public static double NumberOf(Evaluation evaluation, Figure figure) =>
        evaluation.Resolve(figure) switch
        {
            { Value: NumberValue number } => number.Number,
            { IsMissing: true } missing => throw new DiagnosticException(Lacks(evaluation.Plan, missing)),
            var other => throw new DiagnosticException(
                Messages.CannotCompute(figure.Location, figure.Name, $"It is {ValueText.Of(other.Value)}, not a number.")
            ),
        };

    public static Diagnostic Lacks(Plan plan, Resolved missing) =>
        missing.Figure == plan.Wacc
            ? Messages.NoWacc(plan.Name, missing.Needs, plan.Incomplete)
            : Messages.CannotCompute(missing.Figure.Location, missing.Name, $"It needs {Language.Text.Wording.List(missing.Needs)}.");

    /// <summary>Such as "gearing = 40%, tax_rate = 25%".</summary>
    public string Describe(IReadOnlyList<Value> values) =>
        string.Join(", ", changed.Select((figure, i) => $"{figure.Name} = {ValueText.Of(values[i], figure.Kind)}"));
}
