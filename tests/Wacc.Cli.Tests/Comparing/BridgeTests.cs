using System.Text.Json;
using static Wacc.Cli.Tests.Comparing.Variant;

namespace Wacc.Cli.Tests.Comparing;

public sealed class BridgeTests
{
    private const string Whole = Script + Decision;

    [Fact]
    public void An_interaction_is_shared_equally()
    {
        var gap = Gap(Whole, Edit(Whole, "premium = 5% => premium = 6% ;; 0.50 => 0.61"), "--on", "cost_of_equity");

        // Gearing is (30 × 40% + 20 × 50%) / 50 = 44%, so the equity beta is (asset beta − 0.044) / 0.56.
        var (before, after) = (0.456 / 0.56, 0.566 / 0.56);
        AssertParts(gap, ("equity_risk_premium", 0.01 * (before + after) / 2), ("asset_beta", (after - before) * 0.055));
    }

    [Fact]
    public void Three_factors_get_their_Shapley_values()
    {
        static string Product(int a, int b, int c) =>
            $"decision d {{\n  given a = {a}\n  given b = {b}\n  given c = {c}\n  wacc = a * b * c * 0.1%\n}}";

        // For a: its change × (bc/3 + b'c/6 + bc'/6 + b'c'/3), and likewise for the others.
        AssertParts(
            Gap(Product(1, 2, 3), Product(2, 4, 9)),
            ("a", 0.001 * (2 + 2 + 3 + 12)),
            ("b", 0.002 * (1 + 1 + 1.5 + 6)),
            ("c", 0.006 * ((2 + 8) / 3.0 + (4 + 4) / 6.0))
        );
    }

    [Theory]
    [InlineData("tax_rate = 25% => tax_rate = 30%", "tax_rate")]
    [InlineData("issuing => fees ;; fees = 0.2% => fees = 0.3%", "fees or issuing")]
    [InlineData("2.00% => 2.50%", "average_yield")]
    [InlineData("by 1% => by 2%", "debt_premium")]
    [InlineData("cap 55% => cap 40%", "gearing")]
    [InlineData("(1 + rate) / (1 + inflation) - 1 => rate - inflation", "real_pre_tax_wacc")]
    [InlineData("size > 10 => size > 25", "gearing + debt_premium")]
    [InlineData("| 2% => | 3%", "debt_premium")]
    [InlineData("given hedging => given cost_of_debt = 9%\n  given hedging", "cost_of_debt")]
    public void One_change_is_worth_the_whole_gap(string edits, string name)
    {
        var gap = Gap(Whole, Edit(Whole, edits));

        Assert.NotEqual(gap.Number("left"), gap.Number("right"));
        AssertParts(gap, (name, gap.Number("right") - gap.Number("left")));
    }

    [Theory]
    [InlineData("cap 55% => cap 40%", "bound")]
    [InlineData("cap 55% => cap 40% ;; | 50% => | 45%", "bound, data")]
    [InlineData("size > 10 => size > 25", "screen")]
    public void A_line_that_holds_a_rule_and_other_cells_names_both(string edits, string cause) =>
        Assert.Equal(cause, Assert.Single(Gap(Whole, Edit(Whole, edits)).Items("parts")).Text("differsIn"));

    [Theory]
    [InlineData("2020", "window")]
    [InlineData("2019", "window, data")]
    public void A_line_that_holds_a_rule_and_another_date_names_both(string year, string cause)
    {
        using var scratch = new Scratch();
        scratch.Write("yields.csv", "year,yield\n2016,5\n2017,4\n2018,3\n2019,2\n2020,1\n");
        var script = Edit(Whole, " weekly =>  ;; published average_yield = 2.00% => data yields = \"yields.csv\"");
        var other = Edit(script, $"5 years => 2 years ;; as of 2020 => as of {year}");

        var call = Call.Wacc("diff", scratch.Write("left.wacc", script), scratch.Write("right.wacc", other), "--format", "json").Exits(0);

        Assert.Equal(cause, Assert.Single(call.Json.GetProperty("gap").Items("parts")).Text("differsIn"));
    }

    [Fact]
    public void Names_and_arrangement_are_worth_nothing()
    {
        var renamed = Edit(
            Whole,
            "average_yield => level ;; issuing => fees ;; deflate(nominal_pre_tax_wacc) => (nominal_pre_tax_wacc - inflation) / (1 + inflation)"
        );

        AssertParts(Gap(Whole, renamed, "--exit-code"));
    }

    [Fact]
    public void A_rule_that_was_computed_and_does_not_bind_is_worth_zero() =>
        AssertParts(Gap(Whole, Edit(Whole, "cap 55% => cap 60%")), ("gearing", 0));

    [Theory]
    [InlineData("5 years => 3 years", "risk_free_rate")]
    [InlineData("years daily => years daily\n adjust blume()", "asset_beta")]
    [InlineData("2020-12-31 => 2019-12-31", "as_of")]
    public void What_a_print_swallows_is_not_priced(string edits, string name)
    {
        var gap = Gap(Whole, Edit(Whole, edits));
        var text = Diff(Whole, Edit(Whole, edits), "--exit-code").Exits(1).Output;

        AssertParts(gap);
        Assert.Equal(name, Assert.Single(gap.Items("unpriced")).Text("name"));
        Assert.Contains("not priced: stood in", text, StringComparison.Ordinal);
        Assert.DoesNotContain("0 bp", text, StringComparison.Ordinal);
    }

    [Fact]
    public void An_input_that_also_lies_behind_a_print_is_priced_only_in_part()
    {
        var line = Assert.Single(Gap(Whole, Edit(Whole, "| 40% => | 45%")).Items("unpriced"));

        Assert.Equal(("firms.gearing", "in part not priced: stood in (asset_beta)"), (line.Text("name"), line.Text("reason")));
    }

    [Fact]
    public void A_window_is_priced_where_there_is_data()
    {
        using var scratch = new Scratch();
        scratch.Write("yields.csv", "year,yield\n2016,5\n2017,4\n2018,3\n2019,2\n2020,1\n");
        var script = Edit(Whole, " weekly =>  ;; published average_yield = 2.00% => data yields = \"yields.csv\"");
        var call = Call.Wacc(
            "diff",
            scratch.Write("a.wacc", script),
            scratch.Write("b.wacc", Edit(script, "5 years => 3 years")),
            "--on",
            "cost_of_debt",
            "--format",
            "json"
        );

        AssertParts(call.Exits(0).Json.GetProperty("gap"), ("average_yield", 0.02 - 0.03));
    }

    [Fact]
    public void Without_its_data_the_rules_are_still_shown()
    {
        var script = Edit(Whole, "published average_yield = 2.00% => data yields = \"absent.csv\"");
        var call = Diff(script, Edit(script, "5 years => 3 years")).Exits(2);

        Assert.Contains("3 years", call.Output, StringComparison.Ordinal);
        Assert.Contains("absent.csv", call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Headlines_of_different_bases_are_compared_on_one()
    {
        var nominal = Edit(Whole, "basis real => basis nominal ;;   wacc = real_ =>   wacc = nominal_");

        Assert.Equal("nominal_pre_tax_wacc", Gap(Whole, nominal).Text("on"));
        AssertParts(Gap(Whole, nominal));
        Assert.Contains("differ in basis", Diff(Whole, nominal).Output, StringComparison.Ordinal);
        Assert.Contains("like with like", Diff(Whole, nominal, "--on", "wacc").Output.ReplaceLineEndings(" "), StringComparison.Ordinal);
    }

    [Fact]
    public void A_wacc_counts_as_the_standard_figure_of_its_basis()
    {
        const string Real =
            "methodology m {\n basis real pre_tax\n input cost: rate\n nominal_pre_tax_wacc = 2 * cost\n wacc = nominal_pre_tax_wacc - 2%\n}\ndecision d under m {\n given cost = 3%\n}";
        const string Nominal =
            "methodology m {\n basis nominal pre_tax\n input cost: rate\n wacc = 2 * cost\n}\ndecision d under m {\n given cost = 4%\n}";

        Assert.Equal("nominal_pre_tax_wacc", Gap(Real, Nominal).Text("on"));
        AssertParts(Gap(Real, Nominal), ("cost", 0.02));
        AssertParts(
            Gap(Edit(Nominal, "2 * cost => 3 * cost"), Real),
            ("cost", -0.01 * (2 + 3) / 2),
            ("nominal_pre_tax_wacc", -(0.03 + 0.04) / 2)
        );
    }

    [Fact]
    public void A_side_that_flags_have_changed_is_labelled_so()
    {
        Assert.StartsWith(
            "bk3_11_003 against bk3c_16_017 with the flags",
            Call.Wacc("diff", "bk3_11_003", "bk3c_16_017", "--set", "inflation=2%").Exits(0).Output,
            StringComparison.Ordinal
        );
        Assert.StartsWith(
            "bk3_11_003 against bk3c_16_017\n",
            Call.Wacc("diff", "bk3_11_003", "bk3c_16_017").Exits(0).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Rules_that_derive_each_other_move_together()
    {
        const string One =
            "decision d {\n  given asset_beta = 0.5\n  equity_beta = asset_beta * 2\n  wacc = (asset_beta + equity_beta) * 4%\n}";
        const string Other =
            "decision d {\n  given equity_beta = 1.5\n  asset_beta = equity_beta / 3\n  wacc = (asset_beta + equity_beta) * 4%\n}";

        AssertParts(Gap(One, Other), ("asset_beta + equity_beta", 0.02));
    }

    [Fact]
    public void A_mixture_that_cannot_be_computed_joins_its_lines()
    {
        static string Root(int a, int b) => $"decision d {{\n  given a = {a}\n  given b = {b}\n  wacc = sqrt(a - b) * 1%\n}}";

        AssertParts(Gap(Root(5, 1), Root(19, 10)), ("a + b", 0.01));
    }

    [Fact]
    public void Many_differences_are_sampled_and_still_sum_and_mirror()
    {
        const int Count = 16;
        static string Product(double factor) =>
            $"decision d {{\n{string.Concat(Enumerable.Range(0, Count).Select(i => FormattableString.Invariant($"  given x{i} = {factor}\n")))}"
            + $"  wacc = 5% * {string.Join(" * ", Enumerable.Range(0, Count).Select(i => $"x{i}"))}\n}}";
        var (gap, mirror) = (Gap(Product(1), Product(1.1)), Gap(Product(1.1), Product(1)));
        var whole = 0.05 * (Math.Pow(1.1, Count) - 1);

        Assert.Equal("sampled", gap.Text("method"));
        Assert.Equal(whole, gap.Items("parts").Sum(part => part.Number("value")), 1e-12);
        Assert.All(gap.Items("parts"), part => Assert.Equal(whole / Count, part.Number("value"), 4 * part.Number("standardError")));
        AssertParts(mirror, [.. gap.Items("parts").Select(part => (part.Text("name"), -part.Number("value")))]);
    }

    [Fact]
    public void Flags_change_the_right_side_alone()
    {
        var gap = Gap(Whole, Whole, "--set", "equity_risk_premium=6%", "--on", "cost_of_equity");

        AssertParts(gap, ("equity_risk_premium", 0.01 * 0.456 / 0.56));
    }

    [Fact]
    public void Inputs_differ_even_where_no_WACC_can_be_given()
    {
        var partial = Edit(Whole, "given equity_risk_premium = 5% => incomplete \"No premium.\"");

        Assert.Contains(
            "tax_rate",
            Diff(partial, Edit(partial, "= 25% => = 30%"), "--exit-code").Exits(1).Output,
            StringComparison.Ordinal
        );
        Assert.Contains("equity_risk_premium", Diff(partial, Whole, "--exit-code").Exits(1).Output, StringComparison.Ordinal);
        Assert.Contains("WACC0601", Diff(partial, Whole, "--on", "wacc").Exits(2).Error, StringComparison.Ordinal);
        Assert.Contains("Did you mean 'gearing'?", Diff(Whole, Whole, "--on", "gaering").Exits(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Taxing_the_nominal_rate_lifts_the_Dutch_rate_from_5_11_to_5_69()
    {
        var gap = Call.Wacc("diff", "opta_2012_2014", Repository.File("examples/tax_dispute.wacc"), "--format", "json")
            .Exits(0)
            .Json.GetProperty("gap");

        Assert.Equal(0.0511, gap.Number("left"), 0.00005);
        Assert.Equal(0.0569, gap.Number("right"), 0.00005);
        AssertParts(gap, ("real_pre_tax_wacc", gap.Number("right") - gap.Number("left")));
    }

    private static JsonElement Gap(string left, string right, params string[] flags) => DiffJson(left, right, flags).GetProperty("gap");

    private static void AssertParts(JsonElement gap, params (string Name, double Value)[] expected)
    {
        Assert.Equal(expected.Select(part => part.Name), gap.Items("parts").Select(part => part.Text("name")));
        Assert.All(expected.Zip(gap.Items("parts")), pair => Assert.Equal(pair.First.Value, pair.Second.Number("value"), 1e-13));
    }
}
