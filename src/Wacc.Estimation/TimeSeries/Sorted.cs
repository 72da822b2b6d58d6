using System.Runtime.InteropServices;

namespace Wacc.Estimation.TimeSeries;

/// <summary>Binary searches in increasing dates and positions.</summary>
internal static class Sorted
{
    /// <summary>The positions of the dates in a window, from <c>Start</c> up to but not including <c>End</c>.</summary>
    public static (int Start, int End) Within(ReadOnlySpan<DateOnly> dates, Window window)
    {
        var days = DayNumbers(dates);
        return (CountBelow(days, window.First.DayNumber), CountBelow(days, window.Last.DayNumber + 1));
    }

    public static int CountBelow(ReadOnlySpan<int> items, int limit)
    {
        var start = 0;
        for (var length = items.Length; length > 1; length -= length / 2)
        {
            // A mask in place of a branch that the processor could not predict. Nothing here is negative, so nothing overflows.
            start += (length / 2) & ((items[start + (length / 2) - 1] - limit) >> 31);
        }

        return start < items.Length && items[start] < limit ? start + 1 : start;
    }

    /// <summary>The same memory as day numbers, which is all that a <see cref="DateOnly"/> holds.</summary>
    public static ReadOnlySpan<int> DayNumbers(ReadOnlySpan<DateOnly> dates) => MemoryMarshal.Cast<DateOnly, int>(dates);
}
