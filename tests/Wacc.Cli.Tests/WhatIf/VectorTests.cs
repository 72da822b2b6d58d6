using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Engine.WhatIf;
using Wacc.Engine.WhatIf.Drawing;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Values;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Tests.WhatIf;

/// <summary>The operations on whole blocks give, to the last bit, what the evaluator gives draw by draw.</summary>
public class VectorTests
{
    private const string Lines = "uncertain a ~ normal(0.5, 0.4)\nuncertain b ~ uniform(-0.2, 1.2)";
    private const string Peers = "t = table {\nkey | size\n\"P\" | 0.2\n\"Q\" | 0.5\n\"R\" | 0.9\n}\n";

    [Theory]
    [InlineData(true, "x = (a + b) * (a - b) / b - -a")]
    [InlineData(true, "x = a ^ b\ny = ln(a) + 1 / exp(1000 * b)")]
    [InlineData(true, "x = a + exp(500 * b)")]
    [InlineData(true, "x = 1 / (1 / round_to(a, 1))")]
    [InlineData(true, "x = a\nuplift more by b\ncap 1\nfloor 0.2\nround to 0.1")]
    [InlineData(true, "x = relever(a, b, debt_beta: 0.1)")]
    [InlineData(true, "x = if a > 0 and sqrt(a) > b or not (b < 1) then a else b")]
    [InlineData(true, "x = if a > 0 then sqrt(a) else refuse(\"No.\")")]
    [InlineData(true, "x = median(a, b, 0.4) + normal_quantile(b)")]
    [InlineData(true, Peers + "t.beta = unlever(t.size, b, debt_beta: a)\nx = weighted_mean(t.beta, t.size) + count(t.beta > a)")]
    [InlineData(true, "input c: number\nx = relever(c, b) + sqrt(a)\ny = x + a", "published x = 1.0")]
    [InlineData(true, "input c: number\nx = a + c\ny = b")]
    [InlineData(false, "input c: number\nx = if a > 0.9 then c else b", "published x = 1.0")]
    [InlineData(false, Peers + "u = t\nscreen large: t.size > a\nx = mean(u.size) + b")]
    [InlineData(false, "x = sum([1, 2] * a) + b")]
    public void Each_form_agrees_with_the_evaluator(bool isCompiled, string rules, string prints = "")
    {
        using var scratch = new Scratch();
        var path = scratch.Write("script.wacc", SimulateTests.Script(rules, $"{Lines}\n{prints}"));

        Assert.Equal(isCompiled, IsCompiled(path));
        Assert.Equal(Outcome(path, 1500, allowsVectors: false), Outcome(path, 1500, allowsVectors: true));
    }

    [Fact]
    public void Random_formulas_agree_with_the_evaluator()
    {
        using var scratch = new Scratch();
        var random = new Random(1);
        string[] leaves = ["a", "b", "0", "0.5"],
            forms =

            [
                "({0} + {1})",
                "({0} - {1})",
                "({0} * {1})",
                "({0} / {1})",
                "min({0}, {1})",
                "sqrt({0})",
                "relever({0}, {1})",
                "(if {0} < {1} then {2} else b)",
            ];
        string Formula(int depth) =>
            depth == 0
                ? leaves[random.Next(leaves.Length)]
                : string.Format(
                    null,
                    forms[random.Next(forms.Length)],
                    Formula(depth - 1),
                    Formula(random.Next(depth)),
                    Formula(depth - 1)
                );

        for (var i = 0; i < 60; i++)
        {
            var path = scratch.Write("script.wacc", SimulateTests.Script($"x = a + b + {Formula(3)}", Lines));
            Assert.Equal(Outcome(path, 100, allowsVectors: false), Outcome(path, 100, allowsVectors: true));
        }
    }

    [Theory]
    [InlineData("bk3_10_098", "uncertain risk_free_rate ~ normal(4%, 1%)\nuncertain equity_tax_factor ~ uniform(1.3, 1.6)")]
    [InlineData("bk3c_16_017", "uncertain equity_risk_premium ~ triangular(4%, 5%, 7%)")]
    public void A_bundled_decision_agrees_with_the_evaluator(string decision, string lines)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("script.wacc", $"decision d extends {decision} {{\n{lines}\n}}\n");

        Assert.True(IsCompiled(path));
        Assert.Equal(Outcome(path, 300, allowsVectors: false), Outcome(path, 300, allowsVectors: true));
    }

    // With no margin the first brackets miss, so the run is repeated.
    [Theory]
    [InlineData(1, 5, "x = a")]
    [InlineData(2, 5, "x = a")]
    [InlineData(100_003, 5, "x = a")]
    [InlineData(100_003, 0, "x = a")]
    [InlineData(100_003, 5, "x = round_to(a, 0.25)")]
    public void The_statistics_are_those_of_all_the_draws_sorted(int draws, double errors, string rule)
    {
        using var scratch = new Scratch();
        var decision = Load(scratch.Write("script.wacc", SimulateTests.Script(rule, "uncertain a ~ normal(1, 1)")));
        var (inputs, x) = (RandomInput.AllOf(decision, 3), decision.Plan.Require("x"));
        var all = new double[draws];
        for (var start = 0; start < draws; start += IBlockModel.Size)
        {
            inputs[0].Fill(start / IBlockModel.Size, all.AsSpan(start, Math.Min(IBlockModel.Size, draws - start)));
        }

        all = [.. all.Select(a => rule == "x = a" ? a : Math.Round(a * 4) / 4).Order()];
        double Percentile(double p) =>
            p * (draws - 1) is var rank ? double.Lerp(all[(int)rank], all[(int)Math.Ceiling(rank)], rank % 1) : 0;
        var (mean, program) = (all.Average(), Compile(decision, inputs)!);
        var found = new DrawRun(inputs, [inputs[0].Figure, x], draws, () => new VectorModel(program), new(3))
        {
            Errors = errors,
        }.Summarise()[1];

        Assert.Equal(
            [
                mean,
                Math.Sqrt(all.Sum(value => Math.Pow(value - mean, 2)) / Math.Max(1, draws - 1)),
                all[0],
                Percentile(0.05),
                Percentile(0.5),
                Percentile(0.95),
                all[^1],
            ],
            [found.Mean, found.Deviation, found.Least, found.P05, found.P50, found.P95, found.Greatest],
            (a, b) => Math.Abs(a - b) < 1e-12
        );
    }

    [Fact]
    public void Progress_only_rises_and_ends_complete()
    {
        var reports = new List<double>();
        Simulation.Of(Load(Repository.File("examples/uncertain_wacc.wacc")), 50_000, 1, [], new(1, reports.Add));

        Assert.Equal(reports.Order(), reports);
        Assert.Equal(1, reports[^1]);
    }

    private static Evaluation Load(string path)
    {
        var workspace = new Workspace();
        return workspace.Evaluate(Target.Find(workspace, path).Decision(Overrides.None));
    }

    private static bool IsCompiled(string path) =>
        Load(path) is var decision && Compile(decision, RandomInput.AllOf(decision, 1)) is not null;

    private static VectorProgram? Compile(Evaluation decision, List<RandomInput> inputs)
    {
        var changed = inputs.ConvertAll(input => input.Figure);
        var centre = new Variation(decision, changed, [], "uncertain").At(
            inputs.ConvertAll<Value>(input => new NumberValue(input.Centre + 0.01))
        );
        var reach = new Reach(figure => changed.Contains(figure) ? true : null);
        return VectorCompiler.Compile(
            centre,
            changed,
            Outputs.Of(decision.Plan, []).FindAll(figure => reach.Includes(figure) && !centre.Resolve(figure).IsMissing),
            reach
        );
    }

    private static string Outcome(string path, int draws, bool allowsVectors)
    {
        try
        {
            var result = Simulation.Of(Load(path), draws, 1, [], new(2), allowsVectors);
            return new SimulationView(result).Render(Format.Json) + string.Join('\n', result.Warnings);
        }
        catch (DiagnosticException fault) when (fault.Diagnostics[0].Code is "WACC0755" or "WACC0401")
        {
            return fault.Message;
        }
    }
}
