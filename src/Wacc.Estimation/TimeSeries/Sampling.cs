namespace Wacc.Estimation.TimeSeries;

/// <summary>Keeps one value for each period: its last observation, or its mean if <paramref name="Average"/>.</summary>
/// <param name="WeekEnd">The last day of a week. It matters only to weekly sampling.</param>
internal sealed record Sampling(Frequency Frequency, DayOfWeek WeekEnd = DayOfWeek.Friday, bool Average = false)
{
    /// <summary>As a script writes it: <c>weekly on wednesday</c>, <c>monthly average</c>.</summary>
    public override string ToString() =>
        (Frequency + (WeekEnd == DayOfWeek.Friday ? "" : $" on {WeekEnd}") + (Average ? " average" : "")).ToLowerInvariant();
}
