using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>The 05 series: faults in the call itself.</summary>
internal static partial class Messages
{
    public static Diagnostic UnknownTarget(string name, string? file, string? nearest) =>
        Error(
            501,
            null,
            file is null
                ? $"'{name}' is neither a file nor a bundled name.{(nearest is null ? " 'wacc list' shows the bundled names." : Wording.Suggest(nearest))}"
                : $"{file} has nothing named '{name}'.{Wording.Suggest(nearest)}"
        );

    public static Diagnostic UnclearTarget(string file, string wanted, IReadOnlyList<string> names) =>
        Error(
            502,
            null,
            names.Count == 0 ? $"{file} has no {wanted}." : $"{file} has {Wording.List(names)}. Name one, as in {file}#{names[^1]}."
        );

    public static Diagnostic WrongTarget(string name, string actual, string wanted, IReadOnlyList<string> decisions) =>
        Error(
            503,
            null,
            $"'{name}' is a {actual}, and a {wanted} is needed here.{(decisions.Count == 0 ? "" : $" Try {Wording.List(decisions, "or")}.")}"
        );

    public static Diagnostic BadFlag(string flag, string text, string form) =>
        Error(504, null, $"{flag} takes {form}, and '{text}' is not that.");

    public static Diagnostic BadCall(string why, string command) => Error(505, null, $"{why} '{command} --help' shows how to call it.");

    public static Diagnostic NothingThere(string place, string what) => Error(506, null, $"There is no {what} in {place}.");

    public static Diagnostic CannotWrite(string path, string why) =>
        Error(507, null, $"{path} could not be written, and is unchanged: {why}");

    public static Diagnostic CannotWriteOutput(string why) =>
        CannotWrite("", why) with
        {
            Message = $"Standard output could not be written, and may be cut short: {why}",
        };

    public static Diagnostic AlreadyThere(string path) =>
        Error(510, null, $"{path} is already there, and is unchanged. Choose another name.");

    public static Diagnostic OutOfMemory() => Error(508, null, "The script and its data need more memory than there is.");

    public static Diagnostic Defect(string what) =>
        Error(509, null, $"wacc failed through a fault of its own ({what}). Please report it, with the script and the command.");
}
