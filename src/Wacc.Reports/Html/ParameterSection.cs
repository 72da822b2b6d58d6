using Wacc.Engine.Evaluating;
using Wacc.Engine.Explaining;
using Wacc.Engine.Replication;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>The parameter table, with a verdict on each published figure.</summary>
internal static class ParameterSection
{
    private static readonly (Verdict Verdict, string Meaning)[] Meanings =
    [
        (Verdict.Exact, "The computed value, rounded to the printed digits, is the print."),
        (Verdict.WithinRounding, "Values of the printed inputs were found, each inside its rounding range, that give the print."),
        (Verdict.Erratum, "The figure differs, for a stated cause."),
        (Verdict.AsPrinted, "The print stands in for missing data, and is not checked."),
        (Verdict.Differs, "The rules do not give the print."),
    ];

    public static Markup Of(Page page, Dossier dossier, Func<Figure, string> anchor)
    {
        var verdicts = dossier.Test.Figures.Where(verdict => verdict.Figure.Row is null).ToDictionary(verdict => verdict.Figure.Figure);
        Markup Status(Resolved figure) =>
            verdicts.GetValueOrDefault(figure.Figure) is { Verdict: not Verdict.AsPrinted } verdict
                ? Tags($"{(figure.Origin == Origin.Computed ? None : Tags($"{Page.Badge(figure.OriginWord)} "))}{Page.Badge(verdict.Word)}")
                : Page.Badge(figure.OriginWord);
        IReadOnlyList<string> References(Resolved figure) =>
            (figure.StoodIn || verdicts.ContainsKey(figure.Figure)) && figure.Figure.Print?.Syntax.Citations is [_, ..] printedIn
                ? printedIn
                : figure.Figure.Citations;
        (Column Column, Func<Resolved, Markup> Content)[] columns =
        [
            (Column.Numeric("Value"), figure => Tags($"{Cells.Rounded(figure).Text}")),
            (Column.Numeric("Unrounded"), figure => Tags($"{Cells.Unrounded(figure).Text}")),
            (Column.Numeric("Published"), figure => Tags($"{Cells.Print(verdicts.GetValueOrDefault(figure.Figure)?.Printed).Text}")),
            ("Status", Status),
            ("Reference", figure => Tags($"{string.Join("; ", References(figure))}")),
        ];
        var shown = columns.Where(column => dossier.Result.Figures.Any(figure => column.Content(figure) != None)).ToList();

        // Text and lists may be long, and wrap.
        Markup Row(Resolved figure) =>
            Tags(
                $"<tr{(figure.Name == "wacc" ? Tags($" class=\"total\"") : None)}><th scope=\"row\"><a href=\"#{anchor(figure.Figure)}\">{Page.Label(figure.Name)}</a></th>"
                    + $"{Each(shown, column => Tags($"<td class=\"{Page.Style(column.Column)}{(figure.Figure.Kind.Sort == Sort.Number ? "" : " wraps")}\">{column.Content(figure)}</td>"))}</tr>\n"
            );
        Markup Table(string caption, List<Resolved> figures) =>
            figures.Count == 0
                ? None
                : page.Table(caption, ["Parameter", .. shown.Select(column => column.Column)], Each(figures, Row), "parameters");

        // As in `run`: once a print has given the wacc, what is missing beneath it needs no line each.
        var absent = dossier.Result.Figures.Where(figure => figure.IsMissing && dossier.Result.Wacc is { IsMissing: false }).ToList();
        var principal = StandardName
            .All.SelectMany(standard => dossier.Result.Figures.Where(figure => figure.Name == standard.Name))
            .Except(absent)
            .ToList();
        var used = dossier.Test.Figures.Select(figure => figure.Verdict).ToHashSet();
        return Tags(
            $"{Table("Principal parameters", principal)}{Table(principal.Count > 0 ? "Other figures" : "Figures", [.. dossier.Result.Figures.Except(principal).Except(absent)])}"
                + $"{Page.Note(absent.Count == 0 ? "" : $"Neither supplied nor printed: {Wording.List(absent.Select(figure => figure.Name), most: 40)}.")}"
                + $"{Faults(verdicts.Values)}{Each(Meanings.Where(meaning => used.Contains(meaning.Verdict)), meaning => Tags($"<p class=\"note key\">{Page.Badge(FigureVerdict.WordFor(meaning.Verdict))} {meaning.Meaning}</p>"))}"
        );
    }

    /// <summary>A line for each print that the rules do not give.</summary>
    public static Markup Faults(IEnumerable<FigureVerdict> verdicts) =>
        Page.Items(
            verdicts
                .Where(verdict => verdict.Verdict is Verdict.Erratum or Verdict.Differs)
                .Select(verdict =>
                    verdict.Figure.Figure.Kind.Sort == Sort.Table
                        ? $"{verdict.Name} ({verdict.Word}): {verdict.Reason}"
                        : $"{verdict.Name} is printed as {Cells.Print(verdict.Printed).Text} and comes to {TestView.Computed(verdict).Text} ({verdict.Word}){(verdict.Reason is null ? "." : $": {verdict.Reason}")}"
                )
        );
}
