using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Binding;

/// <summary>Warnings about a plan that has no errors.</summary>
internal static class Lints
{
    // Each is compared with every other name.
    private const int MostStrays = 200;

    public static IEnumerable<Diagnostic> Of(Plan plan)
    {
        if (plan.Diagnostics.Any(d => d.IsError))
        {
            return [];
        }

        var used = plan
            .Figures.Where(figure => figure.Definition is not null && figure.Role != Role.Input)
            .SelectMany(figure => figure.Definition!.Descendants(_ => false))
            .SelectMany(node => new[] { (node as FigureNode)?.Figure.Name, (node as RestatedNode)?.Figure.Name, node.Rows?.Name })
            .ToHashSet();
        return [.. UnusedInputs(plan, used), .. MisspeltRules(plan, used), .. ForgottenInputs(plan)];
    }

    private static IEnumerable<Diagnostic> UnusedInputs(Plan plan, HashSet<string?> used) =>
        plan.IsDecision
            ? []
            : plan
                .Syntax.Members.OfType<SlotSyntax>()
                .Where(slot => !used.Contains(slot.Name.Text) && slot.Name.Text != "wacc")
                .Select(slot => Messages.UnusedInput(slot.Name.Location, slot.IsSource ? "source" : "input"));

    // A rule that was meant to replace or define another figure, and misses its name, would change nothing and say nothing.
    private static IEnumerable<Diagnostic> MisspeltRules(Plan plan, HashSet<string?> used)
    {
        var rules = plan.Syntax.Members.OfType<RuleSyntax>().Select(rule => rule.Name).ToList();
        var own = rules.Select(name => name.Text).ToHashSet();
        var others = plan.Figures.Where(figure => figure.Role != Role.Source && !own.Contains(figure.Name)).ToList();
        foreach (var name in rules.Where(name => !used.Contains(name.Text) && StandardName.Find(name.Text) is null).Take(MostStrays))
        {
            if (plan.Find(name.Text) is not { Print: null } stray || name.Text.Any(char.IsAsciiDigit))
            {
                continue;
            }

            var candidates = others
                .Where(figure => figure.Rows?.Name == stray.Rows?.Name)
                .Select(figure => figure.ShortName)
                .Concat(
                    StandardName.All.Select(standard => standard.Name).Where(standard => stray.Rows is null && !own.Contains(standard))
                );
            if (
                Wording.Nearest(
                    stray.ShortName,
                    candidates.Where(other => char.ToUpperInvariant(other[0]) == char.ToUpperInvariant(stray.ShortName[0]))
                ) is
                { } nearest
            )
            {
                yield return Messages.StrayRule(name.Location, name.Text[..^stray.ShortName.Length] + nearest);
            }
        }
    }

    private static IEnumerable<Diagnostic> ForgottenInputs(Plan plan)
    {
        if (plan is not { IsDecision: true, Incomplete: null, Wacc: { Print: null } wacc })
        {
            return [];
        }

        var nodes = new FigureNode(wacc.Location, wacc, null).Descendants(figure => figure.Print is null);
        var needs = nodes
            .Select(node =>
                node switch
                {
                    FigureNode { Figure: { Definition: null, Print: null, Rows: { } rows } column } => plan.Find(rows.Name)
                        is { Definition: null, Print: null }
                        ? rows.Name
                    : column.Kind.IsUnknown ? null
                    : column.Name,
                    FigureNode { Figure: { Definition: null, Print: null } figure } => figure.Name,
                    PreviousNode when plan.Previous is null => "a decision to come 'after'",
                    _ => null,
                }
            )
            .OfType<string>()
            .Distinct()
            .ToList();
        return needs.Count == 0 ? [] : [Messages.ForgottenInput(plan.Syntax.Name.Location, plan.Name, needs)];
    }
}
