using System.Globalization;
using CsCheck;
using Wacc.Estimation.Simulation;

namespace Wacc.Estimation.Tests;

/// <summary>Made-up series.</summary>
internal static class Synthetic
{
    /// <summary>The same cases on every run. The seed of CsCheck's own Sample fixes only the first.</summary>
    public static T[] Cases<T>(int count, Gen<T> generator) => generator.Array[count].Generate(new PCG(1, 1), null, out _);

    public static DateOnly Day(string iso) => DateOnly.ParseExact(iso, "O", CultureInfo.InvariantCulture);

    public static Window Span(string first, string last) => new(Day(first), Day(last));

    public static Series Of(Frequency frequency, params (string Date, double Value)[] rows) =>
        new("x", frequency, [.. rows.Select(row => Day(row.Date))], [.. rows.Select(row => row.Value)]);

    /// <summary>Every weekday, with the day's number as its value.</summary>
    public static Series Daily(string first, string last, string name = "daily") =>
        Days(name, Frequency.Daily, first, last, day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));

    public static Series Weekly(string first, string last, DayOfWeek on) =>
        Days("weekly", Frequency.Weekly, first, last, day => day.DayOfWeek == on);

    public static Series Monthly(string first, string last) =>
        Days("monthly", Frequency.Monthly, first, last, day => day.AddDays(1).Day == 1);

    public static Series Where(this Series series, Func<DateOnly, bool> keep)
    {
        var kept = Enumerable.Range(0, series.Count).Where(i => keep(series.Dates[i])).ToArray();
        return new(series.Name, series.Frequency, [.. kept.Select(i => series.Dates[i])], [.. kept.Select(i => series.Values[i])]);
    }

    public static Series Without(this Series series, string first, string last) => series.Where(day => day < Day(first) || day > Day(last));

    public static Series Map(this Series series, Func<DateOnly, double, double> value) =>
        new(series.Name, series.Frequency, series.Dates.ToArray(), [.. series.Dates.ToArray().Zip(series.Values.ToArray(), value)]);

    /// <summary>A view as of the last day of its window.</summary>
    public static SeriesView Over(this Series series, string first, string last, Sampling? sampling = null, double covering = 0.9) =>
        new(series, Day(last), Span(first, last), sampling, covering);

    /// <summary>Random walks from 2015 to 2022. The share has a beta of 0.8, and each lacks one day in fifty.</summary>
    public static (Series Stock, Series Market) Prices(long seed)
    {
        var random = new SeededRandom(seed);
        var (price, level) = (50.0, 100.0);
        var market = Daily("2015-01-01", "2022-12-31", "market").Map((_, _) => level *= 1 + (0.04 * (random.NextDouble() - 0.5)));
        var before = 100.0;
        var stock = market
            .Named("stock")
            .Map(
                (_, now) =>
                {
                    (price, before) = (price * (1 + (0.8 * ((now / before) - 1)) + (0.02 * (random.NextDouble() - 0.5))), now);
                    return price;
                }
            );
        return (stock.Where(_ => random.NextDouble() > 0.02), market.Where(_ => random.NextDouble() > 0.02));
    }

    /// <summary>The message of the refusal.</summary>
    public static string Refusal(Func<object> estimate) => Assert.ThrowsAny<EstimationException>(estimate).Message;

    private static Series Days(string name, Frequency frequency, string first, string last, Func<DateOnly, bool> keep)
    {
        var dates = Enumerable.Range(0, Day(last).DayNumber - Day(first).DayNumber + 1).Select(Day(first).AddDays).Where(keep).ToArray();
        return new(name, frequency, dates, Array.ConvertAll(dates, date => (double)date.DayNumber));
    }
}
