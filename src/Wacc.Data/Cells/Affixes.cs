namespace Wacc.Data.Cells;

/// <summary>What may stand before and after a number's digits. Anything else makes the cell a mistake.</summary>
internal static class Affixes
{
    public const string Percent = "%";
    public const string BasisPoints = "bp";

    /// <summary>A mark of quality, such as "provisional", which leaves the value as it is.</summary>
    public const string Flag = "flag";

    private const string Currencies =
        " $ € £ ¥ zł Kč kr Ft US$ EUR USD GBP GBp GBX CHF JPY SEK NOK DKK PLN CZK HUF RON BGN ISK CAD AUD NZD ";

    public static bool TryRead(ReadOnlySpan<char> before, ReadOnlySpan<char> after, out int sign, out string? affix)
    {
        var isSpaced = after is [' ', ..];
        before = before.Trim();
        after = after.Trim();
        sign = 1;
        if (before is ['(', ..] && after is [.., ')'] or [')', '%'])
        {
            sign = -1;
            before = before[1..];
            after = after is [')', '%'] ? "%" : after[..^1].Trim();
        }
        else if (before is ['-' or '+', ..] or [.., '-'])
        {
            sign = before[0] == '+' ? 1 : -1;
            before = (before[0] is '-' or '+' ? before[1..] : before[..^1]).Trim();
        }
        else if (after is "-")
        {
            sign = -1;
            after = default;
        }

        affix =
            before.IsEmpty ? Suffix(after, isSpaced)
            : after.IsEmpty ? Currency(before)
            : null;
        return affix is not null || (before.IsEmpty && after.IsEmpty);
    }

    public static bool IsCurrency(string text) => Words.IsIn(text, Currencies) && !text.Contains(' ');

    /// <summary>The factor of a volume such as 83.71M; 1 for any other affix.</summary>
    public static double Multiplier(string? affix) =>
        affix switch
        {
            "K" => 1e3,
            "M" => 1e6,
            "B" => 1e9,
            _ => 1,
        };

    private static string? Suffix(ReadOnlySpan<char> text, bool isSpaced) =>
        text switch
        {
            [] => null,
            "%" => Percent,
            "bp" or "bps" => BasisPoints,
            "K" or "M" or "B" when !isSpaced => text.ToString(),
            "*" or "**" or "†" => Flag,
            ['(' or '[', .. var flags, ')' or ']'] when AreFlags(flags) => Flag,
            _ => isSpaced && AreFlags(text) ? Flag : Currency(text),
        };

    /// <summary>Eurostat's letters, without those that could be read as "m" or "bn".</summary>
    private static bool AreFlags(ReadOnlySpan<char> text) =>
        text is "E" or "P" or "R" || (text.Length is >= 1 and <= 3 && text is not "bn" && text.Trim("bcdefinprsuz").IsEmpty);

    private static string? Currency(ReadOnlySpan<char> text) => text.ToString() is var name && IsCurrency(name) ? name : null;
}
