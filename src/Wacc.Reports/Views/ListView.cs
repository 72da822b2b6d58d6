using System.Text.Json;
using Wacc.Engine.Results;
using Wacc.Language.Syntax;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>The bundled library.</summary>
internal sealed class ListView(IReadOnlyList<CatalogueEntry> entries) : IView
{
    public Document Document() =>
        new([
            new Table(
                ["name", "kind", Column.Numeric("wacc"), "title"],
                [
                    .. entries.Select(entry =>
                        new Cell[]
                        {
                            (entry.Block.Kind == BlockKind.Decision ? "  " : "") + entry.Block.Name.Text,
                            entry.Block.Keyword,
                            entry.Headline,
                            entry.Block.Title,
                        }
                    ),
                ]
            ),
        ]);

    public Table Records() =>
        new(
            ["name", "kind", "title", "builds_on", "as_of"],
            [
                .. entries.Select(entry =>
                    new Cell[] { entry.Block.Name.Text, entry.Block.Keyword, entry.Block.Title, entry.BuildsOn, $"{entry.AsOf:O}" }
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json) => json.WriteObjects("entries", entries, entry =>
        {
            json.WriteString("name", entry.Block.Name.Text);
            json.WriteString("kind", entry.Block.Keyword);
            json.WriteString("title", entry.Block.Title);
            json.WriteString("buildsOn", entry.BuildsOn);
            json.WriteDate("asOf", entry.AsOf);
        });
}
