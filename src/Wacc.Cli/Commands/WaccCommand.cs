using System.CommandLine;
using Wacc.Engine.Loading;
using Wacc.Reports.Documents;

namespace Wacc.Cli.Commands;

/// <summary>A command reads its arguments, calls the engine, prints, and picks an exit code.</summary>
internal abstract class WaccCommand : Command
{
    protected WaccCommand(Terminal terminal, string name, string summary, string example)
        : base(name, $"{summary}\nExample: {example}")
    {
        Terminal = terminal;
        SetAction(Execute);
    }

    protected Terminal Terminal { get; }

    protected abstract int Execute(ParseResult call);

    protected T With<T>(T symbol)
        where T : Symbol
    {
        if (symbol is Option option)
        {
            Add(option);
        }
        else
        {
            Add((Argument)(Symbol)symbol);
        }

        return symbol;
    }

    /// <summary>Adds <c>--format</c>, and returns what reads it.</summary>
    protected Func<ParseResult, Format> WithFormat()
    {
        var option = With(
            new Option<string>("--format") { Description = "How to write the result. The default is text." }.AcceptOnlyFromAmong(
                "text",
                "json",
                "csv",
                "markdown"
            )
        );
        return call =>
            call.GetValue(option) switch
            {
                "json" => Format.Json,
                "csv" => Format.Csv,
                "markdown" => Format.Markdown,
                _ => Format.Text,
            };
    }

    /// <summary>Adds <c>--allow-csharp</c>, and returns what makes the call's workspace.</summary>
    protected Func<ParseResult, Workspace> WithWorkspace()
    {
        var option = With(
            new Option<bool>("--allow-csharp")
            {
                Description = "Run the script's C# functions. They can do anything that you can on this computer.",
                Arity = ArgumentArity.Zero,
            }
        );
        return call => new() { AllowsCSharp = call.GetValue(option) };
    }
}
