using System.CommandLine;
using Wacc.Engine.Results;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class ListCommand : WaccCommand
{
    private readonly Func<ParseResult, Format> format;

    public ListCommand(Terminal terminal)
        : base(terminal, "list", "List the bundled methodologies, decisions and standards.", "wacc list") => format = WithFormat();

    protected override int Execute(ParseResult call)
    {
        Terminal.Show(new ListView(CatalogueEntry.All(new())), format(call));
        return ExitCode.Fine;
    }
}
