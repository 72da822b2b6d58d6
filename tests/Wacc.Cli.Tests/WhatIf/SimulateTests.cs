namespace Wacc.Cli.Tests.WhatIf;

public class SimulateTests
{
    // Each tolerance is about five standard errors of 200,000 draws.
    [Theory]
    [InlineData("uniform(0, 1)", 0.5, 0.288675, 0.05, 0.5, 0.95)]
    [InlineData("normal(a, 0.25)", 0.3, 0.25, 0.3 - (1.644854 / 4), 0.3, 0.3 + (1.644854 / 4))]
    [InlineData("triangular(0, 1, 1)", 2 / 3.0, 0.235702, 0.223607, 0.707107, 0.974679)]
    public void The_statistics_are_those_of_the_distribution(
        string distribution,
        double mean,
        double sd,
        double p05,
        double p50,
        double p95
    )
    {
        var call = Simulate("x = 2 * a", $"uncertain a ~ {distribution}", "--draws", "200000").Exits(0);

        Assert.Equal(200_000, call.Json.GetProperty("draws").GetInt32());
        Assert.Equal([mean, sd, p05, p50, p95], "mean sd p05 p50 p95".Split(' ').Select(field => Statistic(call, "x", field) / 2), (a, b) =>
            Math.Abs(a - b) < 0.006
        );
        Assert.Equal((0.2, 0), (Statistic(call, "b", "p95"), Statistic(call, "b", "sd")));
    }

    [Fact]
    public void Lines_are_independent_and_one_does_not_change_the_draws_of_another()
    {
        var both = Simulate("x = a - b", "uncertain b ~ normal(0, 4)\nuncertain a ~ normal(0, 3)").Exits(0);

        Assert.Equal(5, Statistic(both, "x", "sd"), 0.06);
        Assert.Equal(Statistic(Simulate("x = a - b", "uncertain a ~ normal(0, 3)"), "a", "mean"), Statistic(both, "a", "mean"));
    }

    [Fact]
    public void The_seed_changes_the_result_and_threads_do_not()
    {
        string Output(string seed, string threads) =>
            Simulate("x = sqrt(a) + b", "uncertain a ~ normal(1, 0.4)", "--draws", "70001", "--seed", seed, "--threads", threads)
                .Exits(0)
                .Output;

        Assert.Equal(Output("7", "1"), Output("7", "2"));
        Assert.Equal(Output("7", "1"), Output("7", "9"));
        Assert.NotEqual(Output("7", "1"), Output("8", "1").Replace("\"seed\": 8", "\"seed\": 7", StringComparison.Ordinal));
    }

    [Fact]
    public void Invalid_draws_are_counted_and_the_first_is_shown()
    {
        var call = Simulate("x = sqrt(a) + b", "uncertain a ~ uniform(-1, 3)").Exits(0);

        Assert.Equal(25_000, call.Json.Number("invalid"), 700.0);
        Assert.Equal(1.5, Statistic(call, "a", "mean"), 0.02);
        Assert.Matches(
            @"WACC0755: 2\d,\d{3} of 100,000 draws are invalid, and every statistic leaves them out. The first has a = -0\.\d+: 'x' cannot",
            call.Error
        );
        Assert.Contains("error WACC0755", Simulate("x = sqrt(a) + b", "uncertain a ~ uniform(-2, -1)").Exits(2).Error);
    }

    [Fact]
    public void The_print_is_placed_among_the_draws() =>
        Assert.Equal(
            0.25,
            Statistic(Simulate("x = a + b", "uncertain a ~ uniform(0.2, 0.6)\npublished x = 0.5").Exits(0), "x", "shareBelowPublished"),
            0.007
        );

    [Theory]
    [InlineData("input c: number\nx = a + b + c", "published x = 1.0\nuncertain a ~ uniform(0, 1)", "does not reflect the uncertain 'a'")]
    [InlineData(
        "x = a + b\nwacc = x * 1%",
        "uncertain x ~ uniform(0, 1)\nuncertain a ~ uniform(0, 1)",
        "WACC0753: The uncertain 'a' has no effect on 'wacc'"
    )]
    [InlineData("x = a + b", "uncertain a ~ uniform(0, 1)\nuncertain b ~ normal(a, 1)", "WACC0758")]
    [InlineData("asset_beta = a + b", "uncertain a ~ normal(0.3, 1)", "WACC0756")]
    public void What_is_doubtful_gets_a_warning(string rules, string lines, string warning) =>
        Assert.Contains(warning, Simulate(rules, lines).Exits(0).Error);

    [Fact]
    public void A_figure_that_is_set_is_not_drawn()
    {
        var call = Simulate("x = a + b", "uncertain a ~ uniform(0, 1)", "--set", "a=2").Exits(0);

        Assert.Equal((2.2, 0), (Statistic(call, "x", "mean"), Statistic(call, "x", "sd")));
        Assert.Contains("WACC0757", call.Error);
    }

    [Theory]
    [InlineData("WACC0701", "uncertain a ~ uniform(0, 1)", "--draws 1000000000000")]
    [InlineData("WACC0701", "uncertain a ~ uniform(0, 1)", "--draws 1e30")]
    [InlineData("WACC0504", "uncertain a ~ uniform(0, 1)", "--draws 0")]
    [InlineData("WACC0504", "uncertain a ~ uniform(0, 1)", "--draws NaN")]
    [InlineData("WACC0504", "uncertain a ~ uniform(0, 1)", "--seed x")]
    [InlineData("WACC0706", "", "--seed 1")]
    [InlineData("WACC0707", "uncertain a ~ uniform(1, 0)", "--seed 1")]
    [InlineData("WACC0707", "uncertain a ~ normal(1, -1)", "--seed 1")]
    [InlineData("WACC0707", "uncertain a ~ triangular(0, 2, 1)", "--seed 1")]
    public void A_wrong_call_is_refused(string code, string lines, string flags) =>
        Assert.Contains(code, Simulate("x = a + b", lines, flags.Split(' ')).Exits(2).Error);

    [Fact]
    public void Too_many_figures_for_the_draws_are_refused_at_once()
    {
        var rules = string.Concat(Enumerable.Range(0, 200).Select(i => $"x{i} = a + b + {i}\n"));

        Assert.Contains("WACC0702", Simulate(rules, "uncertain a ~ uniform(0, 1)", "--draws", "100000000").Exits(2).Error);
    }

    internal static string Script(string rules, string lines) =>
        $"methodology m {{\ninput a: number\ninput b: number\n{rules}\n}}\ndecision d under m {{\ngiven a = 0.3\ngiven b = 0.2\n{lines}\n}}\n";

    private static Call Simulate(string rules, string lines, params string[] flags) =>
        Call.OnScript(Script(rules, lines), "simulate", [.. flags, "--format", "json"]);

    private static double Statistic(Call call, string figure, string field) =>
        call.Json.GetProperty("figures").GetProperty(figure).Number(field);
}
