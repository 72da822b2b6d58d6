using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>A message about a place in a script. Its wording may improve; its code keeps its meaning.</summary>
/// <param name="Location">Null for a fault in the call itself, such as an unknown target.</param>
/// <param name="Fix">Text to put in place of the location's, where the remedy is evident.</param>
internal sealed record Diagnostic(string Code, Severity Severity, string Message, Location? Location, string? Fix = null)
{
    public bool IsError => Severity == Severity.Error;

    /// <summary>Without repeats, and in the order of each file.</summary>
    public static IReadOnlyList<Diagnostic> InOrder(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Distinct().GroupBy(d => d.Location?.Source).SelectMany(file => file.OrderBy(d => d.Location?.Start ?? 0))];

    public override string ToString() => $"{(Location is null ? "" : $"{Location}: ")}{(IsError ? "error" : "warning")} {Code}: {Message}";
}
