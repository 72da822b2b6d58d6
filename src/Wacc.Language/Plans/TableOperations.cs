using Wacc.Language.Text;

namespace Wacc.Language.Plans;

/// <summary>A stored cell of each row of a table.</summary>
internal sealed class CellNode(Location location, Kind kind, RowSet rows, Node table, string column) : Node(location, kind, rows, [table])
{
    public Node Table => Operands[0];

    public string Column => column;
}

/// <summary>A column's values as one list, in the order of the table's rows: the argument of a statistic.</summary>
internal sealed class GatherNode(Location location, Node column, Node table)
    : Node(location, Kind.ListOf(column.Kind), null, [column, table])
{
    public Node Column => Operands[0];

    public Node Table => Operands[1];

    public override Node With(IReadOnlyList<Node> operands) => new GatherNode(Location, operands[0], operands[1]);
}

/// <summary>A column's value in the row with a key, as in <c>peers.beta["KPN"]</c>.</summary>
internal sealed class LookupNode(Location location, Node column, Node table, Node key)
    : Node(location, column.Kind, key.Rows, [column, table, key])
{
    public Node Column => Operands[0];

    public Node Table => Operands[1];

    public Node Key => Operands[2];

    public override Node With(IReadOnlyList<Node> operands) => new LookupNode(Location, operands[0], operands[1], operands[2]);
}

/// <summary>The rows of a table for which a condition holds.</summary>
internal sealed class ScreenNode : Node
{
    public ScreenNode(Location location, string name, Node table, Node condition)
        : base(location, table.Kind, null, [table, condition]) => (Name, AwaitsWindow) = (name, false);

    public string Name { get; }

    public Node Table => Operands[0];

    public Node Condition => Operands[1];
}
