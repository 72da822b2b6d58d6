using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The 03 series: kinds, units, windows and tables.</summary>
internal static partial class Messages
{
    public static Diagnostic WrongKind(Location at, string what, string wanted, string found, string? hint = null) =>
        Error(301, at, $"{Capital(what)} must be {wanted}, but this is {found}.{(hint is null ? "" : " " + hint)}");

    public static Diagnostic NeedsStatistic(Location at, string what, bool isSeries) =>
        Error(
            302,
            at,
            $"{Capital(what)} must be one number, but this is {(isSeries ? "a series" : "a column")}. Take a statistic of it, "
                + (isSeries ? "such as mean(…) over 5 years, or latest(…)." : "such as mean(…) or median(…).")
        );

    public static Diagnostic NeedsPercent(Location? at, string what, string written, string percent) =>
        Error(
            303,
            at,
            $"{Capital(what)} is a rate, so {written} needs '%' or 'bp'. Did you mean {percent}{(percent == written + "%" ? "" : $" or {written}%")}?",
            percent == written + "%" ? percent : null
        );

    public static Diagnostic WrongOperands(Location at, string symbol, IEnumerable<Kind> kinds, string? hint) =>
        Error(
            304,
            at,
            $"'{symbol}' does not apply to {Wording.List(kinds.Select(kind => kind.ToString()))}.{(hint is null ? "" : " " + hint)}"
        );

    public static Diagnostic ReachesNoSeries(Location at) =>
        Error(
            305,
            at,
            "This reaches no series: there is none before it, or each has a window already. Remove it, or move it to the rule that reads the series."
        );

    public static Diagnostic MixedRows(Location at, string one, string other) =>
        Error(
            306,
            at,
            $"The rows of '{one}' and of '{other}' do not line up. Take a statistic of one, or look a row up by its key: {other}.column[{one}.key]."
        );

    public static Diagnostic UnknownKind(Location at, string? nearest) =>
        Error(
            307,
            at,
            $"'{at.Text}' is not a kind."
                + (
                    nearest is not null
                        ? Wording.Suggest(nearest)
                        : " The kinds are rate, number, text, date, duration, boolean, rating and table, and rate, price or number before series, panel or list."
                ),
            nearest
        );

    public static Diagnostic PrintIsNoLiteral(Location at) =>
        Error(
            308,
            at,
            "A published figure is one number as it was printed, such as 4.07%, or a table. For a value that is worked out, use 'given'."
        );

    public static Diagnostic BadKey(Location at, string? key, int firstLine) =>
        Error(
            309,
            at,
            key is null
                ? "The first column names the row, so it cannot be empty."
                : $"The first column names the row, and {key} is on line {firstLine} already."
        );

    public static Diagnostic NotARating(Location at) => Error(310, at, $"{at.Text} is not a credit rating such as \"BBB-\" or \"Baa3\".");

    public static Diagnostic UnknownChoice(Location at, string parameter, IEnumerable<string> choices, string? nearest) =>
        Error(
            311,
            at,
            $"'{parameter}' is {Wording.List(choices.Select(choice => $"\"{choice}\""), "or")}.",
            nearest is null ? null : $"\"{nearest}\""
        );

    public static Diagnostic RoundsToDigits(Location at, int digits, bool isRate)
    {
        var multiple = "0." + "1".PadLeft(digits, '0') + (isRate ? "%" : "");
        return Error(
            312,
            at,
            $"'round to' takes a multiple, not a count of decimals. For {digits} decimals write {multiple}; for multiples of {digits}, {digits}.0{(isRate ? "%" : "")}.",
            multiple
        );
    }

    public static Diagnostic PrintOfTwoWindows(Location at, string figure, string one, string other) =>
        Error(
            313,
            at,
            $"'{figure}' is read both '{one}' and '{other}', and one print cannot be both. Publish the figures that have the windows instead."
        );

    public static Diagnostic PerhapsPercent(Location at, string name, string written) =>
        Warning(
            350,
            at,
            $"'{name}' looks like a rate, and {written} has no '%'. Write {written}%, or declare the rule as '{name}: number = …'.",
            written + "%"
        );
}
