using System.Globalization;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Reports the slips of typing and pasting, and puts what was meant in their place so that one slip gives one message.</summary>
internal sealed class Slips(SourceText source, IReadOnlyList<Token> tokens, List<Diagnostic> diagnostics)
{
    private readonly List<Token> repaired = new(tokens.Count);

    // For each open bracket, whether a comma in it has had a space after it.
    private readonly List<bool> brackets = [];
    private int index;

    /// <summary>The tokens without comments and slips. A STRAY token that remains has been reported.</summary>
    public List<Token> Repair()
    {
        for (; index < tokens.Count; index++)
        {
            var token = tokens[index];
            Track(token);
            var meant = token.Type switch
            {
                COMMENT => null,
                SLASH when Touching(1) is { Type: SLASH } => Comment(token),
                STAR when Touching(1) is { Type: STAR } => Doubled(token, CARET, "^"),
                STRAY when token.Text == "&" && Touching(1) is { Text: "&" } => Doubled(token, AND, "and"),
                STRAY => Stray(token),
                NAME when token.Text == "table" && repaired.FindLast(earlier => earlier.Type != NEWLINE) is { Type: EQUALS } => Table(
                    token
                ),
                NUMBER => CommaNumber(token) ?? DashedDate(token) ?? YearAndMonth(token) ?? token,
                BAD_DATE when token.Text.Split('.') is [{ Length: <= 3 }, { Length: 3 }, { Length: 3 }] => Report(
                    Messages.CommaInNumber(At(token), token.Text.Replace('.', '_'), null),
                    token,
                    STRAY
                ),
                BAD_DATE => Report(Messages.DateForm(At(token), IsoDate(token.Text)), token, STRAY),
                CURLY_STRING => Report(Messages.WrongQuotes(At(token), $"\"{token.Text[1..^1]}\""), token, STRING),
                OPEN_STRING when token.Text.TrimEnd() is [.. var text, '\u201D' or '\u201C'] => Report(
                    Messages.WrongQuotes(At(token), text + '"'),
                    token,
                    STRING
                ),
                OPEN_STRING => Report(Messages.UnclosedText(At(token)), token, STRAY),
                _ => token,
            };
            if (meant is not null)
            {
                repaired.Add(meant);
            }
        }

        return repaired;
    }

    // The date that was meant, if only one reading makes a date.
    private static string? IsoDate(string text)
    {
        string[] forms = text.Contains('.', StringComparison.Ordinal) ? ["d.M.yyyy", "yyyy.M.d"] : ["yyyy-M-d", "d-M-yyyy", "M-d-yyyy"];
        var readings = forms
            .Select(form =>
                DateOnly.TryParseExact(text.Replace('/', '-'), form, CultureInfo.InvariantCulture, default, out var date)
                    ? $"{date:O}"
                    : null
            )
            .OfType<string>()
            .Distinct()
            .ToList();
        return readings is [var only] ? only : null;
    }

    private void Track(Token token)
    {
        if (token.Opens)
        {
            brackets.Add(false);
        }
        else if (token.Type is LBRACE or RBRACE)
        {
            brackets.Clear();
        }
        else if (brackets.Count > 0 && token.Closes)
        {
            brackets.RemoveAt(brackets.Count - 1);
        }
        else if (brackets.Count > 0)
        {
            brackets[^1] |= IsSpacedComma(0);
        }
    }

    // `table` is a good name too, so only what follows it makes it open a table.
    private Token Table(Token word)
    {
        var ahead = 1;
        while (Peek(ahead) is { Type: NEWLINE or COMMENT })
        {
            ahead++;
        }

        return Peek(ahead) is { Type: LBRACE } ? Join(word, ahead) with { Type = TABLE_OPEN, Text = "table {" }
            : Peek(ahead + 1) is { Type: PIPE } ? Report(Messages.MissingOpenBrace(At(word)), word, TABLE_OPEN)
            : word;
    }

    private Token? Comment(Token slash)
    {
        Doubled(slash, COMMENT, "#");
        while (Peek(1) is { Type: not NEWLINE })
        {
            index++;
        }

        return null;
    }

    private Token Doubled(Token first, int type, string plain)
    {
        var token = Join(first, 1);
        return Report(Messages.PastedCharacter(At(token), $"'{At(token).Text}'", plain), token, type);
    }

    private Token? Stray(Token token)
    {
        var character = token.Text[0];
        var (type, plain, name) = character switch
        {
            _ when IsDash(character) => (MINUS, "-", $"the dash '{character}'"),
            '\u00D7' or '\u00B7' or '\u2217' or '\u22C5' => (STAR, "*", $"'{character}'"),
            '\u00F7' => (SLASH, "/", $"'{character}'"),
            '\u2264' => (COMPARISON, "<=", $"'{character}'"),
            '\u2265' => (COMPARISON, ">=", $"'{character}'"),
            '\u2260' => (COMPARISON, "!=", $"'{character}'"),
            ';' when brackets.Count > 0 => (COMMA, ",", "';'"),
            ';' when Peek(1) is null or { Type: NEWLINE or COMMENT } => (SPACE, "", "';'"),
            '\u200B' or '\uFEFF' or '\u00AD' => (SPACE, "", $"the invisible character U+{(int)character:X4}"),
            _ when char.IsWhiteSpace(character)
                    && Touching(1) is { Type: NUMBER, Text: [_, _, _] or [_, _, _, '.', ..] }
                    && Touching(0) is not null
                    && tokens[index - 1].Type == NUMBER => (STRAY, "_", $"the special space U+{(int)character:X4}"),
            _ when char.IsWhiteSpace(character) => (SPACE, " ", $"the special space U+{(int)character:X4}"),
            _ => (
                STRAY,
                null,
                char.IsControl(character) || char.IsSurrogate(character) ? $"the character U+{(int)character:X4}" : $"'{character}'"
            ),
        };
        while (type is STRAY or SPACE && Touching(1) is { Type: STRAY } next && (type == STRAY || next.Text[0] == character))
        {
            (token, index) = (token with { End = next.End }, index + 1);
        }

        var meant = Report(
            plain is null ? Messages.StrayCharacter(At(token), name) : Messages.PastedCharacter(At(token), name, plain),
            token,
            type
        );
        return type == SPACE ? null : meant;
    }

    // Inside brackets a comma separates arguments, so `[1,2]` and `max(0,5%)` stand; `f(4,07%)` and `f(x: 0,1)` do not.
    private Token? CommaNumber(Token whole)
    {
        if (Touching(1) is not { Type: COMMA } || Touching(2) is not { Type: NUMBER } part)
        {
            return null;
        }

        var hasUnit = Peek(3) is { Type: PERCENT } or { Text: "bp" };
        var padded = part.Text is ['0', not '.', ..];
        var named = repaired is [.., { Type: COLON }] or [.., { Type: COLON }, { Type: MINUS }];
        var pointed = whole.Text.Contains('.', StringComparison.Ordinal);
        if (brackets.Count > 0 && !padded && !named && !(hasUnit && whole.Text != "0" && !pointed))
        {
            // Where other commas have a space after them, one without is likely a decimal mark.
            if (pointed || part.Text.Contains('.', StringComparison.Ordinal) || !(brackets[^1] || IsSpacedComma(hasUnit ? 4 : 3)))
            {
                return null;
            }

            var both = Join(whole, 2);
            return Report(Messages.CommaInNumber(At(both), $"{whole.Text}.{part.Text}", $"{whole.Text}, {part.Text}"), both, STRAY);
        }

        var groups = new List<string> { whole.Text };
        for (; Touching(1) is { Type: COMMA } && Touching(2) is { Type: NUMBER } group; index += 2)
        {
            groups.Add(group.Text);
        }

        var token = whole with { End = tokens[index].End };
        var grouped = string.Join('_', groups);
        var decimalForm = $"{whole.Text.Replace('.', '_')}.{part.Text}";
        var message =
            groups.Count > 2 || part.Text.Contains('.', StringComparison.Ordinal)
                ? Messages.CommaInNumber(At(token), grouped, null)
                : Messages.CommaInNumber(
                    At(token),
                    decimalForm,
                    part.Text.Length == 3 && whole.Text != "0" && !pointed && !hasUnit ? grouped : null
                );
        return Report(message, token, STRAY);
    }

    // Word turns a date's hyphens into dashes.
    private Token? DashedDate(Token year)
    {
        if (
            year.Text.Length != 4
            || Touching(1) is not { Type: STRAY } dash
            || !IsDash(dash.Text[0])
            || Touching(2) is not { Type: NUMBER } month
            || Touching(3)?.Text != dash.Text
            || Touching(4) is not { Type: NUMBER } day
        )
        {
            return null;
        }

        var token = Join(year, 4);
        return Report(Messages.DateForm(At(token), IsoDate($"{year.Text}-{month.Text}-{day.Text}")), token, STRAY);
    }

    // `2010-06` and `2012-2014` look like dates and would be subtractions.
    private Token? YearAndMonth(Token year)
    {
        if (
            year.Text is not (['1', '9', not '.', not '.'] or ['2', '0', not '.', not '.'])
            || Touching(1) is not { Type: MINUS }
            || Touching(2) is not { Type: NUMBER, Text.Length: 2 or 4 }
        )
        {
            return null;
        }

        var token = Join(year, 2);
        return Report(Messages.DateForm(At(token), null), token, STRAY);
    }

    private static bool IsDash(char character) => character is '\u2212' or (>= '\u2010' and <= '\u2014');

    private bool IsSpacedComma(int ahead) =>
        Peek(ahead) is { Type: COMMA } && Peek(ahead + 1) is { Type: not (NEWLINE or COMMENT) } && Touching(ahead + 1) is null;

    // One token in place of the current one and some after it.
    private Token Join(Token first, int more) => first with { End = tokens[index += more].End };

    private Token? Peek(int ahead) => index + ahead < tokens.Count ? tokens[index + ahead] : null;

    private Token? Touching(int ahead) =>
        index + ahead > 0 && Peek(ahead) is { } token && token.Start == tokens[index + ahead - 1].End ? token : null;

    private Token Report(Diagnostic diagnostic, Token token, int type)
    {
        diagnostics.Add(diagnostic);
        return token with { Type = type, Text = diagnostic.Fix ?? token.Text };
    }

    private Location At(Token token) => token.In(source);
}
