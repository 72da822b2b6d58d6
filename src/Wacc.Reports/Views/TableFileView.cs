using System.Text.Json;
using Wacc.Engine.Loading;
using Wacc.Engine.Results;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>A file as a script that declares no columns reads it for a table.</summary>
internal sealed class TableFileView(FileDescription file, StoredTable table) : IView
{
    public Document Document() =>
        new([
            Records(),
            new Paragraph("To read it in a script that lies in this folder:"),
            new Code(
                $"input NAME: table({string.Join(", ", table.Fields.Select(field => $"{field.Name}: {KindOf(field)}"))})",
                DataView.Line(file.Path, file.Options)
            ),
        ]);

    public Table Records() =>
        new(
            [.. table.Fields.Select(field => new Column(field.Name, field.Kind.Sort == Sort.Number))],
            [
                .. table.Value.Rows.Select(row =>
                    table.Fields.Select(field => Cells.Of(table.Value.Columns[field.Name][row], field.Kind)).ToList()
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json) => json.WriteObjects("columns", table.Fields, field =>
        {
            json.WriteString("name", field.Name);
            json.WriteString("kind", KindOf(field));
            json.WriteValue("values", new ListValue([.. table.Value.Rows.Select(row => table.Value.Columns[field.Name][row])]));
        });

    private static string KindOf(Field field) => field.Kind.IsRate ? "rate" : field.Kind.Sort.ToString().ToLowerInvariant();
}
