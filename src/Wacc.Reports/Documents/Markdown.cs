using System.Text;

namespace Wacc.Reports.Documents;

/// <summary>GitHub-flavoured Markdown, in which no text from a script or a file becomes markup.</summary>
internal static class Markdown
{
    public static string Of(Document document) =>
        string.Join(
            "\n",
            document.Blocks.Select(block =>
                block switch
                {
                    Heading heading => $"## {Escape(heading.Text)}\n",
                    Code code => string.Concat(code.Lines.Select(line => $"    {PlainText.Safe(line)}\n")),
                    Table table => Of(table),
                    Tree tree => string.Concat(tree.Branches.Select(Of)),
                    _ => Line(((Paragraph)block).Text) + "\n",
                }
            )
        );

    public static string Escape(string text)
    {
        var (safe, escaped) = (PlainText.Safe(text), new StringBuilder());
        for (var i = 0; i < safe.Length; i++)
        {
            // An underscore inside a word is no emphasis.
            var isInWord = i > 0 && i < safe.Length - 1 && char.IsLetterOrDigit(safe[i - 1]) && char.IsLetterOrDigit(safe[i + 1]);
            escaped.Append(
                safe[i] switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '_' when isInWord => "_",
                    '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '#' or '~' or '$' => $"\\{safe[i]}",
                    var plain => plain.ToString(),
                }
            );
        }

        return escaped.ToString();
    }

    private static string Line(string text) => Escape(text.TrimStart()) is var line && line is ['-' or '+' or '=', ..] ? "\\" + line : line;

    // A backslash at the end of a line is a line break.
    private static string Of(Branch branch)
    {
        var indent = new string(' ', 2 * branch.Level);
        var details = branch.Details.Select(detail =>
            $"\\\n{indent}  {(detail.Label == "" ? "&emsp;" : $"*{detail.Label}:* ")}{Escape(detail.Text)}"
        );
        return $"{indent}- **{Escape(branch.Text)}**{string.Concat(details)}\n";
    }

    private static string Of(Table table)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        return Row(table.Columns.Select(column => Escape(column.Heading)))
            + Row(table.Columns.Select(column => column.IsNumeric ? "---:" : "---"))
            + string.Concat(table.Rows.Select(row => Row(row.Select(cell => Escape(cell.Text.TrimStart())))));
    }
}
