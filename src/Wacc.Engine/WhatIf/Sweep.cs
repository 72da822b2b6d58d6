using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf;

/// <summary>Some figures at every combination of the values of one or two others.</summary>
/// <param name="Points">The last axis runs fastest.</param>
internal sealed record SweepResult(
    Plan Plan,
    IReadOnlyList<Axis> Axes,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<SweepPoint> Points,
    IReadOnlyList<Diagnostic> Warnings
);

/// <param name="At">A value for each axis.</param>
/// <param name="Numbers">One for each figure; all null if there is a <paramref name="Fault"/>.</param>
internal sealed record SweepPoint(IReadOnlyList<Value> At, IReadOnlyList<double?> Numbers, Diagnostic? Fault);

internal static class Sweep
{
    /// <param name="on">The figures to report; none for <c>wacc</c>.</param>
    /// <exception cref="DiagnosticException">The axes do not make a table, or no point of it can be computed.</exception>
    public static SweepResult Of(Evaluation decision, IReadOnlyList<Axis> axes, IReadOnlyList<string> on, Pace pace)
    {
        var figures = Outputs.OrWacc(decision.Plan, on);
        var (variation, points) = (new Variation(decision, Varied(axes), figures, "swept"), new SweepPoint[Count(axes)]);
        var width = axes[^1].Values.Count;
        (pace with { Threads = 1 }).Share(points.Length, (_, i) =>
            points[i] = Point(
                variation,
                figures,
                axes.Count == 1 ? [axes[0].Values[i]] : [axes[0].Values[i / width], axes[1].Values[i % width]]
            )
        );

        var invalid = Array.FindAll(points, point => point.Fault is not null);
        if (invalid.Length == points.Length)
        {
            throw new DiagnosticException(invalid[0].Fault!);
        }

        if (invalid.Length > 0)
        {
            decision.Session.Warn(
                Messages.InvalidPoints(invalid.Length, points.Length, variation.Describe(invalid[0].At), invalid[0].Fault!)
            );
        }

        variation.WarnIfIdle(figures);
        foreach (var axis in axes)
        {
            if ((axis.Values[0], axis.Values[^1]) is (NumberValue low, NumberValue high))
            {
                variation.WarnIfImplausible(axis.Figure, low.Number, high.Number);
            }
        }

        return new(decision.Plan, axes, figures, points, decision.Session.Warnings);
    }

    private static SweepPoint Point(Variation variation, List<Figure> figures, Value[] at)
    {
        var varied = variation.At(at);
        try
        {
            var numbers = figures.ConvertAll<double?>(figure => Variation.NumberOf(varied, figure));
            variation.Review(varied);
            return new(at, numbers, null);
        }
        catch (DiagnosticException fault)
        {
            return new(at, new double?[figures.Count], fault.Diagnostics[0]);
        }
    }

    private static List<Figure> Varied(IReadOnlyList<Axis> axes) =>
        axes.Count > 2 ? throw new DiagnosticException(Messages.BadCall("A table has room for two --vary at most.", "wacc sweep"))
        : axes is [var first, var second] && first.Figure == second.Figure
            ? throw new DiagnosticException(Messages.BadCall($"'{first.Figure.Name}' is varied twice.", "wacc sweep"))
        : axes.FirstOrDefault(axis => axis.Figure.IsSet) is { } both
            ? throw new DiagnosticException(Messages.BadCall($"'{both.Figure.Name}' is both set and varied.", "wacc sweep"))
        : [.. axes.Select(axis => axis.Figure)];

    private static int Count(IReadOnlyList<Axis> axes)
    {
        var count = axes.Aggregate(1.0, (product, axis) => product * axis.Values.Count);
        return count <= WhatIfLimits.GridPoints
            ? (int)count
            : throw new DiagnosticException(Messages.TooMuchWork(count, "points", WhatIfLimits.GridPoints));
    }
}
