namespace Wacc.Estimation.TimeSeries;

/// <summary>The days on which many European markets close. They only ever excuse a missing value.</summary>
internal static class MarketHolidays
{
    /// <summary>The weekdays of a window that are holidays and have no observation.</summary>
    public static int Absent(ReadOnlySpan<DateOnly> dates, Window window)
    {
        var absent = 0;
        for (var day = window.First.DayNumber; day <= window.Last.DayNumber; day++)
        {
            var date = DateOnly.FromDayNumber(day);
            if (!Periods.IsWeekend(date) && IsHoliday(date) && dates.BinarySearch(date) < 0)
            {
                absent++;
            }
        }

        return absent;
    }

    private static bool IsHoliday(DateOnly date) =>
        (date.Month, date.Day) switch
        {
            (1, 1 or 2) or (5, 1) or (12, 24 or 25 or 26 or 31) => true,

            // Days in lieu of a Christmas or New Year that fell on a weekend.
            (12, 27 or 28) or (1, 3) => date.DayOfWeek is DayOfWeek.Monday or DayOfWeek.Tuesday,

            // Maundy Thursday, Good Friday, Easter Monday, Ascension Day and Whit Monday.
            _ => date.DayNumber - Easter(date.Year).DayNumber is -3 or -2 or 1 or 39 or 50,
        };

    /// <summary>Easter Sunday by Lichtenberg's form of Gauss's rule.</summary>
    private static DateOnly Easter(int year)
    {
        var century = year / 100;
        var leapsDropped = ((3 * century) + 3) / 4;
        var moon = ((19 * (year % 19)) + 15 + leapsDropped - (((8 * century) + 13) / 25)) % 30;
        var fullMoon = 21 + moon - ((moon + (year % 19 / 11)) / 29);
        var firstSunday = 7 - ((year + (year / 4) + 2 - leapsDropped) % 7);
        return new DateOnly(year, 3, 1).AddDays(fullMoon + 6 - ((fullMoon - firstSunday) % 7));
    }
}
