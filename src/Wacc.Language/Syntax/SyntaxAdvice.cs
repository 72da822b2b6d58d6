using Antlr4.Runtime;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Says in a user's words why a statement does not parse.</summary>
internal static class SyntaxAdvice
{
    private static readonly string[] LaterWords =
    [
        "over",
        "from",
        "to",
        "ending",
        "covering",
        "daily",
        "weekly",
        "monthly",
        "quarterly",
        "yearly",
        "average",
        "years",
        "months",
        "weeks",
        "days",
        "bp",
        "extends",
        "under",
        "after",
        "exponentially",
        "by",
        "of",
        "then",
        "else",
    ];

    /// <param name="index">The token at fault; one past the last for the end of the line.</param>
    /// <param name="expected">The token types that could have stood there.</param>
    public static Diagnostic Explain(SourceText source, List<Token> tokens, int index, IReadOnlyList<int> expected)
    {
        var token = index < tokens.Count ? tokens[index] : null;
        var at = (token ?? tokens.LastOrDefault())?.In(source) ?? source.Whole;
        if (
            token is { Type: NAME }
            && index > 0
            && !(index == 1 && tokens[0].Type == NAME)
            && (
                Synonym(tokens[index - 1], token.Text)
                ?? Wording.Nearest(token.Text, LaterWords)
                ?? Wording.Nearest(token.Text, ["and", "or"])
            )
                is { } nearest
        )
        {
            return Messages.UnknownKeyword(at, nearest, "");
        }

        if (token is null && expected.Contains(LBRACE))
        {
            return Messages.MissingOpenBrace(at);
        }

        if (token is { Type: LBRACE } && expected.Contains(CODE))
        {
            return Messages.Unclosed(at, "}");
        }

        var found = token is null ? "the end of the line" : $"'{(token.Text.Length > 40 ? token.Text[..40] + "…" : token.Text)}'";
        return Messages.Unexpected(at, found, index == 0 ? null : Describe(expected), Hint(tokens, index, expected));
    }

    private static string? Synonym(Token previous, string word) =>
        word switch
        {
            "x" when previous.EndsValue && !previous.IsStatementKeyword => "*",
            "percent" or "pct" or "pp" when previous.Type == NUMBER => "%",
            "y" or "yr" or "yrs" when previous.Type == NUMBER => "years",
            "bps" or "bpts" => "bp",
            "annually" or "annual" => "yearly",
            _ => null,
        };

    private static string? Describe(IReadOnlyList<int> expected)
    {
        if (expected.Count == 0 || expected.Contains(TokenConstants.EOF))
        {
            return null;
        }

        return expected.Contains(NUMBER) ? "a value"
            : expected.Contains(NAME) ? "a name"
            : Wording.List(expected.Select(Describe), "or");
    }

    private static string Describe(int type) =>
        type switch
        {
            DATE => "a date such as 2010-06-30",
            STRING => "text in double quotes",
            CODE => "C# code between '{' and '}'",
            LBRACE => "'{'",
            _ => DefaultVocabulary.GetLiteralName(type) ?? "something else",
        };

    private static string? Hint(List<Token> tokens, int index, IReadOnlyList<int> expected)
    {
        var token = index < tokens.Count ? tokens[index] : null;
        var previous = index > 0 ? tokens[index - 1] : null;
        var form = tokens.Count > 0 && Keyword.Find(tokens[0].Text) is { } keyword ? $"It is written like this: {keyword.Example}" : null;
        return (previous, token) switch
        {
            _ when form is not null && (tokens is [_, { Type: COLON }, ..] || (token?.Type == EQUALS && expected.Contains(TILDE))) => form,
            _ when tokens is [{ Type: NAME }, { Type: COLON }, { IsWord: true }, ..] && token is null or { Type: STRING } =>
                "To declare it, start the line with 'input' or 'source'.",
            _ when tokens is [{ Text: "elif" or "elseif" }, ..] => "Write 'else if'.",
            (_, { Type: IF or THEN or ELSE or AND or OR or NOT or TRUE or FALSE })
                when expected.Contains(NAME) && !expected.Contains(NUMBER) && (index > 0 || tokens is [_, { Type: EQUALS }, ..]) =>
                "That word cannot be a name.",
            (null, { IsOperator: true }) => "To go on over two lines, end the first with the operator.",
            (_, { IsStatementKeyword: true }) when expected.Contains(TokenConstants.EOF) =>
                "Each statement and each step goes on a line of its own.",
            (_, { Type: EQUALS }) when tokens.Take(index).Any(t => t.Opens) && !tokens.Take(index).Any(t => t.Type == IF) =>
                "Name an argument with ':', as in debt_beta: 0.1, and compare with '=='.",
            ({ EndsValue: true }, { Type: EQUALS }) when !expected.Contains(COLON) => "Compare with '=='.",
            (_, { Type: OVER or FROM or FREQUENCY or COVERING }) =>
                "The order is: over 5 years ending 2020-12-31 weekly covering 80%. Inside 'if', put it in brackets.",
            ({ Type: FREQUENCY or AVERAGE }, { IsOperator: true }) =>
                "A window binds loosest. Put it in brackets: (mean(x) over 5 years monthly) + 1%.",
            ({ Type: NUMBER }, { Type: NUMBER }) => "Group thousands with '_', as in 130_500.",
            (_, { Type: NUMBER or COMMA or TO })
                when expected.Contains(TokenConstants.EOF) && tokens.Take(index).Any(t => t.Type == OVER) =>
                "A window is written: over 5 years ending 2020-12-31 weekly.",
            (_, { Type: NAME or NUMBER })
                when tokens is [{ Type: CAP or FLOOR }, { Text: "at" }, ..] or [{ Type: ROUND }, _, { Type: NUMBER }, _] => form,
            ({ Type: NAME }, { Type: NAME or MINUS })
                when index == (tokens[0].Type == NAME ? 1 : 2)
                    && !expected.Contains(TokenConstants.EOF)
                    && tokens[0].Type is not (UPLIFT or SOURCE or INPUT) => "A name has no spaces or hyphens; join its words with '_'.",
            ({ EndsValue: true }, { Type: NAME or NUMBER }) when expected.Contains(TokenConstants.EOF) || expected.Contains(RPAREN) =>
                "Is an operator or a comma missing?",
            ({ EndsValue: true }, { Type: PERCENT }) => "'%' follows a number only.",
            (_, { Closes: true }) when expected.Contains(TokenConstants.EOF) => "No bracket is open.",
            ({ Type: METHODOLOGY or DECISION or STANDARD or SOURCE or INPUT }, { Type: NUMBER }) => "A name starts with a letter.",
            _ when expected.Contains(THEN) || expected.Contains(ELSE) => "A choice is written: if a > b then a else b.",
            _ when index > 0 && tokens[0].IsStatementKeyword && !expected.Contains(NUMBER) && !tokens.Take(index).Any(t => t.Opens) => form,
            _ => null,
        };
    }
}
