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
        "over", "from", "to", "ending", "covering", "daily", "weekly", "monthly", "quarterly", "yearly", "average", "years", "months", "weeks", "days", "bp",
        "extends", "under", "after", "exponentially", "by", "of", "then", "else", "and", "or",
    ];

    /// <param name="index">The token at fault; one past the last for the end of the line.</param>
    /// <param name="expected">The token types that could have stood there.</param>
    public static Diagnostic Explain(SourceText source, List<Token> tokens, int index, IReadOnlyList<int> expected)
    {
        var token = index < tokens.Count ? tokens[index] : null;
        var at = (token ?? tokens.LastOrDefault()) is { } place ? new Location(source, place.Start, place.End) : source.Whole;
        if (token is { Type: NAME } && index > 0 && (Synonym(token.Text) ?? Wording.Nearest(token.Text, LaterWords)) is { } nearest)
        {
            return Messages.UnknownKeyword(at, nearest, "");
        }

        if (token is null && expected.Contains(LBRACE))
        {
            return Messages.MissingOpenBrace(at);
        }

        var found = token is null ? "the end of the line" : $"'{(token.Text.Length > 40 ? token.Text[..40] + "…" : token.Text)}'";
        return Messages.Unexpected(at, found, index == 0 ? null : Describe(expected), Hint(tokens, index, expected));
    }

    private static string? Synonym(string word) => word switch
    {
        "bps" or "bpts" => "bp",
        "annually" or "annual" => "yearly",
        _ => null,
    };

    private static string? Describe(IReadOnlyList<int> expected)
    {
        if (expected.Contains(TokenConstants.EOF))
        {
            return null;
        }

        return expected.Contains(NUMBER) ? "a value"
            : expected.Contains(NAME) ? "a name"
            : Wording.List(expected.Select(Describe), "or");
    }

    private static string Describe(int type) => type switch
    {
        DATE => "a date such as 2010-06-30",
        STRING => "text in double quotes",
        CODE => "C# code between '{' and '}'",
        _ => DefaultVocabulary.GetLiteralName(type) ?? "something else",
    };

    private static string? Hint(List<Token> tokens, int index, IReadOnlyList<int> expected)
    {
        var token = index < tokens.Count ? tokens[index] : null;
        var previous = index > 0 ? tokens[index - 1] : null;
        return (previous, token) switch
        {
            (null, { IsOperator: true }) => "To go on over two lines, end the first with the operator.",
            (_, { IsStatementKeyword: true }) when expected.Contains(TokenConstants.EOF) => "Each statement and each step goes on a line of its own.",
            (_, { Type: EQUALS }) when tokens.Take(index).Any(t => t.Opens) && !tokens.Take(index).Any(t => t.Type == IF) =>
                "Name an argument with ':', as in debt_beta: 0.1, and compare with '=='.",
            ({ EndsValue: true }, { Type: EQUALS }) when !expected.Contains(COLON) => "Compare with '=='.",
            (_, { Type: OVER or FROM or FREQUENCY or COVERING }) => "The order is: over 5 years ending 2020-12-31 weekly covering 80%. Inside 'if', put it in brackets.",
            ({ Type: FREQUENCY or AVERAGE }, { IsOperator: true }) => "A window binds loosest. Put it in brackets: (mean(x) over 5 years monthly) + 1%.",
            ({ Type: NUMBER }, { Type: NUMBER }) => "Group thousands with '_', as in 130_500.",
            ({ Type: NAME }, { Type: NAME or MINUS }) when index == 1 => "A name has no spaces or hyphens; join its words with '_'.",
            ({ EndsValue: true }, { Type: NAME or NUMBER }) when expected.Contains(TokenConstants.EOF) || expected.Contains(RPAREN) => "Is an operator or a comma missing?",
            ({ EndsValue: true }, { Type: PERCENT }) => "'%' follows a number only.",
            (_, { Type: IF or THEN or ELSE or AND or OR or NOT or TRUE or FALSE }) when expected.Contains(NAME) && !expected.Contains(NUMBER) =>
                "That word cannot be a name.",
            _ when expected.Contains(THEN) || expected.Contains(ELSE) => "A choice is written: if a > b then a else b.",
            _ => null,
        };
    }
}
