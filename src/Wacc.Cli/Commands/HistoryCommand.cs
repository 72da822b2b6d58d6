using System.CommandLine;
using Wacc.Engine.Loading;
using Wacc.Engine.WhatIf;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Charts;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class HistoryCommand : WhatIfCommand
{
    private readonly Option<string> from,
        to,
        every;

    public HistoryCommand(Terminal terminal)
        : base(
            terminal,
            "history",
            "Apply the same rules at many dates.",
            "wacc history my.wacc --from 2006-12-31 --to 2025-12-31 --every year"
        )
    {
        from = With(
            new Option<string>("--from")
            {
                Description = "The first date. From a month end, every date is a month end.",
                HelpName = "DATE",
                Required = true,
            }
        );
        to = With(
            new Option<string>("--to") { Description = "The last date there may be. The default is the decision's own.", HelpName = "DATE" }
        );
        every = With(
            new Option<string>("--every") { Description = "The step. The default is year." }.AcceptOnlyFromAmong("month", "quarter", "year")
        );
    }

    protected override int Execute(ParseResult call)
    {
        if (call.GetValue<string>("--as-of") is not null)
        {
            throw new DiagnosticException(
                Messages.BadCall("A history takes its dates from --from and --to, not from --as-of.", "wacc history")
            );
        }

        var (first, pace) = (Flags.Date("--from", call.GetRequiredValue(from)), PaceOf(call));
        var decision = Load(call, call.GetRequiredValue(Target));
        var last = call.GetValue(to) is { } text
            ? Flags.Date("--to", text)
            : decision.AsOf
                ?? throw new DiagnosticException(
                    Messages.BadCall($"'{decision.Plan.Name}' has no date, so --to is needed.", "wacc history")
                );
        var result = History.Of(
            decision,
            HistoryDates.Of(
                first,
                last,
                call.GetValue(every) switch
                {
                    "month" => 1,
                    "quarter" => 3,
                    _ => 12,
                }
            ),
            On(call),
            pace
        );
        Terminal.Report(result.Warnings);
        Show(call, new HistoryView(result), () => WhatIfCharts.Of(result));
        return ExitCode.Fine;
    }
}
