using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The 06 series: comparisons and standards.</summary>
internal static partial class Messages
{
    public static Diagnostic NothingToBridge(string decision, string figure, IReadOnlyList<string> needs) =>
        Error(
            601,
            null,
            $"The gap cannot be priced on '{figure}': "
                + (
                    needs.Count == 0
                        ? $"in '{decision}' it is not one number."
                        : $"'{decision}' cannot give it without {Wording.List(needs)}."
                )
        );

    public static Diagnostic NeedsTwoDecisions() =>
        Error(602, null, "--on names the figure on which a gap is priced, and a gap needs exactly two decisions.");

    public static Diagnostic NotInAStandard(Location at) =>
        Error(
            603,
            at,
            "A standard judges any methodology, so it cannot read data, tables or other decisions. Use standard names, plain values and questions such as window(…)."
        );

    public static Diagnostic NeedsAFigure(Location at, string question) =>
        Error(604, at, $"'{question}' asks about a figure's rule, so it takes a standard name, as in {question}(risk_free_rate).");

    public static Diagnostic EmptyStandard(Location at) => Error(605, at, $"'{at.Text}' has no 'require' line, so nothing could break it.");

    public static Diagnostic NeverTheAnswer(Location at, string question, IEnumerable<string> answers, string? nearest) =>
        Error(
            606,
            at,
            $"'{question}' never gives {at.Text}. It gives {Wording.List(answers.Select(answer => $"\"{answer}\""), "or")}.",
            nearest is null ? null : $"\"{nearest}\""
        );
}
