namespace Wacc.Estimation;

/// <summary>A long-term credit rating on the scale of S&amp;P, Fitch or Moody's. BBB- equals Baa3.</summary>
internal readonly record struct Rating
{
    private static readonly string[] Letters =
    [
        "D",
        "C",
        "CC",
        "CCC-",
        "CCC",
        "CCC+",
        "B-",
        "B",
        "B+",
        "BB-",
        "BB",
        "BB+",
        "BBB-",
        "BBB",
        "BBB+",
        "A-",
        "A",
        "A+",
        "AA-",
        "AA",
        "AA+",
        "AAA",
    ];

    private static readonly string[] Moodys =
    [
        "D",
        "C",
        "Ca",
        "Caa3",
        "Caa2",
        "Caa1",
        "B3",
        "B2",
        "B1",
        "Ba3",
        "Ba2",
        "Ba1",
        "Baa3",
        "Baa2",
        "Baa1",
        "A3",
        "A2",
        "A1",
        "Aa3",
        "Aa2",
        "Aa1",
        "Aaa",
    ];

    private readonly string? symbol;

    private Rating(int notch, string symbol) => (Notch, this.symbol) = (notch, symbol);

    /// <summary>From 0 for a default (D, SD, RD) through 12 for BBB- to 21 for AAA.</summary>
    public int Notch { get; }

    /// <summary>Every symbol of both scales, the best first.</summary>
    public static IEnumerable<Rating> Scale =>
        Letters
            .Index()
            .Concat(Moodys.Index())
            .Concat([(0, "SD"), (0, "RD")])
            .DistinctBy(symbol => symbol.Item2.ToUpperInvariant())
            .OrderByDescending(symbol => symbol.Item1)
            .Select(symbol => new Rating(symbol.Item1, symbol.Item2));

    /// <summary>Reads a symbol in any letter case, with a hyphen, a dash or a true minus.</summary>
    public static bool TryParse(string text, out Rating rating)
    {
        var written = text.Trim().Replace('\u2212', '-').Replace('\u2013', '-').Replace('\u2011', '-');
        var found = Find(Moodys, written, StringComparison.Ordinal)
            ?? Find(Letters, written, StringComparison.OrdinalIgnoreCase)
            ?? Find(Moodys, written, StringComparison.OrdinalIgnoreCase)
            ?? (written.ToUpperInvariant() is ("SD" or "RD") and var partial ? new Rating(0, partial) : null);
        rating = found.GetValueOrDefault();
        return found.HasValue;
    }

    public bool Equals(Rating other) => Notch == other.Notch;

    public override int GetHashCode() => Notch;

    /// <summary>The symbol on the scale that it was read from.</summary>
    public override string ToString() => symbol ?? Letters[Notch];

    private static Rating? Find(string[] scale, string written, StringComparison comparison) =>
        Array.FindIndex(scale, symbol => symbol.Equals(written, comparison)) is >= 0 and var notch ? new(notch, scale[notch]) : null;
}
