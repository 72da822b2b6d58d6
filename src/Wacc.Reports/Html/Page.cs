using System.Text.RegularExpressions;
using Wacc.Language.Plans;
using Wacc.Reports.Charts;
using Wacc.Reports.Documents;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>The furniture of a report: numbered sections, tables and figures, in the order in which they are made.</summary>
internal sealed partial class Page
{
    // A table of up to this many rows is not split between printed pages.
    private const int ShortTable = 16;

    private readonly List<(string Title, string? Part, Markup Body)> sections = [];
    private int figures,
        tables;

    /// <summary>A standard name's label, or any other name as words.</summary>
    public static string Label(string name)
    {
        var words = Previous().Replace(name, "previous $1").Replace('_', ' ').Replace(".", ": ", StringComparison.Ordinal).Trim();
        return StandardName.Find(name)?.Label
            ?? (
                words is [var first, .. var rest]
                    ? Acronym().Replace(char.ToUpperInvariant(first) + rest, word => word.Value.ToUpperInvariant())
                    : name
            );
    }

    public static Markup Badge(string word) => word == "" ? None : Tags($"<span class=\"badge {word.Split(' ')[^1]}\">{word}</span>");

    public static Markup Code(string name) => Tags($"<code>{Breakable(name)}</code>");

    /// <summary>A column's classes. A narrow screen does without the minor ones.</summary>
    public static string Style(Column column) =>
        (column.IsNumeric ? "n" : "t") + (column.Heading is "Unrounded" or "Reference" ? " minor" : "");

    public static Markup Text(string text) => text == "" ? None : Tags($"<p>{text}</p>\n");

    public static Markup Note(string text) => text == "" ? None : Tags($"<p class=\"note\">{text}</p>\n");

    public static Markup Items(IEnumerable<string> items) =>
        items.Any() ? Tags($"<ul class=\"note\">{Each(items, item => Tags($"<li>{item}</li>"))}</ul>\n") : None;

    /// <summary>A section with nothing in it is left out.</summary>
    /// <param name="part">In a report on two decisions, the one that it is about.</param>
    public void Add(string title, string? part, Markup body)
    {
        if (body.Source != "")
        {
            sections.Add((title, part, body));
        }
    }

    /// <summary>Where the first column has no heading, a row with nothing else in it heads those that follow.</summary>
    public Markup Table(string caption, Table table) =>
        Table(
            caption,
            table.Columns,
            Each(table.Rows, row =>
                table.Columns[0].Heading == "" && row.Skip(1).All(cell => cell.Text == "")
                    ? Tags($"<tr class=\"group\"><th colspan=\"{row.Count}\">{row[0].Text}</th></tr>\n")
                    : Tags(
                        $"<tr>{Each(row.Zip(table.Columns), cell => Tags($"<td{Align(cell.Second)}>{(cell.Second.IsNumeric ? Tags($"{cell.First.Text}") : Breakable(cell.First.Text))}</td>"))}</tr>\n"
                    )
            )
        );

    /// <summary>The tables and paragraphs of another command's view, with names as words. A section has its own heading.</summary>
    public Markup Blocks(IEnumerable<Block> blocks, Func<Table, string> caption) => Each(blocks, block => block switch
            {
                Table table => Table(
                    caption(table),
                    new(
                        [
                            .. table.Columns.Select(column =>
                                column.Heading.Any(letter => letter == '_' || char.IsDigit(letter))
                                    ? column
                                    : column with
                                    {
                                        Heading = Label(column.Heading),
                                    }
                            ),
                        ],
                        [.. table.Rows.Select(row => (Cell[])[Label(row[0].Text), .. row.Skip(1)])]
                    )
                ),
                Paragraph paragraph => Text(paragraph.Text),
                _ => None,
            });

    public Markup Table(string caption, IEnumerable<Column> columns, Markup rows, string style = "plain") =>
        Tags(
            $"""
            <div class="table{(
                rows.Source.AsSpan().Count("<tr") <= ShortTable ? " short" : ""
            )}"><p class="caption"><b>Table {++tables}</b> {caption}</p><div class="scroll"><table class="{style}">
            <thead><tr>{Each(columns, column => Tags($"<th scope=\"col\"{Align(column)}>{Breakable(column.Heading)}</th>"))}</tr></thead>
            <tbody>{rows}</tbody></table></div></div>

            """
        );

    /// <summary>Across the page. It is drawn twice, and the style sheet shows the one that fits.</summary>
    public Markup Figure(Chart chart) =>
        Figure(chart, id =>
            Tags($"<div class=\"wide\">{Draw(chart, Chart.Wide, id)}</div><div class=\"narrow\">{Draw(chart, Chart.Narrow, id)}</div>")
        );

    /// <summary>Two abreast. One alone goes across the page.</summary>
    public Markup Figures(IReadOnlyList<Chart> charts) =>
        charts switch
        {
            [] => None,
            [var only] => Figure(only),
            _ => Each(charts.Chunk(2), pair =>
                Tags($"<div class=\"pair\">{Each(pair, chart => Figure(chart, id => Draw(chart, Chart.Narrow, id)))}</div>\n")
            ),
        };

    /// <summary>The whole document. Its policy forbids scripts and every request, whatever it holds.</summary>
    public string Finish(string title, Markup opening)
    {
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        var numbered = sections
            .Select(
                (section, i) =>
                    (
                        Number: i + 1,
                        section.Title,
                        Part: section.Part is null ? None : Tags($" <small>{section.Part}</small>"),
                        section.Body
                    )
            )
            .ToList();
        return Tags(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>
            {new Markup(style.ReadToEnd())}</style>
            </head>
            <body>
            <main>
            {opening}
            <nav aria-label="Contents"><ol>{Each(numbered, section =>
                Tags($"<li><a href=\"#section-{section.Number}\">{section.Title}{section.Part}</a></li>")
            )}</ol></nav>
            {Each(numbered, section =>
                Tags(
                    $"<section id=\"section-{section.Number}\">\n<h2><span>{section.Number}</span> {section.Title}{section.Part}</h2>\n{section.Body}</section>\n"
                )
            )}
            <footer>Made by wacc {typeof(Page).Assembly.GetName().Version!.ToString(
                3
            )}. Figures are rounded for display only: nothing is rounded in the calculation unless a rule says so.</footer>
            </main>
            </body>
            </html>

            """
        )
            .Source.ReplaceLineEndings("\n");
    }

    // A long name may break after each underscore and dot.
    private static Markup Breakable(string text) =>
        Each(Breaks().Split(text).Index(), part => Tags($"{(part.Index > 0 ? Tags($"<wbr>") : None)}{part.Item}"));

    private static Markup Align(Column column) => Tags($" class=\"{Style(column)}\"");

    private static Markup Draw(Chart chart, int width, int figure) => new(Svg.Inline(chart, width, $"f{figure}-{width}-"));

    [GeneratedRegex(@"(?<=[_.])(?=\p{L}{2})")]
    private static partial Regex Breaks();

    [GeneratedRegex(@"previous\((.*?)\)")]
    private static partial Regex Previous();

    [GeneratedRegex(@"\b(wacc|erp|nga|capm|cds|gdp)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Acronym();

    private Markup Figure(Chart chart, Func<int, Markup> draw) =>
        Tags(
            $"<figure><figcaption class=\"caption\"><b>Figure {++figures}</b> {chart.Title}</figcaption>{draw(figures)}{Note(chart.Note)}</figure>\n"
        );
}
