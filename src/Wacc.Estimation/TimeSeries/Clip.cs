namespace Wacc.Estimation.TimeSeries;

/// <summary>The observations of a series that lie in a window, and how they fill it.</summary>
internal readonly struct Clip
{
    public Clip(Series series, Window window)
    {
        (Series, Window) = (series, window);
        (Start, End) = Sorted.Within(series.Dates, window);
    }

    public Series Series { get; }

    public Window Window { get; }

    public int Start { get; }

    /// <summary>The position after the last observation.</summary>
    public int End { get; }

    public int Count => End - Start;

    public DateOnly First => Series.Dates[Start];

    public DateOnly Last => Series.Dates[End - 1];

    /// <summary>The weekdays in the window, or the periods whose usual date lies in it.</summary>
    public int Expected => Series.Frequency == Frequency.Daily ? Periods.Weekdays(Window) : LastDue - FirstDue + 1;

    /// <summary>How many of the expected periods have a value.</summary>
    public int Filled => Math.Min(Series.Spacing.Filled(Start, End), Expected);

    public double Coverage => Expected > 0 ? (double)Filled / Expected : Math.Min(Count, 1);

    /// <summary>Whether the data start within a week of the window if daily or weekly, and otherwise in its first period.</summary>
    public bool ReachesStart =>
        Series.Frequency == Frequency.Daily
            ? First.DayNumber - Window.First.DayNumber <= CoverageRule.DaysOfGrace
            : Own.Of(First) <= FirstDue + PeriodsOfGrace;

    public bool ReachesEnd =>
        Series.Frequency == Frequency.Daily
            ? Window.Last.DayNumber - Last.DayNumber <= CoverageRule.DaysOfGrace
            : Own.Of(Last) >= LastDue - PeriodsOfGrace;

    private int PeriodsOfGrace => Series.Frequency == Frequency.Weekly ? 1 : 0;

    private Periods Own => new(Series.Frequency, Series.WeekEnd ?? DayOfWeek.Friday);

    private int FirstDue => Own.Of(ToWeekEnd(Window.First));

    private int LastDue => Own.LastEndedBy(ToWeekEnd(Window.Last));

    public Series ToSeries() => Series.Slice(Start, Count);

    /// <summary>Moves a date by as many days as a weekly row's usual date lies before the end of its week.</summary>
    private DateOnly ToWeekEnd(DateOnly date) =>
        DateOnly.FromDayNumber(Math.Min(date.DayNumber + ((Own.WeekEnd - Series.Spacing.UsualDay + 7) % 7), DateOnly.MaxValue.DayNumber));
}
