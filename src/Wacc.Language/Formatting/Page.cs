using System.Text;
using Wacc.Language.Syntax;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Formatting;

/// <summary>The blank lines before a line.</summary>
internal enum Gap
{
    None,

    /// <summary>One, if the author left any.</summary>
    AsWritten,
    One,
}

/// <summary>Collects the formatted lines, and puts the script's comments and blank lines back between them.</summary>
internal sealed class Page(SyntaxTree tree)
{
    private readonly List<Token> comments = [.. tree.Tokens.Where(token => token.Type == COMMENT)];
    private readonly List<(string Code, string? Comment)> lines = [];
    private int nextComment,
        lastSourceLine;
    private bool justOpened = true;

    /// <summary>Whether two neighbours in a statement go on different lines. A brace joins the line before, unless a comment is in the way.</summary>
    public bool Breaks(Token left, Token right) =>
        right.Type is LBRACE or TABLE_OPEN or CODE
            ? tree.Source.Text.AsSpan(left.End, right.Start - left.End).Contains('#')
            : LineOf(right.Start) > LineOf(left.End);

    /// <summary>No blank line follows an opening brace.</summary>
    public void Open() => justOpened = true;

    public void Line(Token first, Token last, int indent, string code, Gap gap, int? commentIndent = null)
    {
        // A forced blank line goes above the comments that introduce the statement.
        if (Comments(first, commentIndent ?? indent, gap) && gap == Gap.One)
        {
            gap = Gap.AsWritten;
        }

        Add(first, last, Indent(indent) + code, gap);
    }

    /// <summary>Writes the comments that stand before a token, and says whether any had a line of its own.</summary>
    public bool Comments(Token? before, int indent, Gap gap = Gap.AsWritten)
    {
        var any = false;
        for (; nextComment < comments.Count && comments[nextComment].Start < (before?.Start ?? int.MaxValue); nextComment++)
        {
            var comment = comments[nextComment];
            if (LineOf(comment.Start) <= lastSourceLine && !any && lines[^1].Comment is null)
            {
                lines[^1] = (lines[^1].Code, comment.Text.TrimEnd());
                continue;
            }

            Add(comment, comment, Indent(indent) + comment.Text.TrimEnd(), any && gap == Gap.One ? Gap.AsWritten : gap);
            any = true;
        }

        return any;
    }

    public string Finish(string lineEnd)
    {
        Comments(null, 0);
        var (text, column) = (new StringBuilder(), 0);
        for (var i = 0; i < lines.Count; i++)
        {
            var (code, comment) = lines[i];
            text.Append(code);
            if (comment is not null)
            {
                // The comments of neighbouring lines start in one column.
                column =
                    i > 0 && lines[i - 1].Comment is not null
                        ? column
                        : lines.Skip(i).TakeWhile(line => line.Comment is not null).Max(line => EndOf(line.Code));
                text.Append(' ', column - EndOf(code) + 2).Append(comment);
            }

            text.Append(lineEnd);
        }

        return text.ToString();
    }

    private static string Indent(int level) => new(' ', 2 * level);

    // C# code may take several lines.
    private static int EndOf(string code) => Formatter.Width(code[(code.LastIndexOf('\n') + 1)..]);

    private void Add(Token first, Token last, string code, Gap gap)
    {
        if (!justOpened && (gap == Gap.One || (gap == Gap.AsWritten && LineOf(first.Start) > lastSourceLine + 1)))
        {
            lines.Add(("", null));
        }

        lines.Add((code, null));
        (lastSourceLine, justOpened) = (Math.Max(lastSourceLine, LineOf(last.End)), false);
    }

    private int LineOf(int offset) => tree.Source.PositionOf(offset).Line;
}
