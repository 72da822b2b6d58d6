using System.CommandLine;
using Wacc.Engine.Loading;
using Wacc.Language;
using Wacc.Reports.Documents;

namespace Wacc.Cli.Commands;

internal sealed class ShowCommand : WaccCommand
{
    private readonly Argument<string> name;

    public ShowCommand(Terminal terminal)
        : base(terminal, "show", "Print the script that declares a bundled name.", "wacc show bk3_10_098") =>
        name = With(
            new Argument<string>("NAME") { Description = "A methodology, a decision, a standard or a function of the standard library." }
        );

    protected override int Execute(ParseResult call)
    {
        var wanted = call.GetRequiredValue(name);
        var source = Library.FindFunction(wanted)?.Location.Source
            ?? (
                Target.Find(new(), wanted) is var target && target.Named is { } block
                    ? block.Location.Source
                    : target.Compilation.Scripts.Trees[0].Source
            );
        Terminal.Write(string.Join('\n', source.Text.ReplaceLineEndings("\n").Split('\n').Select(PlainText.Safe)));
        return ExitCode.Fine;
    }
}
