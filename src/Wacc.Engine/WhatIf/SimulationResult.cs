using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc.Engine.WhatIf;

/// <summary>The distribution that a decision's <c>uncertain</c> lines imply.</summary>
/// <param name="Invalid">The draws at which the model cannot be computed. No statistic includes them.</param>
/// <param name="Figures">With <c>wacc</c> last, unless others were asked for.</param>
internal sealed record SimulationResult(
    Plan Plan,
    int Draws,
    long Seed,
    int Invalid,
    IReadOnlyList<Uncertainty> Drawn,
    IReadOnlyList<Distribution> Figures,
    IReadOnlyList<Diagnostic> Warnings
)
{
    public Distribution Headline =>
        Figures.FirstOrDefault(figure => figure.Figure == Plan.Wacc) ?? Figures.LastOrDefault(figure => figure.Varies) ?? Figures[^1];
}

/// <summary>One figure over the valid draws. The percentiles are exact, and interpolate as <c>quantile</c> does.</summary>
/// <param name="Deviation">It divides by n − 1.</param>
internal sealed record Distribution(
    Figure Figure,
    double Mean,
    double Deviation,
    double Least,
    double P05,
    double P50,
    double P95,
    double Greatest
)
{
    public double? Published { get; init; }

    /// <summary>A draw equal to the print counts as half below it.</summary>
    public double? ShareBelowPublished { get; init; }

    /// <summary>The first draws, in no order: enough for a histogram.</summary>
    public IReadOnlyList<double> Sample { get; init; } = [];

    public bool Varies => Least < Greatest;
}
