using System.Globalization;
using Wacc.Cli.Tests.LibraryTests;

namespace Wacc.Cli.Tests.Exporting;

public class LibraryExportTests
{
    [FactNeeding("soffice")]
    public void LibreOffice_gives_the_figures_of_every_bundled_decision_and_again_with_other_inputs()
    {
        using var office = new Recalculation();
        Assert.Contains("bk3_10_098", Bundle.Decisions);
        foreach (var decision in Bundle.Decisions)
        {
            var workbook = office.Export(decision);
            office.Reproduces(workbook, decision);

            // Every single input at once, but for counts and seeds. Each moves differently, so that no error cancels.
            using var exported = new Spreadsheet(workbook);
            var changes = Call.Wacc("run", decision, "--format", "json")
                .Json.GetProperty("figures")
                .EnumerateObject()
                .Select(figure => figure.Name)
                .Where(name =>
                    exported.Names.GetValueOrDefault(name, "").StartsWith("Inputs!", StringComparison.Ordinal)
                    && exported[name] is double number
                    && number % 1 != 0
                )
                .Select((name, i) => (Name: name, Percent: Math.Round((double)exported[name] * (97 + (i % 5 * 0.53)), 6)))
                .ToList();
            if (changes.Count > 0)
            {
                office.Follows(
                    workbook,
                    sheet => changes.ForEach(change => sheet.Type(change.Name, change.Percent / 100)),
                    [
                        decision,
                        .. changes.SelectMany(change =>
                            new[] { "--set", string.Create(CultureInfo.InvariantCulture, $"{change.Name}={change.Percent:F6}%") }
                        ),
                    ],
                    mayStop: exported.Texts.Any(text =>
                        text.StartsWith("A value, not a formula", StringComparison.Ordinal)
                        || text.EndsWith("values, not formulas", StringComparison.Ordinal)
                    )
                );
            }
        }

        office.Verify();
    }
}
