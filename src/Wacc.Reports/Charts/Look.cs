using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Charts;

/// <summary>The colours, axes and marks that all charts share.</summary>
internal static class Look
{
    public const double FontSize = 11;

    public static readonly OxyColor Navy = OxyColor.Parse("#16324f"),
        Teal = OxyColor.Parse("#2a7f8e"),
        Rust = OxyColor.Parse("#c2571a"),
        Muted = OxyColor.Parse("#5b6673"),
        Pale = OxyColor.Parse("#9fb3c8"),
        Grid = OxyColor.Parse("#e4e8ed");

    private static readonly OxyColor[] Lines = [Navy, Rust, Teal, OxyColor.Parse("#b8960c"), OxyColor.Parse("#7b4b94"), Pale];
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24000];

    /// <summary>Text that XML can hold, and in which OxyPlot finds no subscript or superscript.</summary>
    public static string Text(string text, int most = int.MaxValue)
    {
        var runes = PlainText
            .Safe(text)
            .EnumerateRunes()
            .Select(rune => rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString())
            .ToList();
        return string.Concat(runes.Count > most ? [.. runes.Take(most - 1), "…"] : runes)
            .Replace("_{", "_\u200B{", StringComparison.Ordinal)
            .Replace("^{", "^\u200B{", StringComparison.Ordinal);
    }

    public static PlotModel Plot(params Axis[] axes)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = FontSize,
            TextColor = Muted,
            PlotAreaBorderColor = Pale,
            PlotAreaBorderThickness = new(0, 0, 0, 1),
            Padding = new(3, 8, 18, 6),
        };
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = FontSize,
                LegendMargin = 4,
                LegendPadding = 4,
                LegendLineSpacing = 6,
            }
        );
        Array.ForEach(axes, plot.Axes.Add);
        return plot;
    }

    /// <summary>An axis of numbers or rates, with room around the values that it must show.</summary>
    public static LinearAxis Scale(AxisPosition position, Kind kind, IEnumerable<double> values, string? title = null, double margin = 0.06)
    {
        var all = values.DefaultIfEmpty().ToList();
        var (least, most) = (all.Min(), all.Max());
        var isRate = kind.ShowsAsRate(Math.Max(-least, most));
        var room = most - least > Math.Abs(most) * 1e-7 + 1e-12 ? (most - least) * margin : Math.Max(Math.Abs(most) * 0.05, 0.001);
        return new()
        {
            Position = position,
            Minimum = least == 0 && most > 0 ? 0 : least - room,
            Maximum = most + room,
            Title = title is null ? null : Text(title, 44),
            TitleFontSize = FontSize,
            AxisTickToLabelDistance = 6,
            AxisTitleDistance = 8,
            IntervalLength = position == AxisPosition.Left ? 30 : 56,
            TickStyle = TickStyle.None,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = Grid,
            LabelFormatter = value => ValueText.Trimmed(value, isRate, 6),
        };
    }

    /// <summary>An axis of dates, in <see cref="Months"/>, with ticks on the first of a month or a year.</summary>
    public static LinearAxis Dates(DateOnly first, DateOnly last, int width)
    {
        var (least, most) = (Math.Floor(Months(first)), Math.Ceiling(Months(last)) + 0.01);
        var step = Array.Find(MonthSteps, step => (most - least) / step <= width / (step < 12 ? 75.0 : 50.0));
        return new()
        {
            Position = AxisPosition.Bottom,
            Minimum = least,
            Maximum = most + ((most - least) * 0.01),
            MajorStep = step,
            MinorStep = step,
            TicklineColor = Pale,
            MajorTickSize = 4,
            LabelFormatter = value =>
                (int)Math.Round(value) is var month && step < 12 ? $"{month / 12}-{(month % 12) + 1:00}" : $"{month / 12}",
        };
    }

    public static double Months(DateOnly date) =>
        (date.Year * 12) + date.Month - 1 + ((date.Day - 0.5) / DateTime.DaysInMonth(date.Year, date.Month));

    public static LineSeries Line(
        IEnumerable<DataPoint> points,
        OxyColor colour,
        string? title = null,
        double thickness = 1.6,
        bool hasMarks = false
    )
    {
        var line = new LineSeries
        {
            Color = colour,
            StrokeThickness = thickness,
            Title = title is null ? null : Text(title, 48),
            MarkerType = hasMarks ? MarkerType.Circle : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = 3,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        line.Points.AddRange(points);
        return line;
    }

    /// <summary>One of several lines. Once the colours run out they come again, dashed.</summary>
    public static LineSeries Nth(int index, IEnumerable<DataPoint> points, string? title, bool hasMarks)
    {
        var line = Line(points, Lines[index % Lines.Length], title, hasMarks: hasMarks);
        line.LineStyle = index < Lines.Length ? LineStyle.Solid : LineStyle.Dash;
        return line;
    }

    public static TextAnnotation Label(
        string text,
        double x,
        double y,
        HorizontalAlignment side,
        VerticalAlignment level = VerticalAlignment.Middle
    ) =>
        new()
        {
            Text = Text(text),
            TextPosition = new(x, y),
            TextHorizontalAlignment = side,
            TextVerticalAlignment = level,
            TextColor = Navy,
            FontSize = 10.5,
            StrokeThickness = 0,
            Padding = new(1.5),
            Offset = new(-5 * (int)side, -9 * (int)level),
            ClipByXAxis = false,
            ClipByYAxis = false,
        };
}
