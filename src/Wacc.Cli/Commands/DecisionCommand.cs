using System.CommandLine;
using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc.Cli.Commands;

/// <summary>A command that evaluates decisions, and so takes the flags that change one.</summary>
internal abstract class DecisionCommand : WaccCommand
{
    private readonly Option<string[]> settings,
        data,
        without;
    private readonly Option<string> asOf;

    protected DecisionCommand(Terminal terminal, string name, string summary, string example)
        : base(terminal, name, summary, example)
    {
        settings = With(
            new Option<string[]>("--set") { Description = "Give a figure this value, as in tax_rate=25%.", HelpName = "NAME=VALUE" }
        );
        data = With(
            new Option<string[]>("--data")
            {
                Description = "Bind a source or a table to a file. The clauses of 'data' may follow.",
                HelpName = "NAME=FILE[#COLUMN]",
            }
        );
        asOf = With(new Option<string>("--as-of") { Description = "Evaluate at another date.", HelpName = "DATE" });
        without = With(
            new Option<string[]>("--without") { Description = "Leave out an uplift, a screen or another step.", HelpName = "STEP" }
        );
        NewWorkspace = WithWorkspace();
    }

    protected Func<ParseResult, Workspace> NewWorkspace { get; }

    /// <summary>The exit code once a result is out: a <c>wacc</c> that could not be given is an error.</summary>
    protected static int ExitFor(Plan plan, Resolved? wacc) =>
        wacc is { IsMissing: true }
            ? throw new DiagnosticException(Messages.NoWacc(plan.Name, wacc.Needs, plan.Incomplete))
            : ExitCode.Fine;

    protected Argument<string> WithTarget() =>
        With(new Argument<string>("TARGET") { Description = "A bundled name, a file with one decision, or file.wacc#name." });

    protected Overrides OverridesOf(ParseResult call) =>
        Flags.Parse(call.GetValue(settings) ?? [], call.GetValue(data) ?? [], call.GetValue(asOf), call.GetValue(without) ?? []);

    /// <summary>The flags that change the decision, as they were typed.</summary>
    protected List<string> Changes(ParseResult call) =>
        [
            .. new Option[] { settings, data, asOf, without }.SelectMany(flag =>
                call.GetResult(flag)?.Tokens.Select(token => $"{flag.Name} {token.Value}") ?? []
            ),
        ];

    /// <summary>Compiles a target under the call's flags and reports the script's warnings. Nothing is computed yet.</summary>
    protected Evaluation Load(ParseResult call, string target)
    {
        var workspace = NewWorkspace(call);
        var found = Target.Find(workspace, target);
        var plan = found.Decision(OverridesOf(call));
        Terminal.Report(found.Warnings.Concat(plan.Diagnostics));
        return workspace.Evaluate(plan);
    }
}
