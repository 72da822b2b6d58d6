using System.CommandLine;
using Wacc.Cli.Commands;
using Wacc.Language;
using Wacc.Language.Diagnostics;

namespace Wacc.Cli;

internal static class Program
{
    /// <summary>Runs one call and returns its exit code. It never throws.</summary>
    public static int Run(string[] arguments, Terminal terminal) =>
        LargeStack.Run(() =>
        {
            try
            {
                return Invoke(arguments, terminal);
            }
            catch (Exception failure)
            {
                terminal.Report(
                    failure switch
                    {
                        DiagnosticException known => known.Diagnostics,
                        OutOfMemoryException => [Messages.OutOfMemory()],
                        _ => [Messages.Defect($"{failure.GetType().Name}: {failure.Message}")],
                    }
                );
                return ExitCode.Wrong;
            }
        });

    private static int Main(string[] arguments)
    {
        WarmUp.Start(arguments);
        return Run(arguments, Terminal.OfProcess());
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root = new Command("wacc", "Write, compare and test regulators' cost-of-capital methodologies.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        foreach (var command in Commands(terminal))
        {
            // Those after the one that is called would only take time to set up.
            root.Add(command);
            if (arguments is [var first, ..] && first == command.Name)
            {
                break;
            }
        }

        var call = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        CallFaults.ThrowIfAny(call);

        // Help and the version go through the terminal, which knows what to say of a full disk.
        using var help = new StringWriter { NewLine = terminal.Output.NewLine };
        var code = call.Invoke(
            new()
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = help,
                Error = terminal.Error,
            }
        );
        terminal.Write(help.ToString());
        return code;
    }

    private static IEnumerable<Command> Commands(Terminal terminal)
    {
        yield return new RunCommand(terminal);
        yield return new TestCommand(terminal);
        yield return new DiffCommand(terminal);
        yield return new CheckCommand(terminal);
        yield return new ExplainCommand(terminal);
        yield return new ReportCommand(terminal);
        yield return new HistoryCommand(terminal);
        yield return new SweepCommand(terminal);
        yield return new SimulateCommand(terminal);
        yield return new ExportCommand(terminal);
        yield return new ListCommand(terminal);
        yield return new ShowCommand(terminal);
        yield return new FmtCommand(terminal);
        yield return new LspCommand(terminal);
        yield return new DataCommand(terminal);
        yield return new FetchCommand(terminal);
        yield return new NewCommand(terminal);
    }
}
