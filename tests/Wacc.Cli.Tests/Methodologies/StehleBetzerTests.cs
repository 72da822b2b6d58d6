namespace Wacc.Cli.Tests.Methodologies;

/// <summary>Stehle and Betzer's variants from raw series. All inputs are synthetic unless a real file is named.</summary>
public class StehleBetzerTests
{
    // Five-year means of Eurostat's file: mean.*.2016_2021 of expected.tsv.
    private const double Germany = -0.000276666666667,
        Sweden = 0.00337833333333,
        Belgium = 0.00360833333333,
        Ireland = 0.00499333333333;
    private const double AllFour = (Germany + Sweden + Belgium + Ireland) / 4;

    private static readonly DateOnly AsOf = new(2021, 3, 31);
    private static readonly SyntheticMarket Market = new(AsOf, weekly: true);

    // The mean of 523 week-end values, worked out in Python.
    [FactNeeding(Needs.Shared)]
    public void Ten_years_of_the_real_bund_feed_equity_and_debt_alike()
    {
        using var trial = new Trial("stehle_betzer_ten_years", AsOf);
        Rates(Parameters(trial).Real("bond_yield", Trial.Bund), 0.007007648183556, 0.007007648183556);
    }

    [FactNeeding(Needs.Shared)]
    public void Sampled_monthly_the_ten_year_mean_is_the_printed_one()
    {
        using var trial = new Trial("stehle_betzer_ten_years", AsOf);
        Parameters(trial)
            .Real("bond_yield", Trial.Eurostat, "DE")
            .Line("risk_free_rate", "risk_free_rate = mean(bond_yield) over 10 years monthly\nround to 0.01%")
            .Gives("risk_free_rate", 0.0065);
    }

    [TheoryNeeding(Needs.Shared)]
    [InlineData("triple_a", Germany, Germany)]
    [InlineData("double_a", (Germany + Belgium) / 2, (Germany + Belgium) / 2)]
    [InlineData("eu_mean", AllFour, AllFour)]
    [InlineData("gdp_weighted", ((7 * Germany) + Sweden + Belgium + Ireland) / 10, ((7 * Germany) + Sweden + Belgium + Ireland) / 10)]
    [InlineData("two_rates", AllFour, 0.02)]
    public void Each_average_takes_its_own_states_from_the_real_file(string variant, double forEquity, double forDebt)
    {
        using var trial = new Trial($"stehle_betzer_{variant}", AsOf);
        Parameters(trial)
            .Real("yields", Trial.Eurostat)
            .Table(
                "states",
                "code | euro | credit_rating | gdp",
                "\"DE\" | true | \"Aaa\" | 7",
                "\"SE\" | false | \"Aaa\" | 1",
                "\"BE\" | true | \"Aa3\" | 1",
                "\"IE\" | true | \"A1\" | 1"
            );
        Rates(trial, forEquity, forDebt);
    }

    [Theory]
    [InlineData("less_cds", 0.02 - 0.005)]
    [InlineData("swapped", (1.01 * 1.04 / 1.02) - 1)]
    [InlineData("swapped_less_cds", (1.005 * 1.04 / 1.02) - 1)]
    [InlineData("mark_up", 0.02 + 0.003)]
    public void Each_correction_moves_the_rate(string variant, double rate)
    {
        using var trial = new Trial($"stehle_betzer_{variant}", AsOf);
        Parameters(trial);
        if (variant.EndsWith("cds", StringComparison.Ordinal))
        {
            trial.Yield("cds_spread", Market, 0.5, 60);
        }

        if (variant.StartsWith("swapped", StringComparison.Ordinal))
        {
            trial
                .Yield("safe_yield", Market, 1, 60)
                .Series("foreign_swap_rate", Market, Market.Constant(2), "in percent")
                .Series("home_swap_rate", Market, Market.Constant(4), "in percent");
        }

        Rates(variant == "mark_up" ? trial.Given("mark_up = 30 bp") : trial, rate, rate);
    }

    [Fact]
    public void Smoothing_keeps_most_of_last_years_rate()
    {
        using var trial = new Trial("stehle_betzer_smoothed", AsOf)
        {
            Extra = ("decision earlier under ec_2019 {\nas of 2020-03-31\npublished wacc = 6.00%\n}", "after earlier"),
        };
        Parameters(trial).Gives("wacc", (0.3 * ((0.6 * 0.06) + (0.4 * 0.03))) + (0.7 * 0.06));
    }

    // The equity beta is 0.8.
    private static Trial Parameters(Trial trial) =>
        trial
            .Yield("bond_yield", Market, 2, 60)
            .Given(
                "asset_beta = 0.52",
                "gearing = 40%",
                "debt_premium = 1%",
                "equity_risk_premium = 5%",
                "tax_rate = 0%",
                "inflation = 0%"
            );

    private static void Rates(Trial trial, double forEquity, double forDebt) =>
        trial.Gives("cost_of_equity", forEquity + 0.04).Gives("cost_of_debt", forDebt + 0.01);
}
