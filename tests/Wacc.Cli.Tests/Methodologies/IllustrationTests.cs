namespace Wacc.Cli.Tests.Methodologies;

/// <summary>The examples that come from the publications give the figures that are printed there.</summary>
public class IllustrationTests
{
    private static readonly string MemberStates = Repository.File("examples/member_states.wacc"),
        Yields = $"yields={Repository.Shared($"data/{Trial.Eurostat}")}";

    [FactNeeding(Needs.Shared)]
    public void Eurostats_file_gives_26_of_berecs_yields_and_estonia_is_screened_out()
    {
        var yields = Verdicts(MemberStates, "--data", Yields)
            .Where(figure => figure.Name.StartsWith("states.risk_free_rate", StringComparison.Ordinal));
        Assert.Equal(Enumerable.Repeat("exact", 26), yields.Select(figure => figure.Verdict));
        Assert.Contains("coverage drops EE", Call.Wacc("run", MemberStates, "--data", Yields).Exits(0).Output, StringComparison.Ordinal);
    }

    // Italy's mean from November 2013 to October 2018 is 2.194%, worked out in Python. The example's equity beta is 0.9.
    [FactNeeding(Needs.Shared)]
    public void Each_state_has_the_rate_that_the_method_gives_it_at_the_date_of_the_impact_study()
    {
        const double Real = ((1 + (0.6 * (0.02194 + (0.9 * 0.052)) / 0.75) + (0.4 * (0.02194 + 0.012))) / 1.017) - 1;
        var script =
            $"use \"{MemberStates}\"\ndecision study extends member_states_2021 {{\nas of 2018-10-31\ngiven home = \"IT\"\nitaly = states.wacc[\"IT\"]\n}}\n";
        var call = Call.OnScript(script, "run", "--data", Yields, "--format", "json").Exits(0);
        Assert.Equal(Real, call.Figure("italy"), 1e-12);
        Assert.Equal(Real, call.Figure("wacc"), 1e-12);
    }

    // From Table 1 of Stehle and Betzer 2021.
    [Theory]
    [InlineData("all_states", 1.12)]
    [InlineData("triple_a", (-0.03 + 0.15 + 0.12) / 3)]
    [InlineData("double_a", (-0.03 + 0.15 + 0.12 + 0.24 + 0.26 + 0.37 + 0.36) / 7)]
    public void Each_average_picks_its_states_from_the_printed_table(string decision, double percent) =>
        Assert.Equal(percent / 100, Run($"risk_free_variants.wacc#{decision}").Figure("risk_free_rate"), 1e-12);

    [Fact]
    public void A_parents_print_is_not_shown_beside_what_a_variant_computes()
    {
        var figures = Run("risk_free_variants.wacc#triple_a").Json.GetProperty("figures");
        Assert.False(figures.GetProperty("risk_free_rate").TryGetProperty("published", out _));
    }

    [Fact]
    public void A_table_of_estimated_peers_still_bounds_the_operator() =>
        Assert.Equal((0.55 - 0.04) / 0.6, Run("peer_table.wacc").Figure("equity_beta"), 1e-12);

    [Theory]
    [InlineData("averaging_windows.wacc", "")]
    [InlineData("brattle_illustrations.wacc", "blume_beta_low")]
    public void Worked_illustrations_are_exact_but_for_their_errata(string example, string errata) =>
        Assert.Equal(
            errata,
            string.Join(
                ' ',
                Verdicts(Repository.File($"examples/{example}")).Where(figure => figure.Verdict != "exact").Select(figure => figure.Name)
            )
        );

    [Fact]
    public void The_commissions_two_averages_are_as_printed_in_section_5_1_2_1()
    {
        var call = Call.OnScript(
                "decision ec_swd_2019_examples {\ngeometric = geometric_mean(3, 12)\nmiddle = median(1, 2, 3, 4, 5)\n}\n",
                "run",
                "--format",
                "json"
            )
            .Exits(0);
        Assert.Equal(6, call.Figure("geometric"), 1e-12);
        Assert.Equal(3, call.Figure("middle"));
    }

    private static Call Run(string example) => Call.Wacc("run", Repository.File($"examples/{example}"), "--format", "json").Exits(0);

    private static List<(string Name, string Verdict)> Verdicts(params string[] arguments)
    {
        var figures = Call.Wacc(["test", .. arguments, "--format", "json"])
            .Exits(0)
            .Json.GetProperty("decisions")[0]
            .GetProperty("figures");
        Assert.NotEqual(0, figures.GetArrayLength());
        return [.. figures.EnumerateArray().Select(figure => (figure.Text("name"), figure.Text("verdict")))];
    }
}
