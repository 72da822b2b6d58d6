using System.CommandLine;
using Wacc.Engine.Explaining;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Commands;

internal sealed class ExplainCommand : DecisionCommand
{
    private readonly Argument<string> target;
    private readonly Argument<string?> name;
    private readonly Option<string> depth;
    private readonly Func<ParseResult, Format> format;

    public ExplainCommand(Terminal terminal)
        : base(
            terminal,
            "explain",
            "Show how one figure comes about, down to its sources.",
            "wacc explain bk3_10_098 cost_of_equity --depth 2"
        )
    {
        (target, format) = (WithTarget(), WithFormat());
        name = With(
            new Argument<string?>("NAME")
            {
                Description = "A figure, a table, a column, or a cell such as peers.gearing[KPN]. The default is wacc.",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        depth = With(new Option<string>("--depth") { Description = "Derive only this many levels beneath the figure.", HelpName = "N" });
    }

    protected override int Execute(ParseResult call)
    {
        var levels = int.MaxValue;
        if (call.GetValue(depth) is { } text && !(int.TryParse(text, out levels) && levels >= 0))
        {
            throw new DiagnosticException(Messages.BadFlag("--depth", text, "a whole number from 0 up"));
        }

        var evaluation = Load(call, call.GetRequiredValue(target));
        var plan = evaluation.Plan;
        var named = call.GetValue(name)
            ?? plan.Wacc?.Name
            ?? throw new DiagnosticException(
                Messages.NothingToExplain(
                    plan.Name,
                    [.. plan.Figures.Reverse().Where(figure => figure.Rows is null && figure.Kind.IsSingle).Select(figure => figure.Name)]
                )
            );
        var explanation = Explanation.Of(Subject.Named(evaluation, named), levels);
        Terminal.Report(evaluation.Session.Warnings);
        Terminal.Show(new ExplainView(explanation), format(call));
        return ExitFor(plan, named == "wacc" ? explanation.Top.Derivation.Workings[0].Result : null);
    }
}
