using System.Text.Json;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Tests;

/// <summary>Reads replies as plain JSON, so that the tests check the names on the wire and not the server's own types.</summary>
internal static class Replies
{
    public static List<JsonElement> Items(this JsonElement array) => [.. array.EnumerateArray()];

    public static string Text(this JsonElement owner, string name) => owner.GetProperty(name).GetString()!;

    /// <summary>The text with the reply's range marked «like this».</summary>
    public static string Marks(this JsonElement owner, string text) => Splice(text, owner, old => $"«{old}»");

    public static string Applied(this JsonElement edits, string text) =>
        edits
            .Items()
            .OrderByDescending(edit => Offset(text, edit.GetProperty("range").GetProperty("start")))
            .Aggregate(text, (edited, edit) => Splice(edited, edit, _ => edit.Text("newText")));

    public static int Offset(string text, JsonElement position) =>
        new SourceText(text, "").OffsetOf(position.GetProperty("line").GetInt32() + 1, position.GetProperty("character").GetInt32() + 1);

    private static string Splice(string text, JsonElement owner, Func<string, string> replace)
    {
        var (start, end) = (
            Offset(text, owner.GetProperty("range").GetProperty("start")),
            Offset(text, owner.GetProperty("range").GetProperty("end"))
        );
        return text[..start] + replace(text[start..end]) + text[end..];
    }
}
