using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>Cells, columns and screens.</summary>
internal sealed partial class Evaluation
{
    private Value StoredCell(CellNode cell, string row)
    {
        var value = ValueOf(cell.Table);
        return value is not TableValue table ? value
            : !table.Columns.TryGetValue(cell.Column, out var cells) ? new Unavailable([$"{cell.Rows!.Name}.{cell.Column}"])
            : cells.GetValueOrDefault(row) ?? throw Fault(cell, $"'{cell.Rows!.Name}' has no row \"{row}\".");
    }

    private Value Gather(GatherNode gather)
    {
        var value = ValueOf(gather.Table);
        if (value is not TableValue table)
        {
            return value;
        }

        var items = Column(gather.Column, table);
        return (Value?)Unavailable.Among(items) ?? new ListValue(items, table.Rows);
    }

    private Value[] Column(Node column, TableValue table)
    {
        var cells = new Value[table.Rows.Count];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = ValueOf(column, table.Rows[i]);
        }

        return cells;
    }

    private Value Lookup(LookupNode lookup, string? row)
    {
        var (rows, key) = (ValueOf(lookup.Table), ValueOf(lookup.Key, row));
        if (rows is not TableValue table || key is Unavailable or Blank)
        {
            return (Value?)Unavailable.Among([rows, key]) ?? Blank.Cell;
        }

        var name = TableValue.KeyOf(key);
        if (table.Has(name) && !table.Has($"{name} (2)"))
        {
            return ValueOf(lookup.Column, name);
        }

        var owner = lookup.Column.Rows!.Name;
        throw Fault(
            lookup,
            table.Has(name) ? $"'{owner}' has several rows for {name}."
                : table.Dropped.FirstOrDefault(dropped => dropped.Row == name) is { } fell
                    ? $"\"{name}\" fell to the screen '{fell.Screen}' of '{owner}'."
                : $"'{owner}' has no row \"{name}\".{Wording.Suggest(Wording.Nearest(name, table.Rows))}"
        );
    }

    private Value Screen(ScreenNode screen)
    {
        var value = ValueOf(screen.Table);
        if (value is not TableValue table)
        {
            return value;
        }

        var passes = Column(screen.Condition, table);
        if (Unavailable.Among(passes) is { } lack)
        {
            return lack;
        }

        WarnOfEmpty(screen, [.. table.Rows.Where((_, i) => passes[i] is Blank)]);
        return new TableValue(
            [.. table.Rows.Where((_, i) => passes[i] is BooleanValue { IsTrue: true })],
            table.Columns,
            [
                .. table.Dropped,
                .. table
                    .Rows.Where((_, i) => passes[i] is not BooleanValue { IsTrue: true })
                    .Select(row => new DroppedRow(row, screen.Name)),
            ]
        );
    }

    private void WarnOfEmpty(Node node, IReadOnlyList<string> rows)
    {
        if (rows.Count > 0)
        {
            session.Warn(Messages.EmptyCells(node.Location, CurrentName, rows));
        }
    }
}
