using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Plans;

/// <param name="text">As written, such as <c>40 bp</c>; null for a table or a default.</param>
internal sealed class ConstantNode(Location location, Kind kind, Value value, string? text = null) : Node(location, kind, null, [])
{
    public Value Value => value;

    public string? Text => text;
}

/// <summary>A figure of the same plan. For a column, <see cref="Node.Rows"/> may be fewer than the figure's own.</summary>
internal sealed class FigureNode : Node
{
    public FigureNode(Location location, Figure figure, RowSet? rows)
        : base(location, figure.Kind, rows, [], figure.Definition)
    {
        Figure = figure;
        AwaitsWindow = figure.Definition?.AwaitsWindow ?? figure.Kind.Sort is Sort.Series or Sort.Error;
    }

    public Figure Figure { get; }
}

/// <summary>The series, panel or table that a <c>data</c> line binds.</summary>
internal sealed class DataNode : Node
{
    public DataNode(DataSyntax data, Kind kind)
        : base(data.Location, kind, null, []) => (Data, AwaitsWindow) = (data, kind.Sort == Sort.Series);

    public DataSyntax Data { get; }

    /// <summary>For a table, the columns that the script declares. Its kind has those that the file holds.</summary>
    public IReadOnlyList<Field>? Declared { get; init; }
}

/// <summary>The decision's date.</summary>
internal sealed class AsOfNode(Location location) : Node(location, Kind.Date, null, []);

/// <summary>A figure of the decision named by <c>after</c>.</summary>
internal sealed class PreviousNode(Location location, Kind kind, RowSet? rows, string name) : Node(location, kind, rows, [])
{
    public string Name => name;
}

/// <summary>A figure of another decision.</summary>
internal sealed class ForeignNode(Location location, Plan plan, Figure figure) : Node(location, figure.Kind, null, [], figure.Definition)
{
    public Plan Plan => plan;

    public Figure Figure => figure;
}

/// <summary>Stands for what is wrong or not known. A plan that has one also has an error, and is never evaluated.</summary>
internal sealed class UnknownNode : Node
{
    public UnknownNode(Location location, Kind kind)
        : base(location, kind, null, []) => AwaitsWindow = true;
}
