using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The 04 series: what goes wrong, or looks wrong, while a decision is evaluated.</summary>
internal static partial class Messages
{
    public static Diagnostic CannotCompute(Location at, string figure, string why) =>
        Error(401, at, $"'{figure}' cannot be computed. {why}");

    public static Diagnostic UnreadableData(Location at, string name, string why) =>
        Error(402, at, $"The data for '{name}' cannot be used. {why}");

    public static Diagnostic NotCovered(Location at, string figure, string why) =>
        Error(403, at, $"The data do not suffice for '{figure}'. {why}");

    public static Diagnostic NoDate(Location at, string figure, string decision) =>
        Error(
            404,
            at,
            $"'{figure}' needs the decision's date, and '{decision}' has none. Add a line such as 'as of 2021-03-31', or pass --as-of."
        );

    public static Diagnostic NoWacc(string decision, IReadOnlyList<string> needs, string? reason) =>
        Error(
            405,
            null,
            $"'{decision}' gives no wacc without {Wording.List(needs)}. {reason ?? "Supply what is missing with 'given', 'published' or 'data', or with --set or --data."}"
        );

    public static Diagnostic Swallowed(Location at, string figure, IEnumerable<string> changes, IReadOnlyList<string> needs) =>
        Warning(
            450,
            at,
            $"The print stands in for '{figure}' for want of {Wording.List(needs)}, so it does not reflect {Wording.List(changes)}."
        );

    public static Diagnostic Implausible(Location at, string figure, string value, string least, string most) =>
        Warning(451, at, $"'{figure}' is {value}, outside the usual range of {least} to {most}. Check its units.");

    public static Diagnostic DoubtfulData(Location at, string message) => Warning(452, at, message);

    public static Diagnostic NoWindow(Location at, string figure) =>
        Warning(453, at, $"'{figure}' has no window, so it uses all the data up to the decision's date. Add one, such as 'over 5 years'.");

    public static Diagnostic ErratumStandsIn(Location at, string figure) =>
        Warning(
            458,
            at,
            $"The print of '{figure}' is marked as an erratum, but it stands in, so it is used as it is and nothing checks it. Add the right value with 'given'."
        );

    public static Diagnostic SetInVain(string figure) =>
        Warning(459, null, $"The wacc does not depend on '{figure}', so setting it leaves the wacc as it was.");

    public static Diagnostic EmptyCells(Location at, string figure, IReadOnlyList<string> rows) =>
        Warning(454, at, $"'{figure}' leaves out {Wording.List(rows)}, for an empty cell.");
}
