using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf;

/// <summary>The same rules at many dates.</summary>
/// <param name="HeldFixed">What the figures rest on, or are, that no date changes: given values, prints that stand in, tables, and what follows from them alone.</param>
/// <param name="Shown">The figures worth a column or a line: those asked for, or else those that move.</param>
internal sealed record HistoryResult(
    Plan Plan,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<HistoryRow> Rows,
    IReadOnlyList<Resolved> HeldFixed,
    IReadOnlyList<Figure> Shown,
    IReadOnlyList<Diagnostic> Warnings
)
{
    /// <summary>A figure's number at each date.</summary>
    public double?[] Column(Figure figure) => [.. Rows.Select(row => (row.Of(figure).Value as NumberValue)?.Number)];
}

/// <param name="Figures">One for each of the result's figures. Some may be missing.</param>
/// <param name="IsUnsmoothed">The rules smooth, and this date has no year before it.</param>
internal sealed record HistoryRow(DateOnly AsOf, IReadOnlyList<Resolved> Figures, bool IsUnsmoothed)
{
    public Resolved Of(Figure figure) => Figures.First(resolved => resolved.Figure == figure);
}
