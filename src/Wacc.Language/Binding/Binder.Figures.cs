using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Binds named figures: what defines each, what the decision supplies, and what was printed.</summary>
internal sealed partial class Binder
{
    private readonly List<string> path = [];
    private readonly HashSet<string> onPath = [];
    private bool isTooDeep;

    private void BindEntry(Entry entry)
    {
        if (entry.Name.Text.Split('.') is not [var tableName, var column])
        {
            Figure(entry, entry.Name.Location);
        }
        else if (TableNamed(tableName, entry.Name.Location) is { } table)
        {
            Column(table, column, entry.Name.Location);
        }
        else if (
            Reference(
                new NameSyntax(entry.Name.Location with { End = entry.Name.Location.Start + tableName.Length }, tableName),
                Context.Rule
            )
            is var other
        )
        {
            checks.Conform(other, new(Sort.Table), "what has columns");
        }
    }

    /// <summary>Null if the figure is being bound already, which is a cycle.</summary>
    private Figure? Figure(Entry entry, Location use) =>
        Once(entry.Name.Text, use, () =>
            entry.Definition is not SlotSyntax { Kind: null } && TableNamed(entry.Name.Text, use) is { } table
                ? TableFigure(table)
                : PlainFigure(entry)
        );

    private Figure? Once(string name, Location use, Func<Figure> bind) =>
        figures.GetValueOrDefault(name) ?? Guarded(name, name, use, () => figures[name] = bind());

    private T? Guarded<T>(string key, string name, Location use, Func<T> bind)
        where T : class
    {
        if (!onPath.Add(key))
        {
            // One name is on the path twice in a row while its table and then its value are worked out.
            var cycle = path.Skip(path.IndexOf(name)).ToList();
            diagnostics.Add(Messages.Cycle(use, [.. cycle.Where((link, i) => i == 0 || link != cycle[i - 1]), name]));
            return null;
        }

        path.Add(name);
        var result = bind();
        path.RemoveAt(path.Count - 1);
        onPath.Remove(key);
        return result;
    }

    private Figure PlainFigure(Entry entry)
    {
        var name = entry.Name.Text;
        var demanded = DeclaredKind(entry) ?? (entry.Definition is SlotSyntax ? Kind.Error : StandardName.Find(name)?.Kind);
        var (definition, kind) = Define(entry, demanded, null);
        var literal = kind is { Sort: Sort.Error } ? null : PrintedLiteral(entry.Published);
        kind ??= literal is null ? Kind.Error : Settled(Checks.Constant(literal).Kind);
        Print? print = null;
        if (literal is not null && kind.Sort != Sort.Error)
        {
            var what = $"'{name}'";
            var value = definition?.Rows is null
                ? Supplied(Checks.Constant(literal), kind, name)
                : checks.Fail(Messages.NeedsStatistic(literal.Location, what, isSeries: false));
            kind = literal.IsRate && demanded is null && kind.Sort == Sort.Number ? Kind.Rate : kind;
            print = value is ConstantNode constant ? PrintOf(entry, new() { [""] = Printed(literal, constant.Value, definition) }) : null;
        }

        var rows = definition?.Rows;
        return Describe(entry, name, RoleOf(entry), kind, rows, definition, entry.Supply is not null, print);
    }

    /// <summary>A figure's definition and kind, from the decision's supply or else its rule. Both are null if it has neither and no declared kind.</summary>
    private (Node? Definition, Kind? Kind) Define(Entry entry, Kind? demanded, RowSet? rows)
    {
        var (name, what) = (entry.Name.Text, $"'{entry.Name.Text}'");
        if (entry.Supply is DataSyntax data)
        {
            return demanded is { Sort: Sort.Series or Sort.Panel } ? (new DataNode(data, demanded), demanded)
                : entry.Definition is null || demanded is { Sort: Sort.Error } ? (null, Kind.Error)
                : (
                    checks.Fail(
                        Messages.Misplaced(data.Location, "'data'", $"to a source or a table; give {what} its value with 'given' or --set")
                    ),
                    Kind.Error
                );
        }

        Node node;
        if (entry.Supply is GivenSyntax)
        {
            demanded ??= ReplacedKind(entry);
            node = Supplied(Value(entry), demanded ?? Kind.Any, name);
            node = rows is null && demanded is { IsSingle: true } ? checks.Single(node, Kind.Any, what) : node;
        }
        else if (entry.Definition is RuleSyntax rule)
        {
            node = Value(entry);
            node =
                demanded is null ? node
                : rows is null && StandardName.Find(name) is not null ? checks.Single(node, demanded, what)
                : checks.Conform(node, demanded, what);
            node = Steps(node, rule, demanded, rows);
            node = rows is null && StandardName.Find(name) is not null ? checks.Single(node, Kind.Any, what) : node;
        }
        else
        {
            return (null, demanded);
        }

        return (node, node.Kind.Sort == Sort.Error ? Kind.Error : demanded ?? Settled(node.Kind));
    }

    private Node Supplied(Node node, Kind kind, string name)
    {
        if (kind.Style == Style.Scaled && Checks.BareNumber(node) is { } number && Math.Abs(number) is >= 1 and < 100)
        {
            diagnostics.Add(Messages.PerhapsPercent(node.Location, name, node.Location.Text));
        }

        return checks.Conform(node, kind, $"'{name}'");
    }

    private Kind? DeclaredKind(Entry entry) =>
        entry.Definition switch
        {
            SlotSyntax { Kind: { } kind } => checks.Read(kind),
            RuleSyntax { Kind: { } kind } => checks.Read(kind),
            _ => null,
        };

    // The replaced rule is no part of this plan, so its kind is taken from the layer beneath.
    private Kind? ReplacedKind(Entry entry) =>
        entry.SuppliedIn?.Beneath is { } beneath && beneath.Entries.ContainsKey(entry.Name.Text)
            ? compilation.BindOther(beneath, entry.Name.Location, [])?.Find(entry.Name.Text)?.Kind is { IsUnknown: false } kind
                ? kind
                : null
            : null;

    private LiteralSyntax? PrintedLiteral(PublishedSyntax? published) =>
        published?.Value switch
        {
            LiteralSyntax literal => literal,
            CallSyntax { Function.Text: "rating", Arguments: [{ Value: LiteralSyntax rating }] } => rating,
            null or BadExpression => null,
            var other => Refuse<LiteralSyntax>(Messages.PrintIsNoLiteral(other.Location)),
        };

    private T? Refuse<T>(Diagnostic diagnostic)
        where T : class
    {
        diagnostics.Add(diagnostic);
        return null;
    }

    private Print PrintOf(Entry entry, Dictionary<string, Printed> cells) =>
        new(entry.Published!, cells, entry.PublishedIn!, ReferenceEquals(entry.PublishedIn, scope.Block));

    // A rule that itself rounds to the printed digits, or to fewer, leaves nothing hidden behind them.
    private static Printed Printed(LiteralSyntax literal, Value value, Node? definition, bool isKey = false)
    {
        var multiple = definition is StepNode { Step: StepKind.Round, IsOmitted: false } step ? step.Argument : null;
        var isExact =
            isKey
            || ((multiple as FigureNode)?.Figure.Definition ?? multiple) is ConstantNode { Value: NumberValue unit }
                && unit.Number >= literal.LastDigit;
        return new(literal.Location, value, literal.LastDigit, isExact ? 0 : literal.LastDigit / 2);
    }

    private static Role RoleOf(Entry entry) =>
        entry.Definition switch
        {
            SlotSyntax slot => slot.IsSource ? Role.Source : Role.Input,
            RuleSyntax => Role.Rule,
            _ => Role.Undeclared,
        };

    private static Kind Settled(Kind kind) => kind is { Style: Style.Neutral, IsUnknown: false } ? kind with { Style = Style.Plain } : kind;

    private Figure Describe(Entry entry, string name, Role role, Kind kind, RowSet? rows, Node? definition, bool isSupplied, Print? print)
    {
        if (definition?.Depth > Limits.PlanDepth)
        {
            (definition, kind) = (TooDeep(entry.Name.Location), Kind.Error);
        }

        Member[] statements = [.. new[] { entry.Definition, entry.Supply }.OfType<Member>()];
        return new(name, role, kind, rows, entry.Name.Location)
        {
            Definition = definition,
            Written = SyntaxOf(entry)?.Location,
            IsSupplied = isSupplied,
            IsSet = isSupplied && entry.SuppliedIn?.Flags is not null,
            Print = print,
            Title = (entry.Definition as SlotSyntax)?.Title,
            Citations = [.. statements.SelectMany(statement => statement.Citations)],
            Notes = [.. statements.SelectMany(statement => statement.Notes)],
            Facts = BindFacts(statements.SelectMany(statement => statement.Steps)),
        };
    }

    // Said once, and nothing more is bound: the rest of the chain would only say it again.
    private UnknownNode TooDeep(Location at)
    {
        if (!isTooDeep)
        {
            diagnostics.Add(Messages.OverLimit(at, "operations that depend on each other in a chain", Limits.PlanDepth));
        }

        isTooDeep = true;
        return new(at, Kind.Error);
    }
}
