using System.CommandLine;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Language.Formatting;
using Wacc.Language.Syntax;
using Wacc.Reports.Documents;

namespace Wacc.Cli.Commands;

internal sealed class FmtCommand : WaccCommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> check;

    public FmtCommand(Terminal terminal)
        : base(terminal, "fmt", "Give scripts the one layout, and list those that change.", "wacc fmt --check examples")
    {
        paths = With(new Argument<string[]>("PATH") { Description = "Files or folders.", Arity = ArgumentArity.OneOrMore });
        check = With(
            new Option<bool>("--check") { Description = "Write nothing, and exit 1 if a script would change.", Arity = ArgumentArity.Zero }
        );
    }

    protected override int Execute(ParseResult call)
    {
        var exit = ExitCode.Fine;
        foreach (var path in call.GetRequiredValue(paths).SelectMany(Target.ScriptsAt).Distinct().ToList())
        {
            try
            {
                exit = Math.Max(exit, Format(path, call.GetValue(check)));
            }
            catch (DiagnosticException fault)
            {
                Terminal.Report(fault.Diagnostics);
                exit = ExitCode.Wrong;
            }
        }

        return exit;
    }

    private int Format(string path, bool onlyChecks)
    {
        var file = ScriptFile.Read(path);
        var text = Formatter.Format(SyntaxTree.Parse(file.Source));
        if (text == file.Source.Text)
        {
            return ExitCode.Fine;
        }

        if (!onlyChecks)
        {
            // Renaming a new file into place would get round the protection.
            if (new FileInfo(file.Source.Path!).IsReadOnly)
            {
                throw new DiagnosticException(Messages.CannotWrite(path, "it is read-only."));
            }

            Terminal.WriteFile(path, stream => stream.Write(file.Encode(text)));
        }

        Terminal.Write(PlainText.Safe(path) + "\n");
        return onlyChecks ? ExitCode.Finding : ExitCode.Fine;
    }
}
