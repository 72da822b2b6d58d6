using System.CommandLine;
using Wacc.Engine.Evaluating;
using Wacc.Engine.WhatIf;
using Wacc.Language.Diagnostics;
using Wacc.Language.Values;
using Wacc.Reports.Charts;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class SweepCommand : WhatIfCommand
{
    private readonly Option<string[]> vary;
    private readonly Option<string> by;

    public SweepCommand(Terminal terminal)
        : base(
            terminal,
            "sweep",
            "Tabulate the WACC against one or two figures, or rank what moves it most.",
            "wacc sweep bk3_10_098 --vary equity_risk_premium=4%..6%:0.5%"
        )
    {
        vary = With(
            new Option<string[]>("--vary")
            {
                Description = "Give a figure each of these values. Twice for a two-way table.",
                HelpName = "NAME=LOW..HIGH:STEP",
            }
        );
        by = With(
            new Option<string>("--by")
            {
                Description = "With no --vary, move each figure by this share of its size. The default is 10%.",
                HelpName = "PERCENT",
            }
        );
    }

    protected override int Execute(ParseResult call)
    {
        var (decision, ranges) = (Load(call, call.GetRequiredValue(Target)), call.GetValue(vary) ?? []);
        return ranges.Length == 0 ? Rank(call, decision) : Tabulate(call, decision, ranges);
    }

    private int Tabulate(ParseResult call, Evaluation decision, string[] ranges)
    {
        if (call.GetValue(by) is not null)
        {
            throw new DiagnosticException(Messages.BadCall("--by is for the ranking, and does not go with --vary.", "wacc sweep"));
        }

        var result = Sweep.Of(decision, Array.ConvertAll(ranges, range => Axis.Parse(decision.Plan, range)), On(call), PaceOf(call));
        Terminal.Report(result.Warnings);
        Show(call, new SweepView(result), () => WhatIfCharts.Of(result));
        return ExitCode.Fine;
    }

    private int Rank(ParseResult call, Evaluation decision)
    {
        var text = call.GetValue(by) ?? "10%";
        var share = Axis.ParseLiteral(text) is { IsRate: true, Value: NumberValue { Number: >= 1e-8 and <= 1 } number }
            ? number.Number
            : throw new DiagnosticException(Messages.BadFlag("--by", text, "a percentage above 0% and up to 100%"));
        var on = On(call) is { Length: <= 1 } names
            ? names.FirstOrDefault()
            : throw new DiagnosticException(Messages.BadCall("A ranking takes one --on.", "wacc sweep"));
        var result = Sensitivity.Of(decision, on, share, PaceOf(call).Progress);
        Terminal.Report(result.Warnings);
        Show(call, new SensitivityView(result), () => WhatIfCharts.Of(result));
        return ExitCode.Fine;
    }
}
