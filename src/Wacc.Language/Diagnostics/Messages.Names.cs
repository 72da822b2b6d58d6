using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The 02 series: names, and how declarations refer to each other.</summary>
internal static partial class Messages
{
    public static Diagnostic Undefined(Location at, string name, string? nearest, string? hint = null) =>
        Error(
            201,
            at,
            $"'{name}' is not defined.{Wording.Suggest(nearest)}{(nearest is null && hint is not null ? " " + hint : "")}",
            nearest
        );

    public static Diagnostic DefinedTwice(Location at, string name, Location first) =>
        Error(
            202,
            at,
            $"'{name}' is already defined {(first.Source == at.Source ? $"on line {first.Line}" : $"at {first}")}. Remove or rename one of the two."
        );

    public static Diagnostic Cycle(Location at, IEnumerable<string> path) =>
        Error(
            203,
            at,
            $"This depends on itself: {string.Join(" -> ", path.Count() > 20 ? [.. path.Take(10), "…", .. path.TakeLast(5)] : path)}."
        );

    public static Diagnostic UnknownFunction(Location at, string? nearest) =>
        Error(
            204,
            at,
            $"There is no function '{at.Text}'.{(at.Text == "IF" ? " A choice is written: if a > b then a else b." : Wording.Suggest(nearest))}",
            nearest
        );

    public static Diagnostic UnknownArgument(Location at, string function, string? nearest, IEnumerable<string> names) =>
        Error(
            205,
            at,
            $"'{function}' has no argument '{at.Text}'.{(nearest is null ? $" It takes {Wording.List(names)}." : Wording.Suggest(nearest))}",
            nearest
        );

    public static Diagnostic WrongArguments(Location at, string function, string fault, IEnumerable<string> names) =>
        Error(206, at, $"{Capital(fault)}. The call is {function}({string.Join(", ", names)}).");

    public static Diagnostic UnknownMember(
        Location at,
        string owner,
        string what,
        string name,
        string? nearest,
        IEnumerable<string> names
    ) =>
        Error(
            207,
            at,
            $"{Capital(owner)} has no {what} '{name}'.{(nearest is null ? $" It has {Wording.List(names)}." : Wording.Suggest(nearest))}",
            nearest
        );

    public static Diagnostic UnknownBlock(Location at, string wanted, string? actual, string? nearest) =>
        Error(
            208,
            at,
            actual is null
                ? $"There is no {wanted} '{at.Text}'.{Wording.Suggest(nearest)}"
                : $"'{at.Text}' is a {actual}, and a {wanted} is needed here.",
            nearest
        );

    public static Diagnostic NoSuchFigure(Location? at, string plan, string name, string? nearest) =>
        Error(209, at, $"'{plan}' has no figure '{name}'.{Wording.Suggest(nearest)}", nearest);

    public static Diagnostic UnreadableScript(Location? at, string why) => Error(210, at, why);

    public static Diagnostic NotEarlier(Location at, string decision, DateOnly date, string earlier, DateOnly earlierDate) =>
        Error(
            211,
            at,
            $"'{decision}' is dated {date:O} and comes after '{earlier}', which must be dated earlier, but is dated {earlierDate:O}."
        );

    public static Diagnostic UnknownStep(string name, string? nearest, IReadOnlyCollection<string> steps) =>
        Error(
            212,
            null,
            $"There is no step '{name}' to leave out.{(nearest is not null || steps.Count == 0 ? Wording.Suggest(nearest) : $" The steps are {Wording.List(steps)}.")}"
        );

    public static Diagnostic CSharpNotAllowed(Location at, string name) =>
        Error(
            213,
            at,
            $"'{name}' is written in C#, which can do anything that you can on this computer. If you trust the script, add --allow-csharp."
        );

    public static Diagnostic CSharpFault(Location at, string function, string code, string message) =>
        Error(214, at, $"'{function}' is not valid C#. {message} ({code})");

    public static Diagnostic UnusedInput(Location at, string keyword) =>
        Warning(250, at, $"No rule uses the {keyword} '{at.Text}'. Use it or remove it.");

    public static Diagnostic NothingChecks(Location at, string name) =>
        Warning(
            251,
            at,
            $"Nothing checks or uses the published '{name}': no rule or input has that name. Add a rule for it, or remove it."
        );

    public static Diagnostic ForgottenInput(Location at, string decision, IReadOnlyList<string> needs) =>
        Warning(
            252,
            at,
            $"'{decision}' cannot give its wacc without {Wording.List(needs)}. Add a 'given', 'published' or 'data' line, or say why not: incomplete \"…\"."
        );

    public static Diagnostic StrayRule(Location at, string nearest) =>
        Warning(258, at, $"Nothing uses the rule '{at.Text}'.{Wording.Suggest(nearest)}", nearest);

    public static Diagnostic CSharpUnchecked(Location at) =>
        Warning(259, at, $"'{at.Text}' is written in C#, and was not compiled. If you trust the script, add --allow-csharp.");

    public static Diagnostic StepReplaced(Location rule, string step) =>
        Warning(
            254,
            rule,
            $"A given value replaces the rule for '{rule.Text}' with its steps, so leaving out '{step}' does not change it."
        );

    public static Diagnostic IgnoredColumn(Location at, string name) =>
        Warning(253, at, $"The file has a column for '{name}', but a rule computes it, and the file's column is not used.");
}
