namespace Wacc.Cli.Tests.Methodologies;

/// <summary>Brattle's recommended method from raw series. All inputs are synthetic unless a real file is named.</summary>
public sealed class BrattleTests : IDisposable
{
    private const string Columns =
        "company | currency | listed | high_turnover | index_weight | credit_rating | largest_merger | owns_network | legacy_share";
    private const string Passes = "true | true | 10% | \"BBB-\" | 30% | true";
    private static readonly DateOnly AsOf = new(2015, 10, 20);
    private static readonly SyntheticMarket Market = new(AsOf);

    // At 40% gearing and a debt beta of 0.1, the five peers' asset betas run from 0.40 to 0.64 in steps of 0.06. OTHER's is 0.94.
    private static readonly (string Key, double Beta)[] Companies =
    [
        ("ALPHA", 0.6),
        ("BRAVO", 0.7),
        ("CHARLIE", 0.8),
        ("DELTA", 0.9),
        ("ECHO", 1.0),
        ("OTHER", 1.5),
    ];

    private readonly Trial trial = new("brattle_2016", AsOf);

    public BrattleTests()
    {
        // The median company is quoted in a currency that moves with the market.
        double[] pounds = [.. Market.Share(0.5, 24).Select(value => value / 100)];
        double[] Quoted((string Key, double Beta) company) =>
            [.. Market.Share(company.Beta, 24, late: 0.2).Select((price, i) => company.Key == "CHARLIE" ? price * pounds[i] : price)];
        Candidates()
            .Yield("bond_yield", Market, 2, 12)
            .Yield("operator_bond_yield", Market, 3, 12)
            .Yield("company_bond_yield", Market, 3.5, 12)
            .Series("market_index", Market, Market.Index)
            .Panel("prices", Market, Companies.Select(company => (company.Key, Quoted(company))))
            .Panel("exchange_rates", Market, [("GBP", pounds)])
            .Panel("volumes", Market, Companies.Select(company => (company.Key, Market.Constant(1000))))
            .Gearings(Market, [.. Companies.Select(company => (company.Key, 40.0))])
            .Given("state_rating = rating(\"Baa3\")", "bond_is_liquid = true", "qe_effect = 60 bp", "cause_is_shown = false")
            .Given(
                "target_gearing = 40%",
                "gearing_is_justified = false",
                "target_rating = rating(\"BBB\")",
                "equity_risk_premium = 5%",
                "tax_rate = 25%",
                "inflation = 2%"
            );
    }

    [Fact]
    public void The_plain_case_needs_no_fallback_data() =>
        trial
            .Gives("risk_free_rate", 0.02 + 0.004 + 0.006)
            .Gives("asset_beta", 0.52)
            .Gives("equity_beta", 0.8)
            .Gives("debt_premium", 0.035 - 0.02)
            .Gives("cost_of_debt", 0.045)
            .Gives("wacc", ((1 + (0.6 * 0.07 / 0.75) + (0.4 * 0.045)) / 1.02) - 1);

    // A resampled median of five is the least with probability P(Bin(5, 1/5) ≥ 3) = 0.05792, and the next with 0.31744 − 0.05792.
    [Fact]
    public void The_interval_is_the_median_and_its_bootstrap_error()
    {
        var margin = 1.96 * 0.06 * Math.Sqrt(2 * ((4 * 0.05792) + 0.25952));
        trial.Gives("asset_beta_bootstrap_low", 0.52 - margin).Gives("asset_beta_bootstrap_high", 0.52 + margin);
    }

    [Theory]
    [InlineData("150 bp", 0.034)]
    [InlineData("-20 bp", 0.024)]
    public void The_uplift_for_quantitative_easing_is_bounded_and_leaves_the_debt_premium_alone(string effect, double rate) =>
        trial.Given($"qe_effect = {effect}").Gives("risk_free_rate", rate).Gives("debt_premium", 0.015);

    [Fact]
    public void An_illiquid_bond_gives_way_to_the_bund_and_cds_or_to_like_rated_bonds() =>
        trial
            .Yield("bund_yield", Market, 0.5, 12)
            .Yield("cds_spread", Market, 0.7, 12)
            .Yield("like_rated_yield", Market, 1.6, 12)
            .Given("bond_is_liquid = false", "cds_is_quoted = true")
            .Gives("government_yield", 0.012)
            .Given("cds_is_quoted = false")
            .Gives("government_yield", 0.016);

    // The first row is the study's illustration in section VI.A.1.a: 4% and 5% in calm times, then 8% and 6%, give 5%.
    [Theory]
    [InlineData("A", 8, 0.05)]
    [InlineData("Ba1", 5.5, 0.05)]
    [InlineData("Baa3", 5.5, 0.055)]
    public void A_state_that_may_default_gives_way_to_the_operator_less_its_business_spread(string rating, double stateYield, double rate)
    {
        double[] Jump(double before, double after) => [.. Market.Dates.Select(date => date.Year < 2014 ? before : after)];
        trial
            .Series("bond_yield", Market, Jump(4, stateYield), "in percent")
            .Series("operator_bond_yield", Market, Jump(5, 6), "in percent")
            .Given($"state_rating = rating(\"{rating}\")", "reliable_from = 2012-01-01", "reliable_until = 2013-12-31")
            .Gives("government_yield", rate);
    }

    [Theory]
    [InlineData(Passes, 0.55)]
    [InlineData("false | true | 1% | \"A\" | 0% | true", 0.52)]
    [InlineData("true | false | 1% | \"A\" | 0% | true", 0.52)]
    [InlineData("true | true | 11% | \"A\" | 0% | true", 0.52)]
    [InlineData("true | true | 1% | \"BB+\" | 0% | true", 0.52)]
    [InlineData("true | true | 1% | \"A\" | 31% | true", 0.52)]
    [InlineData("true | true | 1% | \"A\" | 0% | false", 0.52)]
    public void A_candidate_moves_the_median_only_if_it_passes_every_screen(string facts, double beta) =>
        Candidates($"\"OTHER\" | \"EUR\" | {facts} | 40%").Gives("asset_beta", beta);

    [Theory]
    [InlineData(9, 0.52)]
    [InlineData(11, 0.55)]
    public void A_share_must_trade_on_more_than_nine_days_in_ten(int idleEvery, double beta) =>
        Candidates($"\"OTHER\" | \"EUR\" | {Passes} | 40%")
            .Panel(
                "volumes",
                Market,
                Companies.Select(company =>
                    (company.Key, Market.Dates.Select((_, i) => company.Key == "OTHER" && i % idleEvery == 0 ? 0.0 : 1000).ToArray())
                )
            )
            .Gives("asset_beta", beta);

    // The interval is 0.403 to 0.637, so ECHO's 0.64 lies just outside it.
    [Theory]
    [InlineData("time_outside_interval = 90%", 0.64)]
    [InlineData("time_outside_interval = 89%", 0.52)]
    [InlineData("cause_is_shown = false", 0.52)]
    [InlineData("operator = \"DELTA\"", 0.52)]
    [InlineData("operator = \"ALPHA\"", 0.52)]
    [InlineData("asset_beta_standard_error = 1", 0.52)]
    public void The_own_beta_needs_all_four_tests(string change, double beta) =>
        trial.Given("operator = \"ECHO\"", "cause_is_shown = true", "time_outside_interval = 100%", change).Gives("asset_beta", beta);

    // (0.94 − 0.52) / (0.06 × √2.5) = 4.4
    [Fact]
    public void A_high_z_score_marks_an_outlier_even_inside_the_interval() =>
        Candidates("\"OTHER\" | \"EUR\" | true | true | 1% | \"BBB\" | 50% | true | 60%")
            .Given("operator = \"OTHER\"", "cause_is_shown = true", "time_outside_interval = 100%", "asset_beta_standard_error = 1")
            .Gives("asset_beta", 0.94);

    [Theory]
    [InlineData("20%", "false", "40%", 0.30)]
    [InlineData("53%", "false", "40%", 0.50)]
    [InlineData("20%", "true", "40%", 0.20)]
    [InlineData("53%", "true", "40%", 0.53)]
    [InlineData("70%", "true", "40%", 0.55)]
    [InlineData("40%", "false", "70%", 0.55)]
    public void Gearing_stays_near_the_peers_unless_justified_and_never_passes_the_limit(
        string target,
        string justified,
        string peers,
        double gearing
    ) =>
        trial
            .Given($"target_gearing = {target}", $"gearing_is_justified = {justified}", $"peer_gearing = {peers}")
            .Gives("gearing", gearing);

    [Fact]
    public void The_debt_beta_follows_the_target_rating() =>
        trial
            .Given("target_rating = rating(\"A-\")")
            .Gives("equity_beta", (0.52 - (0.4 * 0.05)) / 0.6)
            .Given("target_rating = rating(\"BB+\")")
            .IsRefused("BBB-");

    // Each local index moves half as much as the company's own price, so every local equity beta is 2.
    [Fact]
    public void The_studys_own_table_is_measured_on_local_and_on_european_indices()
    {
        trial.Extra = ("", "extends brattle_2016_peers");
        Candidates($"\"OTHER\" | \"GBP\" | {Passes} | 40%")
            .Panel("prices", Market, Companies.Select(company => (company.Key, Market.Share(company.Beta, 24))))
            .Panel("local_indices", Market, Companies.Select(company => (company.Key, Market.Share(company.Beta / 2, 24))))
            .Panel("exchange_rates", Market, [("GBP", Market.Constant(0.8))])
            .Gives("asset_beta", 0.04 + (0.6 * 2))
            .Gives("asset_beta_european_index", 0.55)
            .Gives("asset_beta_mean_non_euro_european_index", (0.52 + 0.94) / 2);
    }

    // Worked out in Python from the raw files: the mean yield, and Dimson betas of 1.140122334410, 1.144540267594 and 1.056001204332.
    [FactNeeding(Needs.Shared)]
    public void Real_yields_and_prices_give_the_median_dimson_beta() =>
        trial
            .Table("candidates", [Columns, .. Companies.Take(3).Select(company => $"\"{company.Key}\" | \"EUR\" | {Passes} | 40%")])
            .Real("bond_yield", Trial.Bund)
            .Real("market_index", Trial.Stoxx)
            .RealPrices(
                "prices",
                ("ALPHA", "deutsche_telekom_yahoo_1996_2019.csv"),
                ("BRAVO", "orange_yahoo_2000_2021.csv"),
                ("CHARLIE", "telefonica_quantmod_2000_2023.csv")
            )
            .Gives("risk_free_rate", 0.005754365079365 + 0.01)
            .Gives("equity_beta", 1.140122334410);

    public void Dispose() => trial.Dispose();

    // ALPHA earns less of its revenue from copper than the peers' mean.
    private Trial Candidates(params string[] more) =>
        trial.Table(
            "candidates",
            [
                Columns,
                .. Companies
                    .Take(5)
                    .Select(company =>
                        $"\"{company.Key}\" | \"{(company.Key == "CHARLIE" ? "GBP" : "EUR")}\" | {Passes} | {(company.Key == "ALPHA" ? 10 : 40)}%"
                    ),
                .. more,
            ]
        );
}
