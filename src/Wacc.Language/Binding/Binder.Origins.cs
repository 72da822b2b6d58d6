using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Binding;

/// <summary>
/// A decision supplies <c>candidates</c>, while the rule is for <c>peers.equity_beta</c>.
/// A column of that name among the candidates is then the same figure, unless the rules use it as a figure of its own.
/// </summary>
internal sealed partial class Binder
{
    /// <summary>The table further up in which the decision gave or printed what this rule computes, if there is one.</summary>
    private Table? Origin(Table table, string column, Node rule)
    {
        for (var above = table.Parent; above is not null; above = above.Parent)
        {
            var name = $"{above.Name}.{column}";
            if (scope.Entries.ContainsKey(name) || IsMentioned(above.Name, column))
            {
                return null;
            }

            if (
                above.Printed?.Kind.Field(column) is not null
                || (above.Entry.Supply is not null && above.Stored?.Kind.Field(column) is not null)
            )
            {
                // A function may have been handed the whole table.
                return rule.Descendants(_ => true).Any(node => (node as FigureNode)?.Figure.Name == name) ? null : above;
            }
        }

        return null;
    }

    private bool IsMentioned(string table, string column)
    {
        var pending = new Stack<Expression?>(
            scope
                .Entries.Values.SelectMany(entry => (entry.Definition?.Steps ?? []).Select(step => step.Value).Append(SyntaxOf(entry)))
                .Concat(scope.Functions.Values.Select(function => function.Body))
        );
        while (pending.TryPop(out var expression))
        {
            if (expression is MemberSyntax { Owner: NameSyntax owner } member && owner.Text == table && member.Member.Text == column)
            {
                return true;
            }

            foreach (var part in expression?.Parts() ?? [])
            {
                pending.Push(part);
            }
        }

        return false;
    }

    /// <summary>Whether a column's rule is written in a layer above the one that gave the table, and so replaces the given cells.</summary>
    private static bool IsNewerThan(Table table, Entry rule) =>
        table.Entry.SuppliedIn is { } layer
        && !ReferenceEquals(layer.Entries.GetValueOrDefault(rule.Name.Text)?.Definition, rule.Definition);

    private static bool IsGivenBeside(Table table, Entry rule) =>
        table.Entry.SuppliedIn is { Flags: null } layer && layer.Block.Members.Any(member => ReferenceEquals(member, rule.Definition));
}
