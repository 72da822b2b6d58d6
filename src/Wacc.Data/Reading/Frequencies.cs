using Wacc.Data.Layouts;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Reading;

/// <summary>Tells a series' frequency from its dates.</summary>
internal static class Frequencies
{
    private const int Few = 8;

    /// <summary>The median step between values decides; in a very short series, that between rows, which gaps do not disturb.</summary>
    /// <param name="dates">Those with a value, rising.</param>
    public static Frequency Infer(DateOnly[] dates, Timeline timeline)
    {
        if (timeline.Period != Frequency.Daily && (timeline.Period != Frequency.Monthly || dates.Length < Few))
        {
            return timeline.Period;
        }

        if ((dates.Length - 1) * 2 > dates[^1].DayNumber - dates[0].DayNumber)
        {
            return Frequency.Daily;
        }

        var frequency = MedianStep(dates.Length < Few ? timeline.Dates : dates) switch
        {
            <= 4 => Frequency.Daily,
            <= 9 => Frequency.Weekly,
            <= 24 when Array.TrueForAll(dates, date => date.DayOfWeek == dates[0].DayOfWeek) => Frequency.Weekly,
            <= 75 => Frequency.Monthly,
            <= 300 => Frequency.Quarterly,
            _ => Frequency.Yearly,
        };

        // One or two crowded periods are mistakes, and are reported. More mean that the series is finer than its median step.
        while (frequency > timeline.Period && Crowded(dates, new(frequency)) > (timeline.Period == Frequency.Daily ? 2 : 0))
        {
            frequency--;
        }

        return frequency;
    }

    /// <summary>Why the dating of a series deserves a look, if it does.</summary>
    public static string? Doubt(DateOnly[] dates, Frequency frequency, Frequency written) =>
        (frequency, dates[0]) switch
        {
            (Frequency.Daily, _) when dates.Length >= Few && Falls(dates, DayOfWeek.Sunday) && !Falls(dates, DayOfWeek.Friday) =>
                "values fall on Sundays but never on Fridays. If local midnights were converted to UTC, every date is a day early.",
            (Frequency.Yearly, { Month: not (1 or 12) }) when written != Frequency.Yearly =>
                $"the values are a year apart, so each is dated 31 December, though the first is of {dates[0]:O}.",
            _ => null,
        };

    public static List<Gap> Gaps(DateOnly[] dates, Frequency frequency)
    {
        var periods = new Periods(frequency);
        return
        [
            .. dates
                .Zip(dates.Skip(1), (after, before) => new Gap(after, before))
                .Where(gap => periods.Of(gap.Before) - periods.Of(gap.After) > (frequency == Frequency.Daily ? 7 : 1)),
        ];
    }

    /// <summary>In days, the lower of two middle steps; 0 for a single date.</summary>
    private static int MedianStep(DateOnly[] dates)
    {
        var (counts, steps) = (new int[367], 0);
        for (var i = 1; i < dates.Length; i++)
        {
            if (dates[i].DayNumber - dates[i - 1].DayNumber is > 0 and var step)
            {
                counts[Math.Min(step, counts.Length - 1)]++;
                steps++;
            }
        }

        var median = 0;
        for (var seen = 0; seen * 2 < steps; seen += counts[median])
        {
            median++;
        }

        return median;
    }

    /// <summary>Whether any of the first dates falls on that day.</summary>
    private static bool Falls(DateOnly[] dates, DayOfWeek day)
    {
        for (var i = 0; i < Math.Min(dates.Length, 60); i++)
        {
            if (dates[i].DayOfWeek == day)
            {
                return true;
            }
        }

        return false;
    }

    private static int Crowded(DateOnly[] dates, Periods periods) =>
        Enumerable.Range(1, dates.Length - 1).Count(i => periods.Of(dates[i]) == periods.Of(dates[i - 1]));
}
