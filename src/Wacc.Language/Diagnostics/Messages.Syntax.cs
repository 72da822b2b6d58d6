using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The catalogue of diagnostics: one method and one code each. The 01 series is about how a script is written.</summary>
internal static partial class Messages
{
    public static Diagnostic Unexpected(Location at, string found, string? expected, string? hint) =>
        Error(
            101,
            at,
            (expected is null ? $"{Capital(found)} does not belong here." : $"Expected {expected}, but found {found}.")
                + (hint is null ? "" : " " + hint)
        );

    public static Diagnostic StrayCharacter(Location at, string character) =>
        Error(102, at, $"{Capital(character)} has no meaning in a script.");

    public static Diagnostic PastedCharacter(Location at, string found, string plain) =>
        Error(103, at, $"Write {(plain == " " ? "a plain space" : plain == "" ? "nothing" : $"'{plain}'")} in place of {found}.", plain);

    public static Diagnostic WrongQuotes(Location at, string plain) =>
        Error(104, at, $"Text goes between straight double quotes: {plain}.", plain);

    public static Diagnostic UnclosedText(Location at) => Error(105, at, "This text has no closing quote on its line.", at.Text + '"');

    public static Diagnostic CommaInNumber(Location at, string? plain, string? other) =>
        Error(
            106,
            at,
            other is null
                ? $"Numbers have a decimal point, and '_' between thousands: {plain}."
                : $"'{at.Text}' could be read two ways. Write {plain} or {other}.",
            other is null ? plain : null
        );

    public static Diagnostic DateForm(Location at, string? iso) =>
        Error(
            107,
            at,
            $"A date is written year-month-day{(iso is null ? ", as in 2010-06-30" : $": {iso}")}. For arithmetic, put spaces around the operators.",
            iso
        );

    public static Diagnostic NoSuchDate(Location at) => Error(108, at, $"There is no such date as {at.Text}.");

    public static Diagnostic Unclosed(Location at, string closer) => Error(109, at, $"This '{at.Text}' is never closed. Add '{closer}'.");

    public static Diagnostic MissingOpenBrace(Location at) => Error(110, at, "This line must end with '{'.", at.Text + " {");

    public static Diagnostic UnknownKeyword(Location at, string? nearest, string expected) =>
        Error(
            111,
            at,
            nearest is null
                ? $"'{at.Text}' is not known here. Expected {expected}."
                : $"'{at.Text}' is not known here.{Wording.Suggest(nearest)}",
            nearest
        );

    public static Diagnostic TwoReadings(Location at, string one, string other) =>
        Error(112, at, $"This could be read two ways. Write {one} or {other}.");

    public static Diagnostic RaggedRow(Location at, int cells, int columns) =>
        Error(
            113,
            at,
            $"This row has {Wording.Count(cells, "cell")}, but the table has {Wording.Count(columns, "column")}. An empty cell still needs its '|'."
        );

    public static Diagnostic BadHeading(Location at) =>
        Error(
            114,
            at,
            "A table's first row names its columns, without quotes or spaces, and with '|' only between them: ticker | firm_value."
        );

    public static Diagnostic UnquotedCell(Location at, bool meansNothing) =>
        Error(
            115,
            at,
            (meansNothing ? "" : $"Text in a table goes in quotes: \"{at.Text}\". ") + "A missing value is an empty cell.",
            meansNothing ? "" : $"\"{at.Text}\""
        );

    public static Diagnostic Misplaced(Location at, string what, string where) => Error(116, at, $"{Capital(what)} belongs {where}.");

    public static Diagnostic BadNumber(Location at, string why) => Error(117, at, $"'{at.Text}' {why}.");

    public static Diagnostic Repeated(Location at, string what) => Error(118, at, $"{Capital(what)} is stated twice. Keep one.");

    public static Diagnostic OverLimit(Location? at, string what, int limit) =>
        Error(119, at, FormattableString.Invariant($"Over the limit of {limit:N0} {what}."));

    public static Diagnostic RaggedHeading(Location at, int cells, int columns) =>
        Error(120, at, $"This names {Wording.Count(columns, "column")}, but every row has {Wording.Count(cells, "cell")}.");

    internal static Diagnostic Error(int number, Location? at, string message, string? fix = null) =>
        new($"WACC{number:0000}", Severity.Error, message, at, fix);

    internal static Diagnostic Warning(int number, Location? at, string message, string? fix = null) =>
        Error(number, at, message, fix) with
        {
            Severity = Severity.Warning,
        };

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
