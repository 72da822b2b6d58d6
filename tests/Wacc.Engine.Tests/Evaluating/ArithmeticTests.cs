using Wacc.Engine.Loading;

namespace Wacc.Engine.Tests.Evaluating;

public sealed class ArithmeticTests
{
    [Theory]
    [InlineData("x = 1 + 2 * 3 ^ 2", 19)]
    [InlineData("x = 4% + 40 bp", 0.044)]
    [InlineData("x = 39.285\nround to 0.01", 39.29)]
    [InlineData("x = -39.285\nround to 0.01", -39.29)]
    [InlineData("x = (3.75% + 2.42%) / 2\nround to 0.01%", 0.0309)]
    [InlineData("x = 5%\nuplift a by 1%\ncap 5.5%\nuplift b by 1%", 0.065)]
    [InlineData("x = 5%\nfloor 6%", 0.06)]
    [InlineData("x = 0.7\nadjust blume(weight: 0.5)", 0.85)]
    [InlineData("x = if 0.1 + 0.2 == 0.3 then 1 else 1 / 0", 1)]
    [InlineData("x = if false and 1 / 0 > 0 then 1 else 2", 2)]
    [InlineData("x = if true or 1 / 0 > 0 then 1 else 2", 1)]
    [InlineData("x = sum([1, 2] * [3, 4] + 1)", 13)]
    [InlineData("x = if rating(\"Baa3\") >= rating(\"BBB-\") then 1 else 0", 1)]
    public void A_rule_gives_what_arithmetic_says(string rule, double expected) => Assert.Equal(expected, new Rules(rule).Number("x"), 14);

    [Theory]
    [InlineData("x = 1 / (2 - 2)", "Division by zero")]
    [InlineData("x = (0 - 8) ^ 0.5", "no finite number")]
    [InlineData("x = 10 ^ 400", "no finite number")]
    [InlineData("x = ln(0)", "no finite number")]
    [InlineData("x = relever(0.5, 120%)", "below 100%")]
    [InlineData("x = sum([1, 2] + [1, 2, 3])", "One list has 2 values")]
    public void What_is_no_number_is_one_error_that_names_the_rule(string rule, string cause)
    {
        var fault = new Rules(rule + "\ny = x + 1", "published x = 1").Fault();

        Assert.Equal("WACC0401", fault.Code);
        Assert.StartsWith("'x' cannot be computed.", fault.Message, StringComparison.Ordinal);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_step_is_left_out_by_its_name() =>
        Assert.Equal(
            0.07,
            new Rules("x = 5%\nuplift a by 1%\nuplift b by 2%") { Flags = Flags.Parse([], [], null, ["a"]) }.Number("x"),
            14
        );

    [Fact]
    public void Smoothing_reads_the_earlier_figure_unrounded_and_unchanged_by_flags()
    {
        var rules = new Rules("input r: rate\nwacc = r\nsmooth exponentially 30%", "as of 2011-01-01\ngiven r = 1%")
        {
            Links = "after b",
            Others =
                "decision a under m {\nas of 2009-01-01\ngiven wacc = 8%\n}\ndecision b under m after a {\nas of 2010-01-01\ngiven r = 7.11%\npublished wacc = 7.7%\n}",
            Flags = Flags.Parse(["r=6%"], [], null, []),
        };

        Assert.Equal((0.3 * 0.06) + (0.7 * ((0.3 * 0.0711) + (0.7 * 0.08))), rules.Number("wacc"), 14);
    }

    [Fact]
    public void Smoothing_with_nothing_before_it_lacks_an_input() =>
        Assert.Equal(["a decision to come 'after'"], new Rules("wacc = 5%\nsmooth exponentially 30%").Run().Wacc!.Needs);

    [Fact]
    public void An_implausible_standard_figure_draws_a_warning() =>
        Assert.Equal("WACC0451", Assert.Single(new Rules("equity_beta = 78").Run().Warnings).Code);

    [Fact]
    public void Setting_a_figure_that_the_wacc_does_not_use_draws_a_warning() =>
        Assert.Equal(
            "WACC0459",
            Assert.Single((new Rules("aside = 1%\nwacc = 5%") { Flags = Flags.Parse(["aside=2%"], [], null, []) }).Run().Warnings).Code
        );

    [Fact]
    public void A_rate_times_an_amount_may_be_printed_as_an_amount() =>
        Assert.Equal(
            "exact",
            Assert.Single(new Rules("wacc = 7%\nallowed_return = wacc * 1_500", "published allowed_return = 105").Test().Figures).Word
        );
}
