using System.Collections.Concurrent;
using System.Globalization;
using Wacc.Data;
using Wacc.Estimation.Regression;
using Wacc.Estimation.Statistics;
using Wacc.Estimation.Valuation;

namespace Wacc.Estimation.Tests;

/// <summary>Publishers' files against expected.tsv, whose values were computed apart, in R and in Python.</summary>
public class RealDataTests
{
    private static readonly ConcurrentDictionary<string, Series> Cache = new();

    [FactNeeding(Needs.Shared)]
    public void Means_agree() => AssertRows("mean", 34, (id, views) =>
        {
            // Estonia has 10 of its 60 months, and WT1010 starts in October 2001.
            var thin = views[0].Coverage() < SeriesView.DefaultCovering;
            Assert.Equal(thin, Record.Exception(views[0].Observe) is CoverageException);
            var series = (thin ? views[0] with { Covering = 0.15 } : views[0]).Observe();
            return (Descriptive.Mean(series.Values), series.Count);
        });

    [FactNeeding(Needs.Shared)]
    public void Betas_and_their_errors_agree() => AssertRows("beta", 168, (id, views) =>
        {
            var returns = PairedReturns.Of(views[0], views[1], id == "beta_log" ? ReturnKind.Log : ReturnKind.Simple);
            var fit = id switch
            {
                "dimson" or "dimson_se" => BetaEstimate.Dimson(returns),
                "se_hc1" => BetaEstimate.Regress(returns, StandardErrors.White),
                "se_nw5" => BetaEstimate.Regress(returns, StandardErrors.NeweyWest),
                _ => BetaEstimate.Regress(returns),
            };
            var value = id switch
            {
                "beta" => RollingSlope.Try(views[0], views[1]) ?? double.NaN,
                "beta_log" or "dimson" => fit.Beta,
                "r2" => fit.RSquared,
                _ => fit.StandardError,
            };
            return (value, fit.Observations);
        });

    [FactNeeding(Needs.Shared)]
    public void Premia_agree() => AssertRows("premium", 12, (id, views) =>
        {
            static double Growth(SeriesView view) =>
                Descriptive.GeometricMean(SeriesView.Combine("growth", [view], row => 1 + row[0]).Observe().Values);
            var excess = SeriesView.Combine("excess", views, row => row[0] - row[1]).Observe();
            var value = id switch
            {
                "arithmetic" => Descriptive.Mean(excess.Values),
                "arithmetic_se" => Descriptive.StandardDeviation(excess.Values) / Math.Sqrt(excess.Count),
                _ => Growth(views[0]) - Growth(views[1]),
            };
            return (value, excess.Count);
        });

    [FactNeeding(Needs.Shared)]
    public void Svensson_yields_agree() => AssertRows("svensson", 16, (id, views) =>
        {
            var years = id.EndsWith("_3y", StringComparison.Ordinal) ? 3 : 10;
            var yields = SeriesView
                .Combine("yield", views, row =>
                {
                    var curve = new SvenssonCurve(row[0] / 100, row[1] / 100, row[2] / 100, row[3] / 100, row[4], row[5]);
                    return id.Contains("par") ? curve.Par(years) : curve.Spot(years);
                })
                .Observe();
            return (Descriptive.Mean(yields.Values), yields.Count);
        });

    [FactNeeding(Needs.Shared)]
    public void A_weekly_file_dated_on_Mondays_is_joined_to_a_daily_index_by_week() =>
        Assert.Equal(
            1.13,
            BetaEstimate.Slope(
                Read("prices/bt_yahoo_weekly.csv#Adj Close").Over("2020-07-01", "2023-06-30"),
                Read("prices/stoxx600_yfinance.csv#Close").Over("2020-07-01", "2023-06-30")
            ),
            0.01
        );

    private static void AssertRows(string kind, int count, Func<string, SeriesView[], (double Value, int Count)> compute)
    {
        var rows = File.ReadLines(Repository.Shared("data/expected.tsv"))
            .Select(line => line.Split('\t'))
            .Where(row => row[0].Split('.')[0] == kind)
            .ToArray();
        Assert.Equal(count, rows.Length);
        Assert.All(rows, row =>
        {
            var sampling = new Sampling(Enum.Parse<Frequency>(row[5], ignoreCase: true));
            var actual = compute(row[0].Split('.')[^1], [.. row[2].Split(';').Select(file => Read(file).Over(row[3], row[4], sampling))]);
            var expected = double.Parse(row[7], CultureInfo.InvariantCulture);
            Assert.Equal(int.Parse(row[6], CultureInfo.InvariantCulture), actual.Count);
            Assert.Equal(expected, actual.Value, 1e-9 * Math.Abs(expected));
        });
    }

    private static Series Read(string source) => Cache.GetOrAdd(source, _ =>
        {
            var (file, column) = (source.Split('#')[0], source.Split('#').ElementAtOrDefault(1));
            var quantity =
                file.Contains("prices/") ? Quantity.Price
                : file.Contains("svensson") ? Quantity.Number
                : Quantity.Rate;
            var options = file.Contains("damodaran") ? new ReadOptions("Returns by year", column, Unit.Decimals) : new(Column: column);
            return DataFile.Open(Repository.Shared($"data/{file}"), file).ReadSeries(quantity, options).Series;
        });
}
