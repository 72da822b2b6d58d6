namespace Wacc.Cli.Tests;

/// <summary>Dates for synthetic series.</summary>
internal static class Days
{
    /// <summary>Mondays to Fridays among so many calendar days.</summary>
    public static IEnumerable<DateOnly> Weekdays(DateOnly first, int days) =>
        Enumerable.Range(0, days).Select(first.AddDays).Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));
}
