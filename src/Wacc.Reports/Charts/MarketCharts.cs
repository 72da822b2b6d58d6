using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Wacc.Engine.Explaining;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Views;

namespace Wacc.Reports.Charts;

/// <summary>The series that rules read, and the returns behind each beta.</summary>
internal static class MarketCharts
{
    private const int Height = 210;

    /// <summary>One series up to the decision's date, with each window in which it was read shaded and each mean drawn across its window.</summary>
    public static Chart Series(string title, IReadOnlyList<(Part Part, SeriesInWindow Series)> reads)
    {
        var (data, asOf, kind) = (reads[0].Series.View.Data, reads[0].Series.View.AsOf, reads[0].Series.Kind);
        var windows = reads.Select(read => read.Series.View.Window).OfType<Window>().Distinct().ToList();

        // As much again before the windows, and at least two years, to show what another window would have caught.
        var (start, end) =
            windows.Count == 0
                ? (asOf.DayNumber, asOf.DayNumber)
                : (windows.Min(window => window.First.DayNumber), windows.Max(window => window.Last.DayNumber));
        var from = reads.Any(read => read.Series.View.Window is null && read.Part.Sample!.Used?.Count > 1)
            ? 0
            : Math.Max(0, start - Math.Max(end - start, 730));
        var shown = new SeriesView(data, asOf, new(DateOnly.FromDayNumber(from), asOf)).Visible().ToSeries();
        List<DataPoint> points =
        [
            .. shown.Dates.ToArray().Zip(shown.Values.ToArray(), (date, value) => new DataPoint(Look.Months(date), value)),
        ];
        var means = reads
            .Where(read => read is { Part: { Call: CallNode { Function.Name: "mean" }, Value: NumberValue }, Series.View.Window: not null })
            .Select(read => (Window: read.Series.View.Window!.Value, ((NumberValue)read.Part.Value).Number))
            .Distinct()
            .ToList();
        var spots = reads
            .Select(read => read.Part.Sample!)
            .Where(sample => sample is { Used.Count: 1, Series.Count: 1 })
            .Select(sample => (Date: sample.Used!.Dates[0], Value: sample.Used.Values[0]))
            .Distinct()
            .ToList();
        string Text(double value) => Cells.Rounded(value, kind.Element).Text;
        string Told(Window window) =>
            window + string.Concat(means.Where(mean => mean.Window == window).Select(mean => $", mean {Text(mean.Number)}"));
        string[] notes =
        [
            .. windows.Count == 0 ? [] : new[] { $"Shaded: {string.Join("; ", windows.Select(Told))}." },
            .. spots.Select(spot => $"Marked: {Text(spot.Value)} on {spot.Date:O}."),
        ];
        return new(title, Height, Draw) { Note = string.Join(' ', notes) };

        PlotModel Draw(int width)
        {
            List<DateOnly> dates =
            [
                .. windows.SelectMany(window => new[] { window.First, window.Last }),
                .. shown.Count > 0 ? [shown.Dates[0], shown.Dates[^1]] : new[] { asOf },
            ];
            var plot = Look.Plot(
                Look.Dates(dates.Min(), dates.Max(), width),
                Look.Scale(AxisPosition.Left, kind, points.Select(point => point.Y))
            );
            windows.ForEach(window =>
                plot.Annotations.Add(
                    new RectangleAnnotation
                    {
                        MinimumX = Look.Months(window.First),
                        MaximumX = Look.Months(window.Last),
                        Fill = OxyColor.FromAColor((byte)Math.Max(10, 40 / windows.Count), Look.Teal),
                        Layer = AnnotationLayer.BelowSeries,
                    }
                )
            );
            var line = Look.Line(points, Look.Navy, thickness: points.Count > 400 ? 0.8 : 1.4, hasMarks: points.Count == 1);
            line.Decimator = points.Count > width ? Decimator.Decimate : null;
            plot.Series.Add(line);
            means.ForEach(mean =>
                plot.Series.Add(
                    Look.Line(
                        [new(Look.Months(mean.Window.First), mean.Number), new(Look.Months(mean.Window.Last), mean.Number)],
                        Look.Rust
                    )
                )
            );
            spots.ForEach(spot => plot.Series.Add(Look.Line([new(Look.Months(spot.Date), spot.Value)], Look.Rust, hasMarks: true)));
            return plot;
        }
    }

    /// <summary>The returns of a regression, and its line, which passes through their means.</summary>
    public static Chart Scatter(string title, Part regression)
    {
        var sample = regression.Sample!;
        var returns = sample.Returns!;
        var slope = sample.Slope is { } beta
            ? $"The line's slope is the raw beta, {ValueText.Fixed(beta, false, 3)}."
            : "Dimson's beta sums three slopes, so no line is drawn.";
        return new(title, 250, Draw)
        {
            Note =
                $"{returns.Dates.Length} {Periods.Adjective(sample.Used!.Frequency)} returns, {sample.Used.Dates[0]:O} to {returns.Dates[^1]:O}. {slope}",
        };

        PlotModel Draw(int width)
        {
            var plot = Look.Plot(
                Look.Scale(AxisPosition.Bottom, Kind.Rate, returns.Market, sample.Series[1].Name),
                Look.Scale(AxisPosition.Left, Kind.Rate, returns.Stock, sample.Series[0].Name)
            );
            var dots = new ScatterSeries
            {
                MarkerType = MarkerType.Circle,
                MarkerSize = returns.Dates.Length > 400 ? 1.3 : 2,
                MarkerFill = OxyColor.FromAColor(110, Look.Navy),
            };
            dots.Points.AddRange(returns.Market.Zip(returns.Stock, (x, y) => new ScatterPoint(x, y)));
            plot.Series.Add(dots);
            if (sample.Slope is { } beta)
            {
                var (x, y) = (returns.Market.Average(), returns.Stock.Average());
                plot.Series.Add(
                    Look.Line(
                        new[] { returns.Market.Min(), returns.Market.Max() }.Select(end => new DataPoint(end, y + (beta * (end - x)))),
                        Look.Rust
                    )
                );
            }

            return plot;
        }
    }
}
