using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Wacc.Estimation.Statistics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>Sums up one figure's draws, which threads bring block by block in any order.</summary>
internal sealed class Tally
{
    private static readonly double[] Probabilities = [0.05, 0.5, 0.95];

    private readonly Figure figure;
    private readonly double[] sample;

    // Sums are of distances from the sample's median, so that a small deviation keeps its digits.
    private readonly double origin;

    // By block, to be added in one order whichever thread did each.
    private readonly double[] sums,
        squares,
        least,
        greatest;

    // One for each percentile, then one for the print if there is one.
    private readonly Bracket[] brackets;

    /// <param name="sample">The first draws. They are not counted until they are added.</param>
    /// <param name="errors">How wide to make the brackets, in standard errors.</param>
    public Tally(Figure figure, double[] sample, double errors, int blocks)
    {
        (this.figure, this.sample) = (figure, sample);
        origin = sample.Length == 0 ? 0 : OrderStatistics.AtRank(sample, sample.Length / 2);
        (sums, squares, least, greatest) = (new double[blocks], new double[blocks], new double[blocks], new double[blocks]);
        brackets = new Bracket[Probabilities.Length + (PrintOf(figure) is null ? 0 : 1)];
        for (var i = 0; i < brackets.Length; i++)
        {
            brackets[i] =
                i < Probabilities.Length
                    ? Bracket.Around(sample, Probabilities[i], errors, blocks * IBlockModel.Size)
                    : new(PrintOf(figure)!.Value, PrintOf(figure)!.Value);
        }
    }

    public static double? PrintOf(Figure figure) => (figure.Print?.At(null)?.Value as NumberValue)?.Number;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int block, ReadOnlySpan<double> values)
    {
        // Four lanes on every processor, so that the order of addition is the same on all.
        Vector256<double> sum = default,
            square = default,
            origins = Vector256.Create(origin);
        Vector256<double> lows = Vector256.Create(double.PositiveInfinity),
            highs = -lows;
        foreach (var vector in MemoryMarshal.Cast<double, Vector256<double>>(values))
        {
            var distance = vector - origins;
            sum += distance;
            square += distance * distance;
            lows = Vector256.MinNative(lows, vector);
            highs = Vector256.MaxNative(highs, vector);
        }

        double total = 0,
            squared = 0,
            low = double.PositiveInfinity,
            high = double.NegativeInfinity;
        for (var i = 0; i < 4; i++)
        {
            (total, squared, low, high) = (total + sum[i], squared + square[i], Math.Min(low, lows[i]), Math.Max(high, highs[i]));
        }

        foreach (var value in values[(values.Length & ~3)..])
        {
            (total, squared, low, high) = (
                total + (value - origin),
                squared + ((value - origin) * (value - origin)),
                Math.Min(low, value),
                Math.Max(high, value)
            );
        }

        (sums[block], squares[block], least[block], greatest[block]) = (total, squared, low, high);
        foreach (var bracket in brackets)
        {
            bracket.Add(values);
        }
    }

    /// <summary>The distribution, or null if a bracket missed its percentile. To be called once, after every block.</summary>
    public Distribution? Result(int count)
    {
        double? Percentile(int i) => brackets[i].Quantile(Probabilities[i], count);
        if (Percentile(0) is not { } p05 || Percentile(1) is not { } p50 || Percentile(2) is not { } p95)
        {
            return null;
        }

        var sum = Descriptive.Sum(sums);
        var deviation = count < 2 ? 0 : Math.Sqrt(Math.Max(0, Descriptive.Sum(squares) - (sum * sum / count)) / (count - 1));
        return new(figure, origin + (sum / count), deviation, Descriptive.Min(least), p05, p50, p95, Descriptive.Max(greatest))
        {
            Published = PrintOf(figure),
            ShareBelowPublished = brackets.Length > Probabilities.Length ? brackets[^1].Position / count : null,
            Sample = sample,
        };
    }
}
