using System.CommandLine;
using Wacc.Engine.Comparison;
using Wacc.Engine.Explaining;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Html;

namespace Wacc.Cli.Commands;

internal sealed class ReportCommand : DecisionCommand
{
    private readonly Argument<string> target;
    private readonly Argument<string?> other;
    private readonly Option<string> output,
        on;

    public ReportCommand(Terminal terminal)
        : base(
            terminal,
            "report",
            "Write a self-contained page on a decision, or on how two differ.",
            "wacc report bk3_10_098 -o annex.html"
        )
    {
        target = WithTarget();
        other = With(
            new Argument<string?>("B")
            {
                Description = "A decision or a methodology to compare it with. Flags then change B alone.",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        output = With(
            new Option<string>("--output", "-o")
            {
                Description = "The page to write.",
                HelpName = "FILE.html",
                Required = true,
            }
        );
        on = With(
            new Option<string>("--on")
            {
                Description = "The figure for the sensitivity and the bridge. The default is wacc.",
                HelpName = "NAME",
            }
        );
    }

    protected override int Execute(ParseResult call)
    {
        var file = new TextFile(call.GetRequiredValue(output), ".html", ".htm");
        var report = new Report(Changes(call));
        if (call.GetValue(other) is { } second)
        {
            file.Write(Pair(call, report, second));
            return ExitCode.Fine;
        }

        var dossier = Dossier.Of(Load(call, call.GetRequiredValue(target)), call.GetValue(on));
        Terminal.Report(dossier.Warnings);
        file.Write(report.Of(dossier));
        return ExitFor(dossier.Plan, dossier.Result.Wacc);
    }

    private string Pair(ParseResult call, Report report, string second)
    {
        var workspace = NewWorkspace(call);
        Target[] targets = [Target.Find(workspace, call.GetRequiredValue(target)), Target.Find(workspace, second)];
        var plans = targets.Select((found, i) => found.DecisionOrMethodology(i == 0 ? null : OverridesOf(call))).ToList();
        var sides = plans.ConvertAll(plan => plan.IsDecision ? Dossier.Of(workspace.Evaluate(plan), call.GetValue(on)) : null);
        var difference = Difference.Of(plans[0], plans[1], workspace.Evaluate, call.GetValue(on));
        DiagnosticException.ThrowIfAnyError(difference.Errors);
        Terminal.Report([
            .. targets.SelectMany(found => found.Warnings),
            .. sides.SelectMany(side => side?.Warnings ?? []),
            .. difference.Warnings,
        ]);
        return report.Of(difference, sides[0], sides[1]);
    }
}
