using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Wacc.Estimation.Statistics;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>Finds an exact quantile of a stream that is too long to keep: it counts the values below a range, and keeps only those inside it.</summary>
/// <remarks>This is Floyd and Rivest's selection. Values on the range's ends are counted too, so the ties of a rounded figure take no room.</remarks>
/// <param name="room">How many values are expected inside.</param>
internal sealed class Bracket(double low, double high, int room = 0)
{
    private const int SmallSample = 2048;

    private readonly Lock gate = new();
    private double[] inside = new double[room + IBlockModel.Size];
    private int below,
        atLow,
        kept,
        atHigh;

    /// <summary>The values below the range, and half of those at its low end.</summary>
    public double Position => below + (atLow / 2.0);

    /// <summary>A range that holds the stream's quantile, unless the sample is off by more than some standard errors. Reorders the sample.</summary>
    public static Bracket Around(Span<double> sample, double probability, double errors, int count)
    {
        var margin = sample.IsEmpty ? 1 : (errors * Math.Sqrt(probability * (1 - probability) / sample.Length)) + (2.0 / sample.Length);
        return new(
            probability - margin <= 0 ? double.NegativeInfinity : OrderStatistics.QuantileInPlace(sample, probability - margin),
            probability + margin >= 1 ? double.PositiveInfinity : OrderStatistics.QuantileInPlace(sample, probability + margin),
            (int)Math.Min(count, 2.5 * margin * count)
        );
    }

    /// <summary>Takes at most a block of values, from any thread. Their order changes no result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        using var turn = gate.EnterScope();
        if (kept + values.Length > inside.Length)
        {
            inside = [.. inside, .. new double[inside.Length]];
        }

        var (lows, highs, start) = (Vector512.Create(low), Vector512.Create(high), 0);
        for (; start + 64 <= values.Length; start += 64)
        {
            // A bit for each of 64 values, so that only the few in the range cost a branch.
            var vectors = MemoryMarshal.Cast<double, Vector512<double>>(values.Slice(start, 64));
            ulong under = 0,
                notOver = 0;
            for (var i = 0; i < vectors.Length; i++)
            {
                under |= Vector512.LessThan(vectors[i], lows).ExtractMostSignificantBits() << (8 * i);
                notOver |= Vector512.LessThanOrEqual(vectors[i], highs).ExtractMostSignificantBits() << (8 * i);
            }

            below += BitOperations.PopCount(under);
            for (var within = notOver & ~under; within != 0; within &= within - 1)
            {
                Add(values[start + BitOperations.TrailingZeroCount(within)]);
            }
        }

        for (; start < values.Length; start++)
        {
            Add(values[start]);
        }
    }

    /// <summary>The quantile of all the values that were added, or null if the range missed it.</summary>
    public double? Quantile(double probability, int count)
    {
        var rank = probability * (count - 1);
        return Narrowed(rank)?.Quantile(probability, count)
            ?? (
                At((int)rank) is { } lower && At((int)Math.Ceiling(rank)) is { } upper
                    ? OrderStatistics.Between(lower, upper, rank - (int)rank)
                    : null
            );
    }

    // Counting is much quicker than selecting, so many kept values are bracketed in their turn.
    private Bracket? Narrowed(double rank)
    {
        var place = (rank - below - atLow) / kept;
        if (kept < 4 * SmallSample || place is < 0 or > 1)
        {
            return null;
        }

        var narrower = Around(inside.AsSpan(0, SmallSample), place, 4, kept);
        narrower.below = below + atLow;
        for (var start = 0; start < kept; start += IBlockModel.Size)
        {
            narrower.Add(inside.AsSpan(start, Math.Min(IBlockModel.Size, kept - start)));
        }

        return narrower;
    }

    private double? At(int rank) =>
        (rank -= below) < 0 ? null
        : (rank -= atLow) < 0 ? low
        : rank < kept ? OrderStatistics.AtRank(inside.AsSpan(0, kept), rank)
        : rank - kept < atHigh ? high
        : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(double value)
    {
        if (value > low && value < high)
        {
            inside[kept++] = value;
        }
        else
        {
            below += value < low ? 1 : 0;
            atLow += value == low ? 1 : 0;
            atHigh += value == high && value != low ? 1 : 0;
        }
    }
}
