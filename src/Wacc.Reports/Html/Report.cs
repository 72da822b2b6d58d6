using Wacc.Engine.Explaining;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Reports.Charts;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>One self-contained page on a decision. It holds no clock time, so the same input gives the same bytes.</summary>
/// <param name="flags">The changes that the call made, as they were typed. A reader must not take such a page for the decision itself.</param>
internal sealed class Report(IReadOnlyList<string> flags, IReadOnlyList<Diagnostic> warnings)
{
    private readonly Page page = new();

    public string Of(Dossier dossier)
    {
        var title = dossier.Plan.Title ?? dossier.Plan.Name;
        Sections(dossier, null, "rule");
        return Finish(title, Tags($"{Headline.Masthead(title, Headline.Facts(dossier))}<div class=\"headline\">{Headline.Wacc(dossier)}{Headline.Tiles(dossier)}</div>\n{Page.Text(Headline.Summary(dossier))}"));
    }

    private void Sections(Dossier dossier, string? part, string prefix)
    {
        var numbers = dossier.Plan.Figures.Index().ToDictionary(figure => figure.Item, figure => figure.Index);
        string Anchor(Figure figure) => $"{prefix}-{numbers[figure]}";
        page.Add("Parameters", part, ParameterSection.Of(page, dossier, Anchor));
        page.Add("Smoothing", part, Each(dossier.Smoothing, Smoothing));
        page.Add("Peers and other tables", part, new TableSection(page, dossier).Write());
        page.Add("Market data", part, MarketSection.Of(page, dossier));
        page.Add("Rules and derivations", part, RuleSection.Of(dossier, Anchor));
        page.Add("Data used", part, DataSection.Of(page, dossier));
    }

    private Markup Smoothing(SmoothingPath path)
    {
        var label = Page.Label(path.Figure.Name);
        var rows = path.Points.Select(point => new Cell[]
        {
            point.Decision, $"{point.AsOf:O}", point.Unsmoothed is { } estimate ? Cells.Rounded(estimate, path.Figure.Kind) : "", Cells.Rounded(point.Result), point.Result.OriginWord,
        });
        return Tags($"{page.Figure(DecisionCharts.Smoothing($"{label}, from decision to decision", path))}"
            + $"{page.Table($"{label}: the smoothing path", new(["Decision", "As of", Column.Numeric("Before smoothing"), Column.Numeric("As set"), "Origin"], [.. rows]))}");
    }

    private string Finish(string title, Markup opening)
    {
        var told = warnings.DistinctBy(warning => (warning.Code, warning.Message)).ToList();
        page.Add("Warnings", null, Page.Items(told.Select(warning => $"{warning.Message} ({warning.Code})")));
        var changed = flags.Count == 0 ? None : Tags($"<p class=\"alert\"><b>Changed for this report:</b> {Each(flags, flag => Tags($"<code>{flag}</code> "))}</p>\n");
        var warned = told.Count == 0 ? None : Tags($"<p class=\"alert\">The calculation gave {Wording.Count(told.Count, "warning")}: see the last section.</p>\n");
        return page.Finish(title, Tags($"{opening}{changed}{warned}"));
    }
}
