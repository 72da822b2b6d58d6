using OxyPlot;
using OxyPlot.Axes;
using Wacc.Engine.Explaining;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Views;

namespace Wacc.Reports.Charts;

/// <summary>A decision's peers, and its smoothing.</summary>
internal static class DecisionCharts
{
    /// <summary>A column from its largest value down, with a line at each statistic that a rule takes of it.</summary>
    public static Chart Column(
        string name,
        Kind kind,
        IEnumerable<(string Row, Value Value)> cells,
        IEnumerable<(string Name, double Value)> statistics
    )
    {
        var ranked = cells
            .Where(cell => cell.Value is NumberValue)
            .Select(cell => (cell.Row, ((NumberValue)cell.Value).Number))
            .OrderByDescending(cell => cell.Number)
            .ToList();
        string Text(double value) => Cells.Rounded(value, kind).Text;
        var bars = new Bars(
            kind,
            ranked.ConvertAll(cell => cell.Row),
            [.. ranked.Select((cell, row) => new Bar(row, 0, cell.Number, Look.Pale, Text(cell.Number)))]
        )
        {
            Marks = [.. statistics.Select(statistic => ($"{statistic.Name} {Text(statistic.Value)}", statistic.Value))],
        };
        return bars.Chart(name, bars.NamesRows ? "" : $"{ranked.Count} rows, the largest first.");
    }

    public static Chart Smoothing(string title, SmoothingPath path) => new(title, 240, width =>
        {
            var (points, kind) = (path.Points, path.Figure.Kind);
            var step = (int)Math.Ceiling(points.Count * 72.0 / width);
            var decisions = new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Minimum = -0.4,
                Maximum = points.Count - 0.6,
                MajorStep = step,
                MinorStep = step,
                TicklineColor = Look.Pale,
                MajorTickSize = 4,
                LabelFormatter = x =>
                    points[(int)Math.Round(x)] is var point && point.AsOf is { } date ? $"{date:yyyy-MM}" : Look.Text(point.Decision, 12),
            };
            var plot = Look.Plot(
                decisions,
                Look.Scale(
                    AxisPosition.Left,
                    kind,
                    points.SelectMany(point => new[] { point.Value, point.Unsmoothed ?? point.Value }),
                    margin: 0.18
                )
            );
            var estimates = Look.Line(
                points.Select((point, i) => new DataPoint(i, point.Unsmoothed ?? double.NaN)),
                Look.Teal,
                "Before smoothing",
                1.2,
                hasMarks: true
            );
            estimates.LineStyle = LineStyle.Dash;
            plot.Series.Add(estimates);
            plot.Series.Add(Look.Line(points.Select((point, i) => new DataPoint(i, point.Value)), Look.Navy, "As set", 2, hasMarks: true));
            foreach (var (i, point) in points.Index().Where(point => points.Count * 45 < width))
            {
                var level = point.Unsmoothed > point.Value ? VerticalAlignment.Top : VerticalAlignment.Bottom;
                plot.Annotations.Add(Look.Label(Cells.Rounded(point.Result).Text, i, point.Value, HorizontalAlignment.Center, level));
            }

            return plot;
        });
}
