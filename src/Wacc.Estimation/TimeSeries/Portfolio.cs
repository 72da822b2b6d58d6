using Wacc.Estimation.Statistics;

namespace Wacc.Estimation.TimeSeries;

/// <summary>Price indices of several shares, which start at 100 and keep the dates on which every series has a value.</summary>
internal static class Portfolio
{
    /// <summary>Each return is weighted by the market values of the date before it, so no weight knows the return that it weighs.</summary>
    public static SeriesView ValueWeighted(string name, SeriesView[] prices, SeriesView[] marketValues)
    {
        RequireOneEach(name, prices.Length, marketValues.Length);
        return Chain(name, [.. prices, .. marketValues], prices.Length, weights: null);
    }

    /// <summary>Rebalanced to the same weights on every date of the data, before any sampling. They need not add up to one.</summary>
    public static SeriesView FixedWeights(string name, SeriesView[] prices, double[] weights)
    {
        RequireOneEach(name, prices.Length, weights.Length);
        return Chain(name, prices, prices.Length, weights);
    }

    private static SeriesView Chain(string name, SeriesView[] views, int shares, double[]? weights)
    {
        var level = 100.0;
        var growth = new double[shares];
        double[]? before = null;
        return SeriesView.Combine(name, views, row =>
        {
            if (Descriptive.Min(row) <= 0)
            {
                return double.NaN;
            }

            if (before is not null)
            {
                for (var i = 0; i < shares; i++)
                {
                    growth[i] = row[i] / before[i];
                }

                level *= Descriptive.WeightedMean(growth, weights ?? before.AsSpan(shares));
            }

            before = [.. row];
            return level;
        });
    }

    private static void RequireOneEach(string name, int shares, int weights)
    {
        if (shares == 0 || shares != weights)
        {
            throw new EstimationException(
                FormattableString.Invariant(
                    $"The portfolio '{name}' needs at least one share, and one weight for each; it has {shares} shares and {weights} weights."
                )
            );
        }
    }
}
