namespace Wacc.Estimation.Tests.TimeSeries;

public class SamplingTests
{
    private static readonly Series Days = Daily("2020-01-01", "2025-12-31");

    [Fact]
    public void The_week_across_a_new_year_is_one_week() =>
        Assert.Equal([Day("2025-01-03")], Days.Over("2024-12-30", "2025-01-03", new(Frequency.Weekly)).Observe().Dates.ToArray());

    [Theory]
    [InlineData(DayOfWeek.Monday)]
    [InlineData(DayOfWeek.Wednesday)]
    [InlineData(DayOfWeek.Friday)]
    public void Moving_the_start_never_moves_the_sampled_weekday(DayOfWeek weekEnd)
    {
        for (var start = 10; start < 17; start++)
        {
            var dates = Days.Over($"2024-01-{start}", "2024-12-31", new(Frequency.Weekly, weekEnd)).Observe().Dates[..^1].ToArray();
            Assert.All(dates, date => Assert.Equal(weekEnd, date.DayOfWeek));
            Assert.InRange(dates.Length, 49, 51);
        }
    }

    [Fact]
    public void A_period_gives_its_last_value_or_its_mean()
    {
        var view = new SeriesView(
            Of(Frequency.Daily, ("2024-01-02", 1), ("2024-01-30", 2), ("2024-02-01", 4), ("2024-04-05", 8)),
            Day("2024-04-10")
        );

        Assert.Equal([2, 4, 8], (view with { Sampling = new(Frequency.Monthly) }).Observe().Values.ToArray());
        Assert.Equal([1.5, 4, 8], (view with { Sampling = new(Frequency.Monthly, Average: true) }).Observe().Values.ToArray());
        Assert.Equal([4, 8], (view with { Sampling = new(Frequency.Quarterly) }).Observe().Values.ToArray());
        Assert.Equal(3.75, (view with { Sampling = new(Frequency.Yearly, Average: true) }).Latest().Value);
    }

    [Fact]
    public void A_frequency_that_the_data_cannot_give_is_refused()
    {
        var fridays = Weekly("2020-01-01", "2020-12-31", DayOfWeek.Friday);

        Assert.Contains(
            "'monthly' (2020-01-31 to 2020-12-31) is monthly, so it cannot be sampled 'daily'",
            Refusal(Monthly("2020-01-01", "2020-12-31").Over("2020-01-01", "2020-12-31", new(Frequency.Daily)).Observe)
        );
        Assert.Contains(
            "each Friday",
            Refusal(fridays.Over("2020-01-01", "2020-12-31", new(Frequency.Weekly, DayOfWeek.Wednesday)).Observe)
        );
    }

    [Fact]
    public void A_row_dated_on_its_Monday_is_not_known_until_Friday()
    {
        var mondays = Weekly("2023-01-01", "2024-12-31", DayOfWeek.Monday);

        Assert.Equal(Day("2024-01-22"), new SeriesView(mondays, Day("2024-02-01")).Latest().Date);
        Assert.Equal(Day("2024-01-29"), new SeriesView(mondays, Day("2024-02-02")).Latest().Date);
        Assert.Equal(Day("2024-01-22"), mondays.Over("2023-02-01", "2024-01-31").Observe().Dates[^1]);

        // The row of Monday 29 January closes in February.
        var monthly = mondays.Over("2024-01-01", "2024-02-29", new(Frequency.Monthly)).Observe();
        Assert.Equal(Day("2024-01-22").DayNumber, monthly.Values[0]);
    }

    [Fact]
    public void A_gap_gives_one_longer_return_and_never_a_zero()
    {
        var prices = Of(Frequency.Daily, ("2024-01-08", 100), ("2024-01-09", 110), ("2024-01-11", 121))
            .Over("2024-01-08", "2024-01-11")
            .Observe();

        Assert.Equal([Day("2024-01-09"), Day("2024-01-11")], Returns.Simple(prices).Dates.ToArray());
        Assert.All(Returns.Simple(prices).Values.ToArray(), value => Assert.Equal(0.1, value, 1e-15));
        Assert.All(Returns.Log(prices).Values.ToArray(), value => Assert.Equal(0.0953101798043249, value, 1e-15));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    public void A_price_of_zero_or_less_is_refused_with_its_date(double price) =>
        Assert.Contains("on 2024-01-09", Refusal(() => Returns.Simple(Of(Frequency.Daily, ("2024-01-08", 100), ("2024-01-09", price)))));
}
