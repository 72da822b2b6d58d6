using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;

namespace Wacc.Engine.Replication;

internal enum Verdict
{
    Exact,
    WithinRounding,
    Erratum,
    AsPrinted,
    Differs,
}

/// <summary>How one published figure, or one cell of a published table, compares with what the rules give.</summary>
internal sealed record FigureVerdict(Resolved Figure, Printed Printed, Verdict Verdict)
{
    public string Name => Figure.Name;

    /// <summary>For <see cref="Verdict.WithinRounding"/>, the proof.</summary>
    public Witness? Witness { get; init; }

    /// <summary>An erratum's cause, or why a figure fails where its numbers do not show it.</summary>
    public string? Reason { get; init; }

    public string Word => WordFor(Verdict);

    public static string WordFor(Verdict verdict) =>
        verdict switch
        {
            Verdict.Exact => "exact",
            Verdict.WithinRounding => "within-rounding",
            Verdict.Erratum => "erratum",
            Verdict.AsPrinted => "as-printed",
            _ => "differs",
        };
}

/// <summary>Values of the printed stand-ins, each inside its rounding range, that give a print.</summary>
/// <param name="Result">What the figure comes to with them.</param>
internal sealed record Witness(IReadOnlyList<MovedStandIn> Moves, double Result);

/// <param name="Name">With its decision's name in front, if that is another.</param>
internal sealed record MovedStandIn(string Name, Resolved StandIn, double Value);
