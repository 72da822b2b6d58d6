using Wacc.Language.Syntax;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.LanguageServer.Features;

/// <summary>What has been typed of the statement at a place. It reads tokens, since such a statement seldom parses yet.</summary>
/// <param name="Before">The statement's tokens, without the word that is being typed.</param>
/// <param name="InText">The place is in a comment, quoted text, C# code or a table.</param>
internal sealed record Cursor(List<Token> Before, bool InText)
{
    public static Cursor At(SyntaxTree tree, int offset)
    {
        var tokens = tree.Tokens.TakeWhile(token => token.Start < offset).ToList();
        var inText =
            tokens is [.., var last]
            && (last.Type is COMMENT or OPEN_STRING ? offset <= last.End : last.Type is STRING or CODE && offset < last.End);
        if (tokens is [.., { IsWord: true } or { Type: >= IF and <= FALSE }] && tokens[^1].End >= offset)
        {
            tokens.RemoveAt(tokens.Count - 1);
        }

        // A stand-in word shows which statement the place belongs to. No keyword before it can take it for the start of a new one.
        tokens.Add(new(AVERAGE, offset, offset, ""));
        var statement = Statement.Read(tree.Source, tokens, []).LastOrDefault();
        return statement?.Last != tokens[^1] ? new([], true) : new(statement.Tokens[..^1], inText || statement.IsRow);
    }

    /// <summary>The innermost call whose bracket is open.</summary>
    public OpenCall? Call()
    {
        var open = new Stack<OpenCall?>();
        for (var i = 0; i < Before.Count; i++)
        {
            var token = Before[i];
            if (token.Opens)
            {
                // `adjust` passes the first argument itself.
                var isAdjusting = i == 2 && Before[0].Type == ADJUST;
                open.Push(
                    token.Type == LPAREN && i > 0 && Before[i - 1].IsWord ? new(Before[i - 1].Text, isAdjusting ? 1 : 0, null) : null
                );
            }
            else if (token.Closes)
            {
                open.TryPop(out _);
            }
            else if (token.Type is COMMA or COLON && open.TryPop(out var call))
            {
                open.Push(
                    call is null ? null
                    : token.Type == COMMA ? call with { Position = call.Position + 1, Argument = null }
                    : call with { Argument = Before[i - 1].Text }
                );
            }
        }

        return open.FirstOrDefault(call => call is not null);
    }
}

/// <param name="Position">How many arguments come before the one that is being typed.</param>
/// <param name="Argument">That argument's name, if it is written.</param>
internal sealed record OpenCall(string Function, int Position, string? Argument);
