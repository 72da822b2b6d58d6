using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Language;

namespace Wacc.Engine.Tests.Evaluating;

public sealed class StandInTests
{
    private const string Method =
        "source y: rate series\nrisk_free_rate = mean(y) over 3 months monthly\nuplift qe by 1%\nwacc = risk_free_rate + 2%";
    private const string Printed = "as of 2020-03-31\npublished risk_free_rate = 4.07%\n";
    private const string Yields = "date,y\n2019-12,9\n2020-01,1\n2020-02,2\n2020-03,6\n2020-04,9\n";

    [Fact]
    public void A_print_replaces_the_whole_rule_and_says_what_was_missing()
    {
        var result = new Rules(Method, Printed).Run();

        Assert.Equal((Origin.AsPrinted, "y"), (result.Figures[0].Origin, Assert.Single(result.Figures[0].Needs)));
        Assert.Equal(0.0607, result.Evaluation.Number(result.Plan.Wacc!)!.Value, 14);
    }

    [Fact]
    public void A_bound_source_is_used_up_to_the_date_and_no_further() =>
        Assert.Equal(
            0.03 + 0.01 + 0.02,
            new Rules(Method, Printed + "data y = \"y.csv\"") { Files = { ["y.csv"] = Yields } }.Number("wacc"),
            14
        );

    [Theory]
    [InlineData("other.csv", Yields, "WACC0402")]
    [InlineData("y.csv", "date,y\n2020-01,1\n2020-02,x2\n2020-03,6\n", "WACC0402")]
    [InlineData("y.csv", "date,y\n2020-03,6\n2020-04,9\n2020-05,9\n", "WACC0403")]
    public void A_bound_source_that_fails_never_falls_back_to_the_print(string file, string text, string code) =>
        Assert.Equal(
            code,
            new Rules(Method, Printed + "data y = \"y.csv\"") { Files = { [file] = text } }
                .Fault()
                .Code
        );

    [Fact]
    public void A_short_source_is_an_error_even_where_its_partner_is_unbound() =>
        Assert.Equal(
            "WACC0403",
            new Rules(
                "source a: price series\nsource b: price series\nx = beta(a, b) over 5 years",
                "as of 2020-03-31\ndata a = \"y.csv\"\npublished x = 0.8"
            )
            {
                Files = { ["y.csv"] = Yields },
            }
                .Fault()
                .Code
        );

    [Fact]
    public void A_window_with_no_date_is_an_error() =>
        Assert.Equal(
            "WACC0404",
            new Rules(Method, "data y = \"y.csv\"") { Files = { ["y.csv"] = Yields } }
                .Fault()
                .Code
        );

    [Fact]
    public void A_statistic_with_no_window_draws_a_warning_and_still_sees_nothing_later()
    {
        var rules = new Rules("source y: rate series\nx = mean(y)", "as of 2020-03-31\ndata y = \"y.csv\"")
        {
            Files = { ["y.csv"] = Yields },
        };

        Assert.Equal((0.09 + 0.01 + 0.02 + 0.06) / 4, rules.Number("x"), 14);
        Assert.Equal("WACC0453", Assert.Single(rules.Run().Warnings).Code);
    }

    [Fact]
    public void A_window_reaches_a_series_through_names_and_functions() =>
        Assert.Equal(
            0.06,
            new Rules(
                "source y: rate series\nfunction twice(s) = 2 * s\ndoubled = twice(y)\nlevel = mean(doubled)\nx = level over 3 months",
                "as of 2020-03-31\ndata y = \"y.csv\""
            )
            {
                Files = { ["y.csv"] = Yields },
            }.Number("x"),
            14
        );

    [Theory]
    [InlineData("2020-06-30", null, "the new date 2020-06-30")]
    [InlineData(null, "qe", "leaving out 'qe'")]
    public void A_flag_that_a_print_swallows_draws_a_warning(string? date, string? step, string change)
    {
        var warning = Assert.Single(
            (new Rules(Method, Printed) { Flags = Flags.Parse([], [], date, step is null ? [] : [step]) }).Run().Warnings
        );

        Assert.Equal("WACC0450", warning.Code);
        Assert.Contains(change, warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_stand_ins_of_an_earlier_decision_are_named()
    {
        var rules = new Rules("input r: rate\nwacc = r\nsmooth exponentially 50%", "given r = 6%")
        {
            Links = "after a",
            Others = "decision a under m {\npublished wacc = 8%\n}",
        };

        var (decision, figures) = Assert.Single(rules.Run().BorrowedStandIns);
        Assert.Equal(("a", "wacc"), (decision, Assert.Single(figures)));
    }

    [Fact]
    public void A_print_stands_in_for_what_rests_on_an_empty_cell()
    {
        var rules = new Rules(
            "input t: table\nt.b = t.a / 2\nx = mean(t.b)",
            "published t = table {\nk | a | b\n\"A\" | 0.8 | 0.4\n\"B\" | | 0.5\n}"
        );

        Assert.Equal((0.4 + 0.5) / 2, rules.Number("x"), 14);
        Assert.Equal("as-printed", rules.Test().Figures.Single(one => one.Name == "t.b[B]").Word);
    }

    [Theory]
    [InlineData("x = mean(a - b) over 5 years")]
    [InlineData("s = a - b\nx = mean(s) over 5 years")]
    [InlineData("s = to_real(a, b) over 5 years\nx = mean(s)")]
    public void A_short_source_is_an_error_even_in_arithmetic_with_an_unbound_one(string rule) =>
        Assert.Equal(
            "WACC0403",
            new Rules("source a: rate series\nsource b: rate series\n" + rule, "as of 2020-03-31\ndata a = \"y.csv\"\npublished x = 1.0%")
            {
                Files = { ["y.csv"] = Yields },
            }
                .Fault()
                .Code
        );

    [Fact]
    public void An_erratum_that_stands_in_draws_a_warning() =>
        Assert.Equal("WACC0458", Assert.Single(new Rules(Method, Printed + "erratum \"a slip\"").Run().Warnings).Code);

    [Fact]
    public void Leaving_out_a_step_of_a_replaced_rule_draws_a_warning()
    {
        var result = new Rules(Method, "given risk_free_rate = 3%") { Flags = Overrides.None with { Without = ["qe"] } }.Run();

        Assert.Equal("WACC0254", Assert.Single(result.Plan.Diagnostics).Code);
        Assert.Equal(0.05, result.Evaluation.Number(result.Plan.Wacc!)!.Value, 14);
    }

    [Fact]
    public void One_print_stands_in_under_one_window_but_not_under_two()
    {
        Rules Reading(string years) =>
            new($"source y: rate series\nlevel = mean(y)\na = level over 10 years\nb = level over {years}", "published level = 3.0%");

        Assert.Equal(0.03, Reading("10 years").Number("b"));
        Assert.Equal("WACC0313", Reading("1 year").Fault().Code);
    }
}
