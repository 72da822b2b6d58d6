using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Binds tables and their columns. Each column is a figure, so that it can be given, computed or stood in for on its own.</summary>
internal sealed partial class Binder
{
    private readonly Dictionary<string, Table?> tables = [];
    private readonly Dictionary<string, Node> values = [];

    /// <summary>The expression of a name's supply, or else of its rule without the steps. Bound once.</summary>
    private Node Value(Entry entry)
    {
        var (name, syntax) = (entry.Name.Text, SyntaxOf(entry)!);
        return values.GetValueOrDefault(name)
            ?? (
                values[name] = Guarded($"={name}", name, syntax.Location, () => Bind(syntax, Context.Rule))
                    ?? new UnknownNode(syntax.Location, Kind.Error)
            );
    }

    private static Expression? SyntaxOf(Entry entry) =>
        entry.Supply is null ? (entry.Definition as RuleSyntax)?.Value : (entry.Supply as GivenSyntax)?.Value;

    /// <summary>What is known of a table before its screens are bound, or null if the name is no table.</summary>
    private Table? TableNamed(string name, Location use)
    {
        if (!tables.TryGetValue(name, out var table) && scope.Entries.TryGetValue(name, out var entry))
        {
            // Marked first: a name that leads back to itself is no table, and binding its value reports the cycle.
            tables[name] = null;
            table = tables[name] = Outline(entry, use);
        }

        return table;
    }

    private Table? Outline(Entry entry, Location use)
    {
        var (name, syntax, declared) = (entry.Name.Text, SyntaxOf(entry), DeclaredKind(entry));
        if (declared is { Sort: not Sort.Table } || (declared is null && StandardName.Find(name) is not null))
        {
            return null;
        }

        var parent = syntax is NameSyntax other && nesting < Limits.PlanDepth ? Nested(() => TableNamed(other.Text, use)) : null;
        declared ??= entry.Supply is not null && ReplacedKind(entry) is { Sort: Sort.Table } ? new(Sort.Table) : null;
        var columns = declared?.Fields ?? parent?.Declared;
        var stored = (entry.Supply, syntax) switch
        {
            (DataSyntax data, _) when declared is not null => new DataNode(
                data,
                new(Sort.Table, Fields: compilation.Host.ColumnsOf(data, columns))
            )
            {
                Declared = columns,
            },
            (_, TableSyntax literal) => TableLiteral.Bind(literal, columns, checks),
            (_, null) => null,
            _ when parent is not null => null,
            _ => declared is null ? (syntax is CallSyntax ? Value(entry) : null) : checks.Conform(Value(entry), declared, $"'{name}'"),
        };
        var isTable =
            declared is not null
            || parent is not null
            || syntax is TableSyntax
            || stored?.Kind.Sort == Sort.Table
            || (entry is { Definition: null, Supply: null, Published.Value: TableSyntax });
        if (!isTable)
        {
            return null;
        }

        if (stored is { Kind.Sort: Sort.Table, Rows: not null })
        {
            stored = checks.Single(stored, Kind.Any, "what a table is made from");
        }

        var printed = entry.Published?.Value switch
        {
            TableSyntax literal => TableLiteral.Bind(literal, columns, checks),
            BadExpression bad => new UnknownNode(bad.Location, Kind.Error),
            { } value => checks.Fail(Messages.WrongKind(value.Location, $"'{name}'", "a table", "not one")),
            null => null,
        };
        return new(entry, new(name, parent?.Rows), parent, columns, stored, printed);
    }

    private Figure TableFigure(Table table)
    {
        var entry = table.Entry;
        var definition = table.Parent is null ? table.Stored : Value(entry);
        if (entry is { Supply: null, Definition: RuleSyntax rule })
        {
            definition = Screens(definition!, rule, table);
        }

        var print = table.Printed is ConstantNode printed ? PrintOf(entry, new() { [""] = new(printed.Location, printed.Value) }) : null;
        var kind = new Kind(Sort.Table, Fields: table.Declared ?? table.Stored?.Kind.Fields ?? table.Printed?.Kind.Fields);
        var figure = Describe(entry, entry.Name.Text, RoleOf(entry), kind, null, definition, entry.Supply is not null, print);
        table.Rows.Table = new FigureNode(entry.Name.Location, figure, null);
        return figure;
    }

    /// <summary>The node that gives a set's rows. A statistic over a table that is still being screened is a cycle.</summary>
    private Node RowsOf(RowSet rows, Location use) => rows.Table ?? Reference(new NameSyntax(use, rows.Name), Context.Rule);

    /// <summary>Null after a diagnostic.</summary>
    private Figure? Column(Table table, string column, Location use)
    {
        var name = $"{table.Name}.{column}";
        var known = ColumnNames(table).ToList();
        if (!known.Contains(column) && !table.IsOpen)
        {
            var at = use with { Start = Math.Max(use.Start, use.End - column.Length) };
            return scope.IsSpoilt
                ? null
                : Refuse<Figure>(Messages.UnknownMember(at, $"'{table.Name}'", "column", column, Wording.Nearest(column, known), known));
        }

        return Once(name, use, () =>
            ColumnFigure(table, column, scope.Entries.GetValueOrDefault(name) ?? new(new(Heading(table, column), name)))
        );
    }

    private Figure ColumnFigure(Table table, string column, Entry entry)
    {
        var (name, at) = (entry.Name.Text, entry.Name.Location);
        var (stored, declared) = (table.Stored?.Kind.Field(column), table.Declared?.FirstOrDefault(field => field.Name == column)?.Kind);
        var isRule = entry.Definition is RuleSyntax;
        if (
            stored is not null
            && isRule
            && entry.Supply is null
            && (table.Stored is DataNode || table.Entry.Supply is null || IsGivenBeside(table, entry))
        )
        {
            diagnostics.Add(
                table.Stored is DataNode
                    ? Messages.IgnoredColumn(table.Stored.Location, name)
                    : Messages.DefinedTwice(at, name, Heading(table, column))
            );
            stored = null;
        }

        stored = isRule && IsNewerThan(table, entry) ? null : stored;

        var (role, isSupplied) = (isRule ? Role.Rule : RoleOf(table.Entry), entry.Supply is not null);
        var printedIn = table;
        Node? definition = null;
        Kind? kind;
        if (entry.Supply is null && (stored is not null || (table.Stored is DataNode { Kind.Fields: null } && !isRule)))
        {
            // A rule's own table is read as it stands, so that its screens can use the column.
            kind = stored ?? declared ?? Kind.Any;
            definition = new CellNode(at, kind, table.Rows, table.Entry.Supply is null ? table.Stored! : RowsOf(table.Rows, at), column);
            (isSupplied, entry) = (table.Entry.Supply is not null, entry with { SuppliedIn = table.Entry.SuppliedIn });
        }
        else if (entry.Supply is not null || isRule)
        {
            (definition, kind) = Define(entry, DeclaredKind(entry) ?? declared, table.Rows);
            if (definition?.Rows is { } rows && !table.Rows.IsWithin(rows))
            {
                (definition, kind) = (checks.Fail(Messages.MixedRows(definition.Location, table.Name, rows.Name)), Kind.Error);
            }

            var origin = definition is null ? null : Origin(table, column, definition);
            printedIn = table.Printed?.Kind.Field(column) is null ? origin ?? table : table;
            if (entry.Supply is null && origin?.Stored?.Kind.Field(column) is not null && !IsNewerThan(origin, entry))
            {
                if (origin.Stored is DataNode)
                {
                    diagnostics.Add(Messages.IgnoredColumn(origin.Stored.Location, name));
                }
                else if (Column(origin, column, at) is { } given)
                {
                    (definition, kind, isSupplied) = (new FigureNode(at, given, table.Rows), given.Kind, true);
                    entry = entry with { SuppliedIn = origin.Entry.SuppliedIn };
                }
            }

            kind = kind is { Sort: Sort.Number } && StandardName.Find(column) is { } standard ? standard.Kind : kind;
        }
        else if (
            table.Parent is { } parent
            && (ColumnNames(parent).Contains(column) || (parent.IsOpen && table.Printed?.Kind.Field(column) is null))
        )
        {
            definition = Column(parent, column, at) is { } inherited
                ? new FigureNode(at, inherited, table.Rows)
                : new UnknownNode(at, Kind.Error);
            (role, kind) = (Role.Inherited, definition.Kind);
        }
        else
        {
            kind = declared ?? table.Printed?.Kind.Field(column) ?? (table.IsBroken ? Kind.Error : Kind.Any);
            role = role == Role.Rule ? Role.Undeclared : role;
        }

        if (entry.Published is { Value: not BadExpression } misplaced)
        {
            diagnostics.Add(
                Messages.Misplaced(misplaced.Location, "a published column", $"in a table: published {table.Name} = table {{ … }}")
            );
        }

        kind =
            printedIn.Printed?.Kind.Field(column) is { IsRate: true } rate && kind is { Sort: Sort.Number or Sort.Any }
                ? rate
                : kind ?? Kind.Error;
        return Describe(entry, name, role, kind, table.Rows, definition, isSupplied, ColumnPrint(printedIn, column, kind, definition));
    }

    private Print? ColumnPrint(Table table, string column, Kind kind, Node? definition)
    {
        if (table.Printed is not ConstantNode { Value: TableValue value } || !value.Columns.TryGetValue(column, out var cells))
        {
            return null;
        }

        var syntax = (TableSyntax)table.Entry.Published!.Value;
        var index = syntax.Columns.Select(heading => heading.Text).ToList().IndexOf(column);
        var isKey = table.Printed.Kind.Fields![0].Name == column;
        var printed = new Dictionary<string, Printed>();
        for (var i = 0; i < value.Rows.Count; i++)
        {
            var (key, row) = (value.Rows[i], syntax.Rows[i]);
            if (row.Cells[index] is { } literal)
            {
                Supplied(Checks.Constant(literal), kind, $"{table.Name}.{column}");
            }

            printed[key] = row.Cells[index] is { } cell
                ? Printed(cell, cells[key], definition, isKey)
                : new(row.Location with { End = row.Location.Start }, Blank.Cell);
        }

        return PrintOf(table.Entry, printed);
    }

    private IEnumerable<string> ColumnNames(Table table) =>
        (table.Parent is null ? [] : ColumnNames(table.Parent))
            .Concat(
                new[] { table.Declared, table.Stored?.Kind.Fields, table.Printed?.Kind.Fields }
                    .SelectMany(fields => fields ?? [])
                    .Select(field => field.Name)
            )
            .Concat(
                table.Computed ??= [
                    .. scope
                        .Entries.Values.Where(entry =>
                            entry.Definition is not null && entry.Name.Text.StartsWith(table.Name + ".", StringComparison.Ordinal)
                        )
                        .Select(entry => entry.Name.Text[(table.Name.Length + 1)..]),
                ]
            )
            .Distinct();

    private static Location Heading(Table table, string column) =>
        ((table.Entry.Definition as SlotSyntax)?.Kind?.Columns?.Select(declared => declared.Name) ?? [])
            .Concat(
                new[] { SyntaxOf(table.Entry), table.Entry.Published?.Value }.OfType<TableSyntax>().SelectMany(literal => literal.Columns)
            )
            .FirstOrDefault(heading => heading.Text == column)
            ?.Location
        ?? table.Entry.Name.Location;

    // Columns that no rule uses are still shown and checked. A written column that nothing knows is a slip if it is nearly one that is known.
    private void BindRemainingColumns()
    {
        foreach (var table in tables.Values.OfType<Table>().ToList())
        {
            var expected = (table.Declared ?? []).Select(field => field.Name).Concat(table.Computed ?? []).ToList();
            var written = new[] { table.Stored, table.Printed }
                .SelectMany(node => node?.Kind.Fields ?? [])
                .Select(field => field.Name)
                .ToList();
            foreach (var column in ColumnNames(table).ToList())
            {
                var isStray = !figures.ContainsKey($"{table.Name}.{column}") && !expected.Contains(column) && table.Stored is not DataNode;
                if (isStray && Wording.Nearest(column, expected.Except(written)) is { } nearest)
                {
                    diagnostics.Add(Messages.UnknownMember(Heading(table, column), $"'{table.Name}'", "column", column, nearest, expected));
                }

                Column(table, column, table.Entry.Name.Location);
            }
        }
    }

    /// <param name="Parent">The table that it is taken from, as in <c>peers = candidates</c>.</param>
    /// <param name="Stored">Its cells, where it has them itself: written, from a file, or made by a function.</param>
    private sealed record Table(Entry Entry, RowSet Rows, Table? Parent, IReadOnlyList<Field>? Declared, Node? Stored, Node? Printed)
    {
        public string Name => Rows.Name;

        /// <summary>The columns that rules define.</summary>
        public IReadOnlyList<string>? Computed { get; set; }

        public bool IsBroken => Stored?.Kind.Sort == Sort.Error || Printed?.Kind.Sort == Sort.Error || (Parent?.IsBroken ?? false);

        /// <summary>Its columns are not known, so any name may be one.</summary>
        public bool IsOpen => IsBroken || (Declared is null && (Parent?.IsOpen ?? (Stored ?? Printed)?.Kind.Fields is null));
    }
}
