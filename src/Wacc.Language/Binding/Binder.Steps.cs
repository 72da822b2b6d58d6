using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Binding;

/// <summary>Binds the steps of a rule. Each keeps its name and argument, and has the operation that it stands for as its body.</summary>
internal sealed partial class Binder
{
    private Node Steps(Node node, RuleSyntax rule, Kind? demanded, RowSet? rows)
    {
        foreach (var step in ValueSteps(rule))
        {
            if (step.Kind == StepKind.Screen)
            {
                return node.Kind.IsUnknown
                    ? node
                    : checks.Fail(
                        Messages.Misplaced(step.Location, "'screen'", "after a rule that takes a table, such as 'peers = candidates'")
                    );
            }

            var (argument, body) = Step(node, step, rule, demanded ?? node.Kind, rows);
            node = body.Kind.Sort == Sort.Error ? body : Wrap(step, node, argument, body);
        }

        return node;
    }

    private (Node Argument, Node Body) Step(Node input, StepSyntax step, RuleSyntax rule, Kind kind, RowSet? rows)
    {
        if (step.Kind == StepKind.Adjust)
        {
            var call = step.Value is NameSyntax name ? new CallSyntax(name.Location, name, []) : step.Value as CallSyntax;
            var adjusted =
                call is not null ? Call(call, [input], Context.Rule)
                : step.Value is BadExpression ? Bind(step.Value, Context.Rule)
                : checks.Fail(
                    Messages.Unexpected(step.Value!.Location, "this", null, "'adjust' names a function: adjust blume(weight: 0.67).")
                );
            return (adjusted, kind.Sort == Sort.Number ? checks.Conform(adjusted, Kind.Number, "an adjusted figure") : adjusted);
        }

        var argument = Bind(step.Value!, Context.Rule);
        if (step.Kind == StepKind.Round && step.Value is LiteralSyntax { Location.Text: "2" or "3" or "4" })
        {
            // Excel's ROUND takes a count of decimals.
            argument = checks.Fail(Messages.RoundsToDigits(argument.Location, (int)Checks.BareNumber(argument)!, kind.IsRate));
        }

        if (kind.IsRate || step.Kind == StepKind.Smooth)
        {
            checks.DemandPercent(
                argument,
                step.Kind == StepKind.Smooth ? "a smoothing weight" : $"'{rule.Name.Text}'",
                kind.Style == Style.Scaled ? 1 : 0
            );
        }

        if (input.Kind.IsSingle && argument.Kind.Sort == Sort.Series)
        {
            argument = checks.Conform(argument, Kind.Number, $"the argument of '{step.Keyword}'");
        }

        var body = step.Kind switch
        {
            StepKind.Uplift => Apply(Operators.Add, step.Location, [input, argument]),
            StepKind.Cap => Apply(NumberFunctions.Lesser, step.Location, [input, argument]),
            StepKind.Floor => Apply(NumberFunctions.Greater, step.Location, [input, argument]),
            StepKind.Round => Apply(NumberFunctions.RoundTo, step.Location, [input, argument]),
            _ => Apply(
                NumberFunctions.Smooth,
                step.Location,
                [checks.Conform(input, Kind.Number, "what is smoothed"), Previous(rule.Name, step.Location, rows), argument]
            ),
        };
        return (argument, body);
    }

    // Each condition sees the rows that have passed the screens before it, so a dropped row's columns are never computed.
    private Node Screens(Node node, RuleSyntax rule, Table table)
    {
        foreach (var step in ValueSteps(rule))
        {
            if (step.Kind != StepKind.Screen)
            {
                return checks.Fail(
                    Messages.Misplaced(step.Location, $"'{step.Keyword}'", "after a rule for a number or a column; a table takes 'screen'")
                );
            }

            var remaining = new RowSet(table.Name, table.Rows) { Table = node };
            var condition = checks.Conform(
                Bind(step.Value!, Context.Rule with { Screened = (table, remaining) }),
                Kind.Boolean,
                "a screen's condition"
            );
            if (condition.Rows is { } rows ? !remaining.IsWithin(rows) : condition.Kind.Sort != Sort.Error)
            {
                var found = condition.Rows is null ? "the same for every row" : $"about the rows of '{condition.Rows.Name}'";
                checks.Fail(Messages.WrongKind(condition.Location, "a screen's condition", $"about a column of '{table.Name}'", found));
            }

            node = Wrap(step, node, condition, new ScreenNode(step.Location, step.Name!.Text, node, condition));
        }

        return node;
    }

    private IEnumerable<StepSyntax> ValueSteps(RuleSyntax rule)
    {
        checks.Unique(rule.Steps.Select(step => step.Name).OfType<NameSyntax>());
        return rule.Steps.Where(step => step.ChangesValue);
    }

    private static string NameOf(StepSyntax step) =>
        (step.Name ?? (step.Kind == StepKind.Adjust ? (step.Value as CallSyntax)?.Function ?? step.Value as NameSyntax : null))?.Text
        ?? step.Keyword;

    private StepNode Wrap(StepSyntax step, Node input, Node argument, Node body)
    {
        var name = NameOf(step);
        var isOmitted = scope.Flags?.Without.Contains(name) ?? false;
        return new(step, name, isOmitted, [input, argument, isOmitted ? input : body]);
    }
}
