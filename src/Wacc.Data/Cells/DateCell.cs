using System.Globalization;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Cells;

/// <summary>How surely a cell is a date.</summary>
internal enum DateForm : byte
{
    None,

    /// <summary>A spreadsheet's day number or Unix time: a date only under a heading that says so.</summary>
    Serial,

    /// <summary>2020, 202001 or 20200131, which could be a number.</summary>
    Digits,
    Plain,
}

/// <summary>A cell read as a date both ways, since only its column can tell what 01/02/2020 means.</summary>
/// <param name="DayFirst">The date, or a period's last day; the default if the cell cannot be read day first.</param>
/// <param name="Period">Daily for a date; else the period that the cell names.</param>
internal readonly record struct DateCell(DateForm Form, DateOnly DayFirst, DateOnly MonthFirst, Frequency Period, bool HasShortYear = false)
{
    /// <summary>Two-digit years below this are in the 2000s.</summary>
    public const int Pivot = 50;

    public bool IsDate => Form != DateForm.None;

    public static DateCell Parse(ReadOnlySpan<char> cell)
    {
        if (cell is [_, _, _, _, '-', _, _, '-', _, _] && Number(cell[..4]) is > 0 and var year && Number(cell[5..7]) is > 0 and var month)
        {
            return Day(year, month, Number(cell[8..]));
        }

        if (cell.Length is < 4 or > 48 || !Words.HasDigit(cell))
        {
            return default;
        }

        var text = WithoutTimeOrNote(cell);
        var tokens = new DateTokens(
            stackalloc char[DateTokens.Capacity],
            stackalloc long[DateTokens.Capacity],
            stackalloc int[DateTokens.Capacity]
        );
        return tokens.TryRead(text) ? FromTokens(tokens.Shape, tokens.Values, tokens.Digits, text) : default;
    }

    public static DateOnly EndOf(DateOnly date, Frequency period)
    {
        var month = period switch
        {
            Frequency.Yearly => 12,
            Frequency.Quarterly => (date.Month + 2) / 3 * 3,
            _ => date.Month,
        };
        return period <= Frequency.Weekly ? date : new(date.Year, month, DateTime.DaysInMonth(date.Year, month));
    }

    private static DateCell FromTokens(ReadOnlySpan<char> shape, ReadOnlySpan<long> n, ReadOnlySpan<int> digits, ReadOnlySpan<char> text) =>
        shape switch
        {
            "n" when text.Length == digits[0] => FromDigits(n[0], digits[0]),
            "nn" when text.Contains(',') || text.Contains(':') => default,
            "nn" when text.Contains('.') => FromDecimal(n, digits),
            "nn" or "nMn" or "nm" when digits is [4, <= 2] => Month(n[0], n[1]),
            "nn" or "Mnn" when digits is [<= 2, 4] => Month(n[1], n[0]),
            "mn" when digits[1] is 2 or 4 => Month(Year(n[1], digits[1]), n[0]) with { HasShortYear = digits[1] == 2 },
            "nQn" or "nnQ" or "nrQ" when digits is [4, <= 1] => Quarter(n[0], n[1]),
            "rQn" when digits[1] == 4 => Quarter(n[1], n[0]),
            "nYn" when digits[0] == 4 && n[1] == 0 => Whole(Day(n[0], 12, 31), Frequency.Yearly),
            "Qnn" or "nQn" when digits is [1, 2 or 4] => Quarter(Year(n[1], digits[1]), n[0]) with { HasShortYear = digits[1] == 2 },
            "nWn" when digits is [4, <= 2] => Week(n[0], n[1]),
            "nnn" when text.Contains(',') || text.Contains(':') => default,
            "nnn" or "nmn" or "nMnDn" when digits is [4, <= 2, <= 2] => Day(n[0], n[1], n[2]),
            "nmn" when digits is [<= 2, _, 2 or 4] => Day(Year(n[2], digits[2]), n[1], n[0]) with { HasShortYear = digits[2] == 2 },
            "mnn" when digits is [_, <= 2, 2 or 4] => Day(Year(n[2], digits[2]), n[0], n[1]) with { HasShortYear = digits[2] == 2 },
            "nnn" when digits is [<= 2, <= 2, 2 or 4] => EitherWay(Year(n[2], digits[2]), n[0], n[1]) with
            {
                HasShortYear = digits[2] == 2,
            },
            _ => default,
        };

    /// <summary>The time and its zone go, and so the local date stays.</summary>
    private static ReadOnlySpan<char> WithoutTimeOrNote(ReadOnlySpan<char> cell)
    {
        if (cell.IndexOf(':') is > 0 and var colon && cell[..colon].TrimEnd("0123456789") is [.. var date, ' ' or 'T'] && date.Length >= 6)
        {
            return date.TrimEnd(", ");
        }

        return cell.IndexOfAny('[', '(', '*') is >= 4 and var note ? cell[..note].TrimEnd() : cell;
    }

    private static DateCell FromDigits(long n, int digits) =>
        digits switch
        {
            4 => As(DateForm.Digits, Whole(Day(n, 12, 31), Frequency.Yearly)),
            6 => As(DateForm.Digits, Month(n / 100, n % 100)),
            8 => As(DateForm.Digits, Day(n / 10_000, n / 100 % 100, n % 100)),
            5 when n is > 10_000 and < 80_000 => Serial(new DateOnly(1899, 12, 30).AddDays((int)n)),
            9 or 10 => Unix(n),
            12 or 13 => Unix(n / 1000),
            _ => default,
        };

    /// <summary>Late in the day in UTC is midnight of the next in Europe, and the number does not say which is meant.</summary>
    private static DateCell Unix(long seconds) =>
        seconds % 86_400 < 21 * 3600 ? Serial(new DateOnly(1970, 1, 1).AddDays((int)(seconds / 86_400))) : default;

    private static DateCell FromDecimal(ReadOnlySpan<long> n, ReadOnlySpan<int> digits) =>
        digits switch
        {
            [5, _] => FromDigits(n[0], 5),
            [4 or 6 or 8, 1] when n[1] == 0 => FromDigits(n[0], digits[0]),
            [4, 2] => As(DateForm.Digits, Month(n[0], n[1])),
            [2, 4] => As(DateForm.Digits, Month(n[1], n[0])),
            _ => default,
        };

    private static DateCell EitherWay(long year, long first, long second) =>
        (Day(year, second, first), Day(year, first, second)) is var (dayFirst, monthFirst) && (dayFirst.IsDate || monthFirst.IsDate)
            ? new(DateForm.Plain, dayFirst.DayFirst, monthFirst.DayFirst, Frequency.Daily)
            : default;

    private static DateCell Day(long year, long month, long day) =>
        year is >= 1600 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month)
            ? On(new((int)year, (int)month, (int)day), Frequency.Daily)
            : default;

    /// <summary>An ISO week is dated on its Friday.</summary>
    private static DateCell Week(long year, long week) =>
        Day(year, 1, 1).IsDate && week >= 1 && week <= ISOWeek.GetWeeksInYear((int)year)
            ? On(ISOWeek.ToDateOnly((int)year, (int)week, DayOfWeek.Friday), Frequency.Weekly)
            : default;

    private static DateCell Month(long year, long month) => Whole(Day(year, month, 1), Frequency.Monthly);

    private static DateCell Quarter(long year, long quarter) => Whole(Day(year, quarter * 3, 1), Frequency.Quarterly);

    private static DateCell Whole(DateCell day, Frequency period) => day.IsDate ? On(EndOf(day.DayFirst, period), period) : default;

    private static DateCell On(DateOnly date, Frequency period) => new(DateForm.Plain, date, date, period);

    private static DateCell Serial(DateOnly date) => As(DateForm.Serial, Day(date.Year, date.Month, date.Day));

    private static DateCell As(DateForm form, DateCell date) => date.IsDate ? date with { Form = form } : default;

    private static long Year(long year, int digits) => digits == 4 ? year : year + (year < Pivot ? 2000 : 1900);

    private static int Number(ReadOnlySpan<char> digits)
    {
        var value = 0;
        foreach (var c in digits)
        {
            value = char.IsAsciiDigit(c) && value >= 0 ? (value * 10) + (c - '0') : -1;
        }

        return value;
    }
}
