using System.Globalization;
using Wacc.Estimation;
using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Language.Values;

/// <summary>Writes values for people, the same in every locale.</summary>
internal static class ValueText
{
    /// <summary>A value as a script would write it, with up to <paramref name="decimals"/> decimals and no trailing zeros.</summary>
    public static string Of(Value value, Kind? kind = null, int decimals = 4) =>
        value switch
        {
            NumberValue number => Trimmed(number.Number, kind?.ShowsAsRate(number.Number) ?? false, decimals),
            BooleanValue truth => truth.IsTrue ? "true" : "false",
            TextValue text => $"\"{text.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
            DateValue date => date.Date.ToString("O", CultureInfo.InvariantCulture),
            DurationValue duration => duration.Duration.ToString(),
            RatingValue rating => $"rating(\"{rating.Rating}\")",
            ListValue { Items.Count: > 12 } list => Wording.Count(list.Items.Count, "value"),
            ListValue list => $"[{string.Join(", ", list.Items.Select(item => Of(item, kind?.Item, decimals)))}]",
            RecordValue record => string.Join(
                ", ",
                record.Fields.Select(field => $"{field.Key} {Of(field.Value, kind?.Field(field.Key), decimals)}")
            ),
            TableValue table => Wording.Count(table.Rows.Count, "row"),
            SeriesValue series => series.View.Data.Name,
            PanelValue panel => $"{panel.Keys.Count} series",
            Blank => "empty",
            _ => "missing",
        };

    /// <summary>Exactly this many decimals (of the percentage, for a rate), rounded half away from zero.</summary>
    public static string Fixed(double number, bool isRate, int decimals)
    {
        var shown = Rounding.ToMultiple(isRate ? number * 100 : number, Math.Pow(10, -decimals));
        return shown.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + (isRate ? "%" : "");
    }

    /// <summary>Up to this many decimals. A number too small to show in them, or very large, is written with an exponent.</summary>
    public static string Trimmed(double number, bool isRate, int decimals = 4)
    {
        var unit = isRate ? "%" : "";
        var size = Math.Abs(isRate ? number * 100 : number);
        if (size >= 1e15 || (size > 1e-14 && size < Math.Pow(10, -decimals) / 2))
        {
            return (Math.Sign(number) * size).ToString("0.###e0", CultureInfo.InvariantCulture) + unit;
        }

        var text = Fixed(number, isRate, Math.Clamp(14 - (int)Math.Log10(Math.Max(size, 1)), 0, decimals)).TrimEnd('%');
        return (text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0').TrimEnd('.') : text) + unit;
    }
}
