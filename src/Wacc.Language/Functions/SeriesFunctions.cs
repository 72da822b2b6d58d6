using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>Reading one series.</summary>
internal static class SeriesFunctions
{
    public static IReadOnlyList<Builtin> All { get; } =
    [
        new("latest", [new("series", Takes.Series)], Styles.LikeFirst,
            "The value on the decision's date, or at the end of the series' window if it has one; failing that, the last one that is recent enough.")
        {
            Implementation = x => new NumberValue(x.View(0).Latest().Value),
            ReadsThinSeries = true,
        },
        new("coverage", [new("series", Takes.Series)], _ => Kind.Rate, "The share of its window's periods that a series fills.")
        {
            Implementation = x => new NumberValue(x.View(0).Coverage()),
            ReadsThinSeries = true,
        },
        new("returns", [new("prices", Takes.Series), new("kind", Takes.Text, new TextValue("simple"), ["simple", "log"])], _ => new(Sort.Series, Style.Rate),
            "Returns between consecutive sampled dates in the window, each dated at its end.")
        {
            Implementation = x => x.Derived(0, x.Text(1) == "log" ? Returns.Log(x.View(0).Observe()) : Returns.Simple(x.View(0).Observe())),
        },
    ];
}
