using System.CommandLine;
using Wacc.Engine.Loading;
using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class CheckCommand : WaccCommand
{
    private readonly Argument<string[]> paths;
    private readonly Func<ParseResult, Format> format;
    private readonly Func<ParseResult, Workspace> newWorkspace;

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Find the errors in scripts. It needs none of their data.", "wacc check decision.wacc")
    {
        paths = With(new Argument<string[]>("PATH") { Description = "Files, folders or bundled names.", Arity = ArgumentArity.OneOrMore });
        (format, newWorkspace) = (WithFormat(), WithWorkspace());
    }

    protected override int Execute(ParseResult call)
    {
        var targets = Target.FindAll(newWorkspace(call), call.GetRequiredValue(paths));

        // Two scripts that use a third each report its faults.
        List<Diagnostic> diagnostics = [.. targets.SelectMany(Checker.Of).DistinctBy(d => (d.Code, d.Message, d.Location?.Source.Path ?? d.Location?.Source.Name, d.Location?.Start))];
        var view = new DiagnosticsView(diagnostics);
        if (format(call) == Format.Text)
        {
            Terminal.Report(diagnostics);
            Terminal.Write(view.Summary + "\n");
        }
        else
        {
            Terminal.Show(view, format(call));
        }

        return diagnostics.Exists(d => d.IsError) ? ExitCode.Wrong : ExitCode.Fine;
    }
}
