using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Cuts tokens into statements. One ends at a brace, or with its line unless a bracket is open or the line is plainly unfinished.</summary>
internal sealed class StatementSplitter(SourceText source, List<Token> tokens, List<Diagnostic> diagnostics)
{
    private const int LookAhead = 100;

    private readonly List<Statement> statements = [];
    private readonly Stack<Token> open = new();
    private List<Token> current = [];
    private bool inTable;
    private bool spoilt;

    public List<Statement> Split()
    {
        for (var i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Type != NEWLINE)
            {
                Add(tokens[i]);
                continue;
            }

            while (Peek(i + 1) is { Type: NEWLINE })
            {
                i++;
            }

            var (next, second) = (Peek(i + 1), Peek(i + 2));
            if (next is null || (OpensStatement(i + 1) && !ClosesSoon(i + 1)))
            {
                End();
                inTable = false;
            }
            else if (inTable || !Continues(next, second))
            {
                End();
            }
        }

        End();
        return statements;
    }

    private void Add(Token token)
    {
        if (token.Type == RBRACE)
        {
            End();
            inTable = false;
        }

        current.Add(token);
        spoilt |= token.Type == STRAY;
        if (token.Opens)
        {
            open.Push(token);
        }
        else if (token.Closes)
        {
            open.TryPop(out _);
        }

        if (!spoilt && (open.Count > Limits.BracketDepth || current.Count > Limits.StatementTokens))
        {
            Spoil(
                open.Count > Limits.BracketDepth
                    ? Messages.OverLimit(At(token), "nested brackets", Limits.BracketDepth)
                    : Messages.OverLimit(At(token), "words and signs in one statement", Limits.StatementTokens)
            );
        }

        if (token.Type is LBRACE or RBRACE or TABLE_OPEN or CODE)
        {
            End();
            inTable = token.Type == TABLE_OPEN;
        }
    }

    private bool Continues(Token next, Token? second) =>
        current is [.., var last]
        && (
            open.Count > 0
            || last.IsOperator
            || last.Type is EQUALS or COMMA or COLON or TILDE or IF or THEN or ELSE
            || next.Type is THEN or ELSE or LBRACE or CODE
            || (next.Type is OVER or FROM or EXTENDS or UNDER or AFTER && second is not { Type: EQUALS or DOT or COLON })
        );

    // Only a new statement starts like this, so whatever was left open before it is a slip.
    private bool OpensStatement(int at) =>
        (Peek(at), Peek(at + 1)) switch
        {
            ({ IsWord: true }, { Type: EQUALS }) => true,
            ({ IsWord: true }, { Type: DOT }) => Peek(at + 3) is { Type: EQUALS },
            ({ IsStatementKeyword: true }, { Type: NAME or STRING or NUMBER or OF or EXPONENTIALLY }) => true,
            _ => false,
        };

    // Tells a misnamed argument, as in `f(a,` then `b = 1)`, from a bracket that was left open.
    private bool ClosesSoon(int at)
    {
        var depth = open.Count;
        for (var i = at; depth > 0 && i < at + LookAhead && Peek(i) is { Type: not RBRACE } token; i++)
        {
            depth += token.Nesting;
        }

        return open.Count > 0 && depth == 0;
    }

    private void End()
    {
        if (open.TryPeek(out var bracket) && !spoilt)
        {
            Spoil(Messages.Unclosed(At(bracket), bracket.Type == LPAREN ? ")" : "]"));
        }

        if (current.Count > 0)
        {
            statements.Add(new(current, inTable, spoilt));
            current = [];
        }

        open.Clear();
        spoilt = false;
    }

    private void Spoil(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        spoilt = true;
    }

    private Token? Peek(int at) => at < tokens.Count ? tokens[at] : null;

    private Location At(Token token) => token.In(source);
}
