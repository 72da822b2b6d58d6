using System.Text.Json;

namespace Wacc.Cli.Tests.WhatIf;

public class SweepTests
{
    private const string Script = """
        methodology m {
          source yield: rate series
          input spread: rate
          input equity_risk_premium: rate
          input asset_beta: number
          input gearing: rate
          input term: duration
          risk_free_rate = spread + mean(yield) over 5 years
          equity_beta = relever(asset_beta, gearing)
          years = in_years(term)
          wacc = risk_free_rate + equity_beta * equity_risk_premium
        }
        decision d under m {
          as of 2020-12-31
          published risk_free_rate = 2.00%
          given spread = 1%
          given equity_risk_premium = 5%
          given asset_beta = 0.4
          given gearing = 50%
          given term = 5 years
        }
        """;

    [Fact]
    public void A_two_way_table_has_every_pair_and_both_ends()
    {
        var call = Sweep("--vary", "asset_beta=0.1..0.3:0.1", "--vary", "gearing=0..50%:5000 bp", "--format", "csv").Exits(0);
        var rows = call.Output.TrimEnd().Split('\n');

        // 2% + 5% × beta / (1 − gearing). The last beta is 0.3 itself, which adding 0.1 three times would overshoot.
        Assert.Equal("asset_beta,gearing,wacc", rows[0]);
        Assert.Equal(["0.1,0", "0.1,0.5", "0.2,0", "0.2,0.5", "0.3,0", "0.3,0.5"], rows[1..].Select(row => row[..row.LastIndexOf(',')]));
        Assert.Equal(
            [0.025, 0.03, 0.03, 0.04, 0.035, 0.05],
            rows[1..].Select(row => Math.Round(JsonDocument.Parse(row.Split(',')[2]).RootElement.GetDouble(), 12))
        );
        Assert.Empty(call.Error);
    }

    [Fact]
    public void Each_point_is_what_set_gives()
    {
        var points = Call.Wacc("sweep", "bk3_10_098", "--vary", "inflation=-0.7%..2.1%:1.4%", "--format", "json")
            .Exits(0)
            .Json.GetProperty("rows");

        Assert.Equal(
            "-0.7% 0.7% 2.1%"
                .Split(' ')
                .Select(value => Call.Wacc("run", "bk3_10_098", "--set", $"inflation={value}", "--format", "json").Figure("wacc")),
            points.EnumerateArray().Select(point => point.GetProperty("figures").GetProperty("wacc").Number("value"))
        );
    }

    [Fact]
    public void A_length_of_time_can_be_varied() =>
        Assert.Equal(
            "term,years\n6 months,0.5\n18 months,1.5\n",
            Sweep("--vary", "term=6 months..2 years:1 year", "--on", "years", "--format", "csv").Exits(0).Output
        );

    [Theory]
    [InlineData(
        "spread=0%..2%:1%",
        "WACC0450: The print stands in for 'risk_free_rate' for want of yield, so it does not reflect the swept 'spread'"
    )]
    [InlineData("term=1 year..3 years:1 year", "WACC0753: The swept 'term' has no effect on 'wacc'")]
    public void A_flat_line_is_never_silent(string range, string warning) =>
        Assert.Contains(warning, Sweep("--vary", range).Exits(0).Error);

    [Fact]
    public void A_figure_that_the_other_axis_replaces_gets_a_warning() =>
        Assert.Contains(
            "The swept 'gearing' has no effect",
            Sweep("--vary", "gearing=0%..50%:50%", "--vary", "equity_beta=1..2:1").Exits(0).Error
        );

    [Fact]
    public void An_invalid_point_is_marked_and_explained()
    {
        var call = Sweep("--vary", "gearing=80%..110%:10%").Exits(0);

        Assert.Equal(2, call.Output.Split("invalid").Length - 1);
        Assert.Contains("WACC0754: The model is invalid at 2 of 4 points, first at gearing = 100%", call.Error);
        Assert.Contains("WACC0756", call.Error);
    }

    [Fact]
    public void The_ranking_moves_each_parameter_by_a_tenth_and_prices_nothing_beneath_a_print()
    {
        var drivers = Sweep("--format", "json").Exits(0).Json.Items("drivers");
        double Swing(int rank) => drivers[rank].Number("swing");

        Assert.Equal(
            ["asset_beta", "equity_beta", "equity_risk_premium", "gearing", "risk_free_rate", "spread"],
            drivers.Select(driver => driver.Text("name")).Order()
        );
        Assert.Equal((0.02 / 0.45) - (0.02 / 0.55), Swing(0), 1e-12);
        Assert.Equal(0.2 * 0.04, Swing(1), 1e-12);
        Assert.Equal(0.2 * 0.02, Swing(4), 1e-12);
        Assert.Equal(JsonValueKind.Null, drivers[5].GetProperty("swing").ValueKind);
        Assert.Contains("not priced: stood in", Sweep("--by", "20%").Output);
    }

    [Theory]
    [InlineData("WACC0303", "--vary gearing=30..60:5")]
    [InlineData("WACC0303", "--vary gearing=30%..60%:5")]
    [InlineData("WACC0504", "--vary gearing=30%..60%")]
    [InlineData("WACC0504", "--vary gearing=30%..60%:0")]
    [InlineData("WACC0504", "--vary gearing=30%..60%:-5%")]
    [InlineData("WACC0504", "--vary asset_beta=0..1e300:1")]
    [InlineData("WACC0504", "--vary term=1..3:1")]
    [InlineData("WACC0703", "--vary gearing=60%..30%:5%")]
    [InlineData("WACC0701", "--vary asset_beta=0..1:1e-12")]
    [InlineData("WACC0701", "--vary asset_beta=0..1:0.001 --vary gearing=0..50%:0.01%")]
    [InlineData("WACC0705", "--vary yield=1%..2%:1%")]
    [InlineData("Did you mean 'gearing'", "--vary gearng=1%..2%:1%")]
    [InlineData("WACC0401", "--vary gearing=100%..120%:10%")]
    [InlineData("varied twice", "--vary gearing=1%..2%:1% --vary gearing=1%..2%:1%")]
    [InlineData("both set and varied", "--vary gearing=1%..2%:1% --set gearing=5%")]
    [InlineData("WACC0504", "--by 10")]
    public void A_wrong_call_is_refused(string message, string flags) => Assert.Contains(message, Sweep(flags.Split(' ')).Exits(2).Error);

    [Fact]
    public void A_seed_and_a_number_of_draws_are_not_ranked()
    {
        const string Drawn = """
            decision d {
              given start = 10
              given repeats = 20
              given level = 5%
              runs = sequence(1, repeats)
              runs.cost = item(normal_draws(1, level, 1%, start, runs.number), 1)
              wacc = mean(runs.cost)
            }
            """;

        var drivers = Call.OnScript(Drawn, "sweep", "--format", "json").Exits(0).Json.GetProperty("drivers");

        Assert.Equal("level", Assert.Single(drivers.EnumerateArray()).Text("name"));
    }

    [Fact]
    public void Without_a_wacc_the_figure_must_be_named() =>
        Assert.Contains("WACC0704", Call.OnScript(Script.Replace("wacc =", "cost =", StringComparison.Ordinal), "sweep").Exits(2).Error);

    private static Call Sweep(params string[] flags) => Call.OnScript(Script, "sweep", flags);
}
