using System.CommandLine;
using Wacc.Engine.Results;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class RunCommand : DecisionCommand
{
    private readonly Argument<string> target;
    private readonly Option<bool> tables;
    private readonly Func<ParseResult, Format> format;

    public RunCommand(Terminal terminal)
        : base(
            terminal,
            "run",
            "Show a decision's parameter table: value, published figure and origin.",
            "wacc run bk3_10_098 --set inflation=2%"
        )
    {
        (target, format) = (WithTarget(), WithFormat());
        tables = With(new Option<bool>("--tables") { Description = "Show the rows of every table too." });
    }

    protected override int Execute(ParseResult call)
    {
        var result = DecisionResult.Of(Load(call, call.GetRequiredValue(target)));
        Terminal.Report(result.Warnings);
        Terminal.Show(new RunView(result, call.GetValue(tables)), format(call));
        return ExitFor(result.Plan, result.Wacc);
    }
}
