namespace Wacc.Estimation.TimeSeries;

/// <summary>Returns between consecutive observations, each dated at its end. A gap gives one longer return, never a zero.</summary>
internal static class Returns
{
    /// <summary>p(t) / p(t − 1) − 1.</summary>
    public static Series Simple(Series prices) => Of(prices, logarithmic: false);

    /// <summary>ln(p(t) / p(t − 1)).</summary>
    public static Series Log(Series prices) => Of(prices, logarithmic: true);

    private static Series Of(Series prices, bool logarithmic)
    {
        var values = prices.Values;
        var returns = new double[Math.Max(values.Length - 1, 0)];
        for (var i = 0; i < values.Length; i++)
        {
            var ratio = i == 0 ? 1 : values[i] / values[i - 1];
            if (values[i] <= 0 || !double.IsNormal(ratio))
            {
                var fault = values[i] <= 0 ? "A return needs prices above zero." : "The return to it is too large to compute.";
                throw new EstimationException(
                    FormattableString.Invariant($"'{prices.Name}' has a price of {values[i]} on {prices.Dates[i]:O}. {fault}")
                );
            }

            if (i > 0)
            {
                returns[i - 1] = logarithmic ? Math.Log(ratio) : ratio - 1;
            }
        }

        return new(prices.Name, prices.Frequency, prices.Dates[(values.Length - returns.Length)..].ToArray(), returns)
        {
            WeekEnd = prices.WeekEnd,
        };
    }
}
