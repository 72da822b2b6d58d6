using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Wacc.Engine.WhatIf;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Views;

namespace Wacc.Reports.Charts;

/// <summary>The charts of <c>history</c>, <c>sweep</c> and <c>simulate</c>.</summary>
internal static class WhatIfCharts
{
    private const int MostLines = 12,
        MostDrivers = 14,
        Bins = 50;

    public static Chart Of(HistoryResult history)
    {
        var curves = history
            .Shown.Where(figure => figure.Kind.Sort == Sort.Number)
            .OrderBy(figure => figure != history.Plan.Wacc)
            .Select(figure => new Curve(figure.Name, figure.Kind, history.Column(figure)))
            .ToList();
        var note =
            history.HeldFixed.Count == 0 ? "" : $"Held fixed: {Wording.List(history.HeldFixed.Select(figure => figure.Name), most: 8)}.";
        return Lines(Cells.Title(history.Plan), note, [.. history.Rows.Select(row => Look.Months(row.AsOf))], curves, width =>
            Look.Dates(history.Rows[0].AsOf, history.Rows[^1].AsOf, width)
        );
    }

    /// <summary>Against the first axis: a line for each figure, or for each value of a second axis.</summary>
    public static Chart Of(SweepResult sweep)
    {
        var (across, on) = (sweep.Axes[0], sweep.Figures[0]);
        List<Curve> curves = sweep.Axes is [_, var second]
            ?
            [
                .. second.Values.Select(
                    (value, i) =>
                        new Curve(
                            $"{second.Figure.Name} = {ValueText.Of(value, second.Figure.Kind)}",
                            on.Kind,
                            [.. sweep.Points.Chunk(second.Values.Count).Select(row => row[i].Numbers[0])]
                        )
                ),
            ]
            :
            [
                .. sweep.Figures.Select(
                    (figure, i) => new Curve(figure.Name, figure.Kind, [.. sweep.Points.Select(point => point.Numbers[i])])
                ),
            ];

        // Lengths of time are in equal steps, and are placed by their order.
        var areNumbers = across.Values[0] is NumberValue;
        List<double> places = [.. across.Values.Select((value, i) => (value as NumberValue)?.Number ?? i)];
        LinearAxis Axis(int width)
        {
            var axis = Look.Scale(AxisPosition.Bottom, across.Figure.Kind, places, across.Figure.Name, margin: 0.02);
            if (!areNumbers)
            {
                axis.MajorStep = axis.MinorStep = Math.Ceiling(places.Count * 70.0 / width);
                axis.LabelFormatter = place =>
                    across.Values.ElementAtOrDefault((int)Math.Round(place)) is { } value ? ValueText.Of(value) : "";
            }

            return axis;
        }

        var invalid = sweep.Points.Count(point => point.Fault is not null);
        var shown = sweep.Axes.Count > 1 ? on.Name : Wording.List(sweep.Figures.Select(figure => figure.Name), most: 4);
        return Lines(
            $"{sweep.Plan.Name}: {shown} against {across.Figure.Name}",
            invalid == 0 ? "" : $"{Wording.Count(invalid, "point")} could not be computed.",
            places,
            curves,
            Axis
        );
    }

    /// <summary>A tornado: the result with each driver moved down and up, the widest swing first.</summary>
    public static Chart Of(SensitivityResult sensitivity, Func<string, string>? label = null)
    {
        label ??= name => name;
        var priced = sensitivity.Drivers.Where(driver => (driver.AtLow ?? driver.AtHigh) is not null).ToList();
        var (drivers, by) = (priced.Take(MostDrivers).ToList(), ValueText.Trimmed(sensitivity.By, true));
        string Text(double value) => Cells.Rounded(value, sensitivity.On.Kind).Text;

        // Where both ends fall on one side, only the farther is labelled.
        IEnumerable<Bar> Ends(Driver driver, int row) =>
            new[]
            {
                (End: driver.AtLow, Other: driver.AtHigh, Colour: Look.Pale),
                (End: driver.AtHigh, Other: driver.AtLow, Colour: Look.Teal),
            }
                .Where(side => side.End is not null)
                .Select(side => new Bar(
                    row,
                    sensitivity.Base,
                    side.End!.Value,
                    side.Colour,
                    (side.Other - sensitivity.Base) / (side.End - sensitivity.Base) > 1 ? "" : Text(side.End.Value)
                ));
        var bars = new Bars(
            sensitivity.On.Kind,
            drivers.ConvertAll(driver => label(driver.Figure.Name) + (driver.IsSwallowed ? " *" : "")),
            [.. drivers.SelectMany(Ends)]
        )
        {
            Key = [($"{by} lower", Look.Pale), ($"{by} higher", Look.Teal)],
            Marks = [($"As it stands, {Text(sensitivity.Base)}", sensitivity.Base)],
        };
        var others = sensitivity.Drivers.Except(priced).Select(driver => driver.Figure.Name).ToList();
        string?[] notes =
        [
            $"Each figure is moved by {by} of its own size, one at a time.",
            drivers.Exists(driver => driver.IsSwallowed) ? "* A printed value hides part of the effect." : null,
            priced.Count > MostDrivers ? $"The {MostDrivers} widest of {priced.Count} are drawn." : null,
            others.Count > 0 ? $"Not priced: {Wording.List(others, most: 6)}." : null,
        ];
        return bars.Chart($"What moves {label(sensitivity.On.Name)} most", string.Join(' ', notes.OfType<string>()));
    }

    /// <summary>A histogram of the headline figure, with its percentiles and its print.</summary>
    public static Chart Of(SimulationResult simulation)
    {
        var figure = simulation.Headline;
        var (kind, sample) = (figure.Figure.Kind, figure.Sample);
        var (least, step, counts) = Histogram(sample);
        (string Name, double? Value, OxyColor Colour, LineStyle Style)[] marks =
        [
            ("5th percentile", figure.P05, Look.Navy, LineStyle.Dash),
            ("median", figure.P50, Look.Navy, LineStyle.Solid),
            ("95th percentile", figure.P95, Look.Navy, LineStyle.Dash),
            ("published", figure.Published, Look.Rust, LineStyle.Solid),
        ];
        var note =
            $"{simulation.Draws} draws with seed {simulation.Seed}{(simulation.Invalid > 0 ? $", of which {simulation.Invalid} are invalid" : "")}."
            + (
                sample.Count < simulation.Draws - simulation.Invalid
                    ? $" The bars show the first {sample.Count}; the percentiles are of all that are valid."
                    : ""
            );
        return new($"{simulation.Plan.Name}: the distribution of {figure.Figure.Name}", 320, Draw) { Note = note };

        PlotModel Draw(int width)
        {
            var up = Look.Scale(AxisPosition.Left, Kind.Rate, [0, (double)counts.Max() / sample.Count], "share of draws");
            var across = Look.Scale(
                AxisPosition.Bottom,
                kind,
                [least, least + (step * counts.Length), .. marks.Select(mark => mark.Value).OfType<double>()],
                figure.Figure.Name
            );
            var (plot, bars) = (
                Look.Plot(across, up),
                new RectangleBarSeries
                {
                    FillColor = Look.Pale,
                    StrokeColor = OxyColors.White,
                    StrokeThickness = 0.5,
                    LabelFormatString = null,
                }
            );
            counts
                .Index()
                .ToList()
                .ForEach(bin =>
                    bars.Items.Add(new(least + (bin.Index * step), 0, least + ((bin.Index + 1) * step), (double)bin.Item / sample.Count))
                );
            plot.Series.Add(bars);
            foreach (var (name, value, colour, style) in marks.Where(mark => mark.Value is not null))
            {
                var line = Look.Line(
                    [new(value!.Value, 0), new(value.Value, up.Maximum)],
                    colour,
                    $"{name} {Cells.Rounded(value.Value, kind).Text}",
                    1.3
                );
                line.LineStyle = style;
                plot.Series.Add(line);
            }

            return plot;
        }
    }

    // A rounded figure lies on a grid. Bars are then a whole number of its steps wide, or some would hold more of its values than others.
    private static (double Least, double Step, int[] Counts) Histogram(IReadOnlyList<double> sample)
    {
        var values = sample.Distinct().Order().ToList();
        var grid = values.Zip(values.Skip(1), (low, high) => high - low).DefaultIfEmpty(Math.Max(Math.Abs(values[0]) / 100, 1e-6)).Min();
        var step = Math.Max(1, Math.Ceiling((values[^1] - values[0]) / Bins / grid)) * grid;
        var least = values[0] - (grid / 2);
        var counts = new int[(int)((values[^1] - least) / step) + 1];
        foreach (var value in sample)
        {
            counts[(int)((value - least) / step)]++;
        }

        return (least, step, counts);
    }

    // Rates and plain numbers cannot share a scale, so those unlike the first curve go on the right.
    private static Chart Lines(string title, string note, List<double> places, List<Curve> all, Func<int, LinearAxis> across)
    {
        var curves =
            all.Count <= MostLines ? all : [.. Enumerable.Range(0, MostLines).Select(i => all[i * (all.Count - 1) / (MostLines - 1)])];
        var sides = curves.GroupBy(curve => curve.IsRate != curves[0].IsRate).ToList();
        return new(title, 330 + (8 * curves.Count), Draw)
        {
            Note = $"{note}{(all.Count > MostLines ? $" {MostLines} of {all.Count} lines are drawn." : "")}".Trim(),
        };

        PlotModel Draw(int width)
        {
            var plot = Look.Plot(
                across(width),
                Look.Scale(AxisPosition.Left, curves.FirstOrDefault()?.Kind ?? Kind.Number, sides.Take(1).SelectMany(Numbers))
            );
            if (sides is [_, var right])
            {
                var scale = Look.Scale(AxisPosition.Right, right.First().Kind, Numbers(right));
                (scale.Key, scale.MajorGridlineStyle) = ("right", LineStyle.None);
                plot.Axes.Add(scale);
            }

            foreach (var (index, curve) in curves.Index())
            {
                var isRight = curve.IsRate != curves[0].IsRate;
                var line = Look.Nth(
                    index,
                    places.Zip(curve.Values, (x, y) => new DataPoint(x, y ?? double.NaN)),
                    curve.Name + (isRight ? " (right)" : ""),
                    hasMarks: places.Count == 1 || (places.Count <= 40 && curves.Count <= 6)
                );
                line.YAxisKey = isRight ? "right" : null;
                plot.Series.Add(line);
            }

            return plot;
        }

        static IEnumerable<double> Numbers(IEnumerable<Curve> curves) => curves.SelectMany(curve => curve.Values).OfType<double>();
    }

    /// <param name="Values">Null where there is none, which breaks the line.</param>
    private sealed record Curve(string Name, Kind Kind, double?[] Values)
    {
        public bool IsRate { get; } = Kind.ShowsAsRate(Values.Max() ?? 0);
    }
}
