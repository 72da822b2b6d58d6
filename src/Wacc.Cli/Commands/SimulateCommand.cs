using System.CommandLine;
using System.Globalization;
using Wacc.Engine.WhatIf;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Charts;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class SimulateCommand : WhatIfCommand
{
    private readonly Option<string> draws,
        seed;

    public SimulateCommand(Terminal terminal)
        : base(
            terminal,
            "simulate",
            "Show the distribution that a decision's 'uncertain' lines imply.",
            "wacc simulate my.wacc --draws 100000 --seed 1"
        )
    {
        draws = With(new Option<string>("--draws") { Description = "How many draws to make. The default is 100000.", HelpName = "N" });
        seed = With(new Option<string>("--seed") { Description = "The same seed gives the same draws. The default is 1.", HelpName = "S" });
    }

    protected override int Execute(ParseResult call)
    {
        var (count, text) = (Count("--draws", call.GetValue(draws) ?? "100000", "draws", WhatIfLimits.Draws), call.GetValue(seed) ?? "1");
        if (!long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
        {
            throw new DiagnosticException(Messages.BadFlag("--seed", text, "a whole number"));
        }

        var result = Simulation.Of(Load(call, call.GetRequiredValue(Target)), count, number, On(call), PaceOf(call));
        Terminal.Report(result.Warnings);
        Show(call, new SimulationView(result), () => WhatIfCharts.Of(result));
        return ExitCode.Fine;
    }
}
