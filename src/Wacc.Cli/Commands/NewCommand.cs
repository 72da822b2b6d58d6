using System.CommandLine;
using Wacc.Engine.Authoring;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;

namespace Wacc.Cli.Commands;

internal sealed class NewCommand : WaccCommand
{
    private readonly Argument<string> name;
    private readonly Option<string> from;

    public NewCommand(Terminal terminal)
        : base(terminal, "new", "Start a script that runs at once. It never overwrites a file.", "wacc new my_method --from ec_2019")
    {
        name = With(new Argument<string>("NAME") { Description = "The script is written to NAME.wacc. A folder may come first." });
        from = With(new Option<string>("--from") { Description = "Build on a bundled methodology or decision.", HelpName = "BUNDLED" });
    }

    protected override int Execute(ParseResult call)
    {
        var path =
            call.GetRequiredValue(name) is var given && given.EndsWith(".wacc", StringComparison.OrdinalIgnoreCase)
                ? given
                : given + ".wacc";
        var script = Starter.Write(Path.GetFileNameWithoutExtension(path), call.GetValue(from));
        if (Path.Exists(path) || new FileInfo(path).LinkTarget is not null)
        {
            throw new DiagnosticException(Messages.AlreadyThere(path));
        }

        Terminal.WriteFile(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(script)), overwrite: false);
        var decisions = Target.Find(new(), path).Blocks.Where(block => block.Kind == BlockKind.Decision).ToList();
        Terminal.Say($"Wrote {path}. Next: wacc run {path}{(decisions.Count > 1 ? $"#{decisions[^1].Name.Text}" : "")}");
        return ExitCode.Fine;
    }
}
