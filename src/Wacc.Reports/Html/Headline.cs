using Wacc.Engine.Explaining;
using Wacc.Engine.Replication;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>What a reader who stops after the first screen must know: the figure, and how far to trust it.</summary>
internal static class Headline
{
    private static readonly string[] Drivers =
    [
        "risk_free_rate",
        "equity_risk_premium",
        "equity_beta",
        "gearing",
        "cost_of_equity",
        "cost_of_debt",
        "inflation",
        "tax_rate",
    ];

    public static Markup Masthead(string title, Markup facts) =>
        Tags($"<header><p class=\"kicker\">Cost of capital · Technical annex</p><h1>{title}</h1>{facts}</header>\n");

    public static Markup Facts(Plan plan)
    {
        (string Term, string? Text)[] facts =
        [
            ("Decision", plan.IsDecision ? plan.Name : null),
            ("As of", plan.AsOf is { } date ? $"{date:O}" : null),
            ("Methodology", plan.Methodology is { } under ? under.Title ?? under.Name.Text : null),
            ("After", plan.Previous?.Name),
        ];
        return Tags(
            $"<dl class=\"facts\">{Each(facts.Where(fact => fact.Text is not null), fact => Tags($"<div><dt>{fact.Term}</dt><dd>{fact.Text}</dd></div>"))}</dl>"
        );
    }

    public static Markup Wacc(Dossier dossier)
    {
        var (wacc, verdict) = (dossier.Result.Wacc, dossier.Test.Wacc);
        var status = wacc switch
        {
            null => Tags($"This decision sets no single WACC."),
            { IsMissing: true } => Tags($"{Page.Badge("missing")} It {Cells.Needs(wacc.Needs)}."),
            { StoodIn: true } => Tags($"{Page.Badge("as-printed")} Taken from the publication, not computed."),
            _ when verdict is not null => Tags($"Published: {Cells.Print(verdict.Printed).Text} {Page.Badge(verdict.Word)}"),
            _ => Page.Badge(wacc.OriginWord),
        };
        return Tags(
            $"""
            <div class="wacc"><p class="what">WACC{(dossier.Plan.Basis is { } basis ? $" ({basis})" : "")}</p><p class="value">{(
                wacc is { IsMissing: false } ? Cells.Rounded(wacc).Text : "–"
            )}</p><p>{status}</p></div>
            """
        );
    }

    public static Markup Tiles(Dossier dossier)
    {
        var known = dossier
            .Result.Figures.Where(figure => !figure.IsMissing && figure.Name != "wacc" && figure.Figure.Kind.IsSingle)
            .ToList();
        var drivers = Drivers.SelectMany(name => known.Where(figure => figure.Name == name)).Take(6).ToList();
        return Tags(
            $"<dl class=\"tiles\">{Each(drivers.Count > 0 ? drivers : known.TakeLast(6), figure =>
            Tags($"<div><dt>{Page.Label(figure.Name)}</dt><dd>{Cells.Rounded(figure).Text}{(figure.StoodIn ? Tags($" <small>as printed</small>") : None)}</dd></div>"))}</dl>"
        );
    }

    /// <summary>How the published figures fared, and what stood in.</summary>
    public static string Summary(Dossier dossier)
    {
        var counts = dossier
            .Test.Figures.Where(figure => figure.Verdict != Verdict.AsPrinted)
            .CountBy(figure => figure.Verdict)
            .OrderBy(count => count.Key)
            .ToList();
        var verdicts = counts.Select(count =>
            $"{count.Value} "
            + count.Key switch
            {
                Verdict.Exact => "exactly reproduced",
                Verdict.WithinRounding => "reproduced within rounding",
                Verdict.Erratum => "not reproduced, with a known erratum",
                _ => "not reproduced",
            }
        );
        var standIns = dossier.Evaluation.StandIns.Select(print => print.Figure.Rows?.Name ?? print.Name).Distinct();
        var borrowed = dossier.Result.BorrowedStandIns.Select(other => other.Decision);
        string?[] sentences =
        [
            counts.Count == 0 ? null : $"Published figures that the rules compute: {string.Join("; ", verdicts)}.",
            standIns.Any()
                ? $"Printed values stand in for missing data in {Wording.List(standIns, most: 10)}. They are not counted as reproduced."
                : null,
            borrowed.Any() ? $"Printed values of {Wording.List(borrowed, most: 5)} stand in{(standIns.Any() ? " too" : "")}." : null,
            dossier.Plan.Incomplete is { } why ? $"The decision is incomplete: {why}" : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
