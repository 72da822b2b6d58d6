using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Binds expressions other than names and calls.</summary>
internal sealed partial class Binder
{
    private int nesting,
        expansion;

    /// <summary>How many expressions it has bound.</summary>
    public int Operations { get; private set; }

    private Node Bind(Expression syntax, Context context)
    {
        var at = context.Site ?? syntax.Location;
        if (nesting >= Limits.PlanDepth || isTooDeep)
        {
            return TooDeep(at);
        }

        if (context.Site is not null && !MayExpand(at))
        {
            return new UnknownNode(at, Kind.Error);
        }

        (nesting, Operations) = (nesting + 1, Operations + 1);
        var node = syntax switch
        {
            LiteralSyntax literal => Checks.Constant(literal, at),
            NameSyntax name => Reference(name, context),
            MemberSyntax member => Member(member, context),
            IndexSyntax index => Index(at, Bind(index.Owner, context), Bind(index.Key, context)),
            CallSyntax call => Call(call, [], context),
            OperationSyntax { Operands: [var left, var right] } operation => Operation(
                at,
                operation.Operator,
                [Bind(left, context), Bind(right, context)]
            ),
            OperationSyntax operation => Operation(at, operation.Operator, [Bind(operation.Operands[0], context)]),
            ChoiceSyntax choice => Choice(at, choice, context),
            ListSyntax list => List(at, [.. list.Items.Select(item => Bind(item, context))]),
            WindowSyntax window => Window(window, context),
            TableSyntax table => TableLiteral.Bind(table, null, checks),
            _ => new UnknownNode(at, Kind.Error),
        };
        nesting--;
        return node;
    }

    private T Nested<T>(Func<T> bind)
    {
        nesting++;
        var result = bind();
        nesting--;
        return result;
    }

    private bool MayExpand(Location at)
    {
        if (++expansion == Limits.Expansion + 1)
        {
            diagnostics.Add(Messages.OverLimit(at, "operations once the functions are written out", Limits.Expansion));
        }

        return expansion <= Limits.Expansion;
    }

    private static bool AnyError(IEnumerable<Node?> nodes) => nodes.Any(node => node?.Kind.Sort == Sort.Error);

    private Node Operation(Location at, string symbol, Node[] operands)
    {
        if (AnyError(operands))
        {
            return new UnknownNode(at, Kind.Error);
        }

        // Text has no order, so beside "BBB-" it can only be a column of ratings that nothing declared.
        if (
            symbol is "<" or "<=" or ">" or ">="
            && operands.All(operand => operand.Kind.Sort == Sort.Text)
            && operands.Any(operand => operand is ConstantNode { Value: TextValue text } && Rating.TryParse(text.Text, out _))
        )
        {
            return Operation(at, symbol, Array.ConvertAll(operands, checks.AsRating));
        }

        if (Operators.Find(symbol, operands[0].Kind, operands.ElementAtOrDefault(1)?.Kind) is not { } function)
        {
            var hint = operands.Select(operand =>
                operand.Kind.Sort switch
                {
                    Sort.Series => "Take a statistic of the series first, such as mean(…) over 5 years.",
                    Sort.Duration when symbol is "+" or "-" => "A window binds loosest. Put it in brackets: (mean(x) over 5 years) + 1%.",
                    Sort.Date when symbol == "-" => "For the time between two dates, use years_between(first, last).",
                    Sort.Text when symbol is "<" or "<=" or ">" or ">=" => "To compare credit ratings, write rating(\"BBB-\").",
                    _ => Checks.Hint(operand.Kind, null),
                }
            );
            return checks.Fail(
                Messages.WrongOperands(at, symbol, operands.Select(operand => operand.Kind), hint.FirstOrDefault(text => text is not null))
            );
        }

        if (function.Formula is null && operands is [var left, var right])
        {
            operands =
                left.Kind.Sort == Sort.Rating || right.Kind.Sort == Sort.Rating
                    ? [checks.AsRating(left), checks.AsRating(right)]
                    : operands;

            // `gearing < 60` holds for every gearing. A bare 1 is fine: it is 100%.
            if (left.Kind.Style == Style.Rate || right.Kind.Style == Style.Rate)
            {
                Array.ForEach(operands, operand => checks.DemandPercent(operand, "the other side", least: Math.BitIncrement(1)));
            }
        }

        // `wacc * 1_500` is more likely an amount than a rate, so its print needs no '%'.
        var result = Apply(function, at, operands);
        return
            symbol == "*"
            && result is CallNode { Kind: { Sort: Sort.Number, Style: Style.Rate } kind }
            && operands.Any(operand => Checks.BareNumber(operand) >= 100)
            ? new CallNode(at, kind with { Style = Style.Scaled }, function, result.Operands)
            : result;
    }

    private Node Choice(Location at, ChoiceSyntax choice, Context context)
    {
        var condition = checks.Conform(Bind(choice.Condition, context), Kind.Boolean, "a condition");
        var (branches, kind) = Alike([Bind(choice.Then, context), Bind(choice.Else, context)], "the other branch");
        Node[] parts = [condition, .. branches];
        return AnyError(parts) || !checks.LineUp(at, parts) ? new UnknownNode(at, Kind.Error) : new ChoiceNode(at, kind, parts);
    }

    private Node List(Location at, Node[] items)
    {
        var (alike, kind) = Alike(items, "each item");
        if (kind.Item?.Sort == Sort.List)
        {
            return checks.Fail(Messages.OverLimit(at, "levels of lists within lists", 2));
        }

        return AnyError(alike) || !checks.LineUp(at, alike) ? new UnknownNode(at, Kind.Error) : new ListNode(at, Kind.ListOf(kind), alike);
    }

    private (Node[] Nodes, Kind Kind) Alike(Node[] nodes, string what)
    {
        var kind = (Array.Find(nodes, node => node.Kind.Sort == Sort.Rating) ?? Array.Find(nodes, node => !node.Kind.IsUnknown))?.Kind
            ?? Kind.Any;
        if (kind.Sort is Sort.Table or Sort.Record)
        {
            return (
                [checks.Fail(Messages.WrongKind(nodes[0].Location, what, "a value or a series", kind.ToString(), Checks.Hint(kind, null)))],
                Kind.Error
            );
        }

        var style = nodes.Aggregate(Style.Neutral, (common, node) => Styles.Common(common, node.Kind.Style));
        if (style == Style.Rate)
        {
            Array.ForEach(nodes, node => checks.DemandPercent(node, "what stands beside it", least: Math.BitIncrement(1)));
        }

        return ([.. nodes.Select(node => checks.Conform(node, kind with { Style = Style.Plain }, what))], kind with { Style = style });
    }

    private Node Index(Location at, Node owner, Node key)
    {
        if (AnyError([owner, key]))
        {
            return new UnknownNode(at, Kind.Error);
        }

        return !key.Kind.IsSingle ? checks.Fail(Messages.WrongKind(key.Location, "a key", "text or a number", key.Kind.ToString()))
            : owner.Rows is { } rows ? new LookupNode(at, owner, RowsOf(rows, at), key)
            : owner.Kind.Fits(Sort.Panel) ? new PanelSeriesNode(at, owner, key)
            : checks.Fail(
                Messages.WrongKind(
                    owner.Location,
                    "what stands before '['",
                    "a panel or a column",
                    owner.Kind.ToString(),
                    "For grouping, use round brackets."
                )
            );
    }

    private Node Window(WindowSyntax window, Context context)
    {
        Node? Part(Expression? part, Kind kind, string what) => part is null ? null : checks.Conform(Bind(part, context), kind, what);
        var (body, clause) = (Bind(window.Body, context), context.Site ?? window.Clause);
        var terms = new WindowTerms(
            Part(window.Length, Kind.Duration, "a window's length"),
            Part(window.First, Kind.Date, "a window's start"),
            Part(window.Last, Kind.Date, "a window's end"),
            window.Sampling,
            Part(window.Covering, Kind.Rate, "the coverage")
        );
        if (AnyError([body, .. terms.Parts]) || !checks.LineUp(clause, [body, .. terms.Parts]) || expansion > Limits.Expansion)
        {
            return new UnknownNode(clause, Kind.Error);
        }

        // A decision may have given a number in place of what the window was written for.
        if (
            !body.AwaitsWindow
            && !body.Descendants(_ => true)
                .Any(node =>
                    node is FigureNode { Figure: { IsSupplied: true, Role: Role.Rule or Role.Source } given } && given.Kind.IsSingle
                )
        )
        {
            return checks.Fail(Messages.ReachesNoSeries(clause));
        }

        return new Windowing(clause, terms, made =>
        {
            MayExpand(clause);
            if (made is RestatedNode again)
            {
                restated.Add(again.Figure);
                if (
                    terms.HasRange
                    && again.Figure is { Print: { } print, Kind.IsSingle: true } printed
                    && !printedWindows.TryAdd(printed, window.Clause.Text)
                    && printedWindows[printed] != window.Clause.Text
                )
                {
                    diagnostics.Add(
                        Messages.PrintOfTwoWindows(print.Syntax.Name.Location, printed.Name, printedWindows[printed], window.Clause.Text)
                    );
                }
            }
        }).Apply(body);
    }

    /// <param name="Parameters">Inside a function, its arguments.</param>
    /// <param name="Site">Inside a function that is being written out, the call in the rule, where its faults are reported.</param>
    /// <param name="Screened">Inside a screen, the table and the rows that remain.</param>
    private sealed record Context(
        Dictionary<string, Node>? Parameters,
        Location? Site,
        bool SeesFigures,
        (Table Table, RowSet Rows)? Screened = null
    )
    {
        public static Context Rule { get; } = new(null, null, true);
    }
}
