using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Wacc.Estimation.Statistics;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>Finds an exact quantile of a stream that is too long to keep: it counts the values below a range, and keeps only those inside it.</summary>
/// <remarks>This is Floyd and Rivest's selection. Values on the range's ends are counted too, so the ties of a rounded figure take no room.</remarks>
internal sealed class Bracket(double low, double high)
{
    private double[] inside = new double[IBlockModel.Size];
    private int below, atLow, kept, atHigh;

    /// <summary>The values below the range, and half of those at its low end.</summary>
    public double Position => below + (atLow / 2.0);

    /// <summary>A range that holds the stream's quantile, unless the sample is off by more than some standard errors. Reorders the sample.</summary>
    public static Bracket Around(Span<double> sample, double probability, double errors)
    {
        var margin = sample.IsEmpty ? 1 : (errors * Math.Sqrt(probability * (1 - probability) / sample.Length)) + (2.0 / sample.Length);
        return new(
            probability - margin <= 0 ? double.NegativeInfinity : OrderStatistics.QuantileInPlace(sample, probability - margin),
            probability + margin >= 1 ? double.PositiveInfinity : OrderStatistics.QuantileInPlace(sample, probability + margin));
    }

    public Bracket Empty() => new(low, high);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        MakeRoom(values.Length);
        var (lows, highs, start) = (Vector256.Create(low), Vector256.Create(high), 0);
        for (; start + 64 <= values.Length; start += 64)
        {
            // A bit for each of 64 values, so that only the few in the range cost a branch.
            var vectors = MemoryMarshal.Cast<double, Vector256<double>>(values.Slice(start, 64));
            ulong under = 0, notOver = 0;
            for (var i = 0; i < vectors.Length; i++)
            {
                under |= (ulong)Vector256.LessThan(vectors[i], lows).ExtractMostSignificantBits() << (4 * i);
                notOver |= (ulong)Vector256.LessThanOrEqual(vectors[i], highs).ExtractMostSignificantBits() << (4 * i);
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

    /// <summary>Takes in what another thread has seen.</summary>
    public void Add(Bracket other)
    {
        MakeRoom(other.kept);
        Array.Copy(other.inside, 0, inside, kept, other.kept);
        (below, atLow, kept, atHigh, other.inside) = (below + other.below, atLow + other.atLow, kept + other.kept, atHigh + other.atHigh, []);
    }

    /// <summary>The quantile of all the values that were added, or null if the range missed it.</summary>
    public double? Quantile(double probability, int count)
    {
        var rank = probability * (count - 1);
        return (At((int)rank), At((int)Math.Ceiling(rank))) is ({ } lower, { } upper) ? OrderStatistics.Between(lower, upper, rank - (int)rank) : null;
    }

    private double? At(int rank) => (rank -= below) < 0 ? null
        : (rank -= atLow) < 0 ? low
        : rank < kept ? OrderStatistics.AtRank(inside.AsSpan(0, kept), rank)
        : rank - kept < atHigh ? high : null;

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

    private void MakeRoom(int more)
    {
        if (kept + more > inside.Length)
        {
            Array.Resize(ref inside, Math.Max(kept + more, kept + (kept / 2)));
        }
    }
}
