using Wacc.Engine.Comparison;
using Wacc.Engine.Explaining;
using Wacc.Language.Plans;
using Wacc.Reports.Charts;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>Two decisions side by side: their parameters, the bridge between them, and their rules.</summary>
internal static class ComparisonSection
{
    public static string Summary(Difference difference) =>
        difference.Bridge is { } bridge
            ? $"{Page.Label(bridge.On)} goes from {Cells.Rounded(bridge.Left, bridge.Kind).Text} in A to {Cells.Rounded(bridge.Right, bridge.Kind).Text} in B, a change of {BridgeView.Worth(bridge, bridge.Right - bridge.Left).Text}."
                + (
                    bridge.Parts.MaxBy(part => Math.Abs(part.Value)) is { } largest && bridge.Parts.Count > 1
                        ? $" The largest part is \"{Waterfall.Name(largest, Page.Label)}\", at {BridgeView.Worth(bridge, largest.Value).Text}."
                        : ""
                )
                + (difference.Rules.DifferInBasis ? " The two headlines are on different bases." : "")
            : "";

    public static Markup Bridge(Page page, Difference difference) =>
        difference.AreDecisions
            ? Tags(
                $"{(difference.Bridge is { } bridge ? page.Figure(Waterfall.Of(bridge, $"A: {difference.Left.Name}", $"B: {difference.Right.Name}", Page.Label)) : None)}"
                    + $"{page.Blocks(BridgeView.Blocks(difference).Concat(new DiffView(difference).OtherValues()), table => table.Columns.Any(column => column.IsNumeric) ? "What each difference is worth" : "Differences that are not priced")}"
            )
            : None;

    public static Markup Parameters(Page page, Dossier left, Dossier right)
    {
        static string Text(Dossier side, string name) =>
            side.Result.Figures.FirstOrDefault(figure => figure.Name == name) is { IsMissing: false } figure
                ? Cells.Rounded(figure).Text + (figure.StoodIn ? " (as printed)" : "")
                : "";
        List<Cell[]> rows =
        [
            .. StandardName
                .All.Select(standard => new Cell[] { standard.Label, Text(left, standard.Name), Text(right, standard.Name) })
                .Where(row => row[1].Text + row[2].Text != ""),
        ];
        return rows.Count == 0
            ? None
            : page.Table(
                "Principal parameters, side by side",
                new(["Parameter", Column.Numeric($"A: {left.Plan.Name}"), Column.Numeric($"B: {right.Plan.Name}")], rows)
            );
    }

    public static Markup Rules(Page page, Difference difference) =>
        page.Blocks(new DiffView(difference).RuleBlocks(), _ => "The rules, where they differ");
}
