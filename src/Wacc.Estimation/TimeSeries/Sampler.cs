using Wacc.Estimation.Statistics;

namespace Wacc.Estimation.TimeSeries;

/// <summary>Reduces a series to one value for each period.</summary>
internal static class Sampler
{
    /// <summary>Each value is dated at the last observation behind it. A part period at either end counts.</summary>
    public static Series Sample(Series series, Sampling? sampling)
    {
        if (sampling is null || sampling.Frequency <= series.Frequency)
        {
            return series;
        }

        var ends = LastOfEach(series.Dates, new(sampling.Frequency, sampling.WeekEnd));
        var dates = new DateOnly[ends.Length];
        var values = new double[ends.Length];
        for (var i = 0; i < ends.Length; i++)
        {
            var start = i == 0 ? 0 : ends[i - 1] + 1;
            dates[i] = series.Dates[ends[i]];
            values[i] = sampling.Average ? Descriptive.Mean(series.Values[start..(ends[i] + 1)]) : series.Values[ends[i]];
        }

        return new(series.Name, sampling.Frequency, dates, values)
        {
            WeekEnd = sampling.Frequency == Frequency.Weekly ? sampling.WeekEnd : null,
        };
    }

    /// <summary>The position of the last date in each period.</summary>
    public static int[] LastOfEach(ReadOnlySpan<DateOnly> dates, Periods periods)
    {
        List<int> ends = [];
        var current = dates.IsEmpty ? 0 : periods.Of(dates[0]);
        for (var i = 1; i <= dates.Length; i++)
        {
            var next = i < dates.Length ? periods.Of(dates[i]) : -1;
            if (next != current)
            {
                ends.Add(i - 1);
                current = next;
            }
        }

        return ends.ToArray();
    }

    /// <summary>Weekly rows that are dated as their week opens, dated instead on the Friday whose close they hold.</summary>
    public static Series AtClose(Series series)
    {
        if (!series.Spacing.OpensWeeks)
        {
            return series;
        }

        var ends = LastOfEach(series.Dates, new(Frequency.Weekly));
        var dates = Array.ConvertAll(ends, i => series.Dates[i].AddDays((DayOfWeek.Friday - series.Dates[i].DayOfWeek + 7) % 7));
        return new(series.Name, Frequency.Weekly, dates, Array.ConvertAll(ends, i => series.Values[i])) { WeekEnd = DayOfWeek.Friday };
    }

    /// <summary>Refuses a sampling that the data cannot give.</summary>
    public static void Check(Series series, Sampling? sampling)
    {
        if (sampling is null)
        {
            return;
        }

        if (sampling.Frequency < series.Frequency)
        {
            throw Refusal(series, Periods.Adjective(series.Frequency), sampling);
        }

        if (
            series.Frequency == Frequency.Weekly
            && sampling is { Frequency: Frequency.Weekly, WeekEnd: not DayOfWeek.Friday }
            && sampling.WeekEnd != series.Spacing.ClosingDay
            && sampling.WeekEnd != series.Spacing.UsualDay
        )
        {
            throw Refusal(series, $"weekly, with the values of each {series.Spacing.ClosingDay}", sampling);
        }
    }

    private static CoverageException Refusal(Series series, string has, Sampling sampling) =>
        new(
            $"'{series.Name}'{(series.Count == 0 ? "" : $" ({series.Dates[0]:O} to {series.Dates[^1]:O})")} is {has}, "
                + $"so it cannot be sampled '{sampling}'. Supply finer data, or change the rule's frequency."
        );
}
