using CsCheck;
using Wacc.Engine.Replication;
using Wacc.Engine.Tests.Evaluating;

namespace Wacc.Engine.Tests.Replication;

public sealed class VerdictTests
{
    private const string Sum = "input a: rate\ninput b: rate\nx = a + b";

    private static FigureVerdict Of(string rules, string decision, string name = "x") =>
        new Rules(rules, decision).Test().Figures.Single(figure => figure.Name == name);

    // 1.00% + 2.00% lies strictly between 2.99% and 3.01%, and 3.02% needs at least 3.015%.
    [Theory]
    [InlineData("published", "3.00%", "exact")]
    [InlineData("published", "3.01%", "within-rounding")]
    [InlineData("published", "2.99%", "within-rounding")]
    [InlineData("published", "3.02%", "differs")]
    [InlineData("published", "3.0037%", "within-rounding")]
    [InlineData("given", "3.01%", "differs")]
    [InlineData("published", "3.02%\nerratum \"A typo.\"", "erratum")]
    [InlineData("published", "3.01%\nerratum \"A typo.\"", "differs")]
    [InlineData("published", "3.00%\nerratum \"A typo.\"", "differs")]
    public void A_sum_of_two_inputs(string keyword, string print, string verdict) =>
        Assert.Equal(verdict, Of(Sum, $"{keyword} a = 1.00%\n{keyword} b = 2.00%\npublished x = {print}").Word);

    [Fact]
    public void A_stand_in_is_never_counted_as_replicated() => Assert.Equal(Verdict.AsPrinted, Of(Sum, "published x = 3%").Verdict);

    // Interval arithmetic would allow 0.45 × 5% + 0.45 × 5% = 4.5%. The value is 5% whatever the gearing.
    [Fact]
    public void An_input_that_enters_twice_has_one_value() =>
        Assert.Equal(Verdict.Differs, Of("input g: number\nx = g * 5% + (1 - g) * 5%", "published g = 0.5\npublished x = 4.9%").Verdict);

    [Fact]
    public void A_print_of_a_rule_that_rounds_has_no_range() =>
        Assert.Equal(
            Verdict.Differs,
            Of("input raw: number\nb = raw\nround to 0.01\nx = b * 100", "published b = 0.78\npublished x = 78.3").Verdict
        );

    // The sum rounds up only if nearly all twelve cells rise together: 12 × 0.05 = 0.6, and 0.5 is needed.
    [Fact]
    public void A_witness_is_found_behind_a_rounding_step() =>
        Assert.Equal(
            Verdict.WithinRounding,
            Of(
                "input t: table\ntotal = sum(t.v)\nround to 1\nx = total * 2",
                $"published t = table {{\nk | v\n{string.Concat(Enumerable.Range(1, 12).Select(i => $"{i} | 1.0\n"))}}}\npublished x = 26"
            ).Verdict
        );

    [Fact]
    public void A_witness_may_move_the_print_of_the_decision_before()
    {
        var rules = new Rules("input r: rate\nwacc = r\nsmooth exponentially 30%", "given r = 6%\npublished wacc = 7.42%")
        {
            Links = "after a",
            Others = "decision a under m {\npublished wacc = 8.0%\n}",
        };

        var move = Assert.Single(Assert.Single(rules.Test().Figures).Witness!.Moves);
        Assert.Equal("a.wacc", move.Name);
        Assert.InRange((0.3 * 0.06) + (0.7 * move.Value), 0.07415, 0.07425);
    }

    [Fact]
    public void Figures_rounded_from_one_truth_always_pass_and_each_witness_holds()
    {
        var random = new PCG(1, 2024);
        for (var i = 0; i < 60; i++)
        {
            var (e, d, g) = Gen.Select(Gen.Double[5, 12], Gen.Double[2, 5], Gen.Double[20, 60]).Generate(random, null, out _);
            var wacc = Math.Round(((100 - g) * e / 75) + (g * d / 100), 2);
            var verdict = Of(
                "input e: rate\ninput d: rate\ninput g: rate\nx = (1 - g) * e / (1 - 25%) + g * d",
                FormattableString.Invariant(
                    $"published e = {Math.Round(e, 1):F1}%\npublished d = {Math.Round(d, 1):F1}%\npublished g = {Math.Round(g):F0}%\npublished x = {wacc:F2}%"
                )
            );

            Assert.True(verdict.Verdict is Verdict.Exact or Verdict.WithinRounding, $"{e} {d} {g}");
            double Moved(string name, double truth, int digits)
            {
                var value = verdict.Witness?.Moves.FirstOrDefault(move => move.Name == name)?.Value * 100 ?? Math.Round(truth, digits);
                Assert.Equal(Math.Round(truth, digits), Math.Round(value, digits));
                return value;
            }

            Assert.InRange(
                ((100 - Moved("g", g, 0)) * Moved("e", e, 1) / 75) + (Moved("g", g, 0) * Moved("d", d, 1) / 100) - wacc,
                -0.00500001,
                0.00500001
            );
        }
    }

    [Fact]
    public void A_table_is_judged_cell_by_cell()
    {
        var test = new Rules(
            "input t: table(k: text, v: number)\nt.w = t.v * 2",
            "published t = table {\nk | v | w\n\"A\" | 1.0 | 2.0\n\"B\" | 1.0 | 2.1\n\"C\" | 1.0 | 2.2\n}"
        ).Test();

        Assert.Equal(
            ["t.v[A] as-printed", "t.v[B] as-printed", "t.v[C] as-printed", "t.w[A] exact", "t.w[B] within-rounding", "t.w[C] differs"],
            test.Figures.Select(figure => $"{figure.Name} {figure.Word}").Order()
        );
    }

    [Theory]
    [InlineData("2\n3", "exact")]
    [InlineData("3", "differs")]
    [InlineData("1\n2\n3", "differs")]
    public void A_screened_table_must_have_the_printed_rows(string rows, string verdict) =>
        Assert.Equal(
            verdict,
            Of(
                "all_rows = sequence(1, 3)\nx = all_rows\nscreen big: all_rows.number > 1",
                $"published x = table {{\nnumber\n{rows}\n}}"
            ).Word
        );
}
