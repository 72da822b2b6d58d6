using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Language.Tests;

public class GoodScriptTests
{
    private static string Sample => File.ReadAllText(Repository.File("tests/Wacc.Language.Tests/Samples/decision.wacc"));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData(" \t\n\n")]
    [InlineData(" # a comment with \" and { and ×\n")]
    public void Line_ends_blank_lines_and_comments_mean_nothing(string end) =>
        Script.IsClean(Sample.Replace("\n", end, StringComparison.Ordinal));

    [Fact]
    public void Indentation_means_nothing() => Script.IsClean(string.Join('\n', Sample.Split('\n').Select(line => line.Trim())));

    [Theory]
    [InlineData("x = 0.78 + 130_500 + 4.07% + 40 bp + 40bp + .5 + 1e-3 + 5 %")]
    [InlineData("x = 1 +\n 2 *\n\n # why\n 3")]
    [InlineData("x = (1\n + 2\n)")]
    [InlineData("x = mean([\n1,\n2\n])")]
    [InlineData("x = mean([1,2,3]) + max(0,5%) + mean([1%,2%]) + mean([0.5,0.25])")]
    [InlineData("x =\n 1")]
    [InlineData("x = mean([\n1,\n2,\n],\n)\n round to 2.0")]
    [InlineData("x = (-2)^2 + -(2^2) + 2^-1 + 2^(3^2) - -1")]
    [InlineData("x = 2010 - 6 - 30")]
    [InlineData("x = if tax_rate > 20% and not (tax_rate >= 50%) or false then 1 else if tax_rate != 0 then 2 else 3")]
    [InlineData("x = if true\n then 1\n else 2")]
    [InlineData("x = 1 + if true then 1 else 2")]
    [InlineData("x = rating(\"BBB-\") < rating(\"A\")")]
    [InlineData("x = \"say \"\"so\"\" # here\"")]
    [InlineData("x = later\nlater = 1")]
    [InlineData("größe = 1\nβ = größe")]
    [InlineData("x = mean(yield) over 5 years ending 2018-10-31")]
    [InlineData("x = mean(yield) from 2013-07-01 to 2013-12-31 daily")]
    [InlineData("x = mean(yield) over 6 months weekly on wednesday")]
    [InlineData("x = mean(yield) over 1 year monthly average")]
    [InlineData("x = mean(yield) yearly")]
    [InlineData("x = mean(yield) over 5 years monthly covering 15%")]
    [InlineData("x = coverage(yield) over 5 years monthly")]
    [InlineData("x = mean(yield)\n over 5 years monthly")]
    [InlineData("x = mean(yield over 5 years monthly) + (mean(yield) over 1 year)")]
    [InlineData("span = 5 years\nend = 2020-12-31\nx = mean(yield) over span ending end")]
    [InlineData("excess = yield - 1%\nx = mean(excess) over 5 years")]
    [InlineData("x = latest(yield)")]
    [InlineData("x = beta(prices[\"DTE\"], market) over 2 years daily\n adjust blume")]
    [InlineData("x = dimson_beta(stock: prices[\"DTE\"], market: market) over 2 years")]
    [InlineData(
        "fit = regress(prices[\"A\"], market, errors: \"newey_west\", returns: \"log\") over 2 years\nx = fit.beta + fit.standard_error + fit.r_squared + fit.observations"
    )]
    [InlineData("peers.se = regress(prices[peers.ticker], market).standard_error over 2 years")]
    [InlineData(
        "x = quantile(peers.spread, 0.75) + stdev(peers.spread) + sum(peers.spread) / count(peers) + min(peers.spread) + geometric_mean(peers.spread)"
    )]
    [InlineData("x = relever(unlever(0.8, 40%, tax: 25%), 50%, debt_beta: 0.1, tax: tax_rate) + to_nominal(to_real(5%, 2%), 2%)")]
    [InlineData(
        "x = 5%\n\n\n uplift a by 1%\n # why\n cap 9%\n floor -1%\n smooth exponentially 30%\n round to 0.01%\n cite \"a\"\n note \"b\"\n about maturity: 10 years"
    )]
    [InlineData("x = 5%\n cap (9%)\n floor tax_rate\n uplift cap by 1%")]
    [InlineData("x = previous(tax_rate) + 1%")]
    [InlineData("kept = peers\n screen levered: kept.gearing > 0\n screen cheap: spread < 2%\nx = mean(kept.raw_beta)")]
    [InlineData("kept = peers\n screen levered: peers.gearing > 0\nkept.y = kept.gearing * 2\nx = mean(kept.y)")]
    [InlineData("t = table {\n k | rating | v\n \"A\" | \"BBB-\" | -1%\n\n \"B\" | |\n}\nx = mean(t.v) + t.v[\"A\"]")]
    [InlineData("t = table { k | v\n \"A\" | 1 }")]
    [InlineData("t = table\n{\n k | v\n \"A\" | 1\n}")]
    [InlineData("input table: rate\nx = table + 1%")]
    [InlineData("function half(x, by: 2) = x / by\nx = half(1) + half(1, by: 4)")]
    [InlineData("basis nominal vanilla")]
    public void A_rule_compiles(string lines) => Script.IsClean(Script.Rules(lines));

    [Theory]
    [InlineData("data yield = \"y.xlsx\" sheet \"S\" column \"A/B\" in percent")]
    [InlineData("data yield = \"C:\\data\\y.csv\" in decimals dates day first decimal comma encoding \"latin1\"")]
    [InlineData("data yield = \"y.csv\" in bp")]
    [InlineData("data yield = ecb \"FLOW.KEY\"\ndata market = bundesbank \"A.B\"\ndata prices = eurostat \"a/b\"")]
    [InlineData("given tax_rate = 0\ngiven risk_free_rate = 1% + 1%")]
    [InlineData("published risk_free_rate = -0.10%\n erratum \"why\"\n cite \"where\"")]
    [InlineData("given tax_rate = 25%\nuncertain tax_rate ~ triangular(20%, 25%, 30%)\nuncertain risk_free_rate ~ normal(2%, 50 bp)")]
    [InlineData("risk_free_rate = mean(yield) over 10 years")]
    public void A_line_of_a_decision_compiles(string lines) => Script.IsClean(Script.Decision(lines));

    [Theory]
    [InlineData("")]
    [InlineData("# only a comment")]
    [InlineData("methodology m { wacc = 5% }\ndecision d under m { as of 2020-01-01 }")]
    [InlineData("methodology m {} decision d under m {}")]
    [InlineData("methodology m\n{\n wacc = 5%\n}\ndecision d \"Title\"\n under m\n{\n}")]
    [InlineData("methodology table { wacc = 5% }\ndecision d under table { }")]
    [InlineData("decision a { wacc = 5% }\ndecision b extends a { x = a.wacc }")]
    [InlineData("use \"other.wacc\"\ndecision d under other { x = twice(wacc) }")]
    [InlineData("function to_real(nominal, inflation) = (1 + nominal) / (1 + inflation) - 1")]
    [InlineData("csharp function f(x: number, y: number): number { return x > y ? \"}\".Length : '{'; /* } */ }")]
    [InlineData("csharp function f(x: number): number\n{\n  // }\n  return x;\n}")]
    [InlineData("standard s {\n require five_year_window: window(risk_free_rate) == 5 years\n cite \"a\"\n}")]
    public void A_whole_script_compiles(string text) => Script.IsClean(text);

    public static TheoryData<string> Keywords =>
        [
            .. Enumerable
                .Range(WaccLexer.USE, WaccLexer.AVERAGE - WaccLexer.USE + 1)
                .Select(type => WaccLexer.DefaultVocabulary.GetLiteralName(type)?.Trim('\''))
                .OfType<string>(),
            "rate",
            "real",
            "table",
            "series",
            "column",
            "in",
            "monthly",
            "years",
            "bp",
        ];

    [Theory]
    [MemberData(nameof(Keywords))]
    public void A_keyword_is_a_good_name(string word) =>
        Script.IsClean(
            $$"""
            methodology a {
              x = 1%
              {{word}} = 2%
                uplift {{word}} by 1%
              y = {{word}}
              z = 1% +
                {{word}} + max(
                {{word}}, 1%)
                cap {{word}}
              t = table {
                {{word}} | v
                1 | 2
              }
              u = mean(t.{{word}})
              v = if true then {{word}} else {{word}} }
            methodology b {
              input {{word}}: rate
              y = {{word}} }
            decision c under b {
              given {{word}} = 1%
            }
            decision d under b {
              published {{word}} = 1%
            }
            """
        );

    [Theory]
    [InlineData("4.07%", 0.0407)]
    [InlineData("40 bp", 0.004)]
    [InlineData("-130_500", -130500)]
    [InlineData("1.5e2%", 1.5)]
    public void A_number_is_the_double_nearest_what_is_written(string written, double expected)
    {
        var compilation = Script.Compile($"methodology m {{ x = {written} }}");

        var constant = Assert.IsType<ConstantNode>(compilation.Bind(compilation.Find("m")!).Require("x").Definition);

        Assert.Equal(expected, ((NumberValue)constant.Value).Number);
    }

    [Theory]
    [InlineData("a - b - c", "((a - b) - c)")]
    [InlineData("a / b * c", "((a / b) * c)")]
    [InlineData("a + b * c ^ d", "(a + (b * (c ^ d)))")]
    [InlineData("a * -b", "(a * (- b))")]
    [InlineData("not a < b and c or d", "(((not (a < b)) and c) or d)")]
    [InlineData("a + b over c monthly", "[(a + b)]")]
    [InlineData("a * if b then c else d + e", "(a * (b ? c : (d + e)))")]
    public void Operators_bind_as_in_arithmetic(string written, string expected)
    {
        static string Show(Expression syntax) =>
            syntax switch
            {
                OperationSyntax { Operands: [var left, var right] } both => $"({Show(left)} {both.Operator} {Show(right)})",
                OperationSyntax one => $"({one.Operator} {Show(one.Operands[0])})",
                ChoiceSyntax choice => $"({Show(choice.Condition)} ? {Show(choice.Then)} : {Show(choice.Else)})",
                WindowSyntax window => $"[{Show(window.Body)}]",
                _ => syntax.Location.Text,
            };

        Assert.Equal(expected, Show(SyntaxTree.ParseSetting(new($"x = {written}", "--set")).Value));
    }
}
