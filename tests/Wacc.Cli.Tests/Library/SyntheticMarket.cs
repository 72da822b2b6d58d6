using static System.FormattableString;

namespace Wacc.Cli.Tests.LibraryTests;

/// <summary>Synthetic series whose statistics are known by construction.</summary>
/// <remarks>Each is far off before its window and after the reference date, so a rule that reads the wrong days gives a wrong number.</remarks>
internal static class SyntheticMarket
{
    public static readonly DateOnly AsOf = new(2010, 6, 30);

    private static readonly DateOnly[] Weekdays = [.. Days.Weekdays(new(2004, 1, 1), 7 * 365)];

    private static readonly DateOnly[] MonthEnds =
    [
        .. Enumerable.Range(1, 12 * 13).Select(month => new DateOnly(1998, 1, 1).AddMonths(month).AddDays(-1)),
    ];

    private static readonly DateOnly[] YearEnds = [.. Enumerable.Range(1860, 155).Select(year => new DateOnly(year, 12, 31))];

    public static void WriteTo(Scratch folder)
    {
        void Write(string file, DateOnly[] dates, params (string Name, IEnumerable<double> Values)[] series)
        {
            var columns = series.Select(one => one.Values.ToList()).ToList();
            var rows = dates.Select(
                (date, i) => Invariant($"{date:O},") + string.Join(',', columns.Select(column => Invariant($"{column[i]:R}")))
            );
            folder.Write(file, string.Join('\n', rows.Prepend("date," + string.Join(',', series.Select(one => one.Name)))));
        }

        // The pound moves with the market, so a beta in pounds is not the beta in euros.
        var pounds = Prices(0.3, 0.3).ToList();
        Write(
            "prices.csv",
            Weekdays,
            ("MARKET", Prices(1, 1)),
            ("SECTOR", Prices(0.9, 2)),
            ("ALPHA", Prices(0.8, 2)),
            ("BRAVO", Prices(0.6, 2).Zip(pounds, (price, rate) => price * rate)),
            ("GBP", pounds)
        );
        Write(
            "yields.csv",
            MonthEnds,
            ("bund", Monthly((5, 3), (10, 5))),
            ("german", Monthly((3, 2))),
            ("dutch", Monthly((1, 1), (3, 4))),
            ("forecast", Monthly((1, 2))),
            ("implied", Monthly((3, 7))),
            ("ALPHA", Monthly((1, 5))),
            ("BRAVO", Monthly((1, 6)))
        );
        Write("home_yields.csv", MonthEnds, ("ALPHA", Monthly((1, 4))), ("BRAVO", Monthly((1, 4))));
        Write(
            "capital.csv",
            MonthEnds,
            ("debt", Monthly((1, 50), (5, 25))),
            ("equity", Monthly((1, 50), (5, 75))),
            ("ALPHA", Monthly((5, 40))),
            ("SECTOR", Monthly((1, 50), (5, 25)))
        );
        Write(
            "stocks.csv",
            YearEnds,
            ("USA", Yearly(year => Stocks("USA", year))),
            ("GBR", Yearly(year => Stocks("GBR", year))),
            ("DEU", Yearly(year => Stocks("DEU", year)))
        );
        Write("bonds.csv", YearEnds, ("USA", Yearly(_ => 0.04)), ("GBR", Yearly(_ => 0.04)), ("DEU", Yearly(_ => 0.04)));
        Write("deflator.csv", YearEnds, ("inflation", Yearly(year => year is >= 2000 and <= 2009 ? 0.01 + (year % 2 * 0.01) : 0.09)));
    }

    /// <summary>A year's return on a market's stocks. Bonds return 4% in every year.</summary>
    public static double Stocks(string market, int year) =>
        (
            market switch
            {
                "USA" => 0.10,
                "GBR" => 0.09,
                _ => 0.11,
            }
        )
        + (0.2 * Math.Sin(year))
        + ((year - 1950) * 0.0002);

    // Exactly `beta` times the market's return on each day of the five years, and `otherwise` times it on the rest.
    private static IEnumerable<double> Prices(double beta, double otherwise)
    {
        var price = 100.0;
        foreach (var (i, day) in Weekdays.Index())
        {
            yield return price *= 1 + ((IsInLast(5, day) ? beta : otherwise) * 0.01 * Math.Sin(i));
        }
    }

    // The value of the shortest of these spans that holds the month, and 20 outside them all.
    private static IEnumerable<double> Monthly(params (int Years, double Value)[] spans) =>
        MonthEnds.Select(day => spans.Where(span => IsInLast(span.Years, day)).Select(span => span.Value).FirstOrDefault(20));

    private static IEnumerable<double> Yearly(Func<int, double> fraction) => YearEnds.Select(day => 100 * fraction(day.Year));

    private static bool IsInLast(int years, DateOnly day) => day > AsOf.AddYears(-years) && day <= AsOf;
}
