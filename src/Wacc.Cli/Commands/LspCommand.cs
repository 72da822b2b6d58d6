using System.CommandLine;
using Wacc.LanguageServer;

namespace Wacc.Cli.Commands;

internal sealed class LspCommand : WaccCommand
{
    public LspCommand(Terminal terminal)
        : base(terminal, "lsp", "Serve an editor, over standard input and output. It never runs C#.", "wacc lsp") =>
        With(new Option<bool>("--stdio") { Description = "Changes nothing. Some editors pass it.", Arity = ArgumentArity.Zero });

    // The protocol asks for exit code 1 if the editor did not shut the server down first.
    protected override int Execute(ParseResult call) =>
        Server.Serve(Console.OpenStandardInput(), Console.OpenStandardOutput()) ? ExitCode.Fine : ExitCode.Finding;
}
