using MathNet.Numerics;
using Wacc.Estimation.Simulation;
using static System.FormattableString;

namespace Wacc.Estimation.Statistics;

/// <summary>How far a sample's median may lie from the true one. No result depends on the order of the values.</summary>
internal static class MedianUncertainty
{
    private const int MostValues = 5_000;
    private const int MostPicks = 200_000_000;

    /// <summary>The medians of resamples drawn with replacement. Their deviation and quantiles give the bootstrap's intervals.</summary>
    public static double[] Bootstrap(ReadOnlySpan<double> values, int draws, long seed)
    {
        var sorted = Sort(values);
        var medians = new double[
            Require.Between(draws, 2, Math.Min(10_000_000, MostPicks / sorted.Length), "The number of bootstrap draws")
        ];
        var resample = new double[sorted.Length];
        var random = new SeededRandom(seed);
        for (var draw = 0; draw < draws; draw++)
        {
            for (var i = 0; i < resample.Length; i++)
            {
                resample[i] = sorted[random.NextIndex(sorted.Length)];
            }

            medians[draw] = OrderStatistics.QuantileInPlace(resample, 0.5);
        }

        return medians;
    }

    /// <summary>The standard deviation of the median over all nⁿ resamples: what the bootstrap tends to with endless draws.</summary>
    public static double ExactStandardError(ReadOnlySpan<double> values)
    {
        var sorted = Sort(values);
        var centre = Descriptive.Median(sorted);
        double mean = 0,
            square = 0;
        foreach (var (median, chance) in Outcomes(sorted))
        {
            mean += chance * (median - centre);
            square += chance * (median - centre) * (median - centre);
        }

        return Math.Sqrt(Math.Max(square - (mean * mean), 0));
    }

    /// <summary>The closest two observations, equally far from either end, that hold the true median with at least this confidence.</summary>
    public static (double Low, double High) BinomialInterval(ReadOnlySpan<double> values, double confidence = 0.95)
    {
        var sorted = Sort(values);
        var tail = (1 - Require.Probability(confidence, "A confidence level")) / 2;
        var rank = 0;
        while (rank < sorted.Length / 2 && 1 - AtLeast(rank + 1, sorted.Length, 0.5) <= tail + 1e-14)
        {
            rank++;
        }

        return rank > 0
            ? (sorted[rank - 1], sorted[^rank])
            : throw new EstimationException(
                Invariant(
                    $"A {confidence * 100:G10}% interval for a median needs at least {Math.Ceiling(-Math.Log2(tail))} values; there are {sorted.Length}."
                )
            );
    }

    /// <summary>Every median that a resample can have, with its probability.</summary>
    private static IEnumerable<(double Median, double Chance)> Outcomes(double[] sorted)
    {
        var (n, half) = (sorted.Length, (sorted.Length + 1) / 2);
        var logWays = SpecialFunctions.BinomialLn(n, half);

        // The log of the chance that half of the picks all lie among the k + 1 outermost values, and one at least is the innermost.
        var logReach = new double[n];
        for (var k = 0; k < n; k++)
        {
            logReach[k] = (half * Math.Log((k + 1.0) / n)) + Math.Log(1 - Math.Pow(k / (k + 1.0), half));
        }

        for (var low = 0; low < n; low++)
        {
            var chance = AtLeast(half, n, (low + 1.0) / n) - AtLeast(half, n, (double)low / n);

            // In an even sample the upper middle pick may be a later value.
            for (var high = low + 1; n % 2 == 0 && high < n; high++)
            {
                var apart = Math.Exp(logWays + logReach[low] + logReach[n - 1 - high]);
                chance -= apart;
                yield return ((sorted[low] + sorted[high]) / 2, apart);
            }

            yield return (sorted[low], chance);
        }
    }

    /// <summary>The binomial probability of so many successes or more.</summary>
    private static double AtLeast(int successes, int trials, double p) =>
        SpecialFunctions.BetaRegularized(successes, trials - successes + 1, p);

    private static double[] Sort(ReadOnlySpan<double> values)
    {
        Require.Between(values.Length, 2, MostValues, "The number of values behind a median's interval");
        var sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }
}
