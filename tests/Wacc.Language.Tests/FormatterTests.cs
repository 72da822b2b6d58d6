using Wacc.Language.Diagnostics;
using Wacc.Language.Formatting;
using Wacc.Language.Syntax;

namespace Wacc.Language.Tests;

public class FormatterTests
{
    internal static string Format(string text) => Formatter.Format(SyntaxTree.Parse(new(text, "main.wacc")));

    [Theory]
    [InlineData("decision.wacc")]
    [InlineData("forms.wacc")]
    public void The_layout_comes_back_after_indentation_and_alignment_are_lost(string name)
    {
        var sample = File.ReadAllText(Repository.File($"tests/Wacc.Language.Tests/Samples/{name}"));
        var tokens = Tokenizer.Read(new(sample, name));

        Script.IsClean(sample);
        Assert.Equal(sample, Format(string.Join(" \t", tokens.Select(token => token.Text))));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("\n\n#a  \n\n\n#b", "#a\n\n#b\n")]
    [InlineData("decision d{x=5.0%+40bp*1_000.50} decision e{}", "decision d {\n  x = 5.0% + 40 bp * 1_000.50\n}\n\ndecision e {\n}\n")]
    [InlineData(
        "use \"a\"\n# About d.\ndecision d\n{\n\n\nx=1\n\n\n\ny=2\n\ncap 3\n\n}",
        "use \"a\"\n\n# About d.\ndecision d {\n  x = 1\n\n  y = 2\n    cap 3\n}\n"
    )]
    [InlineData("decision d # why\n{\n# last\n}", "decision d  # why\n{\n  # last\n}\n")]
    [InlineData("decision d {\r\nx=1 # a\n}", "decision d {\r\n  x = 1  # a\r\n}\r\n")]
    [InlineData("decision d {\nt=\ntable\n{a|bb\n100|}}", "decision d {\n  t = table {\n    a   | bb\n    100 |\n  }\n}\n")]
    [InlineData("decision d {\nx=f(g(\n1,\n[\n2\n]))\n}", "decision d {\n  x = f(g(\n    1,\n    [\n      2\n    ]))\n}\n")]
    [InlineData("  function  f ( x )=- x", "function f(x) = -x\n")]
    public void It_lays_out(string before, string after)
    {
        Assert.Equal(after, Format(before));
        Assert.Equal(after, Format(after));
    }

    [Fact]
    public void A_script_that_does_not_parse_is_refused() =>
        Assert.Equal(
            "WACC0106",
            Assert.Single(Assert.Throws<DiagnosticException>(() => Format("decision d { x = 4,07% }")).Diagnostics).Code
        );

    [Fact]
    public void A_script_that_alignment_would_swell_past_the_limit_is_refused()
    {
        var rows = string.Concat(Enumerable.Repeat("1|2\n", 600));

        var refusal = Assert.Throws<DiagnosticException>(() =>
            Format($"decision d {{ t = table {{\n{new string('k', 10_000)}|v\n{rows}}} }}")
        );

        Assert.Equal("WACC0920", Assert.Single(refusal.Diagnostics).Code);
    }
}
