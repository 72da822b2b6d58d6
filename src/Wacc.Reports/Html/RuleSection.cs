using Wacc.Engine.Explaining;
using Wacc.Language.Plans;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>Every rule and input, with its derivation and its citation.</summary>
internal static class RuleSection
{
    private static readonly string[] Formulas = ["rule", "given", "set", "where", "step", "screen", "sha256", "file"];

    public static Markup Of(Dossier dossier, Func<Figure, string> anchor)
    {
        // Sources are told with the data, and a stored column says all that it has to say in its table.
        var told = dossier
            .Derivations.Where(derivation =>
                derivation.Figure is { Role: not Role.Source, Rows: null } or { Role: Role.Rule, Definition: not CellNode }
            )
            .OrderBy(derivation => derivation.Figure.Name == "wacc")
            .ToList();
        var first = told.DistinctBy(derivation => derivation.Figure).ToDictionary(derivation => derivation.Figure);
        Markup Link(Subject use) =>
            use.Evaluation == dossier.Evaluation && first.ContainsKey(use.Figure)
                ? Tags($"<a href=\"#{anchor(use.Figure)}\">{use.NameIn(dossier.Evaluation)}</a>")
                : Tags($"{use.NameIn(dossier.Evaluation)}");
        return Each(told, derivation =>
        {
            var subject = derivation.Subject;
            var id = ReferenceEquals(first[derivation.Figure], derivation) ? Tags($" id=\"{anchor(derivation.Figure)}\"") : None;
            var uses =
                derivation.Uses.Count == 0
                    ? None
                    : Tags(
                        $"<dt class=\"uses\">uses</dt><dd class=\"uses\">{Each(derivation.Uses.Index(), use => Tags($"{(use.Index > 0 ? ", " : "")}{Link(use.Item)}"))}</dd>"
                    );
            return Tags(
                $"""
                <article class="rule"{id}><h3><span>{Page.Label(derivation.Figure.Name)} {Page.Code(
                    subject.NameIn(dossier.Evaluation)
                )}</span> <span class="result">{DerivationText.ValueOf(subject)} {Page.Badge(DerivationText.OriginOf(subject))}</span></h3>
                <dl>{Details(new DerivationText(derivation).Details())}{uses}</dl></article>

                """
            );
        });
    }

    private static Markup Details(IEnumerable<Detail> details)
    {
        var label = "";
        return Each(details, detail =>
        {
            label = detail.Label == "" ? label : detail.Label;
            return Tags(
                $"{(detail.Label == "" ? None : Tags($"<dt>{label}</dt>"))}<dd{(Formulas.Contains(label) ? Tags($" class=\"formula\"") : None)}>{detail.Text}</dd>"
            );
        });
    }
}
