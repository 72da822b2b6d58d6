using System.CommandLine;
using Wacc.Data.Services;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class FetchCommand : WaccCommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> update;
    private readonly Option<string> timeout,
        retries;
    private readonly Func<ParseResult, Format> format;

    public FetchCommand(Terminal terminal)
        : base(
            terminal,
            "fetch",
            "Download the ECB, Eurostat and Bundesbank series that scripts name, and record them in wacc.lock.",
            "wacc fetch decision.wacc"
        )
    {
        paths = With(
            new Argument<string[]>("PATH")
            {
                Description = "Scripts or folders. The default is this folder.",
                Arity = ArgumentArity.ZeroOrMore,
            }
        );
        update = With(
            new Option<bool>("--update")
            {
                Description = "Take today's data, report what changed, and keep the old files.",
                Arity = ArgumentArity.Zero,
            }
        );
        timeout = With(
            new Option<string>("--timeout") { Description = "Seconds to wait for each request. The default is 300.", HelpName = "SECONDS" }
        );
        retries = With(
            new Option<string>("--retries") { Description = "Further tries after a fault that may pass. The default is 3.", HelpName = "N" }
        );
        format = WithFormat();
    }

    protected override int Execute(ParseResult call)
    {
        var options = new FetchOptions { Progress = Terminal.Say };
        options = options with
        {
            Timeout = Whole(call, timeout, 1, 86_400) is { } seconds ? TimeSpan.FromSeconds(seconds) : options.Timeout,
            Retries = Whole(call, retries, 0, 20) ?? options.Retries,
        };
        var targets = Target.FindAll(new(), call.GetValue(paths) is [_, ..] named ? named : ["."]);
        var (results, faults) = Fetching.Run(targets, options, call.GetValue(update));
        if (results.Count + faults.Count == 0)
        {
            Terminal.Say("There is nothing to fetch: no data line names ecb, eurostat or bundesbank.");
        }

        Terminal.Show(new FetchView(results), format(call));
        Terminal.Report(faults);
        return faults.Count == 0 ? ExitCode.Fine : ExitCode.Wrong;
    }

    private static int? Whole(ParseResult call, Option<string> option, int least, int most) =>
        call.GetValue(option) is not { } text ? null
        : int.TryParse(text, out var number) && number >= least && number <= most ? number
        : throw new DiagnosticException(Messages.BadFlag(option.Name, text, $"a whole number from {least} to {most}"));
}
