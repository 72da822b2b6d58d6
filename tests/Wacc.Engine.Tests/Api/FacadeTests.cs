using Wacc.Engine.Evaluating;

namespace Wacc.Engine.Tests.Api;

public sealed class FacadeTests
{
    private const string Script = """
        methodology m {
          source y: rate series
          risk_free_rate = mean(y) over 2 months
            uplift qe by 1%
          input margin: rate
          wacc = risk_free_rate + margin
        }
        decision d under m {
          as of 2020-02-29
          published risk_free_rate = 4.0%
          given margin = 2%
          published wacc = 6.03%
        }
        """;

    [Fact]
    public void A_script_is_evaluated_and_tested()
    {
        var model = new WaccEngine().Compile(Script);
        var figures = model.Evaluate().Figures;

        Assert.Equal(("as-printed", 0.06, 0.0603), (figures["risk_free_rate"].Origin, figures["wacc"].Value, figures["wacc"].Published));
        Assert.Equal("within-rounding", model.Test().Verdicts["wacc"]);
        Assert.False(model.Set("margin", "3%").Test().Passes);
    }

    [Fact]
    public void Changes_add_up_and_leave_the_model_alone()
    {
        using var scratch = new Scratch();
        var model = new WaccEngine().Compile(Script);
        var changed = model
            .Set("margin", "9%")
            .Set("margin", "3%")
            .Bind("y", scratch.Write("y.csv", "date,y\n2020-01,1\n2020-02,2\n2020-03,4\n"))
            .AsOf(new(2020, 3, 31))
            .Without("qe");

        Assert.Equal(0.03 + 0.03, changed.Evaluate().Figures["wacc"].Value, 14);
        Assert.Equal("given", model.Evaluate().Figures["margin"].Origin);
        Assert.Equal("WACC0450", Assert.Single(model.Without("qe").Evaluate().Warnings).Code);
    }

    [Fact]
    public void A_diff_has_rules_and_parts()
    {
        var engine = new WaccEngine();

        Assert.Contains(engine.Load("bnetza_2010").Diff(engine.Load("opta_2012")).Rules, rule =>
            rule is { Name: "risk_free_rate", Facet: "window" }
        );
        Assert.Equal(0.005, Assert.Single(engine.Compile(Script).Diff(engine.Compile(Script).Set("margin", "2.5%")).Gap!.Parts).Value, 14);
    }

    [Fact]
    public void An_error_has_its_code_and_place()
    {
        var message = Assert.Single(
            Assert.Throws<WaccException>(() => new WaccEngine().Compile("methodology m {\n  wacc = nothing\n}")).Messages
        );

        Assert.Equal(("WACC0201", 2, 10), (message.Code, message.Line, message.Column));
    }

    [Fact]
    public void A_registered_function_goes_row_by_row_and_its_exception_is_the_rules_error()
    {
        var engine = new WaccEngine();
        engine.RegisterFunction("inverse", ["x"], x => x[0] == 0 ? throw new InvalidOperationException("zero") : 1 / x[0]);

        Assert.Equal(
            0.5,
            engine.Compile("methodology m {\nt = sequence(1, 2)\nt.y = inverse(x: t.number)\n}").Evaluate().Figures["t.y[2]"].Value
        );
        Assert.Contains(
            "'z' cannot be computed",
            Assert.Throws<WaccException>(engine.Compile("methodology m {\nz = inverse(0)\n}").Evaluate).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<ArgumentException>(() => engine.RegisterFunction("two words", [], _ => 0));
    }

    [Fact]
    public void The_manual_shows_the_example_program_and_its_output() =>
        Assert.All(["Program.cs", "expected.txt"], file =>
            Assert.Contains(
                File.ReadAllText(Repository.File($"examples/library/{file}")),
                File.ReadAllText(Repository.File("docs/library.md")),
                StringComparison.Ordinal
            )
        );

    [Fact]
    public void No_stage_has_a_public_type() =>
        Assert.Empty(
            typeof(Evaluation)
                .Assembly.GetReferencedAssemblies()
                .Where(name => name.Name!.StartsWith("Wacc.", StringComparison.Ordinal))
                .SelectMany(name => System.Reflection.Assembly.Load(name).GetExportedTypes())
        );
}
