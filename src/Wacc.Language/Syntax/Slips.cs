using System.Globalization;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Reports the slips of typing and pasting, and puts what was meant in their place so that one slip gives one message.</summary>
internal sealed class Slips(SourceText source, List<Token> tokens, List<Diagnostic> diagnostics)
{
    private readonly List<Token> repaired = new(tokens.Count);
    private int index;
    private int depth;

    /// <summary>The tokens without comments and slips. A STRAY token that remains has been reported.</summary>
    public List<Token> Repair()
    {
        for (; index < tokens.Count; index++)
        {
            var token = tokens[index];
            depth = token.Opens ? depth + 1 : token.Closes ? Math.Max(0, depth - 1) : token.Type is RBRACE or TABLE_OPEN ? 0 : depth;
            var meant = token.Type switch
            {
                COMMENT => null,
                STRAY => Stray(token),
                NUMBER => CommaNumber(token) ?? YearAndMonth(token) ?? token,
                BAD_DATE => Report(Messages.DateForm(At(token), IsoDate(token.Text)), token, STRAY),
                CURLY_STRING => Report(Messages.WrongQuotes(At(token), $"\"{token.Text[1..^1]}\""), token, STRING),
                OPEN_STRING when token.Text.TrimEnd() is [.. var text, '\u201D' or '\u201C'] => Report(Messages.WrongQuotes(At(token), text + '"'), token, STRING),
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
            .Select(form => DateOnly.TryParseExact(text.Replace('/', '-'), form, CultureInfo.InvariantCulture, default, out var date) ? $"{date:O}" : null)
            .OfType<string>().Distinct().ToList();
        return readings is [var only] ? only : null;
    }

    private Token? Stray(Token token)
    {
        var character = token.Text[0];
        var (type, plain, name) = character switch
        {
            '\u2212' or '\u2013' or '\u2014' or '\u2010' or '\u2011' or '\u2012' => (MINUS, "-", $"the dash '{character}'"),
            '\u00D7' or '\u00B7' or '\u2217' or '\u22C5' => (STAR, "*", $"'{character}'"),
            '\u00F7' => (SLASH, "/", $"'{character}'"),
            '\u2264' => (COMPARISON, "<=", $"'{character}'"),
            '\u2265' => (COMPARISON, ">=", $"'{character}'"),
            '\u2260' => (COMPARISON, "!=", $"'{character}'"),
            ';' when depth > 0 => (COMMA, ",", "';'"),
            ';' when Peek(1) is null or { Type: NEWLINE or COMMENT } => (SPACE, "", "';'"),
            '\u200B' or '\uFEFF' or '\u00AD' => (SPACE, "", $"the invisible character U+{(int)character:X4}"),
            _ when char.IsWhiteSpace(character) => (SPACE, " ", $"the special space U+{(int)character:X4}"),
            _ => (STRAY, null, char.IsControl(character) || char.IsSurrogate(character) ? $"the character U+{(int)character:X4}" : $"'{character}'"),
        };
        while (type is STRAY or SPACE && Touching(1) is { Type: STRAY } next && (type == STRAY || next.Text[0] == character))
        {
            (token, index) = (token with { End = next.End }, index + 1);
        }

        var meant = Report(plain is null ? Messages.StrayCharacter(At(token), name) : Messages.PastedCharacter(At(token), name, plain), token, type);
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
        if (depth > 0 && !padded && !named && !(hasUnit && whole.Text != "0" && !pointed))
        {
            return null;
        }

        var groups = new List<string> { whole.Text };
        for (; Touching(1) is { Type: COMMA } && Touching(2) is { Type: NUMBER } group; index += 2)
        {
            groups.Add(group.Text);
        }

        var token = whole with { End = tokens[index].End };
        var grouped = string.Join('_', groups);
        var decimalForm = $"{whole.Text.Replace('.', '_')}.{part.Text}";
        var message = groups.Count > 2 || part.Text.Contains('.', StringComparison.Ordinal) ? Messages.CommaInNumber(At(token), grouped, null)
            : Messages.CommaInNumber(At(token), decimalForm, part.Text.Length == 3 && whole.Text != "0" && !pointed && !hasUnit ? grouped : null);
        return Report(message, token, STRAY);
    }

    // `2010-06` and `2012-2014` look like dates and would be subtractions.
    private Token? YearAndMonth(Token year)
    {
        if (year.Text is not (['1', '9', not '.', not '.'] or ['2', '0', not '.', not '.'])
            || Touching(1) is not { Type: MINUS } || Touching(2) is not { Type: NUMBER, Text.Length: 2 or 4 } month)
        {
            return null;
        }

        index += 2;
        var token = year with { End = month.End };
        return Report(Messages.DateForm(At(token), null), token, STRAY);
    }

    private Token? Peek(int ahead) => index + ahead < tokens.Count ? tokens[index + ahead] : null;

    private Token? Touching(int ahead) => Peek(ahead) is { } token && token.Start == tokens[index + ahead - 1].End ? token : null;

    private Token Report(Diagnostic diagnostic, Token token, int type)
    {
        diagnostics.Add(diagnostic);
        return token with { Type = type, Text = diagnostic.Fix ?? token.Text };
    }

    private Location At(Token token) => new(source, token.Start, token.End);
}
