namespace Wacc.Cli.Tests.Methodologies;

/// <summary>The Commission's method from raw series. All inputs are synthetic unless a real file is named.</summary>
public sealed class CommissionTests : IDisposable
{
    private const string Passes = "true | true | true | true | \"BBB-\" | false";
    private static readonly DateOnly AsOf = new(2021, 3, 31);
    private static readonly SyntheticMarket Market = new(AsOf, weekly: true);

    // Asset betas, at 0.1 × gearing + (1 − gearing) × beta: 0.45, 0.52 and 0.55 for the peers, then 0.66 and 0.28.
    private static readonly (string Key, double Beta, double Gearing, double Spread)[] Companies =
    [
        ("ALPHA", 0.6, 30, 1.0),
        ("BRAVO", 0.8, 40, 1.4),
        ("CHARLIE", 1.0, 50, 1.8),
        ("HIGH", 1.5, 60, 3.0),
        ("LOW", 0.3, 10, 0.5),
    ];

    private readonly Trial trial = new("ec_2019", AsOf);

    public CommissionTests() =>
        Candidates()
            .Yield("bond_yield", Market, 1, 60)
            .Series("market_index", Market, Market.Index)
            .Panel("prices", Market, Companies.Select(company => (company.Key, Market.Share(company.Beta, 60))))
            .Panel("spreads", Market, Companies.Select(company => (company.Key, Market.Averaging(company.Spread, 60))), "in percent")
            .Gearings(Market, [.. Companies.Select(company => (company.Key, company.Gearing))])
            .Given("operator = \"BRAVO\"", "equity_risk_premium = 5%", "tax_rate = 25%", "inflation = 2%");

    [Fact]
    public void An_operator_inside_the_range_keeps_its_own_figures() =>
        trial
            .Gives("asset_beta", 0.52)
            .Gives("equity_beta", 0.8)
            .Gives("cost_of_equity", 0.05)
            .Gives("cost_of_debt", 0.024)
            .Gives("nominal_pre_tax_wacc", (0.6 * 0.05 / 0.75) + (0.4 * 0.024))
            .Gives("wacc", (1.0496 / 1.02) - 1);

    [Theory]
    [InlineData("HIGH", 0.55, 0.5, 0.018)]
    [InlineData("LOW", 0.45, 0.3, 0.010)]
    public void An_operator_outside_the_range_gets_its_nearer_end(string company, double beta, double gearing, double premium) =>
        trial.Given($"operator = \"{company}\"").Gives("asset_beta", beta).Gives("gearing", gearing).Gives("debt_premium", premium);

    [Theory]
    [InlineData(Passes, 0.66)]
    [InlineData("false | true | true | true | \"A\" | false", 0.55)]
    [InlineData("true | false | true | true | \"A\" | false", 0.55)]
    [InlineData("true | true | false | true | \"A\" | false", 0.55)]
    [InlineData("true | true | true | false | \"A\" | false", 0.55)]
    [InlineData("true | true | true | true | \"Ba1\" | false", 0.55)]
    [InlineData("true | true | true | true | \"A\" | true", 0.55)]
    public void A_candidate_widens_the_range_only_if_it_passes_every_screen(string facts, double beta) =>
        Candidates($"\"HIGH\" | {facts}").Given("operator = \"HIGH\"").Gives("asset_beta", beta);

    [Fact]
    public void A_dropped_candidate_needs_no_data() =>
        Candidates("\"UNLISTED\" | false | true | true | true | \"A\" | false").Gives("asset_beta", 0.52);

    [Fact]
    public void Candidates_may_come_from_a_spreadsheets_export() =>
        trial
            .TableFile(
                "candidates",
                "Company;Listed;Liquid;Owns network;Mainly EU;Credit rating;Recent merger",
                "ALPHA;yes;yes;yes;yes;Baa1;no",
                "CHARLIE;yes;yes;yes;yes;BBB;yes"
            )
            .Gives("asset_beta", 0.45);

    [Fact]
    public void The_seven_standard_parameters_are_enough()
    {
        using var bare = new Trial("ec_2019", AsOf);
        bare.Given(
                "risk_free_rate = 1%",
                "asset_beta = 0.52",
                "gearing = 40%",
                "debt_premium = 1.4%",
                "equity_risk_premium = 5%",
                "tax_rate = 25%",
                "inflation = 2%"
            )
            .Gives("wacc", (1.0496 / 1.02) - 1);
    }

    // The betas are beta.*.2016_2021.weekly.beta of expected.tsv. The yield is the mean of 262 week-end values, worked out in Python.
    [FactNeeding(Needs.Shared)]
    public void Real_daily_yields_and_prices_are_sampled_weekly() =>
        trial
            .Real("bond_yield", Trial.Bund)
            .Real("market_index", Trial.Stoxx)
            .RealPrices(
                "prices",
                ("ALPHA", "orange_close_only_2015_2026.csv"),
                ("BRAVO", "deutsche_telekom_us_dates_2011_2021.csv"),
                ("CHARLIE", "telefonica_quantmod_2000_2023.csv")
            )
            .Gives("risk_free_rate", 0.000175954198473)
            .Gives("equity_beta", 0.932470859019)
            .Gives("cost_of_equity", 0.000175954198473 + (0.932470859019 * 0.05))
            .Given("operator_asset_beta = 0.1")
            .Gives("asset_beta", 0.03 + (0.7 * 0.803043128222))
            .Given("operator_asset_beta = 2")
            .Gives("asset_beta", 0.05 + (0.5 * 1.13014220842));

    public void Dispose() => trial.Dispose();

    private Trial Candidates(params string[] more) =>
        trial.Table(
            "candidates",
            [
                "company | listed | liquid | owns_network | mainly_eu | credit_rating | recent_merger",
                .. Companies.Take(3).Select(company => $"\"{company.Key}\" | {Passes}"),
                .. more,
            ]
        );
}
