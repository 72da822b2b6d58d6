using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc.Language.Binding;

/// <summary>Warnings about a plan that has no errors.</summary>
internal static class Lints
{
    public static IEnumerable<Diagnostic> Of(Plan plan) =>
        plan.Diagnostics.Any(d => d.IsError) ? [] : [.. UnusedInputs(plan), .. ForgottenInputs(plan)];

    private static IEnumerable<Diagnostic> UnusedInputs(Plan plan)
    {
        var used = plan.Figures.Where(figure => figure.Definition is not null && figure.Role != Role.Input)
            .SelectMany(figure => figure.Definition!.Descendants(_ => false))
            .SelectMany(node => new[] { (node as FigureNode)?.Figure.Name, (node as RestatedNode)?.Figure.Name, node.Rows?.Name })
            .ToHashSet();
        return plan.IsDecision
            ? []
            : plan.Syntax.Members.OfType<Syntax.SlotSyntax>().Where(slot => !used.Contains(slot.Name.Text) && slot.Name.Text != "wacc")
                .Select(slot => Messages.UnusedInput(slot.Name.Location, slot.IsSource ? "source" : "input"));
    }

    private static IEnumerable<Diagnostic> ForgottenInputs(Plan plan)
    {
        if (plan is not { IsDecision: true, Incomplete: null, Wacc: { Print: null } wacc })
        {
            return [];
        }

        var nodes = new FigureNode(wacc.Location, wacc, null).Descendants(figure => figure.Print is null);
        var needs = nodes.Select(node => node switch
        {
            FigureNode { Figure: { Definition: null, Print: null, Rows: { } rows } column } =>
                plan.Find(rows.Name) is { Definition: null, Print: null } ? rows.Name : column.Kind.IsUnknown ? null : column.Name,
            FigureNode { Figure: { Definition: null, Print: null } figure } => figure.Name,
            PreviousNode when plan.Previous is null => "a decision to come 'after'",
            _ => null,
        }).OfType<string>().Distinct().ToList();
        return needs.Count == 0 ? [] : [Messages.ForgottenInput(plan.Syntax.Name.Location, plan.Name, needs)];
    }
}
