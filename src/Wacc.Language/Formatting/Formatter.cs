using System.Globalization;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Formatting;

/// <summary>The one layout. It moves only white space, and breaks a long statement where its author did.</summary>
internal sealed class Formatter
{
    private readonly List<Statement> statements;
    private readonly Page page;
    private readonly Spacing spacing;

    // The indentation of each line whose brace is still open.
    private readonly Stack<int> braces = new();

    private Formatter(SyntaxTree tree) =>
        (statements, page, spacing) = (Statement.Read(tree.Source, tree.Tokens, []), new(tree), new(tree.Source));

    private int Margin => braces.TryPeek(out var outer) ? outer + 1 : 0;

    /// <summary>The script laid out, with the kind of line end that its first line has.</summary>
    /// <exception cref="DiagnosticException">It does not parse.</exception>
    public static string Format(SyntaxTree tree)
    {
        DiagnosticException.ThrowIfAnyError(tree.Diagnostics);
        var text = new Formatter(tree).Write(tree.Tokens.FirstOrDefault(token => token.Type == NEWLINE)?.Text == "\r\n" ? "\r\n" : "\n");

        // A result must never depend on the layout being right, so the two scripts are compared word for word.
        var after = new SourceText(text, tree.Source.Name);
        return
            text == tree.Source.Text
            || (
                text.Length <= Limits.ScriptCharacters && Words(tree.Source, tree.Tokens).SequenceEqual(Words(after, Tokenizer.Read(after)))
            )
            ? text
            : throw new DiagnosticException(Messages.CannotFormat(new(tree.Source, 0, 0)));
    }

    private static IEnumerable<string> Words(SourceText source, IReadOnlyList<Token> tokens) =>
        Statement
            .Read(source, tokens, [])
            .SelectMany(statement => statement.Tokens.Select(token => token.Text).Append("\n"))
            .Concat(tokens.Where(token => token.Type == COMMENT).Select(comment => comment.Text.TrimEnd()));

    private string Write(string lineEnd)
    {
        Statement? owner = null;
        for (var i = 0; i < statements.Count; i++)
        {
            var statement = statements[i];
            if (statement.First.Type == RBRACE)
            {
                page.Comments(statement.First, Margin);
                page.Line(statement.First, statement.Last, braces.Pop(), "}", Gap.None);
            }
            else if (statement.IsStep)
            {
                // The steps that open a block belong to no rule, so they stand at its margin.
                Write(statement, owner?.Last.Type == LBRACE ? Margin : Margin + 1, Gap.None);
                continue;
            }
            else
            {
                var isApart = braces.Count == 0 && (statement.Last.Type == LBRACE || owner?.Last.Type == RBRACE);
                Write(statement, Margin, isApart ? Gap.One : Gap.AsWritten);
            }

            owner = statement;
            if (statement.Last.Type is LBRACE or TABLE_OPEN)
            {
                braces.Push(Margin);
                page.Open();
                i += WriteRows(i + 1);
            }
        }

        return page.Finish(lineEnd);
    }

    private void Write(Statement statement, int indent, Gap gap)
    {
        spacing.Read(statement, isDeclaration: braces.Count == 0 && !statement.IsStep);
        var (tokens, brackets, start) = (statement.Tokens, new Stack<int>(), 0);
        for (var end = 1; end <= tokens.Count; end++)
        {
            if (end < tokens.Count && !page.Breaks(tokens[end - 1], tokens[end]))
            {
                continue;
            }

            // A line that goes on is one level in from the line that opened its bracket, or else its statement.
            var line = tokens[start..end];
            var inner = start == 0 ? indent : (brackets.TryPeek(out var opener) ? opener : indent) + 1;
            var own = line[0].Closes || line[0].Type == LBRACE ? inner - 1 : inner;
            page.Line(line[0], line[^1], own, spacing.Join(line), start == 0 ? gap : Gap.None, commentIndent: inner);
            foreach (var token in line)
            {
                if (token.Opens)
                {
                    brackets.Push(own);
                }
                else if (token.Closes)
                {
                    brackets.Pop();
                }
            }

            start = end;
        }
    }

    // Returns how many rows there were.
    private int WriteRows(int first)
    {
        var rows = statements.Skip(first).TakeWhile(statement => statement.IsRow).ToList();
        rows.ForEach(row => spacing.Read(row, isDeclaration: false));
        var cells = rows.ConvertAll(row => row.Cells.ConvertAll(spacing.Join));
        var widths = cells.FirstOrDefault()?.Select((_, column) => cells.Max(row => Width(row[column]))).ToList();
        foreach (var (row, texts) in rows.Zip(cells))
        {
            var padded = texts.Select((text, column) => text + new string(' ', widths![column] - Width(text)));
            page.Line(row.First, row.Last, Margin, string.Join(" | ", padded).TrimEnd(' '), Gap.AsWritten);
        }

        return rows.Count;
    }

    internal static int Width(string text) => new StringInfo(text).LengthInTextElements;
}
