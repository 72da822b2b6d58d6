using System.Runtime.CompilerServices;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Estimation.Regression;

/// <summary>A share's and a market's prices on all the days that both have one.</summary>
internal sealed class CommonPrices
{
    private readonly DateOnly[] dates;
    private readonly int count;
    private readonly Spacing spacing;

    // Market and share in turn. A price of zero or less is NaN, which spoils exactly the sums that use it.
    private readonly double[] prices;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CommonPrices(Series stock, Series market)
    {
        dates = GC.AllocateUninitializedArray<DateOnly>(Math.Min(stock.Count, market.Count));
        prices = GC.AllocateUninitializedArray<double>(2 * dates.Length);
        ReadOnlySpan<DateOnly> stockDates = stock.Dates, marketDates = market.Dates;
        ReadOnlySpan<double> stockPrices = stock.Values, marketPrices = market.Values;
        int s = 0, m = 0, kept = 0;
        while (s < stockDates.Length && m < marketDates.Length)
        {
            var lead = stockDates[s].DayNumber - marketDates[m].DayNumber;
            if (lead == 0)
            {
                dates[kept] = stockDates[s];
                prices[2 * kept] = marketPrices[m] > 0 ? marketPrices[m] : double.NaN;
                prices[(2 * kept++) + 1] = stockPrices[s] > 0 ? stockPrices[s] : double.NaN;
            }

            s += lead <= 0 ? 1 : 0;
            m += lead >= 0 ? 1 : 0;
        }

        count = kept;
        spacing = new(Dates, Frequency.Daily);
    }

    public ReadOnlySpan<DateOnly> Dates => dates.AsSpan(0, count);

    /// <summary>Whether these days meet the coverage rule with no waiver or excuse. Each series then meets it too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Cover(Window window, int start, int end, double covering) =>
        end > start
        && dates[start].DayNumber - window.First.DayNumber <= CoverageRule.DaysOfGrace
        && window.Last.DayNumber - dates[end - 1].DayNumber <= CoverageRule.DaysOfGrace
        && CoverageRule.Meets(spacing.Filled(start, end), Periods.Weekdays(window), covering)
        && spacing.FirstHole(start, end) is null;

    /// <summary>The simple returns from one position to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReturnSums Return(int from, int to)
    {
        var x = (prices[2 * to] / prices[2 * from]) - 1;
        var y = (prices[(2 * to) + 1] / prices[(2 * from) + 1]) - 1;
        return new(x, y, x * x, x * y);
    }
}
