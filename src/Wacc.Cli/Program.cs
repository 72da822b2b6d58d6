using System.CommandLine;
using Wacc.Cli.Commands;
using Wacc.Language;
using Wacc.Language.Diagnostics;

namespace Wacc.Cli;

internal static class Program
{
    /// <summary>Runs one call and returns its exit code. It never throws.</summary>
    public static int Run(string[] arguments, Terminal terminal) => LargeStack.Run(() =>
    {
        try
        {
            return Invoke(arguments, terminal);
        }
        catch (Exception failure)
        {
            terminal.Report(failure switch
            {
                DiagnosticException known => known.Diagnostics,
                OutOfMemoryException => [Messages.OutOfMemory()],
                _ => [Messages.Defect($"{failure.GetType().Name}: {failure.Message}")],
            });
            return ExitCode.Wrong;
        }
    });

    private static int Main(string[] arguments)
    {
        var profile = StartupProfile.Start(arguments);
        var code = Run(arguments, Terminal.OfProcess());
        profile?.Finish(keeps: code != ExitCode.Wrong);
        return code;
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root = new Command("wacc", "Write, compare and test regulators' cost-of-capital methodologies.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new RunCommand(terminal),
            new TestCommand(terminal),
            new DiffCommand(terminal),
            new CheckCommand(terminal),
            new ExplainCommand(terminal),
            new ReportCommand(terminal),
            new HistoryCommand(terminal),
            new SweepCommand(terminal),
            new SimulateCommand(terminal),
            new ExportCommand(terminal),
            new ListCommand(terminal),
            new ShowCommand(terminal),
            new FmtCommand(terminal),
            new LspCommand(terminal),
            new DataCommand(terminal),
            new FetchCommand(terminal),
            new NewCommand(terminal),
        };
        var call = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        CallFaults.ThrowIfAny(call);
        return call.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = terminal.Output, Error = terminal.Error });
    }
}
