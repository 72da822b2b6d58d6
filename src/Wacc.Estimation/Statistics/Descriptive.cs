using static System.FormattableString;

namespace Wacc.Estimation.Statistics;

/// <summary>Statistics of finite values. None changes its argument, and all but the sum refuse an empty one.</summary>
internal static class Descriptive
{
    public static double Sum(ReadOnlySpan<double> values)
    {
        var sum = default(CompensatedSum);
        foreach (var value in values)
        {
            sum.Add(value);
        }

        return sum.Value;
    }

    public static double Mean(ReadOnlySpan<double> values) => Sum(AtLeast(values, "A mean")) / values.Length;

    /// <summary>The middle value, or the mean of the middle two.</summary>
    public static double Median(ReadOnlySpan<double> values) => Quantile(AtLeast(values, "A median"), 0.5);

    /// <summary>Divides by n − 1.</summary>
    public static double StandardDeviation(ReadOnlySpan<double> values) =>
        Math.Sqrt(Covariance(AtLeast(values, "A standard deviation", 2), values));

    /// <summary>Divides by n − 1.</summary>
    public static double Covariance(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        RequirePairs(AtLeast(x, "A covariance", 2), y, "A covariance");
        var (meanX, meanY) = (Mean(x), Mean(y));
        var sum = default(CompensatedSum);
        for (var i = 0; i < x.Length; i++)
        {
            sum.Add((x[i] - meanX) * (y[i] - meanY));
        }

        return sum.Value / (x.Length - 1);
    }

    /// <summary>Pearson's coefficient.</summary>
    public static double Correlation(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        RequirePairs(AtLeast(x, "A correlation", 2), y, "A correlation");
        return Min(x) == Max(x) || Min(y) == Max(y)
            ? throw new EstimationException("A correlation does not exist when all the values on one side are equal.")
            : Math.Clamp(Covariance(x, y) / StandardDeviation(x) / StandardDeviation(y), -1, 1);
    }

    /// <summary>Interpolates at rank p (n − 1), counted from zero, as Excel's PERCENTILE.INC does.</summary>
    public static double Quantile(ReadOnlySpan<double> values, double p)
    {
        var copy = values.Length <= 256 ? stackalloc double[values.Length] : GC.AllocateUninitializedArray<double>(values.Length);
        values.CopyTo(copy);
        return OrderStatistics.QuantileInPlace(copy, p);
    }

    /// <summary>The weights need not add up to one, but none may be negative.</summary>
    public static double WeightedMean(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        RequirePairs(AtLeast(values, "A weighted mean"), weights, "A weighted mean");
        if (Min(weights) < 0 || Max(weights) == 0)
        {
            throw new EstimationException(
                Min(weights) < 0 ? Invariant($"A weight cannot be negative; one is {Min(weights)}.") : "The weights are all zero."
            );
        }

        var sum = default(CompensatedSum);
        for (var i = 0; i < values.Length; i++)
        {
            sum.AddProduct(values[i], weights[i]);
        }

        return sum.Value / Sum(weights);
    }

    /// <summary>The nth root of the product. For returns, pass 1 + r.</summary>
    public static double GeometricMean(ReadOnlySpan<double> values)
    {
        var logs = default(CompensatedSum);
        foreach (var value in AtLeast(values, "A geometric mean"))
        {
            logs.Add(Math.Log(Require.Positive(value, "Every value in a geometric mean")));
        }

        return Math.Exp(logs.Value / values.Length);
    }

    public static double Min(ReadOnlySpan<double> values)
    {
        var least = double.PositiveInfinity;
        foreach (var value in AtLeast(values, "A minimum"))
        {
            least = Math.Min(least, value);
        }

        return least;
    }

    public static double Max(ReadOnlySpan<double> values)
    {
        var greatest = double.NegativeInfinity;
        foreach (var value in AtLeast(values, "A maximum"))
        {
            greatest = Math.Max(greatest, value);
        }

        return greatest;
    }

    private static ReadOnlySpan<double> AtLeast(ReadOnlySpan<double> values, string what, int fewest = 1) =>
        values.Length >= fewest
            ? values
            : throw new EstimationException(
                $"{what} needs at least {(fewest == 1 ? "one value" : "two values")}; there {(values.IsEmpty ? "are none" : "is one")}."
            );

    private static void RequirePairs(ReadOnlySpan<double> x, ReadOnlySpan<double> y, string what)
    {
        if (x.Length != y.Length)
        {
            throw new EstimationException(Invariant($"{what} needs two lists of one length; these have {x.Length} and {y.Length} values."));
        }
    }
}
