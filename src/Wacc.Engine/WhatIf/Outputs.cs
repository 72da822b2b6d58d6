using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc.Engine.WhatIf;

/// <summary>Picks the figures that a what-if reports.</summary>
internal static class Outputs
{
    /// <summary>Those named, or else every single value, with <c>wacc</c> last.</summary>
    public static List<Figure> Of(Plan plan, IReadOnlyList<string> names)
    {
        if (names.Count > 0)
        {
            return [.. names.Distinct().Select(name => Number(plan, name))];
        }

        var all = plan
            .Figures.Where(figure => figure is { Rows: null, Kind.IsSingle: true } && DecisionResult.IsShown(plan, figure))
            .ToList();
        if (plan.Wacc is { } wacc && all.Remove(wacc))
        {
            all.Add(wacc);
        }

        return all;
    }

    /// <summary>Those named, or else <c>wacc</c>.</summary>
    public static List<Figure> OrWacc(Plan plan, IReadOnlyList<string> names) =>
        names.Count > 0 ? Of(plan, names)
        : plan.Wacc is { } wacc ? [wacc]
        : throw new DiagnosticException(Messages.NoHeadline(plan.Name));

    public static bool IsNumber(Figure figure) => figure.Rows is null && figure.Kind.Fits(Sort.Number);

    private static Figure Number(Plan plan, string name) =>
        plan.Require(name) is var figure && IsNumber(figure) && !plan.Templates.Contains(figure)
            ? figure
            : throw new DiagnosticException(
                Messages.UnfitFigure(
                    "--on",
                    "one number",
                    name,
                    figure.Rows is not null ? "a column"
                        : IsNumber(figure) ? "a rule with no window of its own"
                        : figure.Kind.ToString()
                )
            );
}
