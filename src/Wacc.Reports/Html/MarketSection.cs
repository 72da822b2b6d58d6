using Wacc.Engine.Explaining;
using Wacc.Language.Plans;
using Wacc.Reports.Charts;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>Each series that a rule read, with its window, and the scatter of each beta.</summary>
internal static class MarketSection
{
    // For each rule. 150 peers would otherwise fill fifty pages.
    private const int MostCharts = 30;

    public static Markup Of(Page page, Dossier dossier)
    {
        var reads = dossier
            .Derivations.SelectMany(derivation =>
                derivation.Parts.Where(part => part.Sample is not null).Select(part => (derivation.Figure, Part: part))
            )
            .ToList();

        // A series that several rules read is drawn once, for the first, with all their windows.
        var series = reads
            .SelectMany(read => read.Part.Sample!.Series.Select(one => (read.Figure, read.Part, Series: one)))
            .GroupBy(read => read.Series.View.Data)
            .Select(same => (same.First().Figure, Reads: same.Select(read => (read.Part, read.Series)).ToList()));
        Chart Series(List<(Part Part, SeriesInWindow Series)> same) => MarketCharts.Series(Title(dossier.Plan, same[0].Series), same);
        var byRule = series.ToLookup(one => one.Figure, one => one.Reads);
        return Each(reads.GroupBy(read => read.Figure, read => read.Part), rule =>
        {
            var regressions = rule.Where(part => part.Sample!.Returns is not null).ToList();
            var lines = byRule[rule.Key].ToList();
            var scatters = regressions
                .Take(MostCharts)
                .Select(part => MarketCharts.Scatter($"Returns of {part.Sample!.Series[0].Name} on {part.Sample.Series[1].Name}", part));
            return lines.Count + regressions.Count == 0
                ? None
                : Tags(
                    $"<h3>{Page.Label(rule.Key.Name)}</h3>\n{page.Figures([.. lines.Take(MostCharts).Select(Series)])}{Rest(lines.Count, "series")}"
                        + $"{page.Figures([.. scatters])}{Rest(regressions.Count, "regressions")}"
                );
        });
    }

    private static Markup Rest(int count, string what) =>
        count > MostCharts
            ? Page.Note(
                $"The first {MostCharts} of {count} {what} are drawn. The rule's derivation gives the dates and counts of the others."
            )
            : None;

    private static string Title(Plan plan, SeriesInWindow series) =>
        series.View.Operands.Length == 0 && plan.Find(series.Name.Split('[')[0])?.Title is { } title
            ? $"{title} ({series.Name})"
            : series.Name;
}
