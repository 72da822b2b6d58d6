using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Wacc.Estimation.Simulation;

/// <summary>Fills a span with random draws. Filling it in pieces from one generator gives the same values.</summary>
internal static class Draws
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Uniform(SeededRandom random, double low, double high, Span<double> draws)
    {
        if (!(low <= high))
        {
            throw new EstimationException(Invariant($"A uniform distribution needs low <= high; they are {low:G10} and {high:G10}."));
        }

        foreach (ref var draw in draws)
        {
            draw = low + ((high - low) * random.NextDouble());
        }
    }

    public static void Normal(SeededRandom random, double mean, double deviation, Span<double> draws)
    {
        Require.NotNegative(deviation, "The standard deviation of a normal distribution");
        Ziggurat.Fill(random, mean, deviation, draws);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Triangular(SeededRandom random, double low, double mode, double high, Span<double> draws)
    {
        if (!(low <= mode && mode <= high))
        {
            throw new EstimationException(
                Invariant($"A triangular distribution needs low <= mode <= high; they are {low:G10}, {mode:G10} and {high:G10}.")
            );
        }

        var width = high - low;
        foreach (ref var draw in draws)
        {
            var u = random.NextDouble();
            draw = u * width < mode - low ? low + Math.Sqrt(u * width * (mode - low)) : high - Math.Sqrt((1 - u) * width * (high - mode));
        }
    }
}
