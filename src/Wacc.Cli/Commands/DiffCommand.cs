using System.CommandLine;
using Wacc.Engine.Comparison;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class DiffCommand : DecisionCommand
{
    private readonly Argument<string> first;
    private readonly Argument<string[]> others;
    private readonly Option<string> on;
    private readonly Option<bool> exitCode;
    private readonly Func<ParseResult, Format> format;

    public DiffCommand(Terminal terminal)
        : base(
            terminal,
            "diff",
            "Show how rules differ and, for two decisions, what each difference is worth.",
            "wacc diff bk3_11_003 bk3c_16_017"
        )
    {
        first = With(new Argument<string>("A") { Description = "A methodology or a decision: a bundled name, a file, or file.wacc#name." });
        others = With(
            new Argument<string[]>("B")
            {
                Description = "What to compare it with. Flags change B alone. Several give a matrix.",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        on = With(
            new Option<string>("--on")
            {
                Description = "Price the gap in this figure. The default is wacc, or a WACC of one basis that both have.",
                HelpName = "NAME",
            }
        );
        exitCode = With(new Option<bool>("--exit-code") { Description = "Exit with 1 if anything differs." });
        format = WithFormat();
    }

    protected override int Execute(ParseResult call)
    {
        var (workspace, flags) = (NewWorkspace(call), OverridesOf(call));
        var targets = call.GetRequiredValue(others)
            .Prepend(call.GetRequiredValue(first))
            .Select(name => Target.Find(workspace, name))
            .ToList();
        List<Plan> plans = [.. targets.Select((target, i) => target.DecisionOrMethodology(i == 0 ? null : flags))];
        Terminal.Report(targets.SelectMany(target => target.Warnings));
        var differs = plans is [var left, var right]
            ? Pair(call, Difference.Of(left, right, workspace.Evaluate, call.GetValue(on)))
            : Matrix(call, plans);
        return differs && call.GetValue(exitCode) ? ExitCode.Finding : ExitCode.Fine;
    }

    private bool Pair(ParseResult call, Difference difference)
    {
        Terminal.Report(difference.Warnings);
        Terminal.Show(new DiffView(difference, hasFlags: Changes(call).Count > 0), format(call));
        DiagnosticException.ThrowIfAnyError(difference.Errors);
        return !difference.IsEmpty;
    }

    private bool Matrix(ParseResult call, List<Plan> plans)
    {
        var matrix = call.GetValue(on) is null ? RuleMatrix.Of(plans) : throw new DiagnosticException(Messages.NeedsTwoDecisions());
        Terminal.Show(new MatrixView(matrix, isWide: format(call) != Format.Text), format(call));
        return matrix.Rows.Count > 0;
    }
}
