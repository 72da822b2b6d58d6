using System.Text.Json;

namespace Wacc.Reports.Documents;

/// <summary>One result, ready for each <see cref="Format"/>.</summary>
internal interface IView
{
    /// <summary>For text and Markdown.</summary>
    Document Document();

    /// <summary>For CSV: one table, with the same columns whatever the result.</summary>
    Table Records();

    /// <summary>Writes the properties of the JSON document, other than <c>format</c>.</summary>
    void WriteJson(Utf8JsonWriter json);
}

internal static class Rendering
{
    public static string Render(this IView view, Format format) =>
        format switch
        {
            Format.Json => Json.Document(view.WriteJson),
            Format.Csv => Csv.Of(view.Records()),
            Format.Markdown => Markdown.Of(view.Document()),
            _ => PlainText.Of(view.Document()),
        };
}
