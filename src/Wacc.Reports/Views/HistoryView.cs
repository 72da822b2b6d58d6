using System.Text.Json;
using Wacc.Engine.Evaluating;
using Wacc.Engine.WhatIf;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>A row for each date. Text has a column for each figure that moves; JSON and CSV have every figure.</summary>
internal sealed class HistoryView(HistoryResult result) : IView
{
    private const int MostColumns = 8;

    public Document Document()
    {
        var standard = result.Shown.Where(figure => StandardName.Find(figure.Name) is not null).ToList();
        var columns =
            result.Shown.Count > MostColumns && result.Shown.Count < result.Figures.Count && standard.Count > 0 ? standard : result.Shown;
        var table = new Table(
            ["as of", .. columns.Select(figure => Column.Numeric(figure.Name)), "note"],
            [
                .. result.Rows.Select(row =>
                    (Cell[])[Date(row), .. columns.Select(figure => Cells.Rounded(row.Of(figure))), Note(row, columns)]
                ),
            ]
        );
        var omitted = result.Shown.Except(columns).Select(figure => figure.Name).ToList();
        return new([
            new Heading(Cells.Title(result.Plan)),
            table.WithoutEmptyColumns(),
            .. result
                .HeldFixed.GroupBy(figure => figure.OriginWord)
                .Select(held => new Paragraph(
                    $"Held fixed, {held.Key}: {Wording.List(held.Select(figure => $"{figure.Name} ({Cells.Rounded(figure).Text})"), most: 40)}."
                )),
            .. omitted.Count == 0
                ? Array.Empty<Block>()
                : [new Paragraph($"These move too, and --on or --format csv shows them: {Wording.List(omitted, most: 40)}.")],
        ]);
    }

    public Table Records() =>
        new(
            ["as_of", .. result.Figures.Select(figure => Column.Numeric(figure.Name))],
            [.. result.Rows.Select(row => (Cell[])[Date(row), .. row.Figures.Select(figure => Cells.Of(figure.Value, figure.Figure.Kind))])]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("decision", result.Plan.Name);
        json.WriteStrings("heldFixed", result.HeldFixed.Select(figure => figure.Name));
        json.WriteObjects("rows", result.Rows, row =>
        {
            json.WriteDate("asOf", row.AsOf);
            if (row.IsUnsmoothed)
            {
                json.WriteBoolean("unsmoothed", true);
            }

            json.WriteMap(
                "figures",
                row.Figures.Where(figure => !figure.IsMissing),
                figure => figure.Name,
                figure =>
                {
                    json.WriteValue("value", figure.Value);
                    json.WriteString("origin", figure.OriginWord);
                }
            );
        });
    }

    private static string Date(HistoryRow row) => ValueText.Of(new DateValue(row.AsOf));

    private static string Note(HistoryRow row, IReadOnlyList<Figure> columns)
    {
        var printed = columns
            .Select(row.Of)
            .Where(figure => figure.Origin == Origin.AsPrinted)
            .Select(figure => $"{figure.Name} as-printed");
        return string.Join(", ", row.IsUnsmoothed ? printed.Prepend("unsmoothed") : printed);
    }
}
