namespace Wacc.Estimation.Tests.TimeSeries;

public class JoinTests
{
    private const string First = "2020-01-01";
    private const string Last = "2020-12-31";
    private static readonly Series Days = Daily("2019-01-01", "2021-12-31");

    [Fact]
    public void Dates_are_matched_before_they_are_sampled()
    {
        var weekly = new Sampling(Frequency.Weekly);
        var both = SeriesView.ObserveTogether(
            Days.Over(First, Last, weekly),
            Days.Without("2020-01-10", "2020-01-10").Over(First, Last, weekly)
        );

        Assert.Equal(Day("2020-01-09"), both[0].Dates[1]);
        Assert.Equal(both[0].Values, both[1].Values);
    }

    [Theory]
    [InlineData(DayOfWeek.Sunday, 5)]
    [InlineData(DayOfWeek.Monday, 4)]
    [InlineData(DayOfWeek.Wednesday, 0)]
    [InlineData(DayOfWeek.Friday, 0)]
    public void A_weekly_row_meets_the_daily_value_of_the_day_that_it_closes_on(DayOfWeek dated, int daysToClose)
    {
        var weekly = Weekly("2019-01-01", "2021-12-31", dated).Map((_, day) => day + daysToClose);
        var both = SeriesView.ObserveTogether(weekly.Over(First, Last), Days.Over(First, Last));

        Assert.InRange(both[0].Count, 52, 53);
        Assert.Equal(both[0].Values, both[1].Values);
        Assert.Equal(both[0].Dates, both[1].Dates);
    }

    [Fact]
    public void Daily_and_monthly_data_are_joined_by_month()
    {
        var both = SeriesView.ObserveTogether(Days.Over(First, Last), Monthly(First, Last).Over(First, Last));

        // February 2020 ends on a Saturday.
        Assert.Equal((12, Day("2020-02-29"), Day("2020-02-28").DayNumber), (both[0].Count, both[0].Dates[1], (int)both[0].Values[1]));
    }

    [Fact]
    public void Different_windows_give_their_overlap()
    {
        var both = SeriesView.ObserveTogether(Days.Over(First, Last), new(Days, Day(Last), Span("2019-06-01", "2020-06-30")));

        Assert.Equal((Day(First), Day("2020-06-30")), (both[1].Dates[0], both[1].Dates[^1]));
        Assert.Contains(
            "do not overlap",
            Refusal(() => SeriesView.ObserveTogether(Days.Over(First, Last), Days.Over("2019-01-01", "2019-06-30")))
        );
    }

    [Fact]
    public void Weeks_that_end_on_different_days_are_not_paired()
    {
        var mondays = Days.Over(First, Last, new(Frequency.Weekly, DayOfWeek.Monday));
        SeriesView[] fridays = [Days.Over(First, Last, new(Frequency.Weekly)), Weekly(First, Last, DayOfWeek.Friday).Over(First, Last)];

        Assert.All(fridays, view => Assert.Contains("on the same day", Refusal(() => SeriesView.ObserveTogether(view, mondays))));
    }

    [Fact]
    public void The_join_must_be_covered_as_well_as_each_side()
    {
        var (a, b) = (Days.Where(day => day.Day % 14 != 3).Named("a"), Days.Where(day => day.Day % 14 != 4).Named("b"));

        Assert.StartsWith(
            "The join of 'a' and 'b' covers too little",
            Refusal(() => SeriesView.ObserveTogether(a.Over(First, Last), b.Over(First, Last)))
        );
    }

    [Fact]
    public void Arithmetic_on_thin_data_can_be_measured_and_is_refused_only_when_observed()
    {
        var thin = Monthly("2020-10-01", Last).Named("thin").Over(First, Last);
        var spread = SeriesView.Combine("spread", [Monthly(First, Last).Over(First, Last), thin], row => row[0] - row[1]);

        Assert.Equal(0.25, spread.Coverage());
        Assert.StartsWith("'thin' covers too little", Refusal(spread.Observe));
    }

    [Fact]
    public void Sampling_to_a_coarser_operand_does_not_hide_that_daily_data_stop_early()
    {
        var stale = Daily(First, "2020-12-02", "stale").Over(First, Last);
        var spread = SeriesView.Combine("spread", [stale, Monthly(First, Last).Over(First, Last)], row => row[0] - row[1]);
        var doubled = SeriesView.Combine("doubled", [spread], row => 2 * row[0]);

        Assert.StartsWith("'stale' does not reach the end", Refusal(doubled.Observe));
        Assert.StartsWith("'stale' has no value", Refusal(() => doubled.Latest()));
    }

    [Fact]
    public void Arithmetic_sees_only_the_window_and_keeps_the_sampling_pending()
    {
        var rate = Days.Map((day, _) => day == Day("2019-05-06") ? 0 : 2);
        var weekly = new Sampling(Frequency.Weekly);
        SeriesView Convert(string first) =>
            SeriesView.Combine("euros", [Days.Over(first, Last, weekly), rate.Over(first, Last, weekly)], row => row[0] / row[1]);

        Assert.Equal((Frequency.Daily, weekly, 262), (Convert(First).Data.Frequency, Convert(First).Sampling, Convert(First).Data.Count));
        Assert.Contains("'euros' has no finite value on 2019-05-06", Refusal(() => Convert("2019-01-01")));
    }

    [Fact]
    public void A_portfolio_weights_each_return_by_the_values_before_it()
    {
        static SeriesView View(double a, double b, double c) =>
            new(Of(Frequency.Daily, ("2024-01-08", a), ("2024-01-09", b), ("2024-01-10", c)), Day("2024-01-10"));
        SeriesView[] prices = [View(10, 20, 10), View(10, 10, 10)];

        // With 30 and 10 shares in issue, the total value is 400, 700, 400.
        var held = Portfolio.ValueWeighted("p", prices, [View(300, 600, 300), View(100, 100, 100)]).Observe();
        Assert.Equal([100, 175, 100], held.Values.ToArray().Select(level => Math.Round(level, 10)));

        // Three quarters earn +100% and then -50%: +75% and -37.5%.
        Assert.Equal([100, 175, 109.375], Portfolio.FixedWeights("p", prices, [3, 1]).Observe().Values.ToArray());
        Assert.Contains("2024-01-09", Refusal(() => Portfolio.FixedWeights("p", [View(1, -1, 1)], [1])));
    }
}
