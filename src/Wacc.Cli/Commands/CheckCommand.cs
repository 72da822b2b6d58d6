using System.CommandLine;
using Wacc.Engine.Conformance;
using Wacc.Engine.Loading;
using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class CheckCommand : WaccCommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<string> against;
    private readonly Func<ParseResult, Format> format;
    private readonly Func<ParseResult, Workspace> newWorkspace;

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Find the errors in scripts. It needs none of their data.", "wacc check decision.wacc")
    {
        paths = With(new Argument<string[]>("PATH") { Description = "Files, folders or bundled names.", Arity = ArgumentArity.OneOrMore });
        against = With(
            new Option<string>("--against")
            {
                Description = "Also judge the rules by a standard, such as ec_notice_2019 or file.wacc#name.",
                HelpName = "STANDARD",
            }
        );
        (format, newWorkspace) = (WithFormat(), WithWorkspace());
    }

    protected override int Execute(ParseResult call)
    {
        var workspace = newWorkspace(call);
        var targets = Target.FindAll(workspace, call.GetRequiredValue(paths));
        var standard = call.GetValue(against) is { } name ? Assessment.FindStandard(workspace, targets, name) : null;

        // Two scripts that use a third each report its faults.
        List<Diagnostic> diagnostics =
        [
            .. targets
                .Concat(standard is null ? [] : [standard])
                .SelectMany(Checker.Of)
                .DistinctBy(d => (d.Code, d.Message, d.Location?.Source.Path ?? d.Location?.Source.Name, d.Location?.Start)),
        ];
        var view = new DiagnosticsView(diagnostics);
        if (standard is not null && !diagnostics.Exists(d => d.IsError))
        {
            var assessments = Assessment.Of(targets, standard);
            Terminal.Report(format(call) == Format.Json ? [] : diagnostics);
            Terminal.Show(new AssessmentView(assessments, view), format(call));
            return assessments.Any(assessment => assessment.IsBroken) ? ExitCode.Finding : ExitCode.Fine;
        }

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
