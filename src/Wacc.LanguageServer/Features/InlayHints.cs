using Wacc.Engine.Replication;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Features;

/// <summary>Each figure's value after its rule, and the verdict after each print.</summary>
internal static class InlayHints
{
    /// <summary>Reads the compilation now, and returns the part that evaluates.</summary>
    public static Func<List<InlayHint>> In(Analysis analysis, TextRange range)
    {
        var blocks = analysis
            .Tree.Blocks.Where(block => range.Touches(block.Location))
            .Select(block => (Block: block, Plan: analysis.DecisionsShowing(block).LastOrDefault()))
            .ToList();
        return () =>
            [
                .. blocks
                    .Where(pair => pair.Plan is not null)
                    .SelectMany(pair => Of(pair.Block, analysis.Outcomes.Of(pair.Plan!)))
                    .Where(hint => hint.Position.Line >= range.Start.Line && hint.Position.Line <= range.End.Line),
            ];
    }

    private static IEnumerable<InlayHint> Of(BlockSyntax block, Outcome outcome)
    {
        var members = block.Members.SelectMany(member =>
            member switch
            {
                PublishedSyntax published => Verdicts(published, outcome),
                GivenSyntax { Value: LiteralSyntax or TableSyntax } or RuleSyntax { Value: LiteralSyntax or TableSyntax, Steps.Count: 0 } =>
                    [],
                RuleSyntax or GivenSyntax or SlotSyntax => Value((NamedMember)member, outcome),
                _ => [],
            }
        );
        if (block.Kind == BlockKind.Methodology)
        {
            return members.Prepend(After(block.Name.Location, $"values of {outcome.Plan.Name}"));
        }

        var isShown = block.Members.Any(member => member is NamedMember { Name.Text: "wacc" });
        return !isShown && outcome.ValuesOf("wacc") is [var wacc]
            ? members.Prepend(After(block.Name.Location, $"wacc = {Brief.Marked(wacc)}", Brief.Why(wacc, null)))
            : members;
    }

    private static IEnumerable<InlayHint> Value(NamedMember member, Outcome outcome)
    {
        // Beside a rule, only what that rule gives: not the value of another that a later block put in its place.
        var figure = outcome.Plan.Find(member.Name.Text);
        if (figure is null || outcome.ValuesOf(figure.Name) is not [{ Row: null } value])
        {
            return [];
        }

        var end = member.Steps.LastOrDefault(step => step.ChangesValue)?.Location ?? member.Location;
        var isReplaced =
            member is not GivenSyntax && (figure.Location != member.Name.Location || figure is { IsSupplied: true, Role: Role.Rule });
        return
        [
            After(
                end,
                isReplaced ? "replaced"
                    : value.IsMissing ? "missing"
                    : $"= {Brief.Marked(value)}",
                Brief.Why(value, null)
            ),
        ];
    }

    // A table's row gets the count of its cells' verdicts, and names each cell that is not reproduced.
    private static IEnumerable<InlayHint> Verdicts(PublishedSyntax published, Outcome outcome)
    {
        var verdicts = outcome.Verdicts.Where(verdict => ReferenceEquals(verdict.Figure.Figure.Print!.Syntax, published)).ToList();
        var whole = verdicts
            .Where(verdict => verdict.Figure.Row is null)
            .Select(verdict => After(published.Location, Label(verdict), Brief.Why(verdict.Figure, verdict)));
        var cells = verdicts.Where(verdict => verdict.Figure.Row is not null).ToLookup(verdict => verdict.Printed.Location.Line);
        var rows = ((published.Value as TableSyntax)?.Rows ?? []).Where(row => cells.Contains(row.Location.Line));
        return rows.Select(row =>
                After(
                    row.Location,
                    string.Join(
                        ", ",
                        cells[row.Location.Line]
                            .GroupBy(cell => cell.Verdict)
                            .OrderBy(group => group.Key)
                            .SelectMany(group =>
                                group.Key is Verdict.Differs or Verdict.Erratum
                                    ? group.Select(cell => $"{cell.Figure.Figure.ShortName} {Label(cell)}")
                                    : [$"{group.Count()} {FigureVerdict.WordFor(group.Key)}"]
                            )
                    )
                )
            )
            .Concat(whole);
    }

    private static string Label(FigureVerdict verdict) =>
        verdict.Verdict == Verdict.AsPrinted ? verdict.Word : $"{Brief.Value(verdict.Figure)} {verdict.Word}";

    private static InlayHint After(Location at, string label, string? tooltip = null) =>
        new(Position.Of(at.Source, at.End), label, tooltip);
}
