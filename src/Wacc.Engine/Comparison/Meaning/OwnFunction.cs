using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Engine.Comparison;

/// <summary>A function that a script defines itself, in wacc or in C#.</summary>
/// <param name="Body">Its text without indentation, blank lines and lines of comment.</param>
internal sealed record OwnFunction(string Name, string Parameters, string Body, Location Location, IReadOnlyList<string> Citations)
{
    /// <summary>The one that a node calls, if it does.</summary>
    public static OwnFunction? Of(Node node) =>
        node switch
        {
            FunctionNode { Function: { Location.Source.IsBundled: false } own } => new(
                own.Name.Text,
                string.Join(", ", own.Parameters.Select(parameter => parameter.Name.Text)),
                Lines(own.Body!.Location, "#"),
                own.Location,
                own.Citations
            ),
            CallNode { Function: { Code: { } code } coded } => new(
                coded.Name,
                string.Join(", ", coded.Parameters.Select(parameter => parameter.Name)),
                Lines(code, "//"),
                code,
                []
            ),
            _ => null,
        };

    public override string ToString() => $"{Name}({Parameters}) = {Body.Replace('\n', ' ')}";

    private static string Lines(Location text, string comment) =>
        string.Join(
            '\n',
            text.Text.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !line.StartsWith(comment, StringComparison.Ordinal))
        );
}
