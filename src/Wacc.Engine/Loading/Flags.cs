using System.Globalization;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Engine.Loading;

/// <summary>Reads the text of <c>--set</c>, <c>--data</c>, <c>--as-of</c> and <c>--without</c>.</summary>
internal static class Flags
{
    /// <exception cref="DiagnosticException">One of them is malformed.</exception>
    public static Overrides Parse(IEnumerable<string> settings, IEnumerable<string> data, string? asOf, IEnumerable<string> without) =>
        new(
            [.. settings.Select(setting => SyntaxTree.ParseSetting(new(setting, "--set"))), .. data.Select(Binding)],
            asOf is null ? null : Date("--as-of", asOf),
            [.. without]
        );

    public static DateOnly Date(string flag, string text) =>
        DateOnly.TryParseExact(text.Trim(), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : throw new DiagnosticException(Messages.BadFlag(flag, text, "a date such as 2021-03-31"));

    /// <summary>Splits <c>FILE[#COLUMN] [clauses]</c>. The file and the column may hold spaces, and need no quotes.</summary>
    public static (string Path, DataClauses Clauses) File(string text, string flag)
    {
        var end = ClausesStart(text);
        var clauses = end == text.Length ? new() : SyntaxTree.ParseDataClauses(new(text[end..].Trim(), flag));
        var place = text[..end].Trim();
        var hashes = Enumerable.Range(0, place.Length).Where(i => place[i] == '#').ToList();
        if (hashes.Count == 0 || System.IO.File.Exists(place))
        {
            return (Unquoted(place), clauses);
        }

        var hash = hashes.FirstOrDefault(i => System.IO.File.Exists(Unquoted(place[..i])), hashes[^1]);
        return clauses.Column is null
            ? (Unquoted(place[..hash]), clauses with { Column = Unquoted(place[(hash + 1)..]) })
            : throw new DiagnosticException(Messages.BadFlag(flag, text, "one column, after '#' or after 'column'"));
    }

    private static DataSyntax Binding(string text)
    {
        var equals = text.IndexOf('=', StringComparison.Ordinal);
        if (equals <= 0 || string.IsNullOrWhiteSpace(text[(equals + 1)..]))
        {
            throw new DiagnosticException(Messages.BadFlag("--data", text, "NAME=FILE or NAME=FILE#COLUMN"));
        }

        var source = new SourceText(text, "--data");
        var (path, clauses) = File(text[(equals + 1)..].Trim(), "--data");
        return new(source.Whole, new(new(source, 0, equals), text[..equals].Trim()), null, path, clauses);
    }

    // A clause starts at its first two words, unless the text up to a later point names a file: "yields in percent.csv".
    private static int ClausesStart(string text)
    {
        var skipped = Enumerable
            .Range(1, Math.Min(text.Length, 1000))
            .LastOrDefault(end => (end == text.Length || text[end] is ' ' or '#') && System.IO.File.Exists(text[..end]));
        for (var i = text.IndexOf(' ', skipped); i >= 0; i = text.IndexOf(' ', i + 1))
        {
            if (
                text[(i + 1)..].Split(' ', 3, StringSplitOptions.RemoveEmptyEntries) is [var first, var second, ..]
                && DataClauses.Forms.TryGetValue(first, out var form)
                && text.AsSpan(0, i).Count('"') % 2 == 0
                && (second.StartsWith('"') || form[0].Contains(second) || i == skipped)
            )
            {
                return i;
            }
        }

        return text.Length;
    }

    private static string Unquoted(string text) => text is ['"', .. var inner, '"'] ? inner : text;
}
