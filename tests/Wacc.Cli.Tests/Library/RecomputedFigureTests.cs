using System.Globalization;
using Wacc.Engine.Replication;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Cli.Tests.LibraryTests;

/// <summary>The library against figures.tsv, an independent recomputation of what the five publications print.</summary>
public class RecomputedFigureTests
{
    private static readonly Lazy<IReadOnlyList<DecisionTest>> Bundled = new(() => Bundle.Test());

    private static List<Row> Rows =>
        [
            .. File.ReadLines(Repository.Shared("publications/figures.tsv"))
                .Skip(1)
                .Select(line => line.Split('\t'))
                .Select(cells => new Row(cells[0], cells[1], cells[2], cells[3], cells[4])),
        ];

    [FactNeeding(Needs.Shared)]
    public void Each_figure_with_a_standard_name_is_published_by_its_decision_and_agrees()
    {
        var rows = Rows.FindAll(row => StandardName.Find(row.Figure) is not null);

        Assert.Equal(30, rows.Count(row => row.Figure == "wacc"));
        Agree(rows, row => Find(Bundled.Value, name => name == row.Decision, row.Figure));
    }

    [FactNeeding(Needs.Shared)]
    public void So_does_every_other_figure_of_a_bundled_decision()
    {
        var asides = Bundle.Test(Repository.File("examples/asides_in_a_report.wacc"));
        var rows = Rows.FindAll(row => StandardName.Find(row.Figure) is null && Bundled.Value.Any(test => test.Plan.Name == row.Decision));

        Assert.NotEmpty(rows);
        Agree(rows, row =>
            row.Figure == "eu_mean_yield_one_decimal"
                ? Find(Bundled.Value, name => name == "stehle_betzer_2021_states", "risk_free_rate")
                : Find(asides.Where(test => test.Plan.Syntax.Extends?.Text == row.Decision), _ => true, row.Figure)
                    ?? Find(Bundled.Value, name => name == row.Decision || name == $"{row.Decision}_checks", row.Figure)
                    ?? OfPeerGroup(row.Figure)
        );
    }

    // The table names a cell as `peer_weight_kpn`, where the script has `peers.weight[KPN]`.
    private static FigureVerdict? OfPeerGroup(string name)
    {
        var prefixes = new Dictionary<string, string>
        {
            ["candidates.total_assets"] = "total_assets",
            ["candidates.market_value"] = "firm_value",
            ["peers.weight"] = "peer_weight",
            ["peers.equity_share"] = "equity_weight",
        };
        static string Plain(string text) => string.Concat(text.Where(char.IsLetter)).ToUpperInvariant();
        return Bundled
            .Value.Single(test => test.Plan.Name == "bnetza_2010_peers")
            .Figures.SingleOrDefault(one =>
                Plain(prefixes.GetValueOrDefault(one.Figure.Figure.Name, one.Name) + one.Figure.Row) == Plain(name)
            );
    }

    private static FigureVerdict? Find(IEnumerable<DecisionTest> tests, Func<string, bool> isDecision, string figure) =>
        tests.Where(test => isDecision(test.Plan.Name)).SelectMany(test => test.Figures).SingleOrDefault(one => one.Name == figure);

    private static void Agree(List<Row> rows, Func<Row, FigureVerdict?> find)
    {
        var faults = rows.Select(row => row.Fault(find(row)) is { } fault ? $"{row.Decision}.{row.Figure} {fault}" : null)
            .OfType<string>()
            .ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <param name="Recomputed">To eight significant digits; empty if the print stands in.</param>
    private sealed record Row(string Decision, string Figure, string Printed, string Recomputed, string Verdict)
    {
        // The table has no verdict for a difference whose cause is declared.
        public string? Fault(FigureVerdict? found) =>
            found switch
            {
                null => "is not published",
                _ when found.Printed.Text.Replace("_", "", StringComparison.Ordinal) != Printed =>
                    $"is published as {found.Printed.Text}, not {Printed}",
                _ when (found.Word == "erratum" ? "differs" : found.Word) != Verdict => $"is {found.Word}, not {Verdict}",
                { Figure.Value: NumberValue value }
                    when Recomputed == "" || Math.Abs(value.Number - Expected) <= (1e-7 * Math.Abs(Expected)) + 1e-15 => null,
                _ => $"is {ValueText.Of(found.Figure.Value, decimals: 12)}, not {Recomputed}",
            };

        private double Expected =>
            double.Parse(Recomputed.TrimEnd('%'), CultureInfo.InvariantCulture) / (Recomputed.EndsWith('%') ? 100 : 1);
    }
}
