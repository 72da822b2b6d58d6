namespace Wacc.Engine.Comparison;

/// <summary>A respect in which two rules can differ. In lower case, each is the <c>facet</c> of the JSON output.</summary>
[Flags]
internal enum Facet
{
    None = 0,
    Presence = 1,
    Source = 2,
    Window = 4,
    Frequency = 8,
    Statistic = 16,
    Formula = 32,
    Screen = 64,
    Adjustment = 128,
    Uplift = 256,
    Bound = 512,
    Smoothing = 1024,
    Rounding = 2048,

    /// <summary>What every estimate has in some form, so that it can only be exchanged for another.</summary>
    Estimation = Source | Window | Frequency | Statistic,

    /// <summary>What a rule may do or leave undone.</summary>
    Steps = Screen | Adjustment | Uplift | Bound | Smoothing | Rounding,
}

internal static class Facets
{
    private static readonly Facet[] Single = Array.FindAll(Enum.GetValues<Facet>(), facet => int.IsPow2((int)facet));

    public static string Word(this Facet facet) => facet.ToString().ToLowerInvariant();

    /// <summary>The single facets of a set, in the order of a rule: from its data to its last step.</summary>
    public static IEnumerable<Facet> Each(this Facet set) => Single.Where(facet => (set & facet) != 0);
}
