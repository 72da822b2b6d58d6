using System.Security.Cryptography;
using System.Text.Json;
using System.Text.RegularExpressions;
using Wacc.Engine.Evaluating;
using Wacc.Engine.Explaining;
using Wacc.Engine.Loading;
using Wacc.Language;

namespace Wacc.Cli.Tests.Showing;

public sealed class ExplainTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_mean_shows_its_window_its_gap_its_steps_its_citation_and_its_file()
    {
        var text = Flat(Call.Wacc("explain", Samples.Market(scratch), "risk_free_rate").Exits(0).Output);

        // 2.2% to 3.3% without June's 2.7%: (33.0 - 2.7) / 11 = 2.7545.
        Assert.Contains("window 2020-01-01 to 2020-12-31: 11 monthly observations from 2020-01-31 to 2020-12-31", text);
        Assert.Contains("dropped bond_yield has no value for 1 of 12 months", text);
        Assert.Contains("step uplift easing by 40 bp: 2.7545% → 3.1545% step cap 3%: 3.1545% → 3% cite Section 3.1", text);
        Assert.Contains(
            $"yields.csv in percent sha256 {Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch.PathOf("yields.csv"))))}",
            text
        );
    }

    [Fact]
    public void A_formula_has_its_values_filled_in_and_a_figure_is_derived_once()
    {
        var text = Flat(Call.Wacc("explain", Samples.Market(scratch)).Exits(0).Output);

        // Asset betas are 0.5 × 0.8, 0.6 × 0.7, 0.7 × 0.6, 0.8 × 0.5 and 0.9 × 0.4. Their median is 0.4, and 0.4 / 0.6 = 0.6667.
        Assert.Contains("= median([0.4, 0.42, 0.42, 0.4, 0.36])", text);
        Assert.Contains("rule risk_free_rate + equity_beta * equity_risk_premium = 3% + 0.6667 * 5%", text);
        Assert.Contains("stand-in the print, because the decision does not supply it; the true value lies between 4.95% and 5.05%", text);
        Assert.Equal(2, text.Split("rule mean(bond_yield)").Length);
        Assert.Contains("risk_free_rate = 3% (computed; see below)", text);
    }

    [Fact]
    public void A_table_says_who_fell_to_which_screen() =>
        Assert.Contains(
            "screen low_debt: candidates.gearing < 65% keeps 5 of 6 drops P5: 70% < 65% does not hold",
            Flat(Call.Wacc("explain", Samples.Market(scratch), "peers").Exits(0).Output)
        );

    [Theory]
    [InlineData("peers.asset_beta[P2]")]
    [InlineData("peers.asset_beta[\"P2\"]")]
    public void A_cell_is_explained_without_the_other_rows(string name)
    {
        var call = Call.Wacc("explain", Samples.Market(scratch), name, "--format", "json").Exits(0);

        Assert.Equal(0.7 * 0.6, Figure(call, "peers.asset_beta[P2]").Number("value"), 10);
        var sample = Figure(call, "peers.equity_beta[P2]").GetProperty("parts")[0];
        Assert.Equal(
            (24, 23, "2019-01-31"),
            (
                sample.GetProperty("observations").GetInt32(),
                sample.GetProperty("returns").GetInt32(),
                sample.Text("first")
            )
        );
        Assert.DoesNotContain("peers.equity_beta[P1]", call.Output);
    }

    [Theory]
    [InlineData("peers.asset_beta[P5]", "WACC0801: 'peers.asset_beta' has no cell [P5]: that row fell to the screen 'low_debt'.")]
    [InlineData("peers.asset_beta[Q]", "the rows are P0, P1, P2, P3 and P4.")]
    [InlineData("gearing[P1]", "it is no column")]
    [InlineData("gearng", "Did you mean 'gearing'?")]
    [InlineData("--depth=-1", "--depth takes a whole number")]
    public void A_wrong_call_says_why(string argument, string message) =>
        Assert.Contains(message, Call.Wacc("explain", Samples.Market(scratch), argument).Exits(2).Error);

    [Fact]
    public void Depth_limits_what_is_derived_and_still_names_the_next_level()
    {
        var script = Samples.Market(scratch);

        Assert.Equal(
            ["wacc", "gearing", "cost_of_equity", "risk_free_rate"],
            Call.Wacc("explain", script, "--depth", "1", "--format", "json")
                .Json.Items("figures")
                .Select(figure => figure.Text("name"))
        );
        Assert.EndsWith(
            "└─ risk_free_rate = 3% (computed)\n\nA greater --depth shows more.\n",
            Call.Wacc("explain", script, "--depth", "0").Output
        );
    }

    [Fact]
    public void A_step_that_is_left_out_and_a_figure_that_is_set_say_so()
    {
        var text = Flat(Call.Wacc("explain", Samples.Market(scratch), "--without", "easing", "--set", "gearing=25%").Exits(0).Output);

        Assert.Contains("uplift easing by 40 bp: left out by --without, so still 2.7545% step cap 3%: leaves 2.7545%", text);
        Assert.Contains("gearing = 25% (set)", text);
    }

    [Fact]
    public void Smoothing_leads_on_to_the_earlier_decision()
    {
        var text = Flat(Call.Wacc("explain", "bk3_10_098", "--depth", "1").Exits(0).Output);

        // Stehle (2016), Table 2: 30% of 5.87% and 70% of 9.32% are 8.285%.
        Assert.Contains(
            "bnetza_2009_mobile.wacc = 8.285% (computed) rule real_pre_tax_wacc = 5.87% step smooth exponentially 30%: 5.87% → 8.285%, after 9.32% in bnetza_2008_mobile",
            text
        );
    }

    [Fact]
    public void A_branch_that_was_not_taken_is_neither_evaluated_nor_listed()
    {
        var call = Call.OnScript(
                "methodology m {\n zero = 0\n bad = 1 / zero\n wacc = if zero == 0 or bad > 1 then 5% else bad\n}\ndecision d under m {\n}",
                "explain"
            )
            .Exits(0);

        Assert.Contains("= if 0 == 0 or bad > 1 then 5% else bad", call.Output);
        Assert.DoesNotContain("─ bad", call.Output);
    }

    [Fact]
    public void A_rule_under_another_rules_window_is_derived_under_each()
    {
        var script = Samples.Market(
            scratch,
            decision: "doubled = bond_yield * 2\n gap = (mean(doubled) over 3 months) - (mean(doubled) over 1 month)"
        );
        var text = Flat(Call.Wacc("explain", script, "gap").Exits(0).Output);

        Assert.Contains("= 6.4% - 6.6%", text);
        Assert.Contains("doubled over 3 months (computed)", text);
        Assert.Contains("doubled over 1 month (computed)", text);
    }

    [Theory]
    [InlineData("z_score(peers.gearing, peers.gearing)", "= z_score(30%, peers.gearing)")]
    [InlineData("rank(peers.gearing, peers.gearing)", "= rank(30%, peers.gearing)")]
    [InlineData("peers.gearing\n adjust z_score(peers.gearing)", "adjust z_score(peers.gearing): 30% →")]
    public void A_column_that_is_taken_whole_is_not_shown_as_the_rows_own_value(string rule, string expected) =>
        Assert.Contains(
            expected,
            Call.Wacc("explain", Samples.Market(scratch, peers: 20, decision: $"peers.score = {rule}"), "peers.score[P1]").Exits(0).Output
        );

    [Fact]
    public void What_is_missing_is_traced_and_a_missing_wacc_is_an_error()
    {
        const string Script = "methodology m {\n input a: rate\n b = a * 2\n wacc = b + 1%\n}\ndecision d under m {\n}";

        Assert.Contains(
            "a (missing) missing nothing is printed, and the decision does not supply it",
            Flat(Call.OnScript(Script, "explain").Exits(2).Output)
        );
        Assert.Contains("WACC0803", Call.OnScript(Script.Replace("wacc", "c", StringComparison.Ordinal), "explain").Exits(2).Error);
    }

    [Fact]
    public void Explaining_decides_no_figure_a_second_time_and_none_that_was_not_needed()
    {
        var (workspace, decided) = (new Workspace(), 0);
        Language.Values.Value? Count(Evaluation evaluation, Language.Plans.Figure figure, string? row)
        {
            decided++;
            return null;
        }

        var plan = Target
            .Find(workspace, Samples.Market(scratch, decision: "unused = gearing * 2"))
            .Decision(Flags.Parse([], [], null, []));
        var subject = Subject.Named(new Session(workspace.Data) { Substitute = Count }.Of(plan), "wacc");
        var before = decided;

        Assert.Contains(Explanation.Of(subject).Entries, entry => entry.Derivation.File is not null);
        Assert.Equal(before, decided);
    }

    [Fact]
    public void Every_figure_of_every_bundled_decision_is_explained_with_the_value_that_it_has() =>
        LargeStack.Run(() =>
        {
            var workspace = new Workspace();
            foreach (var block in workspace.Bundled.Blocks.Where(block => block.Keyword == "decision"))
            {
                var evaluation = workspace.Evaluate(workspace.Bundled.Bind(block));
                foreach (var figure in evaluation.Plan.Figures.Except(evaluation.Plan.Templates))
                {
                    var explanation = Explanation.Of(Subject.Named(evaluation, figure.Name), depth: 1);
                    var text = Reports.Documents.Rendering.Render(
                        new Reports.Views.ExplainView(explanation),
                        Reports.Documents.Format.Text
                    );

                    Assert.All(explanation.Top.Derivation.Workings, working =>
                        Assert.Same(evaluation.Resolve(figure, working.Result.Row), working.Result)
                    );
                    Assert.All(text.Split('\n'), line => Assert.True(line.Length <= 100, line));
                }
            }

            return 0;
        });

    [Fact]
    public void Five_thousand_chained_rules_fit_in_a_hundred_columns_and_in_flat_JSON()
    {
        var script = scratch.Write("chain.wacc", Samples.Chain(5000));
        var lines = Call.Wacc("explain", script).Exits(0).Output.Split('\n');

        Assert.Equal(
            5000,
            lines.Count(line => line.EndsWith("* 0.0001", StringComparison.Ordinal) && line.Contains("rule", StringComparison.Ordinal))
        );
        Assert.InRange(lines.Max(line => line.Length), 1, 100);
        Assert.Equal(5002, Call.Wacc("explain", script, "--format", "json").Json.GetProperty("figures").GetArrayLength());
    }

    [Fact]
    public void A_hundred_and_fifty_peers_take_a_line_or_two_each()
    {
        var lines = Call.Wacc("explain", Samples.Market(scratch, peers: 150)).Exits(0).Output.Split('\n');

        Assert.Equal(125, lines.Count(line => line.Contains("from unlever(", StringComparison.Ordinal)));
        Assert.InRange(lines.Length, 250, 600);
        Assert.All(lines.Where(line => !line.Contains(scratch.Folder, StringComparison.Ordinal)), line =>
            Assert.True(line.Length <= 100, line)
        );
    }

    [Theory]
    [InlineData("text", "cite     =1+1 <script>")]
    [InlineData("csv", "cite,\"'=1+1 <script>")]
    [InlineData("markdown", @"*cite:* =1+1 &lt;script&gt;alert(1)&lt;/script&gt; &lt;/svg&gt; &amp;amp; \[a\](b) \*c\*")]
    [InlineData("json", @"=1\u002B1 \u003Cscript\u003E")]
    public void Text_stays_text(string format, string expected)
    {
        var output = Call.Wacc("explain", Samples.HostileScript(scratch), "--format", format).Exits(0).Output;

        Assert.Contains(expected, output);
        Assert.DoesNotMatch("[\u001b\u202E]", output);
        Assert.False(
            format switch
            {
                "csv" => Regex.IsMatch(output, "(^|,)\"?=", RegexOptions.Multiline),
                "markdown" => output.Contains('<'),
                _ => false,
            },
            output
        );
    }

    [FactNeeding(Needs.Shared)]
    public void The_counts_in_real_files_are_those_of_the_independent_recomputation()
    {
        var call = Call.Wacc("explain", Samples.RealData(scratch), "--format", "json").Exits(0);

        // expected.tsv: mean.de.2000_2010 and beta.dte.2005_2010.daily.beta.
        var (mean, beta) = (Figure(call, "risk_free_rate").GetProperty("parts")[0], Figure(call, "equity_beta").GetProperty("parts")[0]);
        Assert.Equal(
            ("2000-07-01", "2010-06-30", 120),
            (mean.Text("from"), mean.Text("to"), mean.GetProperty("observations").GetInt32())
        );
        Assert.Equal(1253, beta.GetProperty("returns").GetInt32());
        Assert.Equal(0.733002142168, beta.Number("value"), 9);
    }

    /// <summary>Without the tree's lines and its wrapping.</summary>
    private static string Flat(string text) => Regex.Replace(text, @"[\s│├└─]+", " ");

    private static JsonElement Figure(Call call, string name) =>
        call.Json.Items("figures").Single(figure => figure.Text("name") == name);
}
