namespace Wacc.Cli.Tests.Methodologies;

/// <summary>The shorter national methods from raw series. All inputs are synthetic unless a real file is named.</summary>
public class NationalMethodTests
{
    [Fact]
    public void Agcom_adjusts_unlevers_and_shields_debt_at_its_own_rate()
    {
        // After Blume's adjustment the betas are 0.8 and 1.2. The floating-rate bond does not count.
        using var trial = Agcom(out var market);
        trial
            .Series("market_index", market, market.Index)
            .Panel("prices", market, [("ALPHA", market.Share(0.7, 24)), ("BRAVO", market.Share(1.3, 24))])
            .Gives("asset_beta", ((0.8 * 0.6) + (1.2 * 0.4)) / 2)
            .Gives("equity_beta", 0.96)
            .Gives("cost_of_debt", 0.055)
            .Gives("wacc", ((0.5 * (0.04 + (0.96 * 0.05))) + (0.5 * 0.055 * 0.75)) / 0.6);
    }

    // The two daily betas were worked out in Python from the raw files.
    [FactNeeding(Needs.Shared)]
    public void Agcom_runs_on_real_prices()
    {
        using var trial = Agcom(out _);
        trial
            .Real("market_index", Trial.Stoxx)
            .RealPrices("prices", ("ALPHA", "deutsche_telekom_yahoo_1996_2019.csv"), ("BRAVO", "orange_yahoo_2000_2021.csv"))
            .Gives("asset_beta", ((((2 * 0.902086060143) + 1) * 0.6) + (((2 * 1.178534435597) + 1) * 0.4)) / 6);
    }

    // The group's asset beta is 0.25 × 0.1 + 0.75 × 1.1 = 0.85, and the rest's (0.85 − 0.25 × 0.4) / 0.75 = 1.
    [Theory]
    [InlineData("ofcom_2014", 0.5, 0.01)]
    [InlineData("ofcom_2014_group", 1.1, 0.015)]
    [InlineData("ofcom_2014_rest", 1.3, 0.02)]
    public void Ofcom_splits_the_measured_beta(string methodology, double beta, double premium)
    {
        var market = new SyntheticMarket(new(2013, 12, 31));
        using var trial = new Trial(methodology, new(2013, 12, 31));
        trial
            .Series("market_index", market, market.Index)
            .Series("share_price", market, market.Share(1.1, 24))
            .Series("debt", market, market.Constant(25))
            .Series("market_value", market, market.Constant(75))
            .Given("real_risk_free_rate = 1%", "inflation = 3%", "equity_risk_premium = 5%", "tax_rate = 20%")
            .Given("copper_asset_beta = 0.4", "copper_weight = 25%", "debt_premium_low = 1%", "debt_premium_high = 2%")
            .Gives("equity_beta", beta)
            .Gives("wacc", (0.75 * (0.0403 + (beta * 0.05)) / 0.8) + (0.25 * (0.0403 + premium)));
    }

    // Eurostat's French yield, which stands for the TEC 10 here, averages 3.659833% from 2003 to 2012 (worked out in Python).
    [FactNeeding(Needs.Shared)]
    public void Arcep_blends_new_and_old_debt_and_taxes_what_cannot_be_deducted()
    {
        const double Rate = 0.036598333333,
            Debt = ((0.25 * (Rate + 0.01)) + (0.75 * 0.06)) * (1 - (0.5 * 0.4)) / 0.6;
        using var trial = new Trial("arcep", new(2012, 12, 31));
        trial
            .Real("bond_yield", Trial.Eurostat, "FR")
            .Given("equity_risk_premium = 5%", "equity_beta = 0.8", "gearing = 30%", "tax_rate = 40%", "deductible_share = 50%")
            .Given("new_debt_premium = 1%", "new_debt_share = 25%", "cost_of_existing_debt = 6%")
            .Gives("cost_of_debt", Debt)
            .Gives("wacc", (0.7 * (Rate + 0.04) / 0.6) + (0.3 * Debt));
    }

    // At 60% gearing and 20% tax the equity beta is 2.2 times the asset beta. The last row rounds 4.5444%.
    [Theory]
    [InlineData("0.35", -0.5, -0.8, 0.0381)]
    [InlineData("0.449", 2.9, 0.4, 0.0381)]
    [InlineData("0.45", 2.9, 0.4, 0.0425)]
    [InlineData("0.1", 2.9, 0.4, 0.0293)]
    [InlineData("0.9", 2.9, 0.4, 0.0469)]
    [InlineData("0.4", 3.1, 0.4, 0.0421)]
    [InlineData("0.4", 2.9, 1.724, 0.0454)]
    public void The_swiss_rate_moves_only_when_a_threshold_is_crossed(string beta, double tenYears, double fiveYears, double rate)
    {
        using var trial = Swiss(tenYears, fiveYears);
        trial.Given($"estimated_asset_beta = {beta}", "higher_band_rate = 3.5%").Gives("wacc", rate);
    }

    [Fact]
    public void A_swiss_band_that_was_not_printed_is_asked_for()
    {
        using var trial = Swiss(3.1, 0.4);
        trial.Given("estimated_asset_beta = 0.4").IsRefused("higher_band_rate");
    }

    [Theory]
    [InlineData("0.8", "6%", 0.032, 0.036, 0.046)]
    [InlineData("1.2", "5%", 0.030, 0.048, 0.052)]
    public void Frontier_orders_the_core_range_whichever_factor_is_wider(
        string beta,
        string premium,
        double low,
        double high,
        double chosen
    )
    {
        using var trial = new Trial("frontier_ranges", new(2008, 12, 31));
        trial
            .Given(
                "equity_beta_low = 0.6",
                $"equity_beta_high = {beta}",
                "market_premium_low = 4%",
                $"market_premium_high = {premium}",
                "prudence = 1%"
            )
            .Gives("core_risk_premium_low", low)
            .Gives("core_risk_premium_high", high)
            .Gives("risk_premium", chosen);
    }

    // The means are mean.*.2016_2021 of expected.tsv. The ratings are synthetic.
    [FactNeeding(Needs.Shared)]
    public void The_italian_rule_averages_well_rated_states_and_has_a_floor()
    {
        using var trial = new Trial("aeegsi_2015", new(2021, 3, 31));
        trial
            .Real("yields", Trial.Eurostat)
            .Table("states", "code | credit_rating", "\"DE\" | \"AAA\"", "\"CZ\" | \"AA-\"", "\"PL\" | \"A+\"")
            .Given("averaging_period = 5 years", "inflation = 0.1%")
            .Gives("real_risk_free_rate", ((1 + ((0.0126683333333 - 0.000276666666667) / 2)) / 1.001) - 1)
            .Given("inflation = 1%")
            .Gives("real_risk_free_rate", 0.005);
    }

    [FactNeeding(Needs.Shared)]
    public void The_austrian_rule_averages_three_states()
    {
        using var trial = new Trial("e_control_2019", new(2021, 3, 31));
        trial
            .Real("yields", Trial.Eurostat)
            .Given("averaging_period = 5 years")
            .Gives("risk_free_rate", (0.00256166666667 + 0.00145833333333 + 0.002415) / 3);
    }

    private static Trial Agcom(out SyntheticMarket market)
    {
        market = new(new(2014, 3, 31));
        var trial = new Trial("agcom", new(2014, 3, 31));
        return trial
            .Yield("bond_yield", market, 4, 60)
            .Table("peers", "company | gearing", "\"ALPHA\" | 40%", "\"BRAVO\" | 60%")
            .Table("bonds", "bond | coupon | fixed_rate", "\"first\" | 5% | true", "\"second\" | 6% | true", "\"third\" | 1% | false")
            .Given("equity_risk_premium = 5%", "tax_rate = 40%", "debt_tax_rate = 25%", "inflation = 1%");
    }

    private static Trial Swiss(double tenYears, double fiveYears)
    {
        var market = new SyntheticMarket(new(2019, 12, 31));
        double[] In2019(double percent) => [.. market.Dates.Select(date => date.Year == 2019 ? percent : 9)];
        var trial = new Trial("swiss_thresholds", new(2019, 12, 31));
        return trial
            .Series("ten_year_yield", market, In2019(tenYears), "in percent")
            .Series("five_year_yield", market, In2019(fiveYears), "in percent")
            .Given("equity_risk_premium = 5%", "tax_rate = 20%", "debt_premium = 1.25%");
    }
}
