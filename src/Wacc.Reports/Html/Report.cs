using Wacc.Engine.Comparison;
using Wacc.Engine.Explaining;
using Wacc.Engine.WhatIf;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Reports.Charts;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>One self-contained page on a decision, or on two. It holds no clock time, so the same input gives the same bytes.</summary>
/// <param name="flags">The changes that the call made, as they were typed. A reader must not take such a page for the decision itself.</param>
internal sealed class Report(IReadOnlyList<string> flags)
{
    private readonly Page page = new();

    public string Of(Dossier dossier)
    {
        var title = dossier.Plan.Title ?? dossier.Plan.Name;
        Sections(dossier, null);
        var opening = Tags(
            $"{Headline.Masthead(title, Headline.Facts(dossier.Plan))}<div class=\"headline\">{Headline.Wacc(dossier)}{Headline.Tiles(dossier)}</div>\n{Page.Text(Headline.Summary(dossier))}"
        );
        return Finish(title, opening, "Changed for this report:", dossier.Warnings);
    }

    /// <summary>The comparison, and then each decision in full. A side that is a methodology has no dossier.</summary>
    public string Of(Difference difference, Dossier? left, Dossier? right)
    {
        (string Letter, Plan Plan, Dossier? Dossier)[] sides = [("A", difference.Left, left), ("B", difference.Right, right)];
        page.Add(
            "The gap",
            null,
            left is null || right is null
                ? None
                : Tags($"{ComparisonSection.Bridge(page, difference)}{ComparisonSection.Parameters(page, left, right)}")
        );
        page.Add("How the rules differ", null, ComparisonSection.Rules(page, difference));
        foreach (var side in sides.Where(side => side.Dossier is not null))
        {
            Sections(side.Dossier!, side.Letter);
        }

        var title = $"{difference.Left.Name} against {difference.Right.Name}";
        var cards = Each(sides, side =>
            Tags(
                $"<div><h3>{side.Letter}: {side.Plan.Title ?? side.Plan.Name}</h3>{(side.Dossier is null ? None : Headline.Wacc(side.Dossier))}{Headline.Facts(side.Plan)}"
                    + $"{Page.Note(side.Dossier is null ? "" : Headline.Summary(side.Dossier))}</div>"
            )
        );
        var opening = Tags(
            $"{Headline.Masthead(title, Page.Text(ComparisonSection.Summary(difference)))}<div class=\"headline two\">{cards}</div>\n"
        );
        return Finish(
            title,
            opening,
            "Changed in B for this report:",
            [.. sides.SelectMany(side => side.Dossier?.Warnings ?? []), .. difference.Warnings]
        );
    }

    private void Sections(Dossier dossier, string? letter)
    {
        var numbers = dossier.Plan.Figures.Index().ToDictionary(figure => figure.Item, figure => figure.Index);
        string Anchor(Figure figure) => $"rule-{letter}{numbers[figure]}";
        var part = letter is null ? null : $"{letter}: {dossier.Plan.Name}";
        page.Add("Parameters", part, ParameterSection.Of(page, dossier, Anchor));
        page.Add("Sensitivity", part, dossier.Sensitivity is { } sensitivity ? Sensitivity(sensitivity) : None);
        page.Add("Smoothing", part, Each(dossier.Smoothing, Smoothing));
        page.Add("Peers and other tables", part, new TableSection(page, dossier).Write());
        page.Add("Market data", part, MarketSection.Of(page, dossier));
        page.Add("Rules and derivations", part, RuleSection.Of(dossier, Anchor));
        page.Add("Data used", part, DataSection.Of(page, dossier));
    }

    private Markup Sensitivity(SensitivityResult sensitivity) =>
        Tags(
            $"{page.Figure(WhatIfCharts.Of(sensitivity, Page.Label))}{page.Blocks(new SensitivityView(sensitivity).Document().Blocks.OfType<Table>(), _ => "Each figure, moved down and up")}"
        );

    private Markup Smoothing(SmoothingPath path)
    {
        var label = Page.Label(path.Figure.Name);
        var rows = path.Points.Select(point =>
            new Cell[]
            {
                point.Decision,
                $"{point.AsOf:O}",
                point.Unsmoothed is { } estimate ? Cells.Rounded(estimate, path.Figure.Kind) : "",
                Cells.Rounded(point.Result),
                point.Result.OriginWord,
            }
        );
        return Tags(
            $"{page.Figure(DecisionCharts.Smoothing($"{label}, from decision to decision", path))}"
                + $"{page.Table($"{label}: the smoothing path", new(["Decision", "As of", Column.Numeric("Before smoothing"), Column.Numeric("As set"), "Origin"], [.. rows]))}"
        );
    }

    private string Finish(string title, Markup opening, string changed, IReadOnlyList<Diagnostic> warnings)
    {
        var told = warnings.Select(warning => $"{warning.Message} ({warning.Code})").Distinct().ToList();
        page.Add("Warnings", null, Page.Items(told));
        var changes =
            flags.Count == 0
                ? None
                : Tags($"<p class=\"alert\"><b>{changed}</b> {Each(flags, flag => Tags($"<code>{flag}</code> "))}</p>\n");
        var warned =
            told.Count == 0
                ? None
                : Tags($"<p class=\"alert\">The calculation gave {Wording.Count(told.Count, "warning")}: see the last section.</p>\n");
        return page.Finish(title, Tags($"{opening}{changes}{warned}"));
    }
}
