using System.CommandLine;
using System.CommandLine.Parsing;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;

namespace Wacc.Cli;

/// <summary>Turns a command line that does not parse into one diagnostic.</summary>
internal static class CallFaults
{
    public static void ThrowIfAny(ParseResult call)
    {
        var command = call.CommandResult.Command;
        var isRoot = command.Subcommands.Count > 0;

        // The parser would take a misspelt flag for a path.
        var flag = call
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
            ?.Value;
        var why =
            flag is not null
                ? $"There is no flag {flag}.{Wording.Suggest(Wording.Nearest(flag, command.Options.Select(option => option.Name)))}"
            : call.Errors.Count == 0 ? null
            : isRoot && call.UnmatchedTokens is [var word, ..]
                ? $"There is no command '{word}'.{Wording.Suggest(Wording.Nearest(word, command.Subcommands.Select(other => other.Name)))}"
            : string.Join(' ', call.Errors[0].Message.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries));
        if (why is not null)
        {
            throw new DiagnosticException(Messages.BadCall(why, isRoot ? "wacc" : $"wacc {command.Name}"));
        }
    }
}
