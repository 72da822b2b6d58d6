using Wacc.Estimation.TimeSeries;

namespace Wacc.Data;

/// <summary>How one series of a file is read.</summary>
/// <param name="Mean">As the file writes it: 4.2 for a yield in percent.</param>
/// <param name="Unit">The unit that the file or a clause states, if either does.</param>
/// <param name="Gaps">Runs of missing periods; in daily data, those longer than a week.</param>
/// <param name="IsDefault">Whether a <c>data</c> line without <c>column</c> reads this series.</param>
/// <param name="Options">The clauses that pick this series.</param>
internal sealed record SeriesSummary(
    string Name,
    Frequency Frequency,
    DateOnly First,
    DateOnly Last,
    int Count,
    double Mean,
    Unit? Unit,
    IReadOnlyList<Gap> Gaps,
    IReadOnlyList<DataWarning> Warnings,
    bool IsDefault,
    ReadOptions Options
)
{
    /// <summary>Whether its rows are dated as their week starts, and so are taken to hold the close of the Friday after.</summary>
    public bool HoldsLaterClose { get; init; }
}

/// <summary>The observations on either side of a hole.</summary>
internal sealed record Gap(DateOnly After, DateOnly Before);
