using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Wacc.Language.Plans;

namespace Wacc.Reports.Charts;

/// <summary>Horizontal bars, a row for each name from the top down: the form of the peers, the sensitivity and the bridge.</summary>
internal sealed record Bars(Kind Kind, IReadOnlyList<string> Rows, IReadOnlyList<Bar> Items)
{
    private const int RowHeight = 21,
        MostNamed = 45;
    private const double Half = 0.32;

    /// <summary>Vertical lines, each named in the legend.</summary>
    public IReadOnlyList<(string Name, double Value)> Marks { get; init; } = [];

    /// <summary>What a colour means, for the legend.</summary>
    public IReadOnlyList<(string Name, OxyColor Colour)> Key { get; init; } = [];

    /// <summary>Joins the end of each bar to the next, as in a waterfall.</summary>
    public bool IsChained { get; init; }

    /// <summary>With more rows than this allows, names and values are left to the table.</summary>
    public bool NamesRows => Rows.Count <= MostNamed;

    public Chart Chart(string title, string note = "") =>
        new(
            title,
            (NamesRows ? Rows.Count * RowHeight : 300)
                + 36
                + (16 * Math.Max(Marks.Count, Math.Min(Key.Count, 1)))
                + (Marks.Count * Key.Count > 0 ? 24 : 8),
            Draw
        )
        {
            Note = note,
        };

    private PlotModel Draw(int width)
    {
        var names = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
            IsAxisVisible = NamesRows,
            TextColor = Look.Navy,
        };
        names.Labels.AddRange(Rows.Select(row => Look.Text(row, width / 15)));
        var plot = Look.Plot(
            names,
            Scale(width - (NamesRows ? names.Labels.Select(label => TextMeasurer.Width(label)).DefaultIfEmpty().Max() : 0) - 30)
        );
        foreach (var colour in Items.GroupBy(bar => bar.Colour))
        {
            var series = new RectangleBarSeries
            {
                FillColor = colour.Key,
                StrokeThickness = 0,
                LabelFormatString = null,
                Title = Key.FirstOrDefault(key => key.Colour == colour.Key).Name,
            };
            colour.ToList().ForEach(bar => series.Items.Add(new(bar.From, bar.Row - Half, bar.To, bar.Row + Half)));
            plot.Series.Add(series);
        }

        foreach (var bar in Items.Where(bar => IsChained && bar.Row < Rows.Count - 1))
        {
            plot.Series.Add(Look.Line([new(bar.To, bar.Row - Half), new(bar.To, bar.Row + 1 + Half)], Look.Muted, thickness: 0.6));
        }

        foreach (var (index, (name, value)) in Marks.Index())
        {
            var line = Look.Line([new(value, -0.5), new(value, Rows.Count - 0.5)], Key.Count > 0 ? Look.Navy : Look.Rust, name, 1.2);
            line.LineStyle = (index % 3) switch
            {
                0 => LineStyle.Solid,
                1 => LineStyle.Dash,
                _ => LineStyle.LongDashDot,
            };
            plot.Series.Add(line);
        }

        foreach (var bar in Items.Where(bar => NamesRows && bar.Text != ""))
        {
            var label = Look.Label(bar.Text, bar.To, bar.Row, bar.To < bar.From ? HorizontalAlignment.Right : HorizontalAlignment.Left);
            (label.Background, label.Layer) = (OxyColors.White, AnnotationLayer.AboveSeries);
            plot.Annotations.Add(label);
        }

        return plot;
    }

    // Leaves room for the text beyond the ends of the bars.
    private LinearAxis Scale(double pixels)
    {
        List<double> values = [.. Items.SelectMany(bar => new[] { bar.From, bar.To }), .. Marks.Select(mark => mark.Value)];
        var axis = Look.Scale(AxisPosition.Bottom, Kind, values, margin: 0);
        double Room(bool isLeft) =>
            NamesRows
                ? Items.Where(bar => bar.To < bar.From == isLeft).Select(bar => TextMeasurer.Width(bar.Text) + 4).DefaultIfEmpty().Max()
                : 0;
        var (left, right) = (IsChained ? 0 : Room(true), Room(false));
        var perPixel = (axis.Maximum - axis.Minimum) / Math.Max(pixels - left - right, 40);
        (axis.Minimum, axis.Maximum) = (axis.Minimum - (left * perPixel), axis.Maximum + (right * perPixel));
        return axis;
    }
}

/// <param name="Text">Stands beyond the end at <paramref name="To"/>.</param>
internal sealed record Bar(int Row, double From, double To, OxyColor Colour, string Text);
