namespace Wacc.Estimation.TimeSeries;

/// <summary>An index of a series' dates, with which any window is checked in logarithmic time.</summary>
internal sealed class Spacing
{
    private readonly int[] weekends;
    private readonly int[] holes;

    public Spacing(Series series)
    {
        var dates = series.Dates;
        var (frequency, weekEnd) = (series.Frequency, series.WeekEnd);
        (weekends, holes) =
            frequency == Frequency.Daily
                ? ScanDays(Sorted.DayNumbers(dates))
                : ([], ScanPeriods(dates, new(frequency, weekEnd ?? DayOfWeek.Friday)));
        UsualDay = weekEnd ?? (frequency == Frequency.Weekly ? Commonest(dates) : DayOfWeek.Friday);
        OpensWeeks = weekEnd is null && UsualDay is DayOfWeek.Saturday or DayOfWeek.Sunday or DayOfWeek.Monday;
    }

    /// <summary>The weekday on which most rows of a weekly series are dated.</summary>
    public DayOfWeek UsualDay { get; }

    /// <summary>Whether rows are dated as their week opens, as price vendors do, and so hold the close of the Friday after.</summary>
    public bool OpensWeeks { get; }

    /// <summary>The weekday whose value a weekly row holds.</summary>
    public DayOfWeek ClosingDay => OpensWeeks ? DayOfWeek.Friday : UsualDay;

    /// <summary>The observations in a range of positions, less those of daily data that fall on a weekend.</summary>
    public int Filled(int start, int end) => end - start - (Sorted.CountBelow(weekends, end) - Sorted.CountBelow(weekends, start));

    /// <summary>The position that follows the first long hole inside a range of positions.</summary>
    /// <remarks>Long is over 31 days between daily values, over four missing weeks, or over three missing longer periods.</remarks>
    public int? FirstHole(int start, int end)
    {
        var next = Sorted.CountBelow(holes, start + 1);
        return next < holes.Length && holes[next] < end ? holes[next] : null;
    }

    private static (int[] Weekends, int[] Holes) ScanDays(ReadOnlySpan<int> days)
    {
        List<int> weekends = [],
            holes = [];
        for (var i = 0; i < days.Length; i++)
        {
            if ((uint)days[i] % 7 >= 5)
            {
                weekends.Add(i);
            }

            if (i > 0 && days[i] - days[i - 1] > CoverageRule.LongestDailyGap)
            {
                holes.Add(i);
            }
        }

        return (weekends.ToArray(), holes.ToArray());
    }

    private static int[] ScanPeriods(ReadOnlySpan<DateOnly> dates, Periods periods)
    {
        List<int> holes = [];
        var tolerated = periods.Frequency == Frequency.Weekly ? 4 : 3;
        for (var i = 1; i < dates.Length; i++)
        {
            if (periods.Of(dates[i]) - periods.Of(dates[i - 1]) - 1 > tolerated)
            {
                holes.Add(i);
            }
        }

        return holes.ToArray();
    }

    public static DayOfWeek Commonest(ReadOnlySpan<DateOnly> dates)
    {
        var counts = new int[7];
        var commonest = DayOfWeek.Friday;
        foreach (var date in dates)
        {
            if (++counts[(int)date.DayOfWeek] > counts[(int)commonest])
            {
                commonest = date.DayOfWeek;
            }
        }

        return commonest;
    }
}
