using System.Numerics;
using Wacc.Estimation.Statistics;

namespace Wacc.Engine.Comparison;

/// <summary>Shares a change among its causes: each gets what swapping it adds, averaged over the orders in which all could be swapped.</summary>
internal static class Shapley
{
    /// <summary>A set of causes is the bits of one number.</summary>
    public const int MostCauses = 63;

    /// <summary>The exact values need the worth of each of the 2^n sets.</summary>
    public const int MostExact = 13;
    public const int SampledOrders = 400;

    /// <param name="worth">The result once a set of causes has been swapped.</param>
    /// <returns>Values that sum to worth(all) − worth(none), and their standard errors if they are sampled.</returns>
    public static (double[] Values, double[]? Errors) Of(int causes, Func<ulong, double> worth) =>
        causes <= MostExact ? (Exact(causes, worth), null) : Sampled(causes, worth);

    private static double[] Exact(int causes, Func<ulong, double> worth)
    {
        // Of the n! orders, k! (n − 1 − k)! put a given set of k others first.
        var weights = new double[causes];
        for (var k = 0; k < causes; k++)
        {
            weights[k] = k == 0 ? 1.0 / causes : weights[k - 1] * k / (causes - k);
        }

        double[] worths = [.. Enumerable.Range(0, 1 << causes).Select(set => worth((ulong)set))];
        return
        [
            .. Enumerable
                .Range(0, causes)
                .Select(cause =>
                    Descriptive.Sum([
                        .. Enumerable
                            .Range(0, worths.Length)
                            .Where(set => (set >> cause & 1) == 0)
                            .Select(set => weights[BitOperations.PopCount((uint)set)] * (worths[set | 1 << cause] - worths[set])),
                    ])
                ),
        ];
    }

    // Each order is also walked backwards. That lowers the error, and makes exchanging the two sides flip every sign exactly.
    private static (double[] Values, double[] Errors) Sampled(int causes, Func<ulong, double> worth)
    {
        var (random, order) = (new Random(1), Enumerable.Range(0, causes).ToArray());
        var samples = Array.ConvertAll(order, _ => new double[SampledOrders / 2]);
        for (var pair = 0; pair < SampledOrders / 2; pair++)
        {
            random.Shuffle(order);
            foreach (var walk in new[] { order, Enumerable.Reverse(order) })
            {
                var set = 0UL;
                foreach (var cause in walk)
                {
                    samples[cause][pair] += (worth(set | 1UL << cause) - worth(set)) / 2;
                    set |= 1UL << cause;
                }
            }
        }

        return (
            Array.ConvertAll(samples, sample => Descriptive.Mean(sample)),
            Array.ConvertAll(samples, sample => Descriptive.StandardDeviation(sample) / Math.Sqrt(sample.Length))
        );
    }
}
