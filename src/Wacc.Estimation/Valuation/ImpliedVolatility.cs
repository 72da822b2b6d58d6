using Wacc.Estimation.Statistics;

namespace Wacc.Estimation.Valuation;

/// <summary>Inverts the Black–Scholes formula. The rate and the payout compound continuously.</summary>
internal static class ImpliedVolatility
{
    public static double Of(double price, double underlying, double strike, double rate, double years, double payout, bool put)
    {
        var asset =
            Require.Positive(underlying, "The value of an option's asset")
            * Math.Exp(-payout * Require.Positive(years, "An option's life"));
        var cash = Require.Positive(strike, "An option's strike") * Math.Exp(-rate * years);
        var call = put ? price + asset - cash : price;
        if (!(call > Math.Max(asset - cash, 0) && call < asset))
        {
            throw new EstimationException("No volatility gives this price: it lies outside the bounds that rule out arbitrage.");
        }

        double Excess(double spread)
        {
            var d1 = (Math.Log(asset / cash) / spread) + (spread / 2);
            return (asset * Distributions.NormalCdf(d1)) - (cash * Distributions.NormalCdf(d1 - spread)) - call;
        }

        return Roots.Between(Excess, 1e-12, 40, "The implied volatility") / Math.Sqrt(years);
    }
}
