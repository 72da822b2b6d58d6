using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Binding;

/// <summary>Resolves names: parameters, figures, columns, and the figures of other decisions.</summary>
internal sealed partial class Binder
{
    private Node Reference(NameSyntax name, Context context)
    {
        var at = context.Site ?? name.Location;
        if (context.Parameters?.GetValueOrDefault(name.Text) is { } argument)
        {
            return argument;
        }

        if (context.SeesFigures && scope.Entries.TryGetValue(name.Text, out var entry))
        {
            used.Add(name.Text);
            return Figure(entry, name.Location) is { } figure ? new FigureNode(at, figure, figure.Rows) : new UnknownNode(at, Kind.Error);
        }

        if (name.Text == "as_of")
        {
            return new AsOfNode(at);
        }

        return context.Screened is var (table, _) && ColumnNames(table).Contains(name.Text)
            ? ColumnReference(table, name, at, context)
            : Undefined(name, context);
    }

    private UnknownNode Undefined(NameSyntax name, Context context)
    {
        if (scope.IsSpoilt && context.SeesFigures)
        {
            return new(name.Location, Kind.Error);
        }

        var known = (context.Parameters?.Keys.AsEnumerable() ?? []).Concat(context.SeesFigures ? scope.Entries.Keys : []).Append("as_of");
        var owner = tables.Values.FirstOrDefault(table => table is not null && ColumnNames(table).Contains(name.Text));
        var hint =
            !context.SeesFigures ? "A function outside a block sees only its parameters."
            : owner is not null ? $"For the column, write {owner.Name}.{name.Text}."
            : Builtins.Find(name.Text) is not null ? $"To call the function, write {name.Text}(…)."
            : name.Location.Source.Path is null && name.Location.Source.Name.StartsWith('-') ? "Text goes in double quotes."
            : null;
        return checks.Fail(Messages.Undefined(name.Location, name.Text, Wording.Nearest(name.Text, known), hint));
    }

    private Node Member(MemberSyntax member, Context context)
    {
        var at = context.Site ?? member.Location;
        if (member.Owner is NameSyntax name && context.Parameters?.ContainsKey(name.Text) != true)
        {
            if (!(context.SeesFigures && scope.Entries.ContainsKey(name.Text)))
            {
                return compilation.Scripts.FindBlock(name.Location.Source, name.Text) is { } block
                    ? Foreign(block, name, member.Member, at)
                    : Unknown(name, context);
            }

            if (TableNamed(name.Text, name.Location) is { } named)
            {
                return ColumnReference(named, member.Member, at, context);
            }
        }

        var owner = Bind(member.Owner, context);
        if (owner is FigureNode reference && tables.GetValueOrDefault(reference.Figure.Name) is { } table)
        {
            return ColumnReference(table, member.Member, at, context);
        }

        var parts = owner.Kind.Fields?.Select(field => field.Name).ToList() ?? [];
        return owner.Kind.IsUnknown ? new UnknownNode(at, owner.Kind)
            : owner.Kind.Sort != Sort.Record
                ? checks.Fail(
                    Messages.WrongKind(
                        owner.Location,
                        "what stands before '.'",
                        "a named table, a decision or a regression",
                        owner.Kind.ToString()
                    )
                )
            : owner.Kind.Field(member.Member.Text) is { } kind ? new FieldNode(at, kind, owner, member.Member.Text)
            : checks.Fail(
                Messages.UnknownMember(
                    member.Member.Location,
                    "this result",
                    "part",
                    member.Member.Text,
                    Wording.Nearest(member.Member.Text, parts),
                    parts
                )
            );
    }

    // Before a dot stands a table or a decision, so either may have been misspelt.
    private UnknownNode Unknown(NameSyntax name, Context context) =>
        compilation.Scripts.HasGaps ? new(name.Location, Kind.Error)
        : Wording.Nearest(name.Text, scope.Entries.Keys) is null
        && Wording.Nearest(name.Text, compilation.Scripts.BlockNames(name.Location.Source)) is { } nearest
            ? checks.Fail(Messages.Undefined(name.Location, name.Text, nearest))
        : Undefined(name, context);

    private Node ColumnReference(Table table, NameSyntax column, Location at, Context context)
    {
        used.Add(table.Name);
        var rows = context.Screened is var (screened, remaining) && ReferenceEquals(screened, table) ? remaining : table.Rows;
        return Column(table, column.Text, column.Location) is { } figure
            ? new FigureNode(at, figure, rows)
            : new UnknownNode(at, Kind.Error);
    }

    private Node Foreign(BlockSyntax block, NameSyntax owner, NameSyntax name, Location at)
    {
        if (block.Kind != BlockKind.Decision)
        {
            return checks.Fail(Messages.UnknownBlock(owner.Location, "decision", block.Keyword, null));
        }

        if (Other(block, owner.Location) is not { } plan)
        {
            return new UnknownNode(at, Kind.Error);
        }

        return plan.Find(name.Text) switch
        {
            null => checks.Fail(
                Messages.NoSuchFigure(
                    name.Location,
                    plan.Name,
                    name.Text,
                    Wording.Nearest(name.Text, plan.Figures.Select(figure => figure.Name))
                )
            ),
            { Rows: null, Kind.Sort: not (Sort.Table or Sort.Series or Sort.Panel) } figure => new ForeignNode(at, plan, figure),
            _ => checks.Fail(
                Messages.WrongKind(
                    at,
                    "another decision's figure",
                    "a single value",
                    "a table, a column or a series",
                    "To take those over, extend that decision."
                )
            ),
        };
    }

    private Node Previous(NameSyntax name, Location at, RowSet? rows)
    {
        var earlier = previous?.Find(name.Text);
        if (earlier is null && !scope.Entries.ContainsKey(name.Text))
        {
            return Undefined(name, Context.Rule);
        }

        used.Add(name.Text);
        return earlier is not null && (!earlier.Kind.IsSingle || (earlier.Rows is null) != (rows is null))
            ? checks.Fail(Messages.WrongKind(at, "the earlier decision's figure", "a single value", "a table, a column or a series"))
            : new PreviousNode(at, earlier?.Kind ?? StandardName.Find(name.Text)?.Kind ?? new(Sort.Number, Style.Neutral), rows, name.Text);
    }
}
