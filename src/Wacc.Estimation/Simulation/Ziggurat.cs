using System.Runtime.CompilerServices;

namespace Wacc.Estimation.Simulation;

/// <summary>Normal draws by Marsaglia and Tsang's method: 256 layers of equal area under the bell curve.</summary>
internal static class Ziggurat
{
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088;
    private const double LayerArea = 0.004928673233974655;

    // Each layer's half-width, from the base up to zero at the peak.
    private static readonly double[] Widths = FindWidths();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(SeededRandom random, double mean, double deviation, Span<double> draws)
    {
        var widths = Widths;
        for (var i = 0; i < draws.Length;)
        {
            // The low eight bits pick the layer, and the high 53 a signed place in it.
            var bits = (long)random.NextBits();
            var layer = (int)(bits & (Layers - 1));
            var x = (bits >> 11) * (1.0 / (1L << 52)) * widths[layer];
            if (Math.Abs(x) < widths[layer + 1] || (layer > 0 && IsUnderCurve(random, layer, x)))
            {
                draws[i++] = mean + (deviation * x);
            }
            else if (layer == 0)
            {
                draws[i++] = mean + (deviation * Math.CopySign(Tail(random), x));
            }
        }
    }

    private static bool IsUnderCurve(SeededRandom random, int layer, double x)
    {
        var (bottom, top) = (Height(Widths[layer]), Height(Widths[layer + 1]));
        return bottom + (random.NextDouble() * (top - bottom)) < Height(x);
    }

    private static double Tail(SeededRandom random)
    {
        while (true)
        {
            var beyond = -Math.Log(1 - random.NextDouble()) / TailStart;
            if (-2 * Math.Log(1 - random.NextDouble()) > beyond * beyond)
            {
                return TailStart + beyond;
            }
        }
    }

    private static double Height(double x) => Math.Exp(-x * x / 2);

    private static double[] FindWidths()
    {
        var widths = new double[Layers + 1];
        (widths[0], widths[1]) = (LayerArea / Height(TailStart), TailStart);
        for (var i = 2; i < Layers; i++)
        {
            widths[i] = Math.Sqrt(-2 * Math.Log((LayerArea / widths[i - 1]) + Height(widths[i - 1])));
        }

        return widths;
    }
}
