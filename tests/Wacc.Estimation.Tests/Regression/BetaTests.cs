using CsCheck;
using Wacc.Estimation.Regression;

namespace Wacc.Estimation.Tests.Regression;

public class BetaTests
{
    private static readonly (Series Stock, Series Market) Pair = Prices(1);
    private static readonly Sampling?[] Samplings =
    [
        null,
        new(Frequency.Daily),
        new(Frequency.Weekly),
        new(Frequency.Weekly, DayOfWeek.Wednesday),
        new(Frequency.Monthly),
        new(Frequency.Quarterly),
        new(Frequency.Yearly),
    ];

    [Fact]
    public void Four_points_give_the_figures_of_the_textbook_formulas()
    {
        // x less its mean is -1.5, -0.5, 0.5, 1.5, so Sxx = 5 and Sxy = 4. The residuals are -0.3, 0.9, -0.9, 0.3.
        var returns = new PairedReturns([], [1, 3, 2, 4], [1, 2, 3, 4]);
        var fit = BetaEstimate.Regress(returns);

        Assert.Equal(
            [0.8, 0.5, 0.64, 1.8 / 2 / 5],
            new[] { fit.Beta, fit.Alpha, fit.RSquared, Math.Pow(fit.StandardError, 2) }.Select(v => Math.Round(v, 12))
        );

        // The scores are 0.45, -0.45, -0.45, 0.45: their squares add up to 0.81, and the products of neighbours to -0.2025.
        Assert.Equal(Math.Sqrt(0.81 / 25 * 4 / 2), BetaEstimate.Regress(returns, StandardErrors.White).StandardError, 1e-14);
        Assert.Equal(Math.Sqrt((0.81 - 0.2025) / 25), BetaEstimate.Regress(returns, StandardErrors.NeweyWest, 1).StandardError, 1e-14);
    }

    [Fact]
    public void Dimson_recovers_the_beta_of_a_share_that_answers_a_day_late()
    {
        var market = Returns.Simple(Pair.Market).Values.ToArray();
        var stock = market.Select((value, i) => (0.6 * value) + (0.3 * market[Math.Max(i - 1, 0)])).ToArray();
        var fit = BetaEstimate.Dimson(new([], stock, market));

        Assert.Equal(0.9, fit.Beta, 1e-12);
        Assert.Equal(market.Length - 2, fit.Observations);
    }

    [Fact]
    public void Too_few_returns_or_a_market_that_never_varies_is_refused()
    {
        var level = 100.0;
        var steady = Daily("2020-01-01", "2020-03-31", "steady").Map((_, _) => level *= 1.01).Over("2020-01-01", "2020-03-31");
        var days = Daily("2020-01-01", "2020-03-31");

        Assert.Contains("the same in every period", Refusal(() => BetaEstimate.Slope(days.Over("2020-01-01", "2020-03-31"), steady)));
        Assert.Contains(
            "has 2",
            Refusal(() => BetaEstimate.Slope(days.Over("2020-01-06", "2020-01-08"), days.Over("2020-01-06", "2020-01-08")))
        );
    }

    [Fact]
    public void The_quick_slope_gives_the_answer_or_the_refusal_of_the_regression()
    {
        var stock = Pair.Stock.Without("2021-03-01", "2021-04-15");
        var cases = Cases(1000, Gen.Select(Gen.Int[-20, 2900], Gen.Int[0, 1500], Gen.OneOf(Samplings), Gen.OneOf(0.5, 0.9, 0.96)));
        foreach (var (start, length, sampling, covering) in cases)
        {
            var window = new Window(Day("2015-01-01").AddDays(start), Day("2015-01-01").AddDays(start + length));
            var share = new SeriesView(stock, window.Last, window, sampling, covering);
            var market = share with { Data = Pair.Market };
            var full = 0.0;
            if (Record.Exception(() => full = BetaEstimate.Regress(PairedReturns.Of(share, market)).Beta) is { } refusal)
            {
                Assert.Equal(refusal.Message, Refusal(() => BetaEstimate.Slope(share, market)));
            }
            else
            {
                Assert.Equal(full, BetaEstimate.Slope(share, market), 1e-12);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(1e-200)]
    [InlineData(1e15)]
    public void A_bad_price_just_outside_the_window_changes_nothing(double price)
    {
        var spoilt = Pair.Market.Map((day, value) => day < Day("2016-04-01") || day > Day("2021-03-31") ? price * day.Day : value);
        foreach (var sampling in Samplings)
        {
            var stock = Pair.Stock.Over("2016-04-01", "2021-03-31", sampling);
            Assert.Equal(
                BetaEstimate.Slope(stock, stock with { Data = Pair.Market }),
                RollingSlope.Try(stock, stock with { Data = spoilt })
            );
        }
    }

    [Fact]
    public void A_bad_price_inside_the_window_is_refused_with_its_date()
    {
        var stock = Pair.Stock.Map((day, value) => day == Day("2018-06-05") ? -value : value).Over("2016-04-01", "2021-03-31");

        Assert.Contains("on 2018-06-05", Refusal(() => BetaEstimate.Slope(stock, stock with { Data = Pair.Market })));
    }

    [Fact]
    public void The_scale_of_prices_changes_nothing()
    {
        var cases = Cases(20, Gen.Select(Gen.Double[0.001, 1000], Gen.OneOf(Samplings)));
        foreach (var (scale, sampling) in cases)
        {
            var market = Pair.Market.Over("2016-04-01", "2021-03-31", sampling);
            var stock = market with { Data = Pair.Stock };
            var converted = SeriesView.Combine("converted", [stock], row => row[0] * scale);
            Assert.Equal(BetaEstimate.Slope(stock, market), BetaEstimate.Slope(converted, market), 1e-12);
        }
    }

    [Fact]
    public void Segment_shares_that_add_up_to_one_need_a_fit_through_the_origin()
    {
        // Segments with betas of 0.5 and 0.9.
        double[] betas = [0.5, 0.6, 0.7, 0.9];
        double[][] shares =
        [
            [1, 0.75, 0.5, 0],
            [0, 0.25, 0.5, 1],
        ];

        Assert.Equal([0.5, 0.9], LeastSquares.Fit(betas, shares, intercept: false).Slopes.Select(slope => Math.Round(slope, 13)));
        Assert.Contains("no single answer", Refusal(() => LeastSquares.Fit(betas, shares)));
        Assert.Contains(
            "at least 3 observations",
            Refusal(() =>
                LeastSquares.Fit(
                    [1, 2],
                    [
                        [1, 2],
                    ]
                )
            )
        );
    }
}
