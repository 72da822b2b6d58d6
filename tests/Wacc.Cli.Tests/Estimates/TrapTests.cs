using static System.FormattableString;

namespace Wacc.Cli.Tests.Estimates;

/// <summary>What has bitten the users of other tools, on synthetic files.</summary>
public sealed class TrapTests : ScriptTest
{
    [Fact]
    public void A_gap_in_prices_is_never_a_return_of_zero()
    {
        var figures = Figures(
            On("price", "2021-03-01,100\n2021-03-02,110\n2021-03-03,\n2021-03-04,121", "n = count(returns(s))\nx = min(returns(s))")
        );

        Assert.Equal(2, figures["n"]);
        AssertClose(0.1, figures["x"], 1e-12);
    }

    [Fact]
    public void A_missing_yield_is_left_out_and_a_repeated_row_counts_once() =>
        AssertClose(
            0.041,
            Figures(On("rate", "2021-03-01,4.00\n2021-03-02,.\n2021-03-03,4.20\n2021-03-03,4.20", "x = mean(s)"))["x"],
            1e-12
        );

    [Theory]
    [InlineData("2021-03-01,4.00\n2021-03-02,4.1O\n2021-03-03,4.20", "line 3", "4.1O")]
    [InlineData("2021-03-01,4.00\n2021-03-02,4.10\n2021-03-02,4.20", "line 3", "line 4")]
    [InlineData("2021-01,4.00\n2021-02,4.10\n2021M02,4.20", "line 3", "line 4")]
    [InlineData("2021-03-01,0.040\n2021-03-02,0.041", "`in decimals`", "`in percent`")]
    [InlineData("01/02/2021,4.0\n02/03/2021,4.1\n03/04/2021,4.1", "dates day first", "dates month first")]
    public void A_doubtful_file_is_an_error_that_names_the_cause(string rows, string first, string second)
    {
        var message = Refusal(On("rate", rows, "x = mean(s)"));

        Assert.Contains(first, message);
        Assert.Contains(second, message);
    }

    [Fact]
    public void The_week_across_the_new_year_is_one_week() =>
        Assert.Equal(1, Figures(On("number", Weekdays(new(2024, 12, 30), 5), "x = count(s) weekly"))["x"]);

    [Theory]
    [InlineData("weekly", 5)]
    [InlineData("weekly on wednesday", 3)]
    public void Moving_the_start_of_a_window_never_moves_the_sampled_weekday(string sampling, int weekday)
    {
        var rules = Enumerable
            .Range(4, 7)
            .Select(day => Invariant($"x{day} = mean(s) from 2021-01-{day:00} to 2021-03-{weekday:00} {sampling}"));

        Assert.All(Figures(On("number", Weekdays(new(2021, 1, 1), 90), string.Join('\n', rules))).Values, value =>
            Assert.Equal(weekday, value)
        );
    }

    [Theory]
    [InlineData("612.2", "609.6", "5.854")]
    [InlineData("100", "102", "51")]
    public void A_change_of_unit_or_a_split_draws_a_warning_with_its_date(string first, string second, string third)
    {
        var script = On("price", $"2021-03-01,{first}\n2021-03-02,{second}\n2021-03-03,{third}", "x = mean(returns(s))");

        Assert.Matches("warning.*2021-03-03", Warnings(script));
    }

    [Fact]
    public void Thin_data_a_long_hole_and_too_fine_a_rule_are_errors()
    {
        const string Rule = "x = mean(s) over 5 years ending 2021-03-31";

        Assert.Contains("2021-01-01 to 2021-03-31", Refusal(On("number", Weekdays(new(2021, 1, 1), 90), Rule)));
        Assert.Contains(
            "a long hole",
            Refusal(On("number", Weekdays(new(2016, 1, 1), 730) + "\n" + Weekdays(new(2018, 3, 1), 1200), Rule))
        );
        Assert.Contains(
            "cannot be sampled 'daily'",
            Refusal(On("number", "2021-01,1\n2021-02,2\n2021-03,3", "x = mean(s) from 2021-01-01 to 2021-03-31 daily"))
        );
    }

    [Theory]
    [InlineData(-5, "weeks starting")]
    [InlineData(-4, "")]
    [InlineData(1, "weeks ending")]
    [InlineData(2, "weeks ending")]
    public void A_weekly_row_is_paired_with_the_Friday_whose_close_it_holds(int daysAfterFriday, string clause)
    {
        var script = Paired(new(2021, 1, 8), daysAfterFriday, clause);

        Assert.Equal(0, Figures(script)["x"]);
        Assert.Empty(Warnings(script));
    }

    [Fact]
    public void Monday_closes_are_paired_with_Mondays_on_request() =>
        Assert.Equal(0, Figures(Paired(new(2021, 1, 11), 0, "weeks ending"))["x"]);

    [Fact]
    public void Rows_dated_on_a_Sunday_draw_a_warning_that_names_both_clauses()
    {
        Assert.Matches("`weeks starting`.*`weeks ending`", Warnings(Paired(new(2021, 1, 8), 2, "")));
        Assert.Contains("dated on a Friday", Refusal(Paired(new(2021, 1, 8), 0, "weeks starting")));
    }

    /// <summary>Each row's value is the number of its weekday.</summary>
    private static string Weekdays(DateOnly first, int days, Func<DateOnly, int>? value = null) =>
        string.Join('\n', Days.Weekdays(first, days).Select(day => Invariant($"{day:O},{value?.Invoke(day) ?? (int)day.DayOfWeek}")));

    /// <summary>Both files hold the number of the day on which they closed, so they differ only if they are wrongly paired.</summary>
    private string Paired(DateOnly firstClose, int shift, string clause)
    {
        Scratch.Write("d.csv", "date,value\n" + Weekdays(new(2021, 1, 1), 120, day => day.DayOfYear));
        var rows = Enumerable
            .Range(0, 14)
            .Select(week => firstClose.AddDays(7 * week))
            .Select(close => Invariant($"{close.AddDays(shift):O},{close.DayOfYear}"));
        Scratch.Write("w.csv", string.Join('\n', rows.Prepend("date,value")));
        return Script(
            "source w: number series\nsource d: number series\nx = max(abs(w - d)) from 2021-01-16 to 2021-03-29",
            $"data d = \"d.csv\"\ndata w = \"w.csv\" {clause}"
        );
    }

    private string On(string kind, string rows, string rules)
    {
        Scratch.Write("s.csv", $"date,value\n{rows}\n");
        return Script($"source s: {kind} series\n{rules}", "data s = \"s.csv\"");
    }
}
