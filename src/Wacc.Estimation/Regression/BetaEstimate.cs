using Wacc.Estimation.Statistics;
using Wacc.Estimation.TimeSeries;
using static System.FormattableString;

namespace Wacc.Estimation.Regression;

/// <summary>A raw equity beta and its evidence.</summary>
/// <param name="Alpha">The intercept, as a return for one period.</param>
/// <param name="Observations">The pairs of returns in the regression.</param>
internal sealed record BetaEstimate(double Beta, double Alpha, double StandardError, double RSquared, int Observations)
{
    public const int FewestReturns = 3;

    /// <summary>The least-squares line of share returns on market returns, with an intercept.</summary>
    /// <param name="lags">The lags of <see cref="StandardErrors.NeweyWest"/>.</param>
    public static BetaEstimate Regress(PairedReturns r, StandardErrors errors = StandardErrors.Classical, int lags = 5)
    {
        var n = CountAtLeast(r, FewestReturns, "A beta");
        var (meanX, meanY) = (Descriptive.Mean(r.Market), Descriptive.Mean(r.Stock));
        double sxx = 0,
            sxy = 0,
            syy = 0;
        for (var i = 0; i < n; i++)
        {
            var (x, y) = (r.Market[i] - meanX, r.Stock[i] - meanY);
            (sxx, sxy, syy) = (sxx + (x * x), sxy + (x * y), syy + (y * y));
        }

        RequireVariation(r, sxx, syy, meanX);
        var beta = sxy / sxx;
        var scores = new double[n];
        var unexplained = 0.0;
        for (var i = 0; i < n; i++)
        {
            var residual = r.Stock[i] - meanY - (beta * (r.Market[i] - meanX));
            unexplained += residual * residual;
            scores[i] = residual * (r.Market[i] - meanX) / sxx;
        }

        var variance = errors switch
        {
            StandardErrors.Classical => unexplained / (n - 2) / sxx,
            StandardErrors.White => LongRunSum(scores, 0) * n / (n - 2),
            _ => LongRunSum(scores, lags),
        };
        return new(beta, meanY - (beta * meanX), Math.Sqrt(variance), syy > 0 ? Math.Max(0, 1 - (unexplained / syy)) : 0, n);
    }

    /// <summary>One regression on the previous, same and next market return, with the three slopes summed.</summary>
    /// <remarks>The first and last return are lost. The standard error is the classical one of the sum, covariances included.</remarks>
    public static BetaEstimate Dimson(PairedReturns r)
    {
        var n = CountAtLeast(r, 7, "A Dimson beta");

        // Refuses a market that never moves, and names it.
        Regress(r);

        // With the neighbours entered as differences from the same day, that day's coefficient is the sum of the three slopes.
        var same = r.Market[1..^1];
        double[] Neighbour(int offset) => [.. same.Select((value, i) => r.Market[i + 1 + offset] - value)];
        var fit = LeastSquares.Fit(r.Stock[1..^1], [same, Neighbour(-1), Neighbour(1)]);
        return new(fit.Slopes[0], fit.Intercept, fit.SlopeErrors[0], fit.RSquared, n - 2);
    }

    /// <summary>The beta of <see cref="Regress"/> on simple returns, quick when the same daily series come with many windows.</summary>
    public static double Slope(SeriesView stock, SeriesView market) =>
        RollingSlope.Try(stock, market) ?? Regress(PairedReturns.Of(stock, market)).Beta;

    private static int CountAtLeast(PairedReturns r, int fewest, string what) =>
        r.Stock.Length >= fewest
            ? r.Stock.Length
            : throw new EstimationException(Invariant($"{what} needs at least {fewest} pairs of returns; {r} has {r.Stock.Length}."));

    private static void RequireVariation(PairedReturns r, double sxx, double syy, double meanX)
    {
        if (!double.IsFinite(sxx + syy))
        {
            throw new EstimationException($"The beta of {r} cannot be computed: a return is too large. Look for a mistyped price.");
        }

        // Equal returns differ in their last binary digits, which is no variation.
        if (Math.Sqrt(sxx / r.Market.Length) <= 1e-14 * (1 + Math.Abs(meanX)))
        {
            throw new EstimationException($"The beta of {r} does not exist: the market's return is the same in every period.");
        }
    }

    private static double LongRunSum(double[] scores, int lags)
    {
        if (lags < 0)
        {
            throw new EstimationException(Invariant($"Newey-West errors need zero or more lags, not {lags}."));
        }

        var sum = 0.0;
        for (var lag = 0; lag <= Math.Min(lags, scores.Length - 1); lag++)
        {
            var weight = lag == 0 ? 1 : 2 * (1 - (lag / (lags + 1.0)));
            for (var i = lag; i < scores.Length; i++)
            {
                sum += weight * scores[i] * scores[i - lag];
            }
        }

        return Math.Max(sum, 0);
    }
}
