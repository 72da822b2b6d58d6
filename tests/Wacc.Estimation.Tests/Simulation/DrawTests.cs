using Wacc.Estimation.Simulation;
using Wacc.Estimation.Statistics;

namespace Wacc.Estimation.Tests.Simulation;

public class DrawTests
{
    private const int Count = 400_000;

    [Fact]
    public void A_seed_always_gives_the_same_bits()
    {
        // Computed apart from this code, with unbounded integers, from the definitions of SplitMix64 and xoshiro256**.
        ulong[] expected = [0xB3F2AF6D0FC710C5, 0x853B559647364CEA, 0x92F89756082A4514, 0x642E1C7BC266A3A7];
        var random = new SeededRandom(1);

        Assert.Equal(expected, Array.ConvertAll(expected, _ => random.NextBits()));
        Assert.NotEqual(expected[0], new SeededRandom(1, stream: 1).NextBits());
    }

    [Fact]
    public void Normal_draws_follow_the_bell_curve_into_its_tails() =>
        AssertShares(
            draws => Draws.Normal(new(1), 10, 2, draws),
            x => Distributions.NormalCdf((x - 10) / 2),
            [2.4, 4, 6, 8, 9.6, 10, 10.4, 12, 14, 16, 17.6]
        );

    [Fact]
    public void Uniform_draws_spread_evenly() =>
        AssertShares(draws => Draws.Uniform(new(2), 4, 6, draws), x => (x - 4) / 2, [4, 4.1, 5, 5.9, 6]);

    [Fact]
    public void Triangular_draws_rise_to_the_mode_and_fall() =>
        AssertShares(
            draws => Draws.Triangular(new(3), 0, 1, 4, draws),
            x => x <= 1 ? x * x / 4 : 1 - ((4 - x) * (4 - x) / 12),
            [0, 0.5, 1, 2, 3.5, 4]
        );

    [Fact]
    public void Drawing_in_pieces_changes_nothing()
    {
        double[] whole = new double[1000],
            pieces = new double[1000];
        var random = new SeededRandom(7);
        Draws.Normal(new(7), 0, 1, whole);
        Draws.Normal(random, 0, 1, pieces.AsSpan(0, 333));
        Draws.Normal(random, 0, 1, pieces.AsSpan(333));

        Assert.Equal(whole, pieces);
    }

    [Fact]
    public void Impossible_parameters_are_refused()
    {
        Assert.Throws<EstimationException>(() => Draws.Uniform(new(1), 2, 1, []));
        Assert.Throws<EstimationException>(() => Draws.Normal(new(1), 0, -1, []));
        Assert.Throws<EstimationException>(() => Draws.Triangular(new(1), 0, 5, 4, []));
    }

    /// <summary>The share of draws below each point lies within four standard errors of its probability.</summary>
    private static void AssertShares(Action<double[]> fill, Func<double, double> cdf, double[] points)
    {
        var draws = new double[Count];
        fill(draws);
        Assert.All(points, x =>
            Assert.Equal(cdf(x), (double)draws.Count(draw => draw < x) / Count, 4 * Math.Sqrt(cdf(x) * (1 - cdf(x)) / Count))
        );
    }
}
