namespace Wacc.Estimation.Valuation;

/// <summary>The return at which yearly dividends, the first a year away, are worth today's price.</summary>
internal static class DividendGrowth
{
    private const int MostYears = 200;

    /// <param name="dividendYield">Next year's dividend over today's price, D1 / P0.</param>
    /// <param name="growth">The growth from each dividend to the next, beginning with D1 to D2. With none, the result is D1 / P0 + g.</param>
    /// <param name="longRunGrowth">The growth for ever after.</param>
    public static double ImpliedReturn(double dividendYield, ReadOnlySpan<double> growth, double longRunGrowth)
    {
        var lasting = 1 + Require.Rate(longRunGrowth, "Long-run dividend growth");
        var dividends = new double[Require.Between(growth.Length, 0, 2 * MostYears, "The years of dividend growth") + 1];
        dividends[0] = Require.Positive(dividendYield, "A dividend yield");
        for (var i = 0; i < growth.Length; i++)
        {
            dividends[i + 1] = Require.Finite(dividends[i] * (1 + Require.Rate(growth[i], "Dividend growth")), "A dividend");
        }

        // Value less price, times 1 - (1 + g) v so that it stays finite as the return falls to g.
        double Excess(double discount)
        {
            var remainder = 1 - (lasting * discount);
            var value = dividends[^1] * discount;
            for (var i = dividends.Length - 2; i >= 0; i--)
            {
                value = ((dividends[i] * remainder) + value) * discount;
            }

            return value - remainder;
        }

        return (1 / Roots.Between(Excess, 0, 1 / lasting, "The return that the dividends imply")) - 1;
    }

    /// <summary>Growth holds for some years after D1, then moves in equal steps through the years of transition to its long-run rate.</summary>
    /// <remarks>With one year of transition, that year grows at the mean of the two rates. With none, this is the two-stage model.</remarks>
    public static double ThreeStage(double dividendYield, double growth, int years, int transitionYears, double longRunGrowth)
    {
        Require.Between(years, 0, MostYears, "The years of the first stage");
        var path = new double[years + Require.Between(transitionYears, 0, MostYears, "The years of transition")];
        for (var i = 0; i < path.Length; i++)
        {
            path[i] = growth + ((longRunGrowth - growth) * Math.Max(i + 1 - years, 0) / (transitionYears + 1));
        }

        return ImpliedReturn(dividendYield, path, longRunGrowth);
    }
}
