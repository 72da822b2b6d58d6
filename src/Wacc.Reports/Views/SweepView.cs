using System.Text.Json;
using Wacc.Engine.WhatIf;
using Wacc.Language.Plans;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>A one- or two-way table. CSV and JSON have a record for each point.</summary>
internal sealed class SweepView(SweepResult result) : IView
{
    public Document Document() =>
        new([new Heading(Cells.Title(result.Plan)), .. result.Axes.Count == 1 ? [Points(Rounded)] : result.Figures.SelectMany(Grid)]);

    public Table Records() => Points((point, i) => point.Numbers[i] is { } number ? new Cell("", number) : "");

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("decision", result.Plan.Name);
        json.WriteStrings("vary", result.Axes.Select(axis => axis.Figure.Name));
        json.WriteObjects("rows", result.Points, point =>
        {
            json.WriteStartObject("at");
            for (var i = 0; i < point.At.Count; i++)
            {
                json.WriteValue(result.Axes[i].Figure.Name, point.At[i]);
            }

            json.WriteEndObject();
            json.WriteMap(
                "figures",
                Enumerable.Range(0, point.Fault is null ? result.Figures.Count : 0),
                i => result.Figures[i].Name,
                i => json.WriteNumber("value", point.Numbers[i]!.Value)
            );
            if (point.Fault is not null)
            {
                json.WriteString("invalid", point.Fault.Message);
            }
        });
    }

    private Table Points(Func<SweepPoint, int, Cell> cell) =>
        new(
            [.. result.Axes.Select(axis => axis.Figure).Concat(result.Figures).Select(figure => Column.Numeric(figure.Name))],
            [
                .. result.Points.Select(point =>
                    (Cell[])
                        [
                            .. point.At.Select((value, i) => Cells.Of(value, result.Axes[i].Figure.Kind)),
                            .. result.Figures.Select((_, i) => cell(point, i)),
                        ]
                ),
            ]
        );

    private IEnumerable<Block> Grid(Figure figure, int index)
    {
        var (down, across) = (result.Axes[0], result.Axes[1]);
        yield return new Paragraph($"{figure.Name}, with {down.Figure.Name} down and {across.Figure.Name} across:");
        yield return new Table(
            [Column.Numeric(down.Figure.Name), .. across.Values.Select(value => Column.Numeric(Cells.Of(value, across.Figure.Kind).Text))],
            [
                .. result
                    .Points.Chunk(across.Values.Count)
                    .Select(row => (Cell[])[Cells.Of(row[0].At[0], down.Figure.Kind), .. row.Select(point => Rounded(point, index))]),
            ]
        );
    }

    private Cell Rounded(SweepPoint point, int index) =>
        point.Numbers[index] is { } number ? Cells.Rounded(number, result.Figures[index].Kind) : "invalid";
}
