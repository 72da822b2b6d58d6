using CsCheck;
using MathNet.Numerics.Statistics;
using Wacc.Estimation.Statistics;

namespace Wacc.Estimation.Tests.Statistics;

public class StatisticsTests
{
    [Fact]
    public void Small_samples_give_what_arithmetic_does()
    {
        Assert.Equal(1, Descriptive.Sum([1e16, 1, -1e16]));
        Assert.Equal(2.5, Descriptive.Median([4, 1, 3, 2]));
        Assert.Equal(1.9, Descriptive.Quantile([1, 3, 2, 4], 0.3), 1e-15);
        Assert.Equal(1.75, Descriptive.WeightedMean([1, 2, 9], [10, 30, 0]));
        Assert.Equal(4, Descriptive.GeometricMean([2, 8]), 1e-15);
        Assert.Equal(4.0 / 3, Descriptive.Covariance([1, 2, 3, 4], [1, 3, 2, 4]), 1e-15);
        Assert.Equal(0.8, Descriptive.Correlation([1, 2, 3, 4], [1, 3, 2, 4]), 1e-15);
    }

    [Fact]
    public void What_has_no_answer_is_refused()
    {
        Assert.Contains("there are none", Refusal(() => Descriptive.Mean([])));
        Assert.Contains("there is one", Refusal(() => Descriptive.StandardDeviation([1])));
        Assert.Contains("9500%", Refusal(() => Descriptive.Quantile([1, 2], 95)));
        Assert.Contains("negative", Refusal(() => Descriptive.WeightedMean([1, 2], [2, -1])));
        Assert.Contains("all zero", Refusal(() => Descriptive.WeightedMean([1, 2], [0, 0])));
        Assert.Contains("one length", Refusal(() => Descriptive.WeightedMean([1, 2], [1])));
        Assert.Contains("above zero", Refusal(() => Descriptive.GeometricMean([1, 0])));
        Assert.Contains("are equal", Refusal(() => Descriptive.Correlation([1, 2], [3, 3])));
        Assert.Contains("strictly between", Refusal(() => Distributions.NormalQuantile(1)));
    }

    [Fact]
    public void Quantiles_by_selection_agree_with_a_library()
    {
        foreach (var (values, p) in Cases(500, Gen.Select(Gen.Int[-50, 50].Select(i => (double)i).Array[1, 600], Gen.Double[0, 1])))
        {
            Assert.Equal(values.QuantileCustom(p, QuantileDefinition.Excel), Descriptive.Quantile(values, p), 1e-10);
        }
    }

    [Theory]
    [InlineData(0.975, 1.959963984540054)]
    [InlineData(0.05, -1.644853626951473)]
    public void Normal_quantiles_are_those_of_the_tables(double p, double z)
    {
        Assert.Equal(z, Distributions.NormalQuantile(p), 1e-13);
        Assert.Equal(p, Distributions.NormalCdf(z), 1e-10);
    }

    [Theory]
    [InlineData(0.0001)]
    [InlineData(0.5)]
    [InlineData(0.5000001)]
    [InlineData(0.975)]
    public void Student_quantiles_match_the_closed_forms_for_one_and_two_degrees(double p)
    {
        Assert.Equal(Math.Tan(Math.PI * (p - 0.5)), Distributions.StudentQuantile(p, 1), 1e-8);
        Assert.Equal(((2 * p) - 1) / Math.Sqrt(2 * p * (1 - p)), Distributions.StudentQuantile(p, 2), 1e-11);
    }

    [Theory]
    [InlineData(10, 2.228139)]
    [InlineData(120, 1.979930)]
    [InlineData(1000, 1.962339)]
    public void Student_quantiles_are_those_of_the_tables(double freedom, double t) =>
        Assert.Equal(t, Distributions.StudentQuantile(0.975, freedom), 5e-7);

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(6)]
    public void The_exact_bootstrap_error_is_that_of_every_resample_written_out(int n)
    {
        var values = new[] { 0.9, 0.28, 0.5, 0.5, 0.61, 0.43 }[..n];
        var medians = Enumerable
            .Range(0, (int)Math.Pow(n, n))
            .Select(code => Enumerable.Range(0, n).Select(place => values[code / (int)Math.Pow(n, place) % n]).Median());

        Assert.Equal(medians.PopulationStandardDeviation(), MedianUncertainty.ExactStandardError(values), 1e-12);
    }

    [Fact]
    public void A_seeded_bootstrap_ignores_the_order_of_peers_and_tends_to_the_exact_error()
    {
        double[] values = [0.9, 0.28, 0.5, 0.55, 0.61, 0.43, 0.7, 0.66];
        var medians = MedianUncertainty.Bootstrap(values, 20_000, seed: 1);

        Assert.Equal(medians, MedianUncertainty.Bootstrap([.. values.Order()], 20_000, seed: 1));
        Assert.NotEqual(medians, MedianUncertainty.Bootstrap(values, 20_000, seed: 2));
        Assert.Equal(1, Descriptive.StandardDeviation(medians) / MedianUncertainty.ExactStandardError(values), 0.02);
    }

    // For 19 values, four or fewer lie below the median with probability 5036 / 2^19 = 0.96%, and five or fewer with 3.18%.
    [Theory]
    [InlineData(6, 1, 6)]
    [InlineData(19, 5, 15)]
    [InlineData(100, 40, 61)]
    public void The_binomial_interval_is_a_pair_of_order_statistics(int n, double low, double high) =>
        Assert.Equal((low, high), MedianUncertainty.BinomialInterval([.. Enumerable.Range(1, n).Reverse().Select(i => (double)i)]));

    [Fact]
    public void Five_values_are_too_few_for_a_binomial_interval() =>
        Assert.Contains("at least 6 values", Refusal(() => MedianUncertainty.BinomialInterval([1, 2, 3, 4, 5])));
}
