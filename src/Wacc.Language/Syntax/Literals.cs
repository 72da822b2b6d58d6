using System.Globalization;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Syntax;

/// <summary>Gives written numbers, durations, dates and text their values.</summary>
internal static class Literals
{
    /// <summary>The double nearest the written decimal, so that <c>100 bp</c>, <c>1%</c> and <c>0.01</c> are one number.</summary>
    public static Expression Number(Location at, string written, string? unit, List<Diagnostic> diagnostics)
    {
        var parts = written.Replace("_", "", StringComparison.Ordinal).Split('e', 'E');
        var exponent =
            parts.Length == 1 ? 0
            : parts[1].Length > 4 ? 9999
            : int.Parse(parts[1], CultureInfo.InvariantCulture);
        exponent -= unit switch
        {
            "%" => 2,
            "bp" => 4,
            _ => 0,
        };
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var value = Scale(parts[0], exponent);
        if (!double.IsFinite(value))
        {
            return Bad(Messages.BadNumber(at, "is beyond the range of numbers"), diagnostics);
        }

        return unit is null or "%" or "bp"
            ? new LiteralSyntax(
                at,
                new NumberValue(value),
                unit is not null,
                Scale("1", exponent - (point < 0 ? 0 : parts[0].Length - point - 1))
            )
            : Length(at, value, unit, diagnostics);
    }

    public static Expression Date(Location at, List<Diagnostic> diagnostics)
    {
        var text = at.Text;
        int Part(int start, int length) => int.Parse(text.AsSpan(start, length), CultureInfo.InvariantCulture);
        var (year, month, day) = (Part(0, 4), Part(5, 2), Part(8, 2));
        return year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new LiteralSyntax(at, new DateValue(new(year, month, day)))
            : Bad(Messages.NoSuchDate(at), diagnostics);
    }

    /// <summary>The text between the quotes, where a doubled quote stands for one, as in Excel.</summary>
    public static string Unquote(string quoted) => quoted[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal);

    /// <summary>A minus sign is part of the number that it stands before.</summary>
    public static LiteralSyntax? Signed(Location at, bool negative, Expression operand) =>
        operand is LiteralSyntax { Value: NumberValue number } literal
            ? literal with
            {
                Location = at,
                Value = negative && number.Number != 0 ? new NumberValue(-number.Number) : number,
            }
            : null;

    private static Expression Length(Location at, double count, string unit, List<Diagnostic> diagnostics)
    {
        var whole =
            count
            * unit[0] switch
            {
                'y' => 12,
                'w' => 7,
                _ => 1,
            };
        var inMonths = unit[0] is 'y' or 'm';
        return whole != Math.Floor(whole)
                ? Bad(Messages.BadNumber(at, $"is not a whole number of {(inMonths ? "months" : "days")}"), diagnostics)
            : whole > (inMonths ? 12_000 : 365_250) ? Bad(Messages.BadNumber(at, "is longer than 1,000 years"), diagnostics)
            : new LiteralSyntax(at, new DurationValue(inMonths ? new Duration((int)whole, 0) : new Duration(0, (int)whole)));
    }

    private static double Scale(string digits, int exponent) =>
        double.Parse(digits + "e" + exponent.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static BadExpression Bad(Diagnostic diagnostic, List<Diagnostic> diagnostics)
    {
        diagnostics.Add(diagnostic);
        return new(diagnostic.Location!);
    }
}
