using System.Text.RegularExpressions;

namespace Wacc.LanguageServer;

/// <summary>Writes Markdown in which a script's text stays text: a note can show no link, image or HTML.</summary>
internal static partial class Markdown
{
    public static string Escape(string text) => Signs().Replace(text, @"\$0");

    public static string Code(string text)
    {
        var fence = new string('`', Math.Max(3, Ticks().Matches(text).Select(run => run.Length + 1).DefaultIfEmpty().Max()));
        return $"{fence}wacc\n{text}\n{fence}";
    }

    public static string Paragraphs(params IEnumerable<string?> parts) =>
        string.Join("\n\n", parts.Where(part => !string.IsNullOrEmpty(part)));

    public static string Remarks(IEnumerable<string> notes, IEnumerable<string> citations) =>
        Paragraphs(notes.Select(Escape).Concat(citations.Select(citation => "Source: " + Escape(citation))));

    [GeneratedRegex(@"[\\`*_\[\]<>#|~&]")]
    private static partial Regex Signs();

    [GeneratedRegex("`+")]
    private static partial Regex Ticks();
}
