using System.Runtime.CompilerServices;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Estimation.Regression;

/// <summary>The beta of any window on two daily series, from sums that are kept for blocks of returns.</summary>
/// <remarks>
/// Unlike running sums, blocks let no price outside the window touch the result. Whatever is not plainly in order is left
/// to the full regression, which alone refuses.
/// </remarks>
internal sealed class RollingSlope
{
    private const int Block = 32;

    // By market, then by share. An entry refers to neither series, so it dies with either.
    private static readonly ConditionalWeakTable<Series, ConditionalWeakTable<Series, RollingSlope>> Cache = [];

    private readonly CommonPrices prices;
    private readonly Periods periods;

    // The position of each period's last price, or null where every price is kept. Return k leads from sample k to sample k + 1.
    private readonly int[]? samples;
    private readonly ReturnSums[] blocks;

    // The same prices under another sampling.
    private RollingSlope? other;

    private RollingSlope(CommonPrices prices, Periods periods)
    {
        (this.prices, this.periods) = (prices, periods);
        samples = periods.Frequency == Frequency.Daily ? null : Sampler.LastOfEach(prices.Dates, periods);
        blocks = new ReturnSums[Math.Max((samples?.Length ?? prices.Dates.Length) - 1, 0) / Block];
        for (var i = 0; i < blocks.Length; i++)
        {
            blocks[i] = SumEach(i * Block, (i + 1) * Block);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double? Try(SeriesView stock, SeriesView market)
    {
        if (stock.Window is not { } window || market.Window is not { } same || window.First != same.First || window.Last != same.Last
            || stock.Sampling != market.Sampling || !IsPlain(stock, window) || !IsPlain(market, window))
        {
            return null;
        }

        var periods = new Periods(stock.Sampling?.Frequency ?? Frequency.Daily, stock.Sampling?.WeekEnd ?? DayOfWeek.Friday);
        return For(stock.Data, market.Data, periods).Slope(window, Math.Max(stock.Covering, market.Covering));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(SeriesView view, Window window) =>
        view is { Data.Frequency: Frequency.Daily, Operands.Length: 0, Covering: >= 0 and <= 1, Sampling: null or { Average: false } }
        && window.Last <= view.AsOf;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static RollingSlope For(Series stock, Series market, Periods periods)
    {
        var shares = Cache.GetOrAdd(market, static _ => []);
        if (!shares.TryGetValue(stock, out var found))
        {
            found = shares.GetOrAdd(stock, new RollingSlope(new(stock, market), periods));
        }

        // A race can only lose an entry, which is then made again with the same contents.
        while (found.periods.Frequency != periods.Frequency || found.periods.WeekEnd != periods.WeekEnd)
        {
            found = found.other ??= new(found.prices, periods);
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? Slope(Window window, double covering)
    {
        var (start, end) = Sorted.Within(prices.Dates, window);
        if (!prices.Cover(window, start, end, covering))
        {
            return null;
        }

        // The window's last price closes its last period, even if that period runs on.
        var first = samples is null ? start : Sorted.CountBelow(samples, start);
        var last = (samples is null ? end - 1 : Sorted.CountBelow(samples, end - 1)) - 1;
        var count = last - first + 1;
        return count < BetaEstimate.FewestReturns ? null : (Sum(first, last) + prices.Return(Position(last), end - 1)).Slope(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReturnSums Sum(int from, int to)
    {
        var (firstBlock, endBlock) = ((from + Block - 1) / Block, to / Block);
        if (firstBlock >= endBlock)
        {
            return SumEach(from, to);
        }

        var sums = SumEach(from, firstBlock * Block) + SumEach(endBlock * Block, to);
        for (var i = firstBlock; i < endBlock; i++)
        {
            sums += blocks[i];
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReturnSums SumEach(int from, int to)
    {
        var sums = default(ReturnSums);
        for (var i = from; i < to; i++)
        {
            sums += prices.Return(Position(i), Position(i + 1));
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Position(int sample) => samples is null ? sample : samples[sample];
}
