using Wacc.Engine.Loading;
using Wacc.Engine.Results;
using Wacc.Language;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Cli.Tests.LibraryTests;

/// <summary>The bundled decisions let prints stand in for market data. Here the rules beneath those prints are run.</summary>
public sealed class RawSeriesTests : IDisposable
{
    // The synthetic peers have a quarter and three quarters of the firm value, and spreads of 1% and 2%.
    private const double EquityWeight = (0.25 * 0.6) + (0.75 * 0.4),
        DebtWeight = (0.25 * 0.3) + (0.75 * 0.5),
        Spread = (0.25 * 0.01) + (0.75 * 0.02);

    private static readonly (string Market, int Since)[] Histories = [("USA", 1871), ("USA", 1926), ("GBR", 1900), ("DEU", 1955)];

    private readonly Scratch folder = new();
    private readonly Workspace workspace = new();
    private readonly string script;

    public RawSeriesTests()
    {
        SyntheticMarket.WriteTo(folder);
        script = folder.Write("synthetic.wacc", File.ReadAllText(Repository.File("tests/Wacc.Cli.Tests/Library/synthetic.wacc")));
    }

    private static double Arithmetic => Premium(returns => returns.Average());

    private static double Blended => (Arithmetic + Premium(returns => Math.Exp(returns.Average(r => Math.Log(1 + r))) - 1)) / 2;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_German_and_Dutch_methodology_has_a_case()
    {
        var compilation = workspace.Compile(script);

        var covered = compilation.Blocks.Select(block => compilation.ScopeOf(block).Methodology?.Name.Text).OfType<string>();

        var bundled = workspace.Bundled.Blocks.Where(block =>
            block.Kind == BlockKind.Methodology && Bundle.Folder(block) is "bnetza" or "opta"
        );
        Assert.Equal(bundled.Select(block => block.Name.Text).Order(), covered.Order());
    }

    [Fact]
    public void The_balance_sheet_method_takes_the_yield_of_the_day_and_book_weights() =>
        Gives("balance_sheet", ("risk_free_rate", 0.03), ("wacc", Smoothed((0.4 * 0.10 * 1.25) + (0.5 * 0.04 * 1.05) - 0.015)));

    [Fact]
    public void The_method_of_2010_unlevers_each_peers_beta_in_euros()
    {
        var assetBeta = (0.25 * 0.8 / (1 + (0.7 * 400 / 600))) + (0.75 * 0.6 / (1 + (0.8 * 1800 / 1200)));
        var relevered = assetBeta * (1 + (0.8 * (1 - EquityWeight) / EquityWeight));

        Gives(
            "ten_betas",
            ("relevered_beta", relevered),
            ("equity_risk_premium", Blended),
            ("wacc", Smoothed(German(Math.Round(relevered, 2), Blended, Spread)))
        );
    }

    [Fact]
    public void The_method_of_2015_regresses_the_sector_index() => Gives("sector_index", ("wacc", Smoothed(German(0.9, Blended, Spread))));

    [Fact]
    public void The_transition_is_halfway_to_the_Notice() =>
        Gives("transition", ("wacc", (Smoothed(German(0.9, Blended, Spread)) + 0.03) / 2));

    [Fact]
    public void The_fibre_beta_has_fallen_for_four_years() => Gives("fibre", ("wacc", German(1.3 - (4 * 0.03), Arithmetic, 0.025)));

    [Fact]
    public void The_tenth_place_passes_over_a_firm_outside_the_EU() =>
        Gives("peer_group", ("peer_value_total", 120 + 110 + 100 + 90 + 80 + 70 + 60 + 50 + 40 + 20));

    [Fact]
    public void The_Dutch_method_unlevers_at_five_years_gearing_and_relevers_at_one() =>
        Gives(
            "own_beta",
            ("five_year_gearing", 0.3),
            ("gearing", 0.5),
            ("wacc", Dutch(riskFree: (0.02 + 0.03) / 2, beta: 0.8, premium: (0.05 + 0.07) / 2))
        );

    [Fact]
    public void The_Dutch_method_of_2009_averages_single_bonds_and_countries() =>
        Gives("single_bonds", ("wacc", Dutch(riskFree: (((0.02 + 0.03) / 2) + 0.03) / 2, beta: 0.8, premium: (0.05 + 0.08) / 2)));

    [Fact]
    public void The_cross_checks_unlever_at_the_gearing_of_each_window() =>
        Gives(
            "cross_checks",
            ("peer_asset_beta_1y", ((Blume(0.8) * 0.6) + (Blume(0.9) * 0.5)) / 2),
            ("peer_asset_beta_2y", ((Blume(0.8) * 0.6) + (Blume(0.9) * 0.625)) / 2),
            ("peer_asset_beta_5y", ((Blume(0.8) * 0.6) + (Blume(0.9) * 0.7)) / 2),
            ("central_asset_beta", Blume(0.8) * 0.7),
            ("debt_maturing_in_period", 100 / 400.0),
            ("spot_real_risk_free_rate", ((0.02 + 0.01) / 2) - 0.02)
        );

    // Betas and the yield are from expected.tsv. The premium and inflation were worked out from the same files in Python.
    // The file of returns starts in 1872, a year after the series that the regulator used.
    [FactNeeding(Needs.Shared)]
    public void The_method_of_2010_runs_on_publishers_files()
    {
        (string Firm, string File, int Column)[] shares =
        [
            ("ALPHA", "deutsche_telekom_yahoo_1996_2019.csv", 5),
            ("BRAVO", "telefonica_quantmod_2000_2023.csv", 6),
        ];
        var closes = shares.SelectMany(share =>
            File.ReadLines(Data($"prices/{share.File}"))
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => $"{share.Firm},{cells[0]},{cells[share.Column]}")
        );
        folder.Write("closes.csv", string.Join('\n', closes.Prepend("firm,date,close")));
        File.AppendAllText(
            script,
            $$"""
            decision real extends ten_betas {
              data bund_yield = "{{Data("yields/eurostat_irt_lt_mcby_m.tsv")}}" column "DE"
              data prices = "closes.csv"
              data market_index = "{{Data("prices/stoxx600_yfinance.csv")}}"
              data stock_returns = "{{Data("premia/jst_r6.csv")}}" column "eq_tr" in decimals
              data bond_returns = "{{Data("premia/jst_r6.csv")}}" column "bond_tr" in decimals
              data gdp_inflation = "{{Data("inflation/worldbank_gdp_deflator_wide.csv")}}" column "DEU"
              given peers.currency = "EUR"
              given premiums = table {
                history   | market | since
                "US 1872" | "USA"  | 1872-01-01
                "US 1926" | "USA"  | 1926-01-01
                "UK"      | "GBR"  | 1900-01-01
                "Germany" | "DEU"  | 1955-01-01
              }
            }
            """
        );

        Gives(
            "real",
            ("risk_free_rate", 0.0402975),
            ("asset_beta", (0.25 * 0.733002142168 / (1 + (0.7 * 400 / 600))) + (0.75 * 0.805536372772 / (1 + (0.8 * 1800 / 1200)))),
            ("equity_risk_premium", 0.0471110876038),
            ("inflation", 0.0108287418119)
        );
    }

    // Deutsche Telekom takes KPN's place, with its beta and standard error from expected.tsv.
    // Ten-year yields take that of three-year ones; their means were worked out in Python.
    [FactNeeding(Needs.Shared)]
    public void The_Dutch_method_takes_the_top_of_a_real_interval()
    {
        File.AppendAllText(
            script,
            $$"""
            decision real extends own_beta {
              data german_bond_yield = "{{Data("yields/eurostat_irt_lt_mcby_m.tsv")}}" column "DE"
              data dutch_bond_yield = "{{Data("yields/eurostat_irt_lt_mcby_m.tsv")}}" column "NL"
              data share_price = "{{Data("prices/deutsche_telekom_yahoo_1996_2019.csv")}}"
              data market_index = "{{Data("prices/stoxx600_yfinance.csv")}}"
            }
            """
        );

        Gives(
            "real",
            (
                "wacc",
                Dutch(riskFree: (0.0360944444444 + 0.0390611111111) / 2, beta: 0.733002142168 + (1.96 * 0.0248750070739), premium: 0.06)
            )
        );
    }

    private static string Data(string file) => Repository.Shared($"data/{file}");

    private static double Premium(Func<IEnumerable<double>, double> mean) =>
        Histories.Average(history =>
            mean(Enumerable.Range(history.Since, 2010 - history.Since).Select(year => SyntheticMarket.Stocks(history.Market, year))) - 0.04
        );

    private static double Smoothed(double estimate) => (0.3 * estimate) + (0.7 * 0.08);

    private static double Blume(double beta) => (0.67 * beta) + 0.33;

    // A risk-free rate of 4%, tax factors of 1.25 and 1.05, and inflation of 1.5%.
    private static double German(double beta, double premium, double spread) =>
        (EquityWeight * (0.04 + (beta * premium)) * 1.25) + (DebtWeight * (0.04 + spread) * 1.05) - 0.015;

    // Inflation of 2%, gearing of 30% and then 50%, a mean coupon of 5.5%, and tax of 25%.
    private static double Dutch(double riskFree, double beta, double premium)
    {
        var equity = ((1 + riskFree) / 1.02) - 1 + (Blume(beta) * 0.7 / 0.5 * premium);
        return (0.5 * equity / 0.75) + (0.5 * ((1.055 / 1.02) - 1 + 0.00125));
    }

    private void Gives(string decision, params (string Name, double Value)[] expected)
    {
        var result = DecisionResult.Of(
            workspace.Evaluate(Target.Find(workspace, $"{script}#{decision}").Decision(new Overrides([], null, [])))
        );

        Assert.DoesNotContain(result.Figures, figure => figure.StoodIn || figure.IsMissing);
        Assert.Empty(result.BorrowedStandIns);
        Assert.All(expected, one =>
            Assert.Equal(one.Value, ((NumberValue)result.Figures.Single(figure => figure.Name == one.Name).Value).Number, 1e-10)
        );
    }
}
