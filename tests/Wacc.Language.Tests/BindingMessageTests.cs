using Wacc.Language.Diagnostics;

namespace Wacc.Language.Tests;

/// <summary>One wrong name or kind gives one message, at the marked place, with its fix.</summary>
public class BindingMessageTests
{
    [Theory]
    [InlineData(
        201,
        "x = «risk_fre_rate» + 1.2%\ny = x * 2",
        "'risk_fre_rate' is not defined. Did you mean 'risk_free_rate'?",
        "risk_free_rate"
    )]
    [InlineData(201, "x = «Tax_Rate»", "'tax_rate'", "tax_rate")]
    [InlineData(201, "x = mean(«yeild») over 5 years", "'yield'", "yield")]
    [InlineData(201, "x = mean(«peer».gearing)", "'peers'", "peers")]
    [InlineData(201, "«peer».y = 1", "'peers'", "peers")]
    [InlineData(201, "x = mean(«spread»)", "write peers.spread")]
    [InlineData(202, "x = 1\n«x» = 2\ny = x", "already defined on line 12")]
    [InlineData(203, "a = b + 1\nb = c\nc = «a» * 2\nd = a", "a -> b -> c -> a")]
    [InlineData(203, "a = «a» + 1", "a -> a")]
    [InlineData(203, "a = b\nb = «a»", "a -> b -> a")]
    [InlineData(203, "a = max(b, 1)\nb = max(«a», 1)", "a -> b -> a")]
    [InlineData(203, "function f(x) = «f»(x)\ny = f(1)", "f -> f")]
    [InlineData(204, "x = «meen»(yield) over 5 years", "'mean'", "mean")]
    [InlineData(204, "x = «AVERAGE»(peers.gearing)", "'mean'", "mean")]
    [InlineData(204, "x = «IF»(true, 1, 2)", "if a > b then a else b")]
    [InlineData(205, "x = unlever(1, 40%, «debtbeta»: 0.1)", "'debt_beta'", "debt_beta")]
    [InlineData(206, "x = «unlever(1)»", "'gearing' is missing")]
    [InlineData(206, "x = «quantile([1], 0.5, 3)»", "too many")]
    [InlineData(207, "x = mean(peers.«gearng»)", "'gearing'", "gearing")]
    [InlineData(207, "x = regress(market, market).«r_square» over 1 year", "'r_squared'", "r_squared")]
    [InlineData(250, "input «spare»: rate", "No rule uses the input 'spare'")]
    [InlineData(301, "x = mean(yield) over «5»", "as in 5 years")]
    [InlineData(301, "x = beta(«prices», market) over 5 years", "Pick one series")]
    [InlineData(302, "cost_of_debt = «yield» over 5 years\ny = cost_of_debt + 1%", "Take a statistic")]
    [InlineData(302, "cost_of_debt = «yield + 1%»\nwacc = cost_of_debt", "Take a statistic")]
    [InlineData(302, "gearing = «peers.gearing»\nwacc = gearing * 5%", "median")]
    [InlineData(303, "gearing = «25»", "25%", "25%")]
    [InlineData(303, "gearing = «0.25»", "25% or 0.25%")]
    [InlineData(303, "gearing = 50%\n cap «55»", "55%", "55%")]
    [InlineData(303, "x = unlever(1, «40»)", "40%", "40%")]
    [InlineData(304, "x = «\"a\" * 2»", "text and a number")]
    [InlineData(305, "x = tax_rate «over 5 years»", "reaches no series")]
    [InlineData(305, "x = risk_free_rate «over 1 year»", "reaches no series")]
    [InlineData(306, "t = table {\n k | v\n 1 | 2\n}\nx = «t.v * peers.gearing»", "do not line up")]
    [InlineData(307, "input x: «rate seires»\ny = mean(x) over 1 year", "'rate series'", "rate series")]
    [InlineData(309, "t = table {\n k | v\n \"A\" | 1\n «\"A\" | 2»\n}\nx = mean(t.v)", "on line 14 already")]
    [InlineData(310, "x = rating(«\"BBX\"»)", "not a credit rating")]
    [InlineData(312, "x = 0.5\n round to «2»", "For 2 decimals write 0.01;", "0.01")]
    [InlineData(312, "x = 5%\n round to «3»", "0.001%", "0.001%")]
    [InlineData(311, "x = regress(market, market, errors: «\"whit\"») over 1 year", "\"newey_west\"", "\"white\"")]
    public void In_a_rule(int code, string lines, string says, string? fix = null) => Script.HasOne(code, Script.Rules(lines), says, fix);

    [Theory]
    [InlineData(201, "given «tax_rte» = 25%", "'tax_rate'", "tax_rate")]
    [InlineData(201, "published «tax_rte» = 25%", "'tax_rate'", "tax_rate")]
    [InlineData(201, "data «yeld» = \"y.csv\"", "'yield'", "yield")]
    [InlineData(202, "given tax_rate = 25%\ngiven «tax_rate» = 30%", "already defined")]
    [InlineData(207, "published peers = table {\n ticker | «gearng»\n \"A\" | 1%\n}", "'gearing'", "gearing")]
    [InlineData(251, "published «something_else» = 1%", "Nothing checks")]
    [InlineData(253, "«data peers = \"peers.csv\"»", "peers.raw_beta")]
    [InlineData(303, "given tax_rate = «25»", "25%", "25%")]
    [InlineData(303, "published tax_rate = «25.0»", "25.0%", "25.0%")]
    [InlineData(303, "published peers = table {\n ticker | gearing\n \"A\" | «53.0»\n}", "53.0%", "53.0%")]
    [InlineData(308, "published tax_rate = «20% + 5%»", "use 'given'")]
    [InlineData(350, "x = tax_rate * latest(market)\npublished x = «4.5»", "Write 4.5%", "4.5%")]
    public void In_a_decision(int code, string lines, string says, string? fix = null) =>
        Script.HasOne(code, Script.Decision(lines), says, fix);

    [Theory]
    [InlineData(
        201,
        "methodology m {\n input premium: rate\n wacc = «premum»\n}\ndecision d under m {\n given premium = 1%\n}",
        "'premium'",
        "premium"
    )]
    [InlineData(202, "methodology m {\n}\nmethodology «m» {\n}", "already defined on line 1")]
    [InlineData(203, "methodology a extends b {\n}\nmethodology b extends «a» {\n}", "a -> b -> a")]
    [InlineData(204, "decision d {\n given own = 1%\n wacc = «meen»(own, 2%)\n}", "'mean'", "mean")]
    [InlineData(
        208,
        "methodology example {\n input x: rate\n wacc = x\n}\ndecision d under «exmaple» {\n given x = 1%\n}",
        "'example'",
        "example"
    )]
    [InlineData(208, "methodology m {\n}\ndecision d extends «m» {\n}", "'m' is a methodology")]
    [InlineData(209, "decision a {\n wacc = 5%\n}\ndecision b {\n x = a.«wac»\n}", "'wacc'", "wacc")]
    [InlineData(210, "«use \"lost.wacc\"»\ndecision d under lost {\n x = lost_function(y)\n}", "lost.wacc")]
    [InlineData(211, "decision a {\n as of 2011-01-01\n}\ndecision b after «a» {\n as of 2010-01-01\n}", "must be dated earlier")]
    [InlineData(307, "decision d {\n input t: «tble»\n published t = table {\n k\n 1\n }\n x = count(t)\n}", "'table'", "table")]
    [InlineData(
        252,
        "methodology m {\n input a: rate\n input b: rate\n wacc = a + b\n}\ndecision «d» under m {\n given a = 1%\n}",
        "without b"
    )]
    public void In_a_script(int code, string text, string says, string? fix = null) => Script.HasOne(code, text, says, fix);

    [Fact]
    public void A_misspelt_definition_is_reported_at_its_first_use_only() =>
        Assert.Equal(3, Assert.Single(Script.Diagnostics("decision d {\n premum = 1%\n x = premium\n y = premium\n}")).Location!.Line);

    [Fact]
    public void A_step_to_leave_out_must_exist()
    {
        var compilation = Script.Compile("decision d {\n wacc = 5%\n uplift easing by 1%\n}");

        var diagnostic = Assert.Single(compilation.Bind(compilation.Find("d")!, new([], null, ["easin"])).Diagnostics);

        Assert.Equal(new("WACC0212", Severity.Error, "There is no step 'easin' to leave out. Did you mean 'easing'?", null), diagnostic);
    }

    [Fact]
    public void Csharp_compiles_without_leave_and_refuses_when_it_is_called()
    {
        var source = MarkedSource.Parse("csharp function «f»(x: number): number { return x; }\ndecision d {\n x = f(1)\n}");
        var compilation = Script.Compile(source.Text);
        var call = Assert.IsType<Plans.CallNode>(compilation.Bind(compilation.Find("d")!).Require("x").Definition);

        var refusal = Assert.Single(Assert.Throws<DiagnosticException>(() => call.Function.Implementation!(default!)).Diagnostics);

        Assert.Equal(("WACC0213", source.Start, source.End), (refusal.Code, refusal.Location!.Start, refusal.Location.End));
    }
}
