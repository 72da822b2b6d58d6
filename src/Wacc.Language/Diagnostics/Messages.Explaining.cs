using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The start of the 08 series: what <c>explain</c> and <c>report</c> cannot show.</summary>
internal static partial class Messages
{
    public static Diagnostic NoSuchCell(string column, string row, string why) =>
        Error(801, null, $"'{column}' has no cell [{row}]: {why}");

    public static Diagnostic OnlyUnderWindow(string name, IReadOnlyList<string> users) =>
        Error(802, null, $"'{name}' has a value only under the window of a rule that uses it. Explain {Wording.List(users, "or")}.");

    public static Diagnostic NothingToExplain(string decision, IReadOnlyList<string> figures) =>
        Error(
            803,
            null,
            $"'{decision}' has no 'wacc', so name the figure to explain{(figures.Count == 0 ? "" : $": {Wording.List(figures, "or", 6)}")}."
        );
}
