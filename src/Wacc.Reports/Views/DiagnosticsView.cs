using System.Text;
using System.Text.Json;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>Diagnostics as a table, or one by one with the source line underlined.</summary>
internal sealed class DiagnosticsView(IReadOnlyList<Diagnostic> diagnostics) : IView
{
    private const int LongestExcerpt = 160,
        Context = 40;

    public string Summary =>
        $"{Wording.Count(diagnostics.Count(d => d.IsError), "error")}, {Wording.Count(diagnostics.Count(d => !d.IsError), "warning")}";

    public static string Annotated(Diagnostic diagnostic, bool colour)
    {
        string Paint(string text) => colour ? $"\e[1;{(diagnostic.IsError ? 31 : 33)}m{text}\e[0m" : text;
        var at = diagnostic.Location;
        var text = new StringBuilder(at is null ? "" : PlainText.Safe($"{at}: "));
        text.Append(Paint($"{Severity(diagnostic)} {diagnostic.Code}"))
            .Append(": ")
            .Append(PlainText.Safe(diagnostic.Message))
            .Append('\n');
        if (at is not null && at.Source.LineText(at.Line) is { Length: > 0 } line)
        {
            var skipped = line.Length > LongestExcerpt ? Math.Clamp(at.Column - 1 - Context, 0, line.Length - LongestExcerpt) : 0;
            var (excerpt, start, gutter) = (
                line.Substring(skipped, Math.Min(LongestExcerpt, line.Length)),
                at.Column - 1 - skipped,
                $"{at.Line,5} | "
            );
            text.Append(gutter).Append(PlainText.Safe(excerpt)).Append('\n');
            text.Append("| ".PadLeft(gutter.Length))
                .Append(' ', start)
                .Append(Paint(new('^', Math.Max(1, Math.Min(at.End - at.Start, excerpt.Length - start)))))
                .Append('\n');
        }

        return text.ToString();
    }

    public Document Document() => new(diagnostics.Count == 0 ? [new Paragraph(Summary)] : [Records(), new Paragraph(Summary)]);

    public Table Records() =>
        new(
            ["code", "severity", "message", "file", Column.Numeric("line"), Column.Numeric("column")],
            [
                .. diagnostics.Select(d =>
                    new Cell[] { d.Code, Severity(d), d.Message, d.Location?.Source.Name, $"{d.Location?.Line}", $"{d.Location?.Column}" }
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json) => json.WriteObjects("diagnostics", diagnostics, diagnostic =>
        {
            json.WriteString("code", diagnostic.Code);
            json.WriteString("severity", Severity(diagnostic));
            json.WriteString("message", diagnostic.Message);
            json.WriteString("file", diagnostic.Location?.Source.Name);
            json.WriteNumber("line", diagnostic.Location?.Line ?? 0);
            json.WriteNumber("column", diagnostic.Location?.Column ?? 0);
            if (diagnostic.Fix is not null)
            {
                json.WriteString("fix", diagnostic.Fix);
            }
        });

    private static string Severity(Diagnostic diagnostic) => diagnostic.IsError ? "error" : "warning";
}
