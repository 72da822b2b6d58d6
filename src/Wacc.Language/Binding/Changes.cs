using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Binding;

/// <summary>Finds what a child decision or a flag has changed beneath a print, which the print would swallow if it stood in.</summary>
internal static class Changes
{
    /// <param name="then">What was in force in the decision that published the figure.</param>
    public static IReadOnlyList<string> Beneath(Figure figure, Scope then, Scope now)
    {
        if (then == now || figure.Definition is null)
        {
            return [];
        }

        var changes = new List<string?> { Rule(figure, then, now) };
        foreach (var node in figure.Definition.Descendants(_ => true))
        {
            changes.Add(
                node switch
                {
                    FigureNode reference => Supply(reference.Figure, then, now) ?? Rule(reference.Figure, then, now),
                    RestatedNode restated => Supply(restated.Figure, then, now) ?? Rule(restated.Figure, then, now),
                    StepNode { IsOmitted: true } step => $"leaving out '{step.Name}'",
                    FunctionNode call
                        when !ReferenceEquals(then.Functions.GetValueOrDefault(call.Name), now.Functions.GetValueOrDefault(call.Name)) =>
                        $"the new function '{call.Name}'",
                    PreviousNode when !ReferenceEquals(then.After, now.After) => "the new 'after'",
                    _ => null,
                }
            );
            if (then.AsOf != now.AsOf && node is AsOfNode or { Kind.Sort: Sort.Series })
            {
                changes.Add($"the new date {now.AsOf:O}");
            }
        }

        return [.. changes.OfType<string>().Distinct()];
    }

    private static string? Rule(Figure figure, Scope then, Scope now) =>
        !Same(figure.Name, then, now, entry => entry.Definition) && figure.Role == Role.Rule ? $"the new rule for '{figure.Name}'" : null;

    private static string? Supply(Figure figure, Scope then, Scope now)
    {
        bool Kept(string name) =>
            Same(name, then, now, entry => entry.Supply) && (name == "wacc" || Same(name, then, now, entry => entry.Published));
        var changed =
            !Kept(figure.Name) ? figure.Name
            : figure.Rows is { } rows && !Kept(rows.Name) ? rows.Name
            : null;
        return changed is null
            ? null
            : $"the new {(now.Entries.GetValueOrDefault(changed)?.Supply is DataSyntax ? "data for" : "value of")} '{changed}'";
    }

    private static bool Same(string name, Scope then, Scope now, Func<Entry, Member?> part) =>
        ReferenceEquals(
            then.Entries.TryGetValue(name, out var before) ? part(before) : null,
            now.Entries.TryGetValue(name, out var after) ? part(after) : null
        );
}
