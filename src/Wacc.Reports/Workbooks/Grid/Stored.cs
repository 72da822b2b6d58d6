using System.Text.RegularExpressions;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>How a cell holds a value of the language.</summary>
internal static partial class Stored
{
    private const int LongestText = 32_000;

    // Excel has no dates before 1900, and disagrees with LibreOffice up to its 29 February 1900. Such a date is text.
    private static readonly DateOnly Epoch = new(1899, 12, 30),
        FirstDate = new(1900, 3, 1);

    /// <summary>A number or a serial date; null for anything else.</summary>
    public static double? Number(Value? value) =>
        value switch
        {
            NumberValue number => number.Number,
            DateValue { Date: var date } when date >= FirstDate => date.DayNumber - Epoch.DayNumber,
            _ => null,
        };

    /// <summary>Text that XML can carry and that fits in a cell.</summary>
    public static string Text(Value value)
    {
        var text = value is Blank ? "" : PlainText.Safe(TableValue.KeyOf(value));
        return NoCharacter().Replace(text.Length > LongestText ? text[..LongestText] + "…" : text, "\uFFFD");
    }

    /// <summary>Whether a formula can compute with it. A length of time and an early date are only shown.</summary>
    public static bool IsNative(Value? value) => value is not DurationValue && (value is not DateValue || Number(value) is not null);

    /// <summary>The file format reads <c>_x0041_</c> as "A", unless its underscore is itself written so.</summary>
    public static string Escaped(string text) => Escape().Replace(text, "_x005F_");

    [GeneratedRegex(@"[\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex NoCharacter();

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{1,4}_)")]
    private static partial Regex Escape();
}
