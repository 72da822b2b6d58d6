using static Wacc.Cli.Tests.Comparing.Variant;

namespace Wacc.Cli.Tests.Comparing;

public sealed class RuleDiffTests
{
    [Theory]
    [InlineData("5 years => 60 months ;; by 1% => by 100 bp ;; cap 55% => cap 5500 bp # the same")]
    [InlineData(
        "average_yield => level ;; yields => bunds ;; prices => quotes ;; index => market ;; deflate => net ;; peers => group ;; firms => all"
    )]
    [InlineData("issuing => x1 ;; hedging => x2 ;; spread => margin ;; size => value ;; .raw => .slope")]
    [InlineData("mean(peers.spread) + issuing - hedging => -x2 + x1 + mean(peers.spread) ;; issuing => x1 ;; hedging => x2")]
    [InlineData("risk_free_rate + equity_beta * equity_risk_premium => equity_risk_premium * equity_beta + risk_free_rate")]
    [InlineData("risk_free_rate + equity_beta * equity_risk_premium => capm(risk_free_rate, equity_beta, equity_risk_premium)")]
    [InlineData("deflate(nominal_pre_tax_wacc) => (nominal_pre_tax_wacc - inflation) / (1 + inflation)")]
    [InlineData("deflate(nominal_pre_tax_wacc) => nominal_pre_tax_wacc\n adjust to_real(inflation)")]
    [InlineData("relever(asset_beta, gearing, debt_beta: 0.1) => (asset_beta - 0.1 * gearing) / (1 - gearing)")]
    [InlineData("gearing * cost_of_debt => gearing * (risk_free_rate + debt_premium)")]
    [InlineData("mean(yields) over 5 years weekly => mean(yields) ;; = average_yield => = average_yield over 5 years weekly")]
    [InlineData("mean(yields) over 5 years weekly => mean(yields weekly) over span\n span = 5 years")]
    [InlineData("beta(prices[peers.ticker], index) => regress(prices[peers.ticker], index).beta")]
    [InlineData("firms.size > 10 => 10 < firms.size ;; screen large => screen big ;; liquidity => thin_market")]
    [InlineData("weighted_mean(peers.gearing, peers.size)\n    cap 55% => min(55%, weighted_mean(peers.gearing, peers.size))")]
    [InlineData("Section 1 => Annex 9 ;; Ten-year bond => ten year bond")]
    public void What_keeps_the_meaning_makes_no_difference(string edits) =>
        Assert.Empty(DiffJson(Script, Edit(Script, edits), "--exit-code").Items("rules"));

    [Theory]
    [InlineData("5 years => 3 years", "risk_free_rate", "window", "5 years", "3 years")]
    [InlineData("5 years => 3 years ;; yields => bunds ;; average_yield => level", "risk_free_rate", "window", "5 years", "3 years")]
    [InlineData("5 years => 5 years ending 2019-12-31", "risk_free_rate", "window", "5 years", "ending 2019-12-31")]
    [InlineData("weekly => weekly covering 50%", "risk_free_rate", "window", "5 years", "50%")]
    [InlineData("weekly => weekly on wednesday", "risk_free_rate", "frequency", "weekly", "wednesday")]
    [InlineData("daily => monthly", "asset_beta", "frequency", "daily", "monthly")]
    [InlineData("mean(yields) => median(yields)", "risk_free_rate", "statistic", "arithmetic mean", "median")]
    [InlineData(
        "median(peers.unlevered) => weighted_mean(peers.unlevered, peers.size)",
        "asset_beta",
        "statistic",
        "median",
        "weighted mean"
    )]
    [InlineData("peers.gearing, peers.size => peers.gearing, peers.spread", "gearing", "statistic", "size", "spread")]
    [InlineData("= beta( => = dimson_beta(", "asset_beta", "statistic", "OLS", "Dimson")]
    [InlineData("mean(yields) => mean(swaps)", "risk_free_rate", "source", "Ten-year bond", "Ten-year swap")]
    [InlineData("Ten-year bond => Three-year bond", "risk_free_rate", "source", "Ten-year", "Three-year")]
    [InlineData("risk_free_rate = average_yield => input risk_free_rate: rate", "risk_free_rate", "source", "5 years", "an input")]
    [InlineData("years daily => years daily\n adjust blume(weight: 0.67)", "asset_beta", "adjustment", "no adjustment", "Blume")]
    [InlineData("unlever(peers.raw => unlever(blume(peers.raw)", "asset_beta", "adjustment", "no adjustment", "Blume")]
    [InlineData("by 1% => by 1.01%", "debt_premium", "uplift", "1%", "1.01%")]
    [InlineData("= average_yield => = average_yield\n uplift qe by mean(swaps) over 1 year", "risk_free_rate", "uplift", "no uplift", "qe")]
    [InlineData("cap 55% => cap 60%", "gearing", "bound", "55%", "60%")]
    [InlineData("cap 55% => floor 55%", "gearing", "bound", "at most", "at least")]
    [InlineData("size > 10 => size >= 10", "asset_beta", "screen", "> 10", ">= 10")]
    [InlineData(
        "  wacc = real_pre_tax_wacc =>   wacc = real_pre_tax_wacc\n smooth exponentially 30%",
        "wacc",
        "smoothing",
        "not smoothed",
        "30%"
    )]
    [InlineData("  wacc = real_pre_tax_wacc =>   wacc = real_pre_tax_wacc\n round to 0.1%", "wacc", "rounding", "not rounded", "0.1%")]
    [InlineData("(1 + rate) / (1 + inflation) - 1 => rate - inflation", "real_pre_tax_wacc", "formula", "Fisher", "subtracted")]
    [InlineData("issuing - hedging => hedging - issuing", "debt_premium", "formula", "issuing - hedging", "hedging - issuing")]
    [InlineData("peers.gearing, debt_beta: 0.1 => peers.gearing, debt_beta: 0.1, tax: 25%", "asset_beta", "formula", "Miller", "Hamada")]
    [InlineData(
        "uplift liquidity by 1%\n    floor 0.5% => floor 0.5%\n uplift liquidity by 1%",
        "debt_premium",
        "formula",
        "first 1%",
        "first at least"
    )]
    [InlineData("mean(yields) => mean(yields) - mean(swaps)", "risk_free_rate", "formula", "mean(yields)", "mean(swaps)")]
    [InlineData("mean(yields) => mean(yields + swaps - swaps)", "risk_free_rate", "formula", "mean(yields)", "swaps - swaps")]
    [InlineData("cost_of_debt => borrowing", "cost_of_debt", "presence", "debt_premium", "not defined")]
    [InlineData("basis real pre_tax => basis real vanilla", "wacc", "formula", "pre-tax", "vanilla")]
    [InlineData("latest(swaps) => latest(swaps) * 2", "swap_check", "formula", "latest(swaps)", "* 2")]
    public void One_change_gives_one_line(string edits, string name, string facet, string left, string right)
    {
        var line = Assert.Single(DiffJson(Script, Edit(Script, edits)).Items("rules"));

        Assert.Equal((name, facet), (line.Text("name"), line.Text("facet")));
        Assert.Contains(left, line.Text("left"), StringComparison.Ordinal);
        Assert.Contains(right, line.Text("right"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("5 years weekly => 3 years daily", "window frequency")]
    [InlineData("mean(yields) over 5 years => 2 * mean(yields) over 3 years", "window formula")]
    [InlineData("uplift liquidity by 1%\n    floor 0.5% => floor 0.5%\n uplift liquidity by 2%", "formula uplift")]
    public void One_change_does_not_hide_another(string edits, string facets) =>
        Assert.Equal(facets, string.Join(' ', DiffJson(Script, Edit(Script, edits)).Items("rules").Select(line => line.Text("facet"))));

    [Fact]
    public void Windows_that_change_places_are_a_difference()
    {
        var script = Edit(Script, "mean(yields) over 5 years weekly => (mean(yields) over 5 years) - (mean(swaps) over 3 years)");
        var line = Assert.Single(
            DiffJson(script, Edit(script, "yields) over 5 => yields) over 3 ;; swaps) over 3 => swaps) over 5")).Items("rules")
        );

        Assert.Equal(("5 years (yields); 3 years (swaps)", "3 years (yields); 5 years (swaps)"), (line.Text("left"), line.Text("right")));
    }

    [Fact]
    public void A_shared_helper_names_all_that_it_feeds_and_each_side_is_cited()
    {
        var lines = DiffJson(Script, Edit(Script, "size > 10 => size > 25 ;; 5 years => 3 years ;; Section 1 => Annex 9")).Items("rules");

        Assert.Equal(("Section 1", "Annex 9"), (lines[0].Items("leftCite")[0].GetString(), lines[0].Items("rightCite")[0].GetString()));
        Assert.Equal(["gearing", "debt_premium"], lines[1].Items("alsoFeeds").Select(name => name.GetString()));
    }

    [Fact]
    public void Inheriting_a_rule_is_the_same_as_writing_it()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("m.wacc", Script + "\nmethodology heir extends m {\n  cost_of_debt = debt_premium + risk_free_rate\n}\n");

        Assert.Contains(
            "The rules do not differ.",
            Call.Wacc("diff", file + "#m", file + "#heir", "--exit-code").Exits(0).Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("x * 2 => x * 3", 1)]
    [InlineData("twice => double_it", 0)]
    public void A_CSharp_function_is_compared_by_its_code_and_is_not_run(string edits, int lines)
    {
        const string Coded =
            "csharp function twice(x: number): number { return x * 2; }\nmethodology m {\n  input asset_beta: number\n  equity_beta = twice(asset_beta)\n}";

        Assert.Equal(lines, DiffJson(Coded, Edit(Coded, edits)).Items("rules").Count);
    }

    [Fact]
    public void A_cell_of_a_table_in_a_rule_is_compared()
    {
        const string Tabled =
            "methodology m {\n  t = table {\n    k | v\n    \"a\" | 5%\n    \"b\" | 6%\n  }\n  equity_risk_premium = mean(t.v)\n}";

        Assert.Contains(
            "b: 7%",
            Assert.Single(DiffJson(Tabled, Edit(Tabled, "6% => 7%")).Items("rules")).Text("right"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_exit_code_tells_of_a_difference_only_when_asked()
    {
        var changed = Edit(Script, "5 years => 3 years");

        Assert.Contains("right.wacc", Diff(Script, changed).Exits(0).Output, StringComparison.Ordinal);
        Diff(Script, changed, "--exit-code").Exits(1);
        Assert.Contains("WACC0602", Diff(Script, changed, "--on", "wacc").Exits(2).Error, StringComparison.Ordinal);
    }
}
