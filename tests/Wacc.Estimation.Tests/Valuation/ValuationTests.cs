using CsCheck;
using Wacc.Estimation.Statistics;
using Wacc.Estimation.Valuation;

namespace Wacc.Estimation.Tests.Valuation;

public class ValuationTests
{
    [Fact]
    public void The_first_flow_is_not_discounted() => Assert.Equal(100, CashFlows.NetPresentValue(0.1, [-100, 110, 121]), 1e-12);

    [Theory]
    [InlineData(0.1, new double[] { 0, -100, 0, 121, 0 })]
    [InlineData(0, new double[] { -100, 50, 50 })]
    [InlineData(-0.99, new double[] { -100, 1 })]
    [InlineData(99, new double[] { 1, -100 })]
    [InlineData(0.1, new double[] { -100, 110, -100, 110 })]
    public void A_single_rate_of_return_is_found_however_often_the_sign_changes(double rate, double[] flows) =>
        Assert.Equal(rate, CashFlows.InternalRateOfReturn(flows), 1e-11);

    // The second is -100 (1 - 1.1 v)(1 - 1.2 v); the third has its roots a hundredth of a point apart.
    [Theory]
    [InlineData("no internal rate", new double[] { 100, 50 })]
    [InlineData("(10%, 20%)", new double[] { -100, 230, -132 })]
    [InlineData("(10%, 10.01%)", new double[] { -100, 220.01, -121.011 })]
    [InlineData("no internal rate", new double[] { -100, 230, -140 })]
    [InlineData("no internal rate", new double[] { 0, 0 })]
    public void No_rate_or_several_is_refused(string cause, double[] flows) =>
        Assert.Contains(cause, Refusal(() => CashFlows.InternalRateOfReturn(flows)));

    [Fact]
    public void A_yield_undoes_discounting()
    {
        var cases = Cases(300, Gen.Select(Gen.Double[-0.05, 0.5], Gen.Double[0, 0.15], Gen.Int[1, 100]));
        foreach (var (yield, coupon, years) in cases)
        {
            var flows = Enumerable.Range(1, years).Select(year => (100 * coupon) + (year == years ? 100 : 0)).ToArray();
            var price = flows.Select((flow, i) => flow / Math.Pow(1 + yield, i + 1)).Sum();
            Assert.Equal(yield, Bonds.YieldToMaturity(price, coupon, years), 1e-12);
            Assert.Equal(yield, Bonds.YieldToMaturity(price, coupon, Day("2020-08-15"), Day("2020-08-15").AddYears(years)), 1e-12);
            Assert.Equal(yield, CashFlows.InternalRateOfReturn([-price, .. flows]), 1e-12);
        }
    }

    [Fact]
    public void A_dated_bond_accrues_actual_days()
    {
        // From 29 February to 31 August 2024 is 184 days, of which 46 have run on 15 April.
        var dirty = (2.5 / Math.Pow(1.03, 0.75)) + (102.5 / Math.Pow(1.03, 1.75));
        Assert.Equal(0.06, Bonds.YieldToMaturity(dirty - (2.5 * 0.25), 0.05, Day("2024-04-15"), Day("2025-02-28"), 2), 1e-13);

        // Stehle and Betzer (2021) print -0.48% for a zero-coupon Bund at 105, a price rounded to the whole point.
        Assert.Equal(
            Math.Pow(100.0 / 105, 1 / (9 + (363.0 / 365))) - 1,
            Bonds.YieldToMaturity(105, 0, Day("2021-08-17"), Day("2031-08-15")),
            1e-14
        );
        Assert.Contains("must mature after", Refusal(() => Bonds.YieldToMaturity(100, 0.05, Day("2024-04-15"), Day("2024-04-15"))));
    }

    [Fact]
    public void A_flat_curve_has_its_level_as_par_yield_and_any_curve_starts_at_beta0_plus_beta1()
    {
        Assert.Equal(0.04, new SvenssonCurve(0.04, 0, 0, 0, 1, 5).Par(10), 1e-15);
        Assert.Equal(Math.Exp(0.04) - 1, new SvenssonCurve(0.04, 0, 0, 0, 1, 5).Par(10, continuous: true), 1e-15);
        Assert.Equal(0.03, new SvenssonCurve(0.04, -0.01, 0.02, 0.03, 1, 5).Spot(0), 1e-15);
    }

    [Fact]
    public void Steady_dividend_growth_gives_yield_plus_growth_in_any_number_of_stages()
    {
        Assert.Equal(0.07, DividendGrowth.ImpliedReturn(0.04, [], 0.03), 1e-14);
        Assert.Equal(0.07, DividendGrowth.ThreeStage(0.04, 0.03, 5, 10, 0.03), 1e-14);
    }

    [Fact]
    public void Three_stages_give_the_return_that_priced_them()
    {
        // Dividends of 1, 1.08 and 1.08 × 1.05, then 2% for ever, at 10%.
        var price = (1 / 1.1) + (1.08 / 1.21) + (1.08 * 1.05 / 0.08 / 1.21);

        Assert.Equal(0.1, DividendGrowth.ThreeStage(1 / price, 0.08, 1, 1, 0.02), 1e-14);
    }

    // Hull, Options, Futures, and Other Derivatives: the five-step American put.
    [Fact]
    public void The_tree_values_early_exercise() =>
        Assert.Equal(4.49, new BinomialOption(50, 50, 0.1, 0.4, 5.0 / 12, Put: true, American: true).Value(5), 0.005);

    [Fact]
    public void The_tree_tends_to_Black_and_Scholes()
    {
        // d1 = (0.05 - 0.01 + 0.02) / 0.2 and d2 = d1 - 0.2.
        var call = 100 * ((Math.Exp(-0.01) * Distributions.NormalCdf(0.3)) - (Math.Exp(-0.05) * Distributions.NormalCdf(0.1)));

        Assert.Equal(call, new BinomialOption(100, 100, 0.05, 0.2, 1, Payout: 0.01).Value(1000), 0.003);
        Assert.Contains("more steps", Refusal(() => new BinomialOption(100, 100, 0.5, 0.01, 10).Value(1)));
    }
}
