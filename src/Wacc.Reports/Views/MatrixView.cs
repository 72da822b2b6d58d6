using System.Text.Json;
using Wacc.Engine.Comparison;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>Three or more sets of rules: a table for each figure, with those that do the same on one row.</summary>
/// <param name="isWide">One table with a column for each methodology, for a page that is not held to 100 columns.</param>
internal sealed class MatrixView(RuleMatrix matrix, bool isWide) : IView
{
    public Document Document() =>
        new([
            new Heading(string.Join(", ", matrix.Plans.Select(plan => plan.Name))),
            .. matrix.Rows.Count == 0 ? [new Paragraph("The rules do not differ.")]
            : isWide ? [Records()]
            : matrix.Rows.GroupBy(row => row.Name).Select(Survey).ToArray<Block>(),
        ]);

    public Table Records() =>
        new(
            ["figure", "facet", .. matrix.Plans.Select(plan => new Column(plan.Name))],
            [.. matrix.Rows.Select(row => (Cell[])[row.Name, row.Facet.Word(), .. row.Cells.Select(cell => new Cell(cell.Text))])]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStrings("methodologies", matrix.Plans.Select(plan => plan.Name));
        json.WriteObjects("matrix", matrix.Rows, row =>
        {
            json.WriteString("name", row.Name);
            json.WriteString("facet", row.Facet.Word());
            json.WriteStrings("values", row.Cells.Select(cell => cell.Text));
            json.WriteStrings("cites", row.Cells.Select(DiffView.Cite));
        });
    }

    private Table Survey(IGrouping<string, MatrixRow> figure) =>
        new(
            [figure.Key, "who", "rule"],
            [
                .. figure.SelectMany(row =>
                    row.Cells.Zip(matrix.Plans)
                        .GroupBy(pair => pair.First.Text, pair => pair.Second.Name)
                        .Select((same, i) => new Cell[] { i == 0 ? row.Facet.Word() : "", string.Join(", ", same), same.Key })
                ),
            ]
        );
}
