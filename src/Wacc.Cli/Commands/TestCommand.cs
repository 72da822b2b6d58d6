using System.CommandLine;
using Wacc.Engine.Loading;
using Wacc.Engine.Replication;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class TestCommand : DecisionCommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> witness,
        all;
    private readonly Option<string> junit;
    private readonly Func<ParseResult, Format> format;

    public TestCommand(Terminal terminal)
        : base(terminal, "test", "Give each published figure a verdict.", "wacc test bk3_10_098 --witness")
    {
        paths = With(
            new Argument<string[]>("PATH")
            {
                Description = "Files, folders or bundled names. With none, the bundled library.",
                Arity = ArgumentArity.ZeroOrMore,
            }
        );
        format = WithFormat();
        witness = With(new Option<bool>("--witness") { Description = "Show the values that give each within-rounding figure." });
        all = With(new Option<bool>("--all") { Description = "Show every decision in full, and every cell of a table." });
        junit = With(new Option<string>("--junit") { Description = "Also write the verdicts as JUnit XML.", HelpName = "FILE" });
    }

    protected override int Execute(ParseResult call)
    {
        var (workspace, flags, named) = (NewWorkspace(call), OverridesOf(call), call.GetValue(paths) ?? []);
        var targets = Target.FindAll(workspace, named);
        DiagnosticException.ThrowIfAnyError([.. targets.SelectMany(target => target.Compilation.Diagnostics)]);
        var tests = targets
            .SelectMany(target =>
                (
                    target.Named is null ? target.Blocks.Where(block => block.Kind == BlockKind.Decision) : [target.One(BlockKind.Decision)]
                ).Select(block => DecisionTest.Of(workspace.Evaluate(target.Bind(block, flags))))
            )
            .ToList();
        if (tests.Count == 0)
        {
            throw new DiagnosticException(Messages.NothingThere(Wording.List(named), "decision to test"));
        }

        Terminal.Report(targets.SelectMany(target => target.Warnings).Concat(tests.SelectMany(test => test.Evaluation.Session.Warnings)));
        if (call.GetValue(junit) is { } file)
        {
            Terminal.WriteFile(file, stream => JUnit.Write(tests, stream));
        }

        Terminal.Show(new TestView(tests, call.GetValue(witness), call.GetValue(all)), format(call));
        return tests.Exists(test => test.Fails) ? ExitCode.Finding : ExitCode.Fine;
    }
}
