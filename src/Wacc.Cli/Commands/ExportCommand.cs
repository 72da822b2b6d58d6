using System.CommandLine;
using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Workbooks;

namespace Wacc.Cli.Commands;

internal sealed class ExportCommand : DecisionCommand
{
    private readonly Argument<string> target;
    private readonly Option<string> output;

    public ExportCommand(Terminal terminal)
        : base(terminal, "export", "Write a decision as a workbook with live formulas.", "wacc export bk3_10_098 -o model.xlsx")
    {
        target = WithTarget();
        output = With(
            new Option<string>("--output", "-o")
            {
                Description = "The workbook to write.",
                HelpName = "FILE.xlsx",
                Required = true,
            }
        );
    }

    protected override int Execute(ParseResult call)
    {
        var path = call.GetRequiredValue(output);
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw new DiagnosticException(Messages.NotAWorkbook(path));
        }

        var result = DecisionResult.Of(Load(call, call.GetRequiredValue(target)));

        // Taken now: the branches that the workbook goes on to evaluate are no part of the result.
        List<Diagnostic> warnings =
        [
            .. result.Warnings,
            .. result.Wacc is { IsMissing: true } wacc
                ? [Messages.WorkbookWithoutWacc(result.Plan.Name, wacc.Needs)]
                : Array.Empty<Diagnostic>(),
        ];
        Terminal.Report(warnings);
        var workbook = Workbook.Of(result, warnings);
        if (result.Evaluation.Session.Data!.HasRead(path))
        {
            throw new DiagnosticException(Messages.WouldReplaceData(path));
        }

        Terminal.WriteFile(path, workbook.Write);
        Terminal.Say($"Wrote {path}.");
        return ExitCode.Fine;
    }
}
