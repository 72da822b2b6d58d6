namespace Wacc.Estimation.TimeSeries;

/// <summary>Numbers the days, weeks, months, quarters or years of the calendar consecutively.</summary>
/// <remarks>Weeks are counted from a fixed origin, so neither a new year nor a window's start moves them.</remarks>
internal readonly record struct Periods(Frequency Frequency, DayOfWeek WeekEnd = DayOfWeek.Friday)
{
    public int Of(DateOnly date) =>
        Frequency switch
        {
            Frequency.Daily => date.DayNumber,
            Frequency.Weekly => (date.DayNumber + 7 - (int)WeekEnd) / 7,
            Frequency.Monthly => (date.Year * 12) + date.Month - 1,
            Frequency.Quarterly => (date.Year * 4) + ((date.Month - 1) / 3),
            _ => date.Year,
        };

    /// <summary>The first day of a period.</summary>
    public DateOnly Start(int period) =>
        Frequency switch
        {
            Frequency.Daily => DateOnly.FromDayNumber(period),
            Frequency.Weekly => DateOnly.FromDayNumber((period * 7) - 7 + (int)WeekEnd),
            Frequency.Monthly => new(period / 12, (period % 12) + 1, 1),
            Frequency.Quarterly => new(period / 4, (period % 4 * 3) + 1, 1),
            _ => new(period, 1, 1),
        };

    /// <summary>The latest period that has ended when <paramref name="date"/> does.</summary>
    public int LastEndedBy(DateOnly date) => date == DateOnly.MaxValue ? Of(date) : Of(date.AddDays(1)) - 1;

    /// <summary>The Mondays to Fridays in a window.</summary>
    public static int Weekdays(Window window) => WeekdaysBefore(window.Last.DayNumber + 1) - WeekdaysBefore(window.First.DayNumber);

    public static bool IsWeekend(DateOnly date) => date.DayNumber % 7 >= 5;

    /// <summary>"daily", "weekly" and so on.</summary>
    public static string Adjective(Frequency frequency) => frequency.ToString().ToLowerInvariant();

    /// <summary>The periods that coverage counts.</summary>
    public static string Plural(Frequency frequency) =>
        frequency switch
        {
            Frequency.Daily => "weekdays",
            Frequency.Weekly => "weeks",
            Frequency.Monthly => "months",
            Frequency.Quarterly => "quarters",
            _ => "years",
        };

    // Day 0 is a Monday.
    private static int WeekdaysBefore(int day) => (day / 7 * 5) + Math.Min(day % 7, 5);
}
