using Wacc.Engine.Explaining;
using Wacc.Language.Plans;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>The files that were read, each with its hash, and the sources for which there was none.</summary>
internal static class DataSection
{
    public static Markup Of(Page page, Dossier dossier)
    {
        var absent = dossier.Plan.Figures.Where(figure => figure is { Role: Role.Source, Definition: null }).ToList();
        var files =
            dossier.Files.Count == 0
                ? Page.Text("No data file was read. Every input is written in the script.")
                : page.Table("Files read", ["Source", "File and SHA-256", "Content"], Each(dossier.Files, source =>
                    {
                        var content = new DerivationText(source).Details().FirstOrDefault(detail => detail.Label == "data")?.Text
                            ?? DerivationText.ValueOf(source.Subject);
                        return Tags(
                            $"""
                            <tr><th scope="row">{Page.Code(source.Subject.NameIn(dossier.Evaluation))}<br>{Describe(
                                source.Figure
                            )}</th><td class="path">{source.File!.Name} {DerivationText.Clauses(
                                source.File.Clauses
                            )}<br><code>{source.File.Sha256}</code></td><td>{content}</td></tr>

                            """
                        );
                    }), "files");
        var lacking =
            absent.Count == 0
                ? None
                : page.Table(
                    "Sources that the methodology names and the decision does not supply",
                    new Table(["Source", "Description"], [.. absent.Select(source => new Cell[] { source.Name, Describe(source) })])
                );
        return Tags($"{files}{lacking}");
    }

    private static string Describe(Figure source) =>
        $"{source.Title}{(source.Citations.Count == 0 ? "" : $" ({string.Join("; ", source.Citations)})")}".Trim();
}
