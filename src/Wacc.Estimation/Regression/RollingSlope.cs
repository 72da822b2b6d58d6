using System.Runtime.CompilerServices;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Estimation.Regression;

/// <summary>The betas of any shares on one daily market series in any window, from sums that are kept for blocks of about a month.</summary>
/// <remarks>
/// Unlike running sums, blocks let no price outside the window touch the result. Whatever is not plainly in order is left
/// to the full regression, which alone refuses.
/// </remarks>
internal sealed class RollingSlope
{
    private const int BlocksInGroup = 8;

    // No entry refers to a series, so each dies with its market or its share.
    private static readonly ConditionalWeakTable<Series, RollingSlope> Markets = [];
    private readonly ConditionalWeakTable<Series, Stretch[]> shares = [];
    private readonly Periods periods;

    // The day on which each block starts. No sampling period lies across two blocks.
    private readonly int[] starts;

    // The same market under another sampling.
    private RollingSlope? other;

    private RollingSlope(Series market, Periods periods)
    {
        this.periods = periods;
        var blocks = periods.Frequency == Frequency.Daily ? new(Frequency.Monthly) : periods;
        var periodsInBlock = periods.Frequency == Frequency.Weekly ? 4 : 1;
        var first = blocks.Of(market.Dates[0]) + 1;
        starts = new int[(blocks.Of(market.Dates[^1]) + 1 - first + periodsInBlock - 1) / periodsInBlock];
        for (var i = 0; i < starts.Length; i++)
        {
            starts[i] = blocks.Start(first + (i * periodsInBlock)).DayNumber;
        }
    }

    public static double? Try(SeriesView stock, SeriesView market)
    {
        if (
            stock.Window is not { } window
            || market.Window is not { } same
            || window.First != same.First
            || window.Last != same.Last
            || stock.Sampling != market.Sampling
            || !IsPlain(stock, window)
            || !IsPlain(market, window)
        )
        {
            return null;
        }

        var periods = new Periods(stock.Sampling?.Frequency ?? Frequency.Daily, stock.Sampling?.WeekEnd ?? DayOfWeek.Friday);
        var stretch = For(market.Data, periods).Sum(stock.Data, market.Data, window.First.DayNumber, window.Last.DayNumber + 1);
        return stretch.Covers(window, Math.Max(stock.Covering, market.Covering)) ? stretch.Slope() : null;
    }

    private static bool IsPlain(SeriesView view, Window window) =>
        view is { Data: { Frequency: Frequency.Daily, Count: > 0 }, Operands.Length: 0, Covering: >= 0 and <= 1 }
        && view.Sampling is not { Average: true }
        && window.Last <= view.AsOf;

    // A race between threads can only lose an entry, which is then made again with the same contents.
    private static RollingSlope For(Series market, Periods periods)
    {
        var found = Markets.TryGetValue(market, out var known) ? known : Markets.GetOrAdd(market, new RollingSlope(market, periods));
        while (found.periods.Frequency != periods.Frequency || found.periods.WeekEnd != periods.WeekEnd)
        {
            found = found.other ??= new(market, periods);
        }

        return found;
    }

    private Stretch Sum(Series stock, Series market, int from, int until)
    {
        var (first, last) = (Sorted.CountBelow(starts, from), Sorted.CountBelow(starts, until + 1) - 1);
        if (first >= last)
        {
            return Stretch.Scan(stock, market, periods, from, until);
        }

        var blocks = shares.TryGetValue(stock, out var known) ? known : shares.GetOrAdd(stock, ScanBlocks(stock, market));
        var sum = from < starts[first] ? Stretch.Scan(stock, market, periods, from, starts[first]) : default;
        for (var i = first; i < last;)
        {
            var whole = i % BlocksInGroup == 0 && i + BlocksInGroup <= last;
            sum.Append(blocks[whole ? starts.Length + (i / BlocksInGroup) : i]);
            i += whole ? BlocksInGroup : 1;
        }

        sum.Append(starts[last] < until ? Stretch.Scan(stock, market, periods, starts[last], until) : default);
        return sum;
    }

    /// <summary>The sums of each block, followed by those of each group of blocks.</summary>
    private Stretch[] ScanBlocks(Series stock, Series market)
    {
        var blocks = new Stretch[starts.Length + (starts.Length / BlocksInGroup) + 1];
        var position = Stretch.Seek(stock, market, starts[0]);
        for (var i = 0; i < starts.Length - 1; i++)
        {
            blocks[i] = Stretch.ScanOn(stock, market, periods, ref position, starts[i + 1]);
            blocks[starts.Length + (i / BlocksInGroup)].Append(blocks[i]);
        }

        return blocks;
    }
}
