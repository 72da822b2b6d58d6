namespace Wacc.Language.Plans;

/// <summary>The rows that a column ranges over: those of a named table, or those that have passed its screens so far.</summary>
/// <param name="parent">The table that these rows were taken from.</param>
internal sealed class RowSet(string name, RowSet? parent)
{
    public string Name => name;

    public RowSet? Parent => parent;

    /// <summary>Gives the rows. Set once, by the binder: a screen may use a column before its table is complete.</summary>
    public Node Table { get; set; } = null!;

    public bool IsWithin(RowSet other) => this == other || (parent?.IsWithin(other) ?? false);

    /// <summary>The fewest rows that any of the nodes ranges over; null if each is a single value.</summary>
    public static RowSet? Narrowest(IEnumerable<Node> nodes)
    {
        RowSet? narrowest = null;
        foreach (var node in nodes)
        {
            if (node.Rows is { } rows && (narrowest is null || rows.IsWithin(narrowest)))
            {
                narrowest = rows;
            }
        }

        return narrowest;
    }
}
