namespace Wacc.Data.Cells;

/// <summary>The units of rates, as headings state them.</summary>
internal static class Units
{
    private const string PercentWords =
        " percent percentage percentages pct prozent pourcent pourcentage porcentaje percentuale procent pcpa ";
    private const string BasisPointWords = " bps basispoints basispunkte basispunkten basispunten ";

    /// <summary>The unit that a heading or title names. In "4% Bund" the sign is a coupon's, and "BP" alone is a company.</summary>
    public static Unit? StatedIn(string text)
    {
        var words = Words.Split(text);
        var phrase = $" {string.Join(' ', words)} ";
        bool Says(string part) => phrase.Contains(part, StringComparison.Ordinal);
        var isBp =
            Says(" bp ")
            && (text.Contains("bp", StringComparison.Ordinal) || text.Contains("(BP)") || (words.Count > 1 && Says(" in bp ")));
        if (isBp || Says(" basis point") || Says(" points de base ") || words.Exists(word => Words.IsIn(word, BasisPointWords)))
        {
            return Unit.BasisPoints;
        }

        if (Says(" in decimals ") || Says(" fraction") || words is [.., "decimal"] or [_, .., "decimals"] && !text.Any(char.IsAsciiDigit))
        {
            return Unit.Decimals;
        }

        var hasSign =
            text.AsSpan().LastIndexOfAny('%', '％') is >= 0 and var at && text.AsSpan(0, at).TrimEnd() is not [.., >= '0' and <= '9'];
        return hasSign || Says(" per cent ") || words.Exists(word => Words.IsIn(word, PercentWords)) ? Unit.Percent : null;
    }

    /// <summary>The unit in a cell headed "unit" or "measure", where statistical offices put codes.</summary>
    public static Unit? Coded(string code) =>
        code is "PC" or "PA" or "PCH" or "PCCH"
        || code.StartsWith("PC_", StringComparison.Ordinal)
        || code.StartsWith("RCH_", StringComparison.Ordinal)
            ? Unit.Percent
            : StatedIn(code);

    /// <summary>The double nearest the decimal result, so that 4.07 in percent equals the literal 0.0407.</summary>
    public static double ToFraction(double value, Unit unit)
    {
        var divisor = unit switch
        {
            Unit.Percent => 100.0,
            Unit.BasisPoints => 10_000.0,
            _ => 1.0,
        };
        var digits = Math.Round(value * 1e8);
        return Math.Abs(digits) < 1e15 && digits / 1e8 == value ? digits / (1e8 * divisor) : value / divisor;
    }

    public static string Clause(Unit unit) =>
        unit switch
        {
            Unit.Percent => "in percent",
            Unit.Decimals => "in decimals",
            _ => "in bp",
        };
}
