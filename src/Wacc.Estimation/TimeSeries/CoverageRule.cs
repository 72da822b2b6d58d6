using static System.FormattableString;

namespace Wacc.Estimation.TimeSeries;

/// <summary>What a window demands of its data: both ends reached, enough periods filled, and no long hole.</summary>
/// <remarks>A demand below the default waives the ends and the holes. Only observations inside the window count.</remarks>
internal static class CoverageRule
{
    /// <summary>How far daily data may stop short of either end.</summary>
    public const int DaysOfGrace = 7;

    /// <summary>More days than this between two daily values are a long hole.</summary>
    public const int LongestDailyGap = 31;

    /// <summary>In a window of up to this many weekdays, holidays alone could take more than a tenth.</summary>
    private const int ShortWindow = 70;

    public static bool IsWaived(double covering) => covering < SeriesView.DefaultCovering;

    public static bool Meets(int filled, int expected, double covering) => filled >= (covering * expected) - 1e-9;

    /// <param name="clip">Not empty.</param>
    /// <param name="subject">What opens the message, if not the series' name.</param>
    public static void Check(in Clip clip, double covering, string? subject = null)
    {
        if (!Meets(clip.Filled, clip.Expected, covering) && !IsExcusedByHolidays(clip, covering))
        {
            throw Refusal(clip, subject, Invariant($"covers too little of the window {clip.Window}, which needs {covering * 100:0.##}%"));
        }

        if (IsWaived(covering))
        {
            return;
        }

        if (!clip.ReachesStart || !clip.ReachesEnd)
        {
            throw Refusal(clip, subject, $"does not reach the {(clip.ReachesStart ? "end" : "start")} of the window {clip.Window}");
        }

        if (clip.Series.Spacing.FirstHole(clip.Start, clip.End) is { } after)
        {
            var dates = clip.Series.Dates;
            throw Refusal(
                clip,
                subject,
                $"has no value between {dates[after - 1]:O} and {dates[after]:O}, a long hole in the window {clip.Window}"
            );
        }
    }

    public static CoverageException Empty(Series series, string when) =>
        new(
            $"'{series.Name}' has no observations {when}."
                + (
                    series.Count == 0
                        ? ""
                        : $" Its {Periods.Adjective(series.Frequency)} data run from {series.Dates[0]:O} to {series.Dates[^1]:O}."
                )
        );

    /// <summary>A short daily window need not fill the common holidays, nor one more day for a local one.</summary>
    private static bool IsExcusedByHolidays(in Clip clip, double covering) =>
        clip.Series.Frequency == Frequency.Daily
        && clip.Expected <= ShortWindow
        && covering <= SeriesView.DefaultCovering
        && Meets(clip.Filled, clip.Expected - MarketHolidays.Absent(clip.Series.Dates, clip.Window) - 1, covering);

    private static CoverageException Refusal(in Clip clip, string? subject, string fault)
    {
        var percent = Math.Floor((clip.Coverage * 100) + 1e-9);
        var accepted = Math.Min(percent, (SeriesView.DefaultCovering * 100) - 1);
        return new(
            $"{subject ?? $"'{clip.Series.Name}'"} {fault}. Its data there run from {clip.First:O} to {clip.Last:O} and fill "
                + Invariant($"{clip.Filled} of {clip.Expected} {Periods.Plural(clip.Series.Frequency)} ({percent}%). ")
                + Invariant($"Supply the missing data, change the window, or accept the gap with 'covering {accepted}%'.")
        );
    }
}
