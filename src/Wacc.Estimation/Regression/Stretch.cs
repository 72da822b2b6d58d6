using System.Runtime.CompilerServices;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Estimation.Regression;

/// <summary>All that a beta and its coverage rule need to know of the days that two daily series share in some span.</summary>
/// <remarks>x is the market and y the share. A sampled price of zero or less becomes NaN, which spoils only the sums that use it.</remarks>
internal struct Stretch
{
    private int firstDay,
        lastDay,
        weekdays,
        longestGap,
        samples;
    private double firstX,
        firstY,
        lastX,
        lastY;
    private double sumX,
        sumY,
        sumXX,
        sumXY;

    /// <summary>Joins, samples and sums the days from <paramref name="from"/> up to but not including <paramref name="until"/>.</summary>
    public static Stretch Scan(Series stock, Series market, Periods periods, int from, int until)
    {
        var position = Seek(stock, market, from);
        return ScanOn(stock, market, periods, ref position, until);
    }

    /// <summary>Where each series reaches a day.</summary>
    public static (int Stock, int Market) Seek(Series stock, Series market, int day) =>
        (Sorted.CountBelow(Sorted.DayNumbers(stock.Dates), day), Sorted.CountBelow(Sorted.DayNumbers(market.Dates), day));

    /// <summary>As <see cref="Scan"/> from a position, which it moves on.</summary>
    public static Stretch ScanOn(Series stock, Series market, Periods periods, ref (int Stock, int Market) position, int until)
    {
        ReadOnlySpan<int> stockDays = Sorted.DayNumbers(stock.Dates),
            marketDays = Sorted.DayNumbers(market.Dates);
        ReadOnlySpan<double> stockPrices = stock.Values,
            marketPrices = market.Values;
        var (s, m) = position;
        var stretch = default(Stretch);
        var (period, x, y) = (-1, 0.0, 0.0);
        while (s < stockDays.Length && m < marketDays.Length && stockDays[s] < until)
        {
            var (day, marketDay) = (stockDays[s], marketDays[m]);
            if (day == marketDay)
            {
                // A price is sampled once the next one is seen to lie in another period.
                var next = periods.Frequency == Frequency.Daily ? day : periods.Of(DateOnly.FromDayNumber(day));
                if (period >= 0 && next != period)
                {
                    stretch.AddSample(x, y);
                }

                stretch.AddDay(day, isFirst: period < 0);
                (period, x, y) = (next, marketPrices[m], stockPrices[s]);
            }

            s += day <= marketDay ? 1 : 0;
            m += day >= marketDay ? 1 : 0;
        }

        if (period >= 0)
        {
            stretch.AddSample(x, y);
        }

        position = (s, m);
        return stretch;
    }

    /// <summary>Extends this stretch by one that begins in a later period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(in Stretch next)
    {
        if (samples == 0)
        {
            this = next;
        }
        else if (next.samples > 0)
        {
            AddDay(next.firstDay, isFirst: false);
            AddSample(next.firstX, next.firstY);
            weekdays += next.weekdays - Weekday(next.firstDay);
            samples += next.samples - 1;
            longestGap = next.longestGap > longestGap ? next.longestGap : longestGap;
            (lastDay, lastX, lastY) = (next.lastDay, next.lastX, next.lastY);
            (sumX, sumY, sumXX, sumXY) = (sumX + next.sumX, sumY + next.sumY, sumXX + next.sumXX, sumXY + next.sumXY);
        }
    }

    /// <summary>Whether these days meet the coverage rule with no waiver or excuse. Each series then meets it too.</summary>
    public readonly bool Covers(Window window, double covering) =>
        firstDay - window.First.DayNumber <= CoverageRule.DaysOfGrace
        && window.Last.DayNumber - lastDay <= CoverageRule.DaysOfGrace
        && longestGap <= CoverageRule.LongestDailyGap
        && CoverageRule.Meets(weekdays, Periods.Weekdays(window), covering);

    /// <summary>The slope, or null where the returns are too few, or a bad price or cancellation leaves the sums too few digits.</summary>
    public readonly double? Slope()
    {
        var count = samples - 1;
        var variation = sumXX - (sumX * sumX / count);
        var slope = (sumXY - (sumX * sumY / count)) / variation;
        return count >= BetaEstimate.FewestReturns && variation > (0.1 * sumXX) + 1e-20 && Math.Abs(slope) < 1e6 ? slope : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Weekday(int day) => (uint)day % 7 < 5 ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddDay(int day, bool isFirst)
    {
        if (isFirst)
        {
            firstDay = day;
        }
        else if (day - lastDay > longestGap)
        {
            longestGap = day - lastDay;
        }

        lastDay = day;
        weekdays += Weekday(day);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSample(double market, double stock)
    {
        market = market > 0 && stock > 0 ? market : double.NaN;
        if (samples++ == 0)
        {
            (firstX, firstY) = (market, stock);
        }
        else
        {
            var (x, y) = ((market / lastX) - 1, (stock / lastY) - 1);
            (sumX, sumY, sumXX, sumXY) = (sumX + x, sumY + y, sumXX + (x * x), sumXY + (x * y));
        }

        (lastX, lastY) = (market, stock);
    }
}
