using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>Number formats. They change only what is shown.</summary>
internal static class NumberFormats
{
    public const string General = "General";

    /// <summary>One format for all the cells, with the decimals that their inputs were written with, up to four.</summary>
    /// <param name="printed">What a unit of the last printed digit is worth, if the figure was published.</param>
    public static string For(Kind kind, IReadOnlyCollection<Slot> cells, double printed = 0)
    {
        var numbers = cells.Select(cell => cell.Value).OfType<NumberValue>().Select(number => Math.Abs(number.Number)).ToList();
        if (numbers.Count == 0)
        {
            // Without a format, LibreOffice may show TRUE as 1.
            return cells.Any(cell => cell.Value is DateValue) ? @"yyyy\-mm\-dd"
                : cells.Any(cell => cell.Value is BooleanValue) ? "\"TRUE\";\"TRUE\";\"FALSE\""
                : General;
        }

        var largest = numbers.Max();
        var isRate = kind.Element.ShowsAsRate(largest);
        var scale = isRate ? 100 : 1;
        var needed = numbers.Append(printed).Max(number => Decimals(number * scale));
        var usual =
            isRate || largest >= 10 ? 2
            : largest >= 0.1 ? 3
            : 4;
        var decimals =
            needed == 0 && !isRate && (largest >= 10 || cells.All(cell => cell.Look == Look.Label)) ? 0
            : cells.Any(cell => cell.Formula is not null || cell.Look == Look.Frozen) ? Math.Max(usual, Decimals(printed * scale))
            : Math.Max(2, needed > 4 && largest >= 100 ? 2 : Math.Min(needed, 4));

        // A year has no separator.
        return largest * scale is >= 1e13 or (> 1e-13 and < 5e-5)
            ? "0.000E+00"
            : (largest >= (decimals == 0 ? 3000 : 1000) ? "#,##0" : "0") + Fraction(decimals) + (isRate ? "%" : "");
    }

    /// <summary>The format of a number as a script writes it, such as <c>4.070%</c>. Basis points are shown in percent.</summary>
    public static string AsWritten(string text)
    {
        var isPoints = text.EndsWith("bp", StringComparison.Ordinal);
        var decimals = (text.Split('.') is [_, var fraction] ? fraction.Count(char.IsAsciiDigit) : 0) + (isPoints ? 2 : 0);
        return (text.Contains('_', StringComparison.Ordinal) ? "#,##0" : "0")
            + Fraction(decimals)
            + (isPoints || text.EndsWith('%') ? "%" : "");
    }

    private static string Fraction(int decimals) => decimals == 0 ? "" : "." + new string('0', decimals);

    private static int Decimals(double number) =>
        Enumerable.Range(0, 8).FirstOrDefault(digits => Math.Abs(Math.Round(number, digits) - number) < 1e-9, 8);
}
