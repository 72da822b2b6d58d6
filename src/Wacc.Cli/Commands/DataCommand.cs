using System.CommandLine;
using Wacc.Engine.Results;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class DataCommand : WaccCommand
{
    private readonly Argument<string[]> file;
    private readonly Option<bool> table;
    private readonly Func<ParseResult, Format> format;

    public DataCommand(Terminal terminal)
        : base(terminal, "data", "Show how a file is read, and the line that binds it.", "wacc data yields.tsv#DE")
    {
        file = With(
            new Argument<string[]>("FILE")
            {
                Description = "FILE or FILE#COLUMN, then any clauses of a data line: dates day first.",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        table = With(
            new Option<bool>("--table")
            {
                Description = "Read it as a table, such as one of peers, and not as series.",
                Arity = ArgumentArity.Zero,
            }
        );
        format = WithFormat();
    }

    protected override int Execute(ParseResult call)
    {
        var description = FileDescription.Of(call.GetRequiredValue(file), call.GetValue(table));
        Terminal.Report(description.Warnings);
        Terminal.Show(description.Table is { } stored ? new TableFileView(description, stored) : new DataView(description), format(call));
        return ExitCode.Fine;
    }
}
