namespace Wacc.Estimation.Tests.TimeSeries;

public class CoverageTests
{
    private static readonly Series Days = Daily("2010-01-01", "2025-12-31");
    private static readonly Series Months = Monthly("2010-01-01", "2025-12-31");

    [Fact]
    public void Five_years_over_three_months_of_data_is_refused_with_the_span_there_is()
    {
        var view = Daily("2021-01-01", "2021-03-31", "kpn").Over("2016-04-01", "2021-03-31");

        Assert.Equal(
            "'kpn' covers too little of the window 2016-04-01 to 2021-03-31, which needs 90%. Its data there run from 2021-01-01 to 2021-03-31 "
                + "and fill 64 of 1304 weekdays (4%). Supply the missing data, change the window, or accept the gap with 'covering 4%'.",
            Assert.Throws<CoverageException>(view.Observe).Message
        );
        Assert.Equal(64.0 / 1304, view.Coverage());
        Assert.Equal(64, (view with { Covering = 0.04 }).Observe().Count);
    }

    [Fact]
    public void Ten_of_sixty_months_pass_only_under_a_lowered_covering()
    {
        var view = Monthly("2020-06-01", "2025-10-31").Over("2016-04-01", "2021-03-31", new(Frequency.Monthly));

        Assert.Contains("10 of 60 months", Refusal(view.Observe));
        Assert.Contains("needs 20%", Refusal((view with { Covering = 0.2 }).Observe));
        Assert.Equal(10, (view with { Covering = 0.15 }).Observe().Count);
    }

    [Theory]
    [InlineData("2016-04-01", "2016-04-07", null)]
    [InlineData("2016-04-01", "2016-04-08", "does not reach the start")]
    [InlineData("2021-03-25", "2021-03-31", null)]
    [InlineData("2021-03-24", "2021-03-31", "does not reach the end")]
    [InlineData("2018-05-01", "2018-05-30", null)]
    [InlineData("2018-05-01", "2018-07-31", "no value between 2018-04-30 and 2018-08-01")]
    public void Daily_data_must_reach_within_a_week_of_each_end_and_have_no_long_hole(string from, string to, string? fault) =>
        AssertFault(fault, Days.Without(from, to).Over("2016-04-01", "2021-03-31"));

    [Theory]
    [InlineData("2016-04-01", "2016-04-30", "does not reach the start")]
    [InlineData("2021-03-01", "2021-03-31", "does not reach the end")]
    [InlineData("2018-05-01", "2018-07-31", null)]
    [InlineData("2018-05-01", "2018-08-31", "a long hole")]
    public void Monthly_data_need_the_first_and_last_month(string from, string to, string? fault) =>
        AssertFault(fault, Months.Without(from, to).Over("2016-04-01", "2021-03-31"));

    [Fact]
    public void Exactly_ninety_percent_is_enough()
    {
        var months = Months.Where(day => day.Month != 7).Without("2019-01-01", "2019-01-31");

        Assert.Equal(54, months.Over("2016-04-01", "2021-03-31").Observe().Count);
        AssertFault("53 of 60", months.Without("2020-01-01", "2020-01-31").Over("2016-04-01", "2021-03-31"));
    }

    [Theory]
    [InlineData("2019-12-01", "2019-12-31", "2019-12-24 2019-12-25 2019-12-26 2019-12-31", null)]
    [InlineData("2021-12-20", "2022-01-03", "2021-12-27 2021-12-28 2022-01-03", null)]
    [InlineData("2024-03-25", "2024-04-05", "2024-03-28 2024-03-29 2024-04-01", null)]
    [InlineData("2019-04-15", "2019-04-26", "2019-04-18 2019-04-19 2019-04-22", null)]
    [InlineData("2024-11-25", "2024-11-29", "2024-11-28", null)]
    [InlineData("2019-09-01", "2019-09-30", "2019-09-10 2019-09-11 2019-09-12 2019-09-13", "17 of 21 weekdays")]
    public void A_short_window_is_excused_its_holidays_but_not_other_gaps(string first, string last, string closed, string? fault)
    {
        var view = Days.Where(day => !closed.Split(' ').Select(Day).Contains(day)).Over(first, last);

        AssertFault(fault, view);
        AssertFault("needs 100%", view with { Covering = 1 });
    }

    [Fact]
    public void Weekend_rows_do_not_make_up_for_missing_weekdays()
    {
        var dates = Enumerable.Range(0, 364).Select(Day("2024-01-01").AddDays).Where(day => day.DayOfWeek != DayOfWeek.Monday).ToArray();

        Assert.Equal(0.8, new Series("x", Frequency.Daily, dates, new double[dates.Length]).Over("2024-01-01", "2024-12-29").Coverage());
    }

    [Fact]
    public void A_month_that_has_not_ended_is_neither_seen_nor_demanded()
    {
        var view = Months.Over("2016-03-16", "2021-03-15");

        Assert.Equal((60, Day("2021-02-28"), 1.0), (view.Observe().Count, view.Observe().Dates[^1], view.Coverage()));
    }

    [Theory]
    [InlineData(DayOfWeek.Monday)]
    [InlineData(DayOfWeek.Wednesday)]
    [InlineData(DayOfWeek.Friday)]
    [InlineData(DayOfWeek.Sunday)]
    public void Complete_weekly_data_fill_every_window(DayOfWeek on)
    {
        var weeks = Weekly("2019-01-01", "2022-01-01", on);
        foreach (var (start, end) in from a in Enumerable.Range(0, 7) from b in Enumerable.Range(0, 7) select (a, b))
        {
            var window = new Window(Day("2020-03-01").AddDays(start), Day("2020-04-01").AddDays(end));
            Assert.Equal(1, new SeriesView(weeks, window.Last, window).Coverage());
            Assert.Equal(1, new SeriesView(weeks, Day("2021-01-01"), window).Coverage());
        }
    }

    [Fact]
    public void Nothing_after_the_as_of_date_is_seen()
    {
        Assert.Equal(Day("2020-06-30"), new SeriesView(Days, Day("2020-06-30")).Observe().Dates[^1]);
        AssertFault("ends after the 'as of' date, 2020-06-30", new(Days, Day("2020-06-30"), Span("2020-01-01", "2020-07-01")));
        AssertFault("no observations up to 2009-06-30. Its daily data run from 2010-01-01 to 2025-12-31", new(Days, Day("2009-06-30")));
    }

    [Fact]
    public void Empty_data_have_no_coverage_and_no_observations()
    {
        var view = Of(Frequency.Weekly).Over("2020-01-01", "2020-12-31", covering: 0);

        Assert.Equal(0, view.Coverage());
        AssertFault("no observations", view);
    }

    [Fact]
    public void A_covering_beyond_the_whole_is_refused() => AssertFault("it is 1500%", Days.Over("2020-01-01", "2020-12-31", covering: 15));

    [Fact]
    public void The_latest_value_must_be_recent()
    {
        var days = Daily("2020-01-01", "2020-06-19");

        Assert.Equal(Day("2020-06-19"), new SeriesView(days, Day("2020-06-26")).Latest().Date);
        Assert.Contains("run from 2020-01-01 to 2020-06-19", Refusal(() => new SeriesView(days, Day("2020-06-27")).Latest()));
        Assert.Equal(Day("2020-05-31"), new SeriesView(Months, Day("2020-06-29")).Latest().Date);
        Assert.Contains("shortly before 2026-01-31", Refusal(() => new SeriesView(Months, Day("2026-01-31")).Latest()));
        Assert.Equal(Day("2020-03-31"), new SeriesView(days, Day("2021-01-01"), Span("2020-01-01", "2020-03-31")).Latest().Date);
    }

    private static void AssertFault(string? fault, SeriesView view)
    {
        if (fault is null)
        {
            Assert.NotEqual(0, view.Observe().Count);
        }
        else
        {
            Assert.Contains(fault, Refusal(view.Observe));
        }
    }
}
