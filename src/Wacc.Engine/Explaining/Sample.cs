using Wacc.Estimation;
using Wacc.Estimation.Regression;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Explaining;

/// <summary>The observations that one call of a function read.</summary>
/// <param name="Used">Those of the first series, after joining and sampling. Null if there are none, which <c>coverage</c> allows.</param>
/// <param name="Unmatched">Observations that were dropped because the other series has none on their date.</param>
internal sealed record Sample(IReadOnlyList<SeriesInWindow> Series, Series? Used, int Unmatched)
{
    /// <summary>For a beta, what was regressed.</summary>
    public PairedReturns? Returns { get; private init; }

    /// <summary>The returns in the regression. Dimson's loses the first and the last.</summary>
    public int? ReturnCount { get; private init; }

    /// <summary>The slope of the line through <see cref="Returns"/>. Null for Dimson's beta, which is no such line.</summary>
    public double? Slope { get; private init; }

    public Window? Window => Series.Select(series => series.View.Window).FirstOrDefault(window => window is not null);

    /// <summary>Null if the call read no series.</summary>
    public static Sample? Of(CallNode call, IReadOnlyList<Value?> arguments, Value result, Func<Node, string> name)
    {
        List<SeriesInWindow> series =
        [
            .. call
                .Operands.Zip(arguments)
                .Where(pair => pair.Second is SeriesValue)
                .Select(pair => new SeriesInWindow(name(pair.First), pair.First.Kind, ((SeriesValue)pair.Second!).View)),
        ];
        if (series.Count == 0 || call.Function.Formula is not null || result is Unavailable or Blank)
        {
            return null;
        }

        var views = series.Select(one => one.View).ToArray();
        var sample = new Sample(series, Observed(call.Function, views), IsJoin(call.Function, views) ? CountUnmatched(views) : 0);
        if (!BetaFunctions.All.Contains(call.Function, ReferenceEqualityComparer.Instance))
        {
            return sample;
        }

        var returns = PairedReturns.Of(views[0], views[1], arguments.Contains(new TextValue("log")) ? ReturnKind.Log : ReturnKind.Simple);
        var isDimson = call.Function.Name.StartsWith("dimson", StringComparison.Ordinal);
        return sample with
        {
            Returns = returns,
            ReturnCount = returns.Dates.Length - (isDimson ? 2 : 0),
            Slope = isDimson ? null : ((NumberValue)((result as RecordValue)?.Fields["beta"] ?? result)).Number,
        };
    }

    private static bool IsJoin(Builtin function, SeriesView[] views) => views.Length > 1 && function.Name != "traded_share";

    private static Series? Observed(Builtin function, SeriesView[] views)
    {
        try
        {
            return function.Name switch
            {
                "latest" when views[0].Latest() is var (date, value) => new(views[0].Data.Name, views[0].Data.Frequency, [date], [value]),
                "coverage" => views[0].Visible() is { Count: > 0 } clip ? clip.ToSeries() : null,
                "traded_share" => views[^1].Visible().ToSeries(),
                _ => IsJoin(function, views) ? SeriesView.ObserveTogether(views)[0] : (views[0] with { Covering = 0 }).Observe(),
            };
        }
        catch (EstimationException)
        {
            // The call itself succeeded, so it read its series in some way of its own. Only their windows can be told.
            return null;
        }
    }

    // Series of different frequencies, samplings or windows are joined by period, and a date that one lacks is then no loss.
    private static int CountUnmatched(SeriesView[] views)
    {
        if (views.DistinctBy(view => (view.Data.Frequency, view.Sampling, view.Window)).Count() > 1)
        {
            return 0;
        }

        var common = Join.Of(views).Columns[0].Count;
        return views.Sum(view => Math.Max(0, view.Visible().Count - common));
    }
}

/// <param name="Name">As the rule names it, with a panel's key filled in.</param>
internal sealed record SeriesInWindow(string Name, Kind Kind, SeriesView View)
{
    /// <summary>The periods of the window that should have a value (weekdays, for daily data), and how many of them have none.</summary>
    public (int Expected, int Missing) Gaps =>
        View.Window is not null && View.Visible() is { Count: > 0 } clip ? (clip.Expected, clip.Expected - clip.Filled) : (0, 0);
}
