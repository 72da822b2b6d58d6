using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Checks a written table and gives it its value.</summary>
internal static class TableLiteral
{
    /// <param name="declared">The declared columns, whose first is the key. Others take their kind from their cells.</param>
    public static Node Bind(TableSyntax table, IReadOnlyList<Field>? declared, Checks checks)
    {
        if (!checks.Unique(table.Columns))
        {
            return new UnknownNode(table.Location, Kind.Error);
        }

        var key = Math.Max(0, table.Columns.Select(column => column.Text).ToList().IndexOf(declared?[0].Name ?? ""));
        var fields = new List<Field>();
        var columns = new List<StoredColumn>();
        for (var place = 0; place < table.Columns.Count; place++)
        {
            // The key comes first, and the others keep their order.
            var index =
                place == 0 ? key
                : place <= key ? place - 1
                : place;
            var name = table.Columns[index].Text;
            var cells = table.Rows.Select(row => row.Cells[index] is { } cell ? Checks.Constant(cell) : null).ToList();
            var kind = declared?.FirstOrDefault(field => field.Name == name)?.Kind ?? Infer(name, [.. cells.OfType<ConstantNode>()]);
            fields.Add(new(name, kind));
            columns.Add(
                new(
                    name,
                    [
                        .. cells.Select(cell =>
                            cell is not null && checks.Conform(cell, kind, $"the column '{name}'") is ConstantNode good
                                ? good.Value
                                : Blank.Cell
                        ),
                    ]
                )
            );
        }

        try
        {
            return new ConstantNode(
                table.Location,
                new(Sort.Table, Fields: fields),
                TableValue.From(columns, (first, second) =>
                    new DiagnosticException(
                        Messages.BadKey(
                            table.Rows[second].Location,
                            first == second ? null : table.Rows[second].Cells[key]?.Location.Text,
                            table.Rows[first].Location.Line
                        )
                    )
                )
            );
        }
        catch (DiagnosticException fault)
        {
            return checks.Fail(fault.Diagnostics[0]);
        }
    }

    /// <summary>Whether a column that no one declared holds ratings: it has the word in its name, and every cell spells one.</summary>
    public static bool HoldsRatings(string name, IEnumerable<string?> cells) =>
        name.Contains("rating", StringComparison.Ordinal) && cells.All(cell => cell is not null && Rating.TryParse(cell, out _));

    private static Kind Infer(string name, List<ConstantNode> cells) =>
        cells switch
        {
            [] => Kind.Number,
            [{ Kind.Sort: Sort.Text }, ..] when HoldsRatings(name, cells.Select(cell => (cell.Value as TextValue)?.Text)) => Kind.Rating,
            [{ Kind.Sort: not Sort.Number } first, ..] => first.Kind,
            _ when cells.Exists(cell => cell.Kind.IsRate || (StandardName.Find(name) is { IsRate: true } && Checks.BareNumber(cell) > 1)) =>
                Kind.Rate,
            _ => Kind.Number,
        };
}
