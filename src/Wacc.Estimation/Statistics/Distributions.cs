using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Wacc.Estimation.Statistics;

/// <summary>The standard normal and Student distributions. Probabilities are those of the lower tail.</summary>
internal static class Distributions
{
    public static double NormalCdf(double z) => Normal.CDF(0, 1, z);

    public static double NormalQuantile(double p) => Normal.InvCDF(0, 1, Require.Probability(p, "A probability")) + 0.0;

    public static double StudentCdf(double t, double degreesOfFreedom)
    {
        var freedom = Require.Positive(degreesOfFreedom, "The number of degrees of freedom");

        // Near zero the tail's argument rounds to one, so the centre is integrated instead.
        var tail =
            Math.Abs(t) < 1
                ? (1 - SpecialFunctions.BetaRegularized(0.5, freedom / 2, t * t / (freedom + (t * t)))) / 2
                : SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (t * t))) / 2;
        return t <= 0 ? tail : 1 - tail;
    }

    public static double StudentQuantile(double p, double degreesOfFreedom)
    {
        var tail = Math.Min(Require.Probability(p, "A probability"), 1 - p);
        var bound = -1.0;
        while (StudentCdf(bound, degreesOfFreedom) > tail)
        {
            bound = bound > -1e150 ? bound * 2 : throw new EstimationException("This Student quantile is too large to compute.");
        }

        var lower = p == 0.5 ? 0 : Roots.Between(t => StudentCdf(t, degreesOfFreedom) - tail, bound, 0, "A Student quantile");
        return p <= 0.5 ? lower : -lower;
    }
}
