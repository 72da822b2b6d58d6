using System.Text.Json;
using Wacc.Data.Services;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>What became of each public series.</summary>
internal sealed class FetchView(IReadOnlyList<FetchResult> results) : IView
{
    public Document Document() =>
        new([
            .. results.Select(result => new Code([
                $"{result.Series}: {StatusOf(result)}, in {result.Download.File}",
                .. result.Notes.Select(note => "  " + note),
            ])),
        ]);

    public Table Records() =>
        new(
            ["service", "key", "status", "file", "sha256", "notes"],
            [
                .. results.Select(r =>
                    new Cell[]
                    {
                        r.Series.Service,
                        r.Series.Key,
                        StatusOf(r),
                        r.Download.File,
                        r.Download.Sha256,
                        string.Join("; ", r.Notes),
                    }
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json) => json.WriteObjects("series", results, result =>
        {
            json.WriteString("service", result.Series.Service);
            json.WriteString("key", result.Series.Key);
            json.WriteString("status", StatusOf(result));
            json.WriteString("file", result.Download.File);
            json.WriteString("sha256", result.Download.Sha256);
            json.WriteStrings("notes", result.Notes);
        });

    private static string StatusOf(FetchResult result) => result.Status.ToString().ToLowerInvariant();
}
