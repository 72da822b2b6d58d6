using Wacc.Estimation.Statistics;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>Reading a series, and making one from several.</summary>
internal static class SeriesFunctions
{
    private static readonly Kind Prices = new(Sort.Series, Style.Price);

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new(
            "latest",
            [new("series", Takes.Series)],
            Styles.LikeFirst,
            "The value on the decision's date, or at the end of the series' window if it has one; failing that, the last one that is recent enough."
        )
        {
            Implementation = x => new NumberValue(x.View(0).Latest().Value),
            ReadsThinSeries = true,
            IsLaidOut = true,
        },
        new("coverage", [new("series", Takes.Series)], _ => Kind.Rate, "The share of its window's periods that a series fills.")
        {
            Implementation = x => new NumberValue(x.View(0).Coverage()),
            ReadsThinSeries = true,
        },
        new(
            "returns",
            [new("prices", Takes.Series), new("kind", Takes.Text, new TextValue("simple"), ["simple", "log"])],
            _ => new(Sort.Series, Style.Rate),
            "Returns between consecutive sampled dates in the window, each dated at its end. Unlike `beta`, it does not first drop the dates that another series lacks."
        )
        {
            Implementation = x => x.Derived(0, x.Text(1) == "log" ? Returns.Log(x.View(0).Observe()) : Returns.Simple(x.View(0).Observe())),
            IsLaidOut = true,
        },
        new(
            "first_date",
            [new("series", Takes.Series)],
            _ => Kind.Date,
            "The date of the first observation in the window, however thinly that is covered."
        )
        {
            Implementation = x => new DateValue(Thin(x.View(0)).Dates[0]),
            ReadsThinSeries = true,
        },
        new(
            "last_date",
            [new("series", Takes.Series)],
            _ => Kind.Date,
            "The date of the last observation in the window, however thinly that is covered."
        )
        {
            Implementation = x => new DateValue(Thin(x.View(0)).Dates[^1]),
            ReadsThinSeries = true,
        },
        new(
            "traded_share",
            [new("volumes", Takes.Series), new("market", Takes.Series)],
            _ => Kind.Rate,
            "The share of the market's days in the window on which a share has a volume above zero. Volumes are a daily `number series`, and sampling is ignored."
        )
        {
            Implementation = x => new NumberValue(Trading.Share(x.View(0), x.View(1))),
        },
        new(
            "mean_across",
            [new("series", Takes.ManySeries)],
            kinds => new(Sort.Series, kinds[0].Style),
            "The mean of several series, on each date that all of them have."
        )
        {
            Implementation = x => x.Combined(SeriesView.Combine("mean_across", x.Views(0), row => Descriptive.Mean(row))),
            Spreadsheet = "AVERAGE({0})",
        },
        new(
            "portfolio",
            [new("prices", Takes.ManySeries), new("weights", Takes.Numbers)],
            _ => Prices,
            "A price index of several shares, rebalanced to the weights on each date that all of them have. It starts at 100."
        )
        {
            Implementation = x => x.Combined(Portfolio.FixedWeights("portfolio", x.Views(0), x.Numbers(1).ToArray())),
            IsLaidOut = true,
        },
        new(
            "value_weighted_portfolio",
            [new("prices", Takes.ManySeries), new("market_values", Takes.ManySeries)],
            _ => Prices,
            "A price index in which each return is weighted by the market values of the date before. It starts at 100."
        )
        {
            Implementation = x => x.Combined(Portfolio.ValueWeighted("value_weighted_portfolio", x.Views(0), x.Views(1))),
            IsLaidOut = true,
        },
    ];

    private static Series Thin(SeriesView view) => (view with { Covering = 0 }).Observe();
}
