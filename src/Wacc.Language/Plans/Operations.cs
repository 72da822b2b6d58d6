using Wacc.Estimation.TimeSeries;
using Wacc.Language.Functions;
using Wacc.Language.Text;

namespace Wacc.Language.Plans;

/// <summary>An operator or a built-in function. It has an operand for each parameter, defaults included.</summary>
internal sealed class CallNode(Location location, Kind kind, Builtin function, IReadOnlyList<Node> arguments)
    : Node(location, kind, RowSet.Narrowest(arguments), arguments)
{
    public Builtin Function => function;

    public override Node With(IReadOnlyList<Node> operands) => new CallNode(Location, Kind, function, operands);
}

/// <summary>Only the branch that is chosen is evaluated.</summary>
internal sealed class ChoiceNode(Location location, Kind kind, IReadOnlyList<Node> parts)
    : Node(location, kind, RowSet.Narrowest(parts), parts)
{
    public Node Condition => Operands[0];

    public Node Then => Operands[1];

    public Node Else => Operands[2];

    public override Node With(IReadOnlyList<Node> operands) => new ChoiceNode(Location, Kind, operands);
}

internal sealed class ListNode(Location location, Kind kind, IReadOnlyList<Node> items)
    : Node(location, kind, RowSet.Narrowest(items), items)
{
    public override Node With(IReadOnlyList<Node> operands) => new ListNode(Location, Kind, operands);
}

/// <summary>One part of a record, as in <c>regress(…).beta</c>.</summary>
internal sealed class FieldNode(Location location, Kind kind, Node record, string name) : Node(location, kind, record.Rows, [record])
{
    public Node Record => Operands[0];

    public string Name => name;

    public override Node With(IReadOnlyList<Node> operands) => new FieldNode(Location, Kind, operands[0], name);
}

/// <summary>One series of a panel.</summary>
internal sealed class PanelSeriesNode : Node
{
    public PanelSeriesNode(Location location, Node panel, Node key)
        : base(location, panel.Kind.IsUnknown ? panel.Kind : new(Sort.Series, panel.Kind.Style), key.Rows, [panel, key]) =>
        AwaitsWindow = true;

    public Node Panel => Operands[0];

    public Node Key => Operands[1];
}

/// <summary>A series with a window, a sampling or both. The binder puts one directly on each series that an <c>over</c> reaches.</summary>
/// <remarks>Where two are nested, the inner one has no range, and its sampling prevails.</remarks>
internal sealed class WindowNode : Node
{
    public WindowNode(Location location, Node series, WindowTerms terms)
        : base(location, series.Kind, RowSet.Narrowest([series, .. terms.Parts]), [series, .. terms.Parts]) =>
        (Terms, AwaitsWindow) = (terms, !terms.HasRange);

    public Node Series => Operands[0];

    public WindowTerms Terms { get; }
}

/// <summary>A <paramref name="Length"/> that ends on <paramref name="Last"/> or the decision's date, or the dates <paramref name="First"/> to Last.</summary>
internal sealed record WindowTerms(Node? Length, Node? First, Node? Last, Sampling? Sampling, Node? Covering)
{
    public bool HasRange => Length is not null || First is not null;

    public IEnumerable<Node> Parts => new[] { Length, First, Last, Covering }.OfType<Node>();
}
