using Wacc.Engine.Evaluating;
using Wacc.Engine.WhatIf.Drawing;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf;

/// <summary>Draws the uncertain figures, independently, and sums up the figures that follow from them.</summary>
internal static class Simulation
{
    /// <param name="on">The figures to report; none for every number.</param>
    /// <param name="allowsVectors">False to put every draw through the evaluator, which gives the same result more slowly.</param>
    /// <exception cref="DiagnosticException">Nothing is uncertain, the draws are too many, or none is valid.</exception>
    public static SimulationResult Of(
        Evaluation decision,
        int draws,
        long seed,
        IReadOnlyList<string> on,
        Pace pace,
        bool allowsVectors = true
    )
    {
        var (plan, session) = (decision.Plan, decision.Session);
        var inputs = RandomInput.AllOf(decision, seed);
        var (changed, figures) = (inputs.ConvertAll(input => input.Figure), Outputs.Of(plan, on).FindAll(Outputs.IsNumber));
        var (variation, reach) = (
            new Variation(decision, changed, figures, "uncertain"),
            new Reach(figure => changed.Contains(figure) ? true : null)
        );
        var centre = variation.At(inputs.ConvertAll<Value>(input => new NumberValue(input.Centre)));
        figures = figures.FindAll(figure => IsReported(centre, figure, reach, isDemanded: on.Count > 0 || figure == plan.Wacc));
        var moving = figures.FindAll(reach.Includes);
        var program = allowsVectors ? VectorCompiler.Compile(centre, changed, moving, reach) : null;
        variation.Review(centre);
        variation.WarnIfIdle(on.Count == 0 && plan.Wacc is { } wacc ? [wacc] : figures);

        var models = new List<EvaluatedModel>();
        IBlockModel NewModel()
        {
            if (program is not null)
            {
                return new VectorModel(program);
            }

            models.Add(new(new Session(session.Data).Of(plan), changed, moving));
            return models[^1];
        }

        var run = new DrawRun(inputs, moving, draws, NewModel, pace);
        var distributions = run.Summarise();
        foreach (var warning in models.SelectMany(model => model.Warnings).OrderBy(warning => warning.ToString(), StringComparer.Ordinal))
        {
            session.Warn(warning);
        }

        if (run.FirstInvalid is { } first)
        {
            var values = run.InputsAt(first);
            var warning = Messages.InvalidDraws(run.Invalid, draws, variation.Describe(values), FaultOf(variation.At(values), moving));
            session.Warn(run.Invalid < draws ? warning : throw new DiagnosticException(warning with { Severity = Severity.Error }));
        }

        if (distributions.Find(one => !double.IsFinite(one.Deviation)) is { Figure: var vast })
        {
            throw new DiagnosticException(
                Messages.CannotCompute(vast.Location, vast.Name, "Its draws are too large for their deviation to be a finite number.")
            );
        }

        distributions.ForEach(one => variation.WarnIfImplausible(one.Figure, one.Least, one.Greatest));
        var all = figures.ConvertAll(figure =>
            distributions.Find(one => one.Figure == figure) ?? Fixed(figure, Variation.NumberOf(centre, figure))
        );
        return new(plan, draws, seed, run.Invalid, inputs.ConvertAll(input => input.Line), all, session.Warnings);
    }

    private static bool IsReported(Evaluation centre, Figure figure, Reach reach, bool isDemanded)
    {
        Resolved resolved;
        try
        {
            resolved = centre.Resolve(figure);
        }
        catch (DiagnosticException fault) when (reach.Includes(figure) && fault.Diagnostics[0].Code == "WACC0401")
        {
            // The centre is only one draw, and others may be valid.
            return true;
        }

        return resolved.Value is NumberValue || (isDemanded && double.IsFinite(Variation.NumberOf(centre, figure)));
    }

    private static Diagnostic FaultOf(Evaluation draw, List<Figure> figures)
    {
        try
        {
            figures.ForEach(figure => Variation.NumberOf(draw, figure));
        }
        catch (DiagnosticException fault)
        {
            return fault.Diagnostics[0];
        }

        throw new InvalidOperationException("A draw was counted as invalid, and the evaluator accepts it.");
    }

    private static Distribution Fixed(Figure figure, double value) =>
        new(figure, value, 0, value, value, value, value, value) { Published = Tally.PrintOf(figure), Sample = [value] };
}
