namespace Wacc.Cli.Tests.Methodologies;

/// <summary>The Spanish method from raw series, all synthetic.</summary>
public sealed class CnmcTests : IDisposable
{
    private const string Eligible = "2012-01-01 | 2023-12-31 | true | false";
    private static readonly DateOnly AsOf = new(2013, 12, 31);
    private static readonly SyntheticMarket Daily = new(AsOf),
        Weekly = new(AsOf, weekly: true);

    // After Blume's adjustment: 0.8, 1.0, 1.2, 1.8 and 0.2.
    private static readonly (string Key, double Beta)[] Companies =
    [
        ("ALPHA", 0.7),
        ("BRAVO", 1.0),
        ("OTHER", 1.3),
        ("WILD", 2.2),
        ("TAME", -0.2),
    ];

    private readonly Trial trial = new("cnmc_2014", AsOf);

    public CnmcTests()
    {
        Candidates();
        Bonds($"\"FIRST\" | true | {Eligible}", $"\"SECOND\" | false | {Eligible}")
            .Yield("bond_yield", Daily, 4, 6)
            .Yield("swap_rate", Daily, 2, 6)
            .Yield("cds_spread", Daily, 1.5, 6)
            .Panel("company_yields", Daily, [("FIRST", Daily.Averaging(5, 6)), ("SECOND", Daily.Averaging(6, 6))], "in percent")
            .Panel("prices", Weekly, Companies.Select(company => (company.Key, Weekly.Share(company.Beta, 60))))
            .Panel("local_indices", Weekly, Companies.Select(company => (company.Key, Weekly.Index)))
            .Table("premium_estimates", "source | premium", "\"history\" | 4%", "\"survey\" | 6%", "\"bank\" | 11%")
            .Given("tax_rate = 30%");
    }

    // Both peers have as much debt as equity, so Hamada's factor is 1 + 0.7.
    [Fact]
    public void The_rate_follows_from_the_series() =>
        trial
            .Gives("equity_risk_premium", 0.06)
            .Gives("asset_beta", 0.9 / 1.7)
            .Gives("equity_beta", 0.9)
            .Gives("wacc", (0.5 * (0.04 + (0.9 * 0.06)) / 0.7) + (0.5 * 0.05));

    [Theory]
    [InlineData("\"OTHER\" | true | true | false | 3", 1.75 / 3, ((1.8 / 1.7) + (1.2 / 3.1)) / 3)]
    [InlineData("\"OTHER\" | false | true | false | 3", 0.5, 0.9 / 1.7)]
    [InlineData("\"OTHER\" | true | false | false | 3", 0.5, 0.9 / 1.7)]
    [InlineData("\"OTHER\" | true | true | true | 3", 0.5, 0.9 / 1.7)]
    [InlineData("\"OTHER\" | true | true | false | 3.1", 0.5, 0.9 / 1.7)]
    [InlineData("\"OTHER\" | true | true | false | -0.1", 0.5, 0.9 / 1.7)]
    [InlineData("\"WILD\" | true | true | false | 3", 1.75 / 3, 0.9 / 1.7)]
    [InlineData("\"TAME\" | true | true | false | 3", 1.75 / 3, 0.9 / 1.7)]
    public void Each_screen_keeps_a_company_out(string row, double gearing, double beta) =>
        Candidates(row).Gives("gearing", gearing).Gives("asset_beta", beta);

    [Theory]
    [InlineData(Eligible, 0.055)]
    [InlineData("2011-12-31 | 2023-12-31 | true | false", 0.05)]
    [InlineData("2014-01-02 | 2023-12-31 | true | false", 0.05)]
    [InlineData("2012-01-01 | 2021-12-30 | true | false", 0.05)]
    [InlineData("2012-01-01 | 2026-01-01 | true | false", 0.05)]
    [InlineData("2012-01-01 | 2023-12-31 | false | false", 0.05)]
    [InlineData("2012-01-01 | 2023-12-31 | true | true", 0.05)]
    public void Each_screen_keeps_a_bond_out(string facts, double cost) =>
        Bonds($"\"FIRST\" | true | {Eligible}", $"\"SECOND\" | true | {facts}").Gives("cost_of_debt", cost);

    [Theory]
    [InlineData("true", 0.06)]
    [InlineData("false", 0.02 + 0.015)]
    public void Without_own_bonds_come_comparable_ones_and_then_swaps(string isLarge, double cost) =>
        Bonds($"\"SECOND\" | false | 2012-01-01 | 2023-12-31 | {isLarge} | false").Gives("cost_of_debt", cost);

    public void Dispose() => trial.Dispose();

    private Trial Candidates(params string[] more) =>
        trial.Table(
            "candidates",
            [
                "company | integrated | listed | recent_merger | debt_to_equity",
                "\"ALPHA\" | true | true | false | 1",
                "\"BRAVO\" | true | true | false | 1",
                .. more,
            ]
        );

    private Trial Bonds(params string[] rows) =>
        trial.Table("bonds", ["bond | own | issued | matures | large | unregulated_project", .. rows]);
}
