using Wacc.Language.Text;
using static System.FormattableString;

namespace Wacc.Language.Diagnostics;

/// <summary>The 07 series: history, sweep and simulate.</summary>
internal static partial class Messages
{
    public static Diagnostic TooMuchWork(double asked, string what, int limit) =>
        Error(701, null, Invariant($"That is {asked:N0} {what}, and the limit is {limit:N0}."));

    public static Diagnostic TooManyToTally(int figures, int draws) =>
        Error(
            702,
            null,
            Invariant(
                $"The percentiles of {figures:N0} figures over {draws:N0} draws would take too much memory. Pick figures with --on, or draw fewer."
            )
        );

    public static Diagnostic Backwards(string end, string start) =>
        Error(703, null, $"The range runs backwards: {end} lies before {start}.");

    public static Diagnostic NoHeadline(string decision) =>
        Error(704, null, $"'{decision}' has no wacc. Name the figure to report with --on.");

    public static Diagnostic UnfitFigure(string flag, string wanted, string figure, string actual) =>
        Error(705, null, $"{flag} takes {wanted}, and '{figure}' is {actual}.");

    public static Diagnostic NothingUncertain(string decision) =>
        Error(
            706,
            null,
            $"Nothing in '{decision}' is uncertain. Add a line such as 'uncertain equity_risk_premium ~ uniform(5%, 5.5%)' to it, or to a decision that extends it."
        );

    public static Diagnostic CannotDraw(Location at, string figure, string why) => Error(707, at, $"'{figure}' cannot be drawn. {why}");

    public static Diagnostic StartsUnsmoothed(DateOnly first, DateOnly last) =>
        Warning(
            750,
            null,
            $"The first year ({(first == last ? $"{first:O}" : $"{first:O} to {last:O}")}) starts unsmoothed. Each later date is smoothed with the date a year before it."
        );

    public static Diagnostic MissingInHistory(string figure, IReadOnlyList<string> needs) =>
        Warning(751, null, $"'{figure}' is missing, for want of {Wording.List(needs)}.");

    public static Diagnostic LooksAhead(Location at, string figure, DateOnly decided) =>
        Warning(752, at, $"'{figure}' is held at its value of {decided:O}, which the earlier dates of the history could not have known.");

    public static Diagnostic MovesNothing(string adjective, string figure, IEnumerable<string> results) =>
        Warning(
            753,
            null,
            $"The {adjective} '{figure}' has no effect on {Wording.List(results, "or", most: 4)}: no rule in force leads from one to the other."
        );

    public static Diagnostic InvalidPoints(int invalid, int all, string first, Diagnostic fault) =>
        Warning(
            754,
            fault.Location,
            Invariant($"The model is invalid at {invalid:N0} of {all:N0} points, first at {first}: {fault.Message}")
        );

    public static Diagnostic InvalidDraws(int invalid, int all, string first, Diagnostic fault) =>
        Warning(
            755,
            fault.Location,
            Invariant(
                $"{invalid:N0} of {all:N0} draws are invalid{(invalid < all ? ", and every statistic leaves them out" : "")}. The first has {first}: {fault.Message}"
            )
        );

    public static Diagnostic LeavesUsualRange(string figure, string value, string least, string most) =>
        Warning(756, null, $"'{figure}' reaches {value}, outside the usual range of {least} to {most}.");

    public static Diagnostic SetNotDrawn(Location at, string figure) => Warning(757, at, $"--set fixes '{figure}', so it is not drawn.");

    public static Diagnostic DrawnApart(Location at, string figure) =>
        Warning(
            758,
            at,
            $"The distribution of '{figure}' rests on another uncertain figure. It takes that figure's value in the decision, not its draws: all draws are independent."
        );

    public static Diagnostic WaccHeldFixed() =>
        Warning(
            759,
            null,
            "'wacc' is the same at every date, since all that it rests on is given or printed. Bind its sources with --data."
        );

    /// <summary>Another message, with the first date of a history at which it arose.</summary>
    public static Diagnostic AtDates(Diagnostic diagnostic, DateOnly first, int more) =>
        diagnostic with
        {
            Message = $"As of {first:O}{(more == 0 ? "" : $" and {Wording.Count(more, "later date")}")}: {diagnostic.Message}",
        };
}
