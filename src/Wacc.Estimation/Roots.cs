using MathNet.Numerics.RootFinding;

namespace Wacc.Estimation;

internal static class Roots
{
    /// <summary>The zero of a function whose signs differ at the two bounds, to the precision of a double.</summary>
    public static double Between(Func<double, double> function, double low, double high, string what) =>
        Brent.TryFindRoot(function, low, high, accuracy: 1e-300, maxIterations: 2000, out var root)
            ? root
            : throw new EstimationException($"{what} could not be found. Check the size of its inputs.");
}
