using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Charts;

/// <summary>OxyPlot's SVG, made fit to scale, to stand beside others in one page, and to be read aloud.</summary>
internal static partial class Svg
{
    private const int LineHeight = 16,
        TitleCharacters = 90,
        NoteCharacters = 120;

    private static readonly XNamespace Space = "http://www.w3.org/2000/svg";
    private static readonly HashSet<string> Coordinates =
    [
        "points",
        "x",
        "y",
        "x1",
        "y1",
        "x2",
        "y2",
        "cx",
        "cy",
        "rx",
        "ry",
        "width",
        "height",
        "transform",
    ];

    /// <summary>A file of its own, with the title and the note in it.</summary>
    public static string Document(Chart chart)
    {
        var (title, note) = (
            PlainText.Wrap(chart.Title, TitleCharacters),
            chart.Note == "" ? [] : PlainText.Wrap(chart.Note, NoteCharacters)
        );
        var (plot, top) = (chart.Draw(Chart.Wide), 10 + (LineHeight * (title.Count + note.Count)));
        (plot.Background, plot.Padding) = (OxyColors.White, new(12, top + 10, plot.Padding.Right, 12));
        var svg = Export(plot, Chart.Wide, chart.Height + top + 12, chart.Title, "");
        svg.Add(
            title
                .Concat(note)
                .Select(
                    (line, i) =>
                        new XElement(
                            Space + "text",
                            new XAttribute("x", 12),
                            new XAttribute("y", 6 + (LineHeight * (i + 1))),
                            new XAttribute(
                                "style",
                                i < title.Count
                                    ? $"font-size:13px;font-weight:700;fill:{Hex(Look.Navy)}"
                                    : $"font-size:11px;fill:{Hex(Look.Muted)}"
                            ),
                            Look.Text(line)
                        )
                )
        );
        return svg.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    /// <param name="id">Different for each chart of a page, since OxyPlot numbers its clip paths from 1 in each.</param>
    public static string Inline(Chart chart, int width, string id) =>
        Export(chart.Draw(width), width, chart.Height, chart.Title, id).ToString(SaveOptions.DisableFormatting);

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    private static XElement Export(PlotModel plot, int width, int height, string title, string id)
    {
        var drawn = XElement.Parse(
            SvgExporter.ExportToString(plot, width, height, isDocument: false, new TextMeasurer(), useVerticalTextAlignmentWorkaround: true)
        );
        if (plot.GetLastPlotException() is not null)
        {
            // OxyPlot has drawn its stack trace. The tables still have the figures.
            drawn.ReplaceNodes(
                new XElement(
                    Space + "text",
                    new XAttribute("x", 12),
                    new XAttribute("y", height / 2),
                    new XAttribute("font-size", 12),
                    "These values cannot be drawn."
                )
            );
        }

        drawn.Descendants().Attributes("font-family").Remove();
        foreach (var attribute in drawn.Descendants().Attributes())
        {
            attribute.Value = attribute.Name.LocalName switch
            {
                "id" => id + attribute.Value,
                "clip-path" => attribute.Value.Replace("#", "#" + id, StringComparison.Ordinal),
                var name when Coordinates.Contains(name) => Decimal().Replace(attribute.Value, Tenths),
                _ => attribute.Value,
            };
        }

        return new(
            Space + "svg",
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("width", width),
            new XAttribute("height", height),
            new XAttribute("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif"),
            new XAttribute("role", "img"),
            new XElement(Space + "title", Look.Text(title)),
            drawn.Elements()
        );
    }

    private static string Tenths(Match number) =>
        double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("0.#", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex Decimal();
}
