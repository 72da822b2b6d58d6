namespace Wacc.Engine.Tests.Evaluating;

public sealed class CSharpTests
{
    private static Rules With(string function, string rules, string decision = "") =>
        new(rules, decision) { Others = function, AllowsCSharp = true };

    [Fact]
    public void Numbers_go_row_by_row_and_columns_whole_with_MathNet_in_scope() =>
        Assert.Equal(
            9,
            With(
                    "csharp function square(x: number): number { return x * x; }\ncsharp function middle(values: column): number { return values.Median(); }",
                    "t = sequence(1, 5)\nt.squared = square(t.number)\nx = middle(t.squared)"
                )
                .Number("x")
        );

    [Fact]
    public void Series_arrive_windowed_and_on_the_same_dates()
    {
        var rules = With(
            "csharp function dot(a: series, b: series): number { return a.Values.Zip(b.Values, (x, y) => x * y).Sum() + a.Dates[0].Month; }",
            "source a: number series\nsource b: number series\nx = dot(a, b) over 4 months covering 50%",
            "as of 2020-04-30\ndata a = \"f.csv\" column \"a\"\ndata b = \"f.csv\" column \"b\""
        );
        rules.Files["f.csv"] = "date,a,b\n2019-12,9,9\n2020-01,1,10\n2020-02,2,\n2020-03,3,30\n2020-04,4,40\n2020-05,9,9\n";

        Assert.Equal((1 * 10) + (3 * 30) + (4 * 40) + 1, rules.Number("x"));
    }

    [Fact]
    public void A_compiler_error_points_into_the_script()
    {
        var fault = With("csharp function f(x: number): number {\n  var y = x;\n  return yy;\n}", "x = f(1)").Fault();

        Assert.Equal(
            ("WACC0214", "yy", "  return yy;"),
            (fault.Code, fault.Location!.Text, fault.Location.Source.LineText(fault.Location.Line))
        );
    }

    [Theory]
    [InlineData("throw new ArgumentException(\"too small\");", "threw ArgumentException: too small")]
    [InlineData("return x / 0;", "no finite number")]
    public void A_failure_is_the_rules_error(string body, string cause)
    {
        var fault = With($"csharp function f(x: number): number {{ {body} }}", "result = f(1)").Fault();

        Assert.StartsWith("'result' cannot be computed.", fault.Message, StringComparison.Ordinal);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_leave_it_is_an_error_and_no_print_stands_in() =>
        Assert.Equal(
            "WACC0213",
            (With("csharp function f(x: number): number { return x; }", "x = f(1)", "published x = 1") with { AllowsCSharp = false })
                .Fault()
                .Code
        );
}
