using System.CommandLine;
using System.Text;
using Wacc.Engine.Explaining;
using Wacc.Reports.Html;

namespace Wacc.Cli.Commands;

internal sealed class ReportCommand : DecisionCommand
{
    private readonly Argument<string> target;
    private readonly Option<string> output;

    public ReportCommand(Terminal terminal)
        : base(terminal, "report", "Write a self-contained page on a decision, or on how two differ.", "wacc report bk3_10_098 -o annex.html")
    {
        target = WithTarget();
        output = With(new Option<string>("--output", "-o") { Description = "The page to write.", HelpName = "FILE.html", Required = true });
    }

    protected override int Execute(ParseResult call)
    {
        var dossier = Dossier.Of(Load(call, call.GetRequiredValue(target)));
        var page = new Report([], dossier.Result.Warnings).Of(dossier);
        Terminal.WriteFile(call.GetRequiredValue(output), stream => stream.Write(Encoding.UTF8.GetBytes(page)));
        return ExitCode.Fine;
    }
}
