namespace Wacc.Language.Values;

/// <summary>A table's rows, by key, and its stored cells. Columns that rules compute are figures of their own.</summary>
/// <param name="Columns">For each column, each row's cell. It may hold rows that a screen has since dropped.</param>
/// <param name="Dropped">Who fell to which screen.</param>
internal sealed record TableValue(
    IReadOnlyList<string> Rows,
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, Value>> Columns,
    IReadOnlyList<DroppedRow> Dropped
) : Value
{
    private HashSet<string>? keys;

    public bool Has(string row) => (keys ??= [.. Rows]).Contains(row);

    /// <summary>The first column is the key. Where it holds numbers or dates it may repeat, and a repeat's key ends in " (2)".</summary>
    /// <param name="repeated">Makes the fault for two rows, by index, that share a text key. An empty key comes with its own index twice.</param>
    public static TableValue From(IReadOnlyList<StoredColumn> columns, Func<int, int, Exception> repeated)
    {
        var rows = new List<string>();
        var seen = new Dictionary<string, int>();
        foreach (var cell in columns[0].Cells)
        {
            var key = KeyOf(cell);
            seen.TryGetValue(key, out var count);
            if (cell is Blank || (count > 0 && cell is TextValue))
            {
                throw repeated(count > 0 ? rows.IndexOf(key) : rows.Count, rows.Count);
            }

            seen[key] = count + 1;
            rows.Add(count == 0 ? key : $"{key} ({count + 1})");
        }

        var cells = new Dictionary<string, IReadOnlyDictionary<string, Value>>();
        foreach (var (name, column) in columns)
        {
            var byRow = new Dictionary<string, Value>(rows.Count);
            for (var i = 0; i < rows.Count; i++)
            {
                byRow[rows[i]] = column[i];
            }

            cells[name] = byRow;
        }

        return new(rows, cells, []);
    }

    /// <summary>The key by which a value names a row of a table or a series of a panel.</summary>
    public static string KeyOf(Value value) =>
        value switch
        {
            TextValue text => text.Text,
            RatingValue rating => rating.Rating.ToString(),
            NumberValue number => number.Number.ToString("G15", System.Globalization.CultureInfo.InvariantCulture),
            _ => ValueText.Of(value),
        };
}

internal sealed record StoredColumn(string Name, IReadOnlyList<Value> Cells);

internal sealed record DroppedRow(string Row, string Screen);
