using Wacc.Language.Functions;
using static Wacc.Cli.Tests.Comparing.Variant;

namespace Wacc.Cli.Tests.Comparing;

public sealed class StandardTests
{
    private const string Unlevering = "unlever(peers.raw, peers.gearing, debt_beta: 0.1)";

    [Theory]
    [InlineData("window(risk_free_rate) == 5 years", "", "met")]
    [InlineData("window(risk_free_rate) == 60 months", "over 5 years => from 2015-07-01 to 2020-06-30", "met")]
    [InlineData("window(risk_free_rate) == 5 years", "5 years => 10 years", "broken")]
    [InlineData("window(risk_free_rate) == 5 years", "mean(yields) over => latest(yields) over", "broken")]
    [InlineData("window(risk_free_rate) == 5 years", "= average_yield => = (average_yield + (mean(swaps) over 1 year)) / 2", "broken")]
    [InlineData("window(risk_free_rate) == 5 years", "= average_yield => = (average_yield + issuing) / 2", "unknown")]
    [InlineData(
        "window(risk_free_rate) == 5 years",
        "risk_free_rate = average_yield => input risk_free_rate: rate\n about window: 5 years",
        "unknown"
    )]
    [InlineData("window(real_risk_free_rate) == 5 years", "", "unknown")]
    [InlineData("window(equity_beta) == 2 years and window(equity_beta) != window(risk_free_rate)", "", "met")]
    [InlineData("window(cost_of_debt) == 5 years", "", "unknown")]
    [InlineData("frequency(risk_free_rate) == weekly and frequency(asset_beta) == \"daily\"", "", "met")]
    [InlineData("frequency(risk_free_rate) == weekly", " weekly =>  ", "unknown")]
    [InlineData("statistic(risk_free_rate) == \"mean\" and peer_statistic(equity_beta) == \"median\"", "", "met")]
    [InlineData("peer_group(gearing) == peer_group(equity_beta)", "", "met")]
    [InlineData("not has_uplift(risk_free_rate) and not has_uplift(wacc)", "", "met")]
    [InlineData("not has_uplift(risk_free_rate)", "= average_yield => = average_yield + 40 bp", "broken")]
    [InlineData("not has_uplift(risk_free_rate)", "mean(yields) => mean(yields + 40 bp)", "broken")]
    [InlineData("not has_uplift(risk_free_rate)", "= average_yield => = average_yield * 1.1", "unknown")]
    [InlineData("not has_uplift(wacc)", "  wacc = real_pre_tax_wacc =>   wacc = real_pre_tax_wacc + issuing", "broken")]
    [InlineData("not has_uplift(wacc)", "  wacc = real_pre_tax_wacc =>   wacc = 0.3 * real_pre_tax_wacc + 0.7 * previous(wacc)", "met")]
    [InlineData("not has_uplift(wacc)", "  wacc = real_pre_tax_wacc =>   wacc = 1.1 * real_pre_tax_wacc", "unknown")]
    [InlineData("not has_uplift(wacc)", "  wacc = real_pre_tax_wacc =>   wacc = real_pre_tax_wacc + debt_premium", "unknown")]
    [InlineData("not has_uplift(wacc)", "+ gearing * cost_of_debt => + 1.1 * gearing * cost_of_debt", "unknown")]
    [InlineData(
        "not has_uplift(wacc)",
        "  wacc = real_pre_tax_wacc =>   wacc = real_pre_tax_wacc\n adjust more()\n function more(x) = x + 1%",
        "broken"
    )]
    [InlineData(
        "not has_uplift(risk_free_rate)",
        "= average_yield => = average_yield\n adjust more()\n function more(x) = x + 1%",
        "broken"
    )]
    [InlineData("not has_uplift(risk_free_rate)", "= average_yield => = average_yield\n uplift easing by 0 bp", "met")]
    [InlineData("levering(equity_beta) == \"miller\"", "relever(asset_beta, gearing, debt_beta: 0.1) => asset_beta", "broken")]
    [InlineData("levering(equity_beta) == \"miller\"", "= relever( => = unlever(", "broken")]
    [InlineData("levering(equity_beta) == \"miller\"", "median(peers.unlevered) => median(peers.raw)", "broken")]
    [InlineData("uplift(debt_premium, \"liquidity\") == 100 bp", "", "met")]
    [InlineData("not is_adjusted(equity_beta)", "", "met")]
    [InlineData("not is_adjusted(equity_beta)", "unlever(peers.raw => unlever(blume(peers.raw)", "broken")]
    [InlineData("not is_adjusted(equity_beta)", "unlever(peers.raw => unlever(2 / 3 * peers.raw + 1 / 3", "broken")]
    [InlineData("not is_adjusted(equity_beta)", "unlever(peers.raw => unlever(1.1 * peers.raw", "unknown")]
    [InlineData("not is_adjusted(equity_beta)", "asset_beta = median(peers.unlevered) => input asset_beta: number", "unknown")]
    [InlineData("not uses(equity_beta, \"dimson_beta\")", "= beta( => = dimson_beta(", "broken")]
    [InlineData("levering(equity_beta) == \"miller\" and levering_debt_beta(equity_beta) == 0.1", "", "met")]
    [InlineData(
        "levering(equity_beta) == \"miller\" and levering_debt_beta(equity_beta) == 0.1",
        Unlevering + " => peers.raw * (1 - peers.gearing) + 0.1 * peers.gearing",
        "met"
    )]
    [InlineData("levering_debt_beta(equity_beta) == 0.1", Unlevering + " => peers.raw * (1 - peers.gearing)", "broken")]
    [InlineData(
        "levering(equity_beta) == \"miller\"",
        Unlevering + " => peers.raw / (1 + (1 - tax_rate) * peers.gearing / (1 - peers.gearing))",
        "broken"
    )]
    [InlineData("levering(equity_beta) == \"miller\"", "asset_beta = median(peers.unlevered) => input asset_beta: number", "unknown")]
    [InlineData("unlevering_window(equity_beta) == 2 years", "peers.raw, peers.gearing => peers.raw, mean(swaps) over 2 years", "met")]
    [InlineData(
        "is_clamped(asset_beta)",
        "median(peers.unlevered) => clamp(peers.unlevered[\"A\"], min(peers.unlevered), max(peers.unlevered))",
        "met"
    )]
    [InlineData("is_clamped(gearing)", "", "broken")]
    [InlineData("not is_smoothed(wacc)", "", "met")]
    [InlineData("not is_smoothed(wacc)", "  wacc = real_pre_tax_wacc =>   wacc = (real_pre_tax_wacc + previous(wacc)) / 2", "broken")]
    [InlineData("not is_smoothed(wacc)", "  wacc = real_pre_tax_wacc =>   input wacc: rate", "unknown")]
    [InlineData("inflation_conversion() == \"fisher\"", "", "met")]
    [InlineData(
        "inflation_conversion() == \"fisher\"",
        "(1 + rate) / (1 + inflation) - 1 => (rate - inflation) / factor\n factor = 1 + inflation",
        "met"
    )]
    [InlineData("inflation_conversion() == \"fisher\"", "(1 + rate) / (1 + inflation) - 1 => rate - inflation", "broken")]
    [InlineData("inflation_conversion() == \"fisher\"", "(1 + rate) / (1 + inflation) - 1 => rate - inflation / 2", "unknown")]
    [InlineData("inflation_conversion() == \"fisher\"", "(1 + rate) / (1 + inflation) - 1 => rate / (1 + inflation)", "unknown")]
    [InlineData("follows(cost_of_equity, capm(risk_free_rate, equity_beta, equity_risk_premium))", "", "met")]
    [InlineData(
        "follows(cost_of_equity, capm(risk_free_rate, equity_beta, equity_risk_premium))",
        "* equity_risk_premium => * equity_risk_premium + 1%",
        "broken"
    )]
    [InlineData("follows(tax_rate, gearing)", "", "unknown")]
    [InlineData("fact(risk_free_rate, \"maturity\") == 10 years", "", "unknown")]
    [InlineData("fact(risk_free_rate, \"maturity\") == 10 years", "bond\" => bond\"\n about maturity: 120 months", "met")]
    [InlineData("fact(risk_free_rate, \"maturity\") == 10 years", "bond\" => bond\"\n about maturity: \"long\"", "unknown")]
    [InlineData("fact(cost_of_debt, \"maturity\") == 10 years", "bond\" => bond\"\n about maturity: 10 years", "unknown")]
    [InlineData("declared(\"network\") == \"legacy\"", "methodology m { => methodology m {\n about network: \"nga\"", "broken")]
    [InlineData("peers_are(gearing, \"large\") and has(gearing) and not has(debt_beta)", "", "met")]
    [InlineData("peers_are(gearing, \"listed\")", "", "unknown")]
    [InlineData("gearing <= 55%", "", "unknown")]
    [InlineData("unknown(\"why\") or has(wacc)", "", "met")]
    [InlineData("unknown(\"why\") and has(wacc)", "", "unknown")]
    [InlineData("not unknown(\"why\")", "", "unknown")]
    public void A_requirement_judges_what_the_rules_do(string condition, string edits, string status)
    {
        var call = Against(Edit(Script, edits), condition).Exits(status == "broken" ? 1 : 0);

        Assert.Equal(status, Assert.Single(call.Json.Items("requirements")).Text("status"));
    }

    [Theory]
    [InlineData("gearing <= 44% and year(as_of) == 2020", "met")]
    [InlineData("tax_rate > 25%", "broken")]
    public void A_decision_has_values_too(string condition, string status) =>
        Assert.Equal(status, Assert.Single(Against(Script + Decision, condition).Json.Items("requirements")).Text("status"));

    [Fact]
    public void A_broken_requirement_says_what_where_and_on_whose_word()
    {
        var ruling = Assert.Single(Against(Script, "window(risk_free_rate) == 10 years").Exits(1).Json.Items("requirements"));

        Assert.Matches(
            @"^Found: average_yield is measured over 5 years \(.*script.wacc:16\)\. Required: window\(risk_free_rate\) == 10 years\.$",
            ruling.Text("reason")
        );
        Assert.Equal("Article 1", ruling.Text("cite"));
    }

    [Theory]
    [InlineData("window(risk_fre_rate) == 5 years", "WACC0201")]
    [InlineData("windw(risk_free_rate) == 5 years", "WACC0204")]
    [InlineData("window(risk_free_rate)", "WACC0301")]
    [InlineData("gearing < 60", "WACC0303")]
    [InlineData("window(risk_free_rate) == 5", "WACC0304")]
    [InlineData("wacc < bk3_10_098.wacc", "WACC0603")]
    [InlineData("window(risk_free_rate + 1%) == 5 years", "WACC0604")]
    [InlineData("frequency(risk_free_rate) == \"weakly\"", "WACC0606")]
    public void A_fault_in_a_standard_is_a_diagnostic(string condition, string code)
    {
        var call = Call.OnScript($"standard s {{\n  require r: {condition}\n}}", "check", "--format", "json").Exits(2);

        Assert.Equal(code, Assert.Single(call.Json.Items("diagnostics")).Text("code"));
        Against(Script, condition).Exits(2);
    }

    [Fact]
    public void A_long_chain_of_rules_gives_a_short_reason()
    {
        var chain = string.Concat(Enumerable.Range(1, 2000).Select(i => $"r{i} = r{i - 1} + 1 bp\n"));
        var call = Against(
            Edit(Script, $"risk_free_rate = average_yield => r0 = average_yield\n{chain}risk_free_rate = r2000"),
            "not has_uplift(risk_free_rate)"
        );

        Assert.EndsWith("; and 1988 more", Assert.Single(call.Exits(1).Json.Items("requirements")).Text("found"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_standard_needs_requirements_and_something_to_judge()
    {
        Assert.Contains("WACC0605", Call.OnScript("standard s {\n}", "check").Exits(2).Error, StringComparison.Ordinal);
        Assert.Contains(
            "WACC0506",
            Call.Wacc("check", "ec_notice_2019", "--against", "ec_notice_2019").Exits(2).Error,
            StringComparison.Ordinal
        );
        Assert.Contains("WACC0503", Call.Wacc("check", "opta_2012", "--against", "ec_2019").Exits(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_standard_may_extend_another_and_stand_beside_what_it_judges()
    {
        var script =
            Script + "\nstandard ours extends ec_notice_2019 {\n  require five_year_beta_window: window(equity_beta) == 2 years\n}";
        var statuses = Statuses(Call.OnScript(script, "check", "--against", "ours", "--format", "json"));

        Assert.Equal(("met", "broken"), (statuses["five_year_beta_window"], statuses["weekly_beta_frequency"]));
    }

    [Theory]
    [InlineData("ec_2019", "ec_notice_2019")]
    [InlineData("brattle_2016", "brattle_recommendations_2016")]
    public void A_method_breaks_nothing_of_its_own_standard(string method, string standard) =>
        Call.Wacc("check", method, "--against", standard).Exits(0);

    [Fact]
    public void The_German_method_breaks_window_frequency_smoothing_and_Fisher()
    {
        var statuses = Statuses(Call.Wacc("check", "bnetza_2010", "--against", "ec_notice_2019", "--format", "json").Exits(1));

        Assert.All(["five_year_window", "weekly_beta_frequency", "no_smoothing", "fisher_equation"], name =>
            Assert.Equal("broken", statuses[name])
        );
    }

    [Fact]
    public void The_manual_has_every_question() =>
        Assert.All(Questions.All, question =>
            Assert.Contains(
                $"| `{question.Signature}` | {question.Doc} |",
                File.ReadAllText(Repository.File("docs/comparing.md")),
                StringComparison.Ordinal
            )
        );

    private static Dictionary<string, string> Statuses(Call call) =>
        call.Json.Items("requirements").ToDictionary(ruling => ruling.Text("name"), ruling => ruling.Text("status"));

    private static Call Against(string script, string condition)
    {
        using var scratch = new Scratch();
        var standard = scratch.Write("standard.wacc", $"standard s {{\n  require r: {condition}\n    cite \"Article 1\"\n}}");
        return Call.Wacc("check", scratch.Write("script.wacc", script), "--against", standard, "--format", "json");
    }
}
