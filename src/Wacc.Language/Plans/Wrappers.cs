using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Plans;

/// <summary>Has the value of its <see cref="Body"/>, and remembers how the script said it. A walk that only computes goes straight through.</summary>
internal abstract class WrapperNode : Node
{
    protected WrapperNode(Location location, Kind kind, RowSet? rows, IReadOnlyList<Node> operands)
        : base(location, kind, rows, operands) => AwaitsWindow = Body.AwaitsWindow;

    public Node Body => Operands[^1];
}

/// <summary>A call of a function written in wacc. The body is written out, with the argument nodes in place of the parameters.</summary>
/// <param name="operands">An argument for each parameter, defaults included, then the body.</param>
internal sealed class FunctionNode(Location location, Kind kind, FunctionSyntax function, IReadOnlyList<Node> operands)
    : WrapperNode(location, kind, operands[^1].Rows, operands)
{
    public FunctionSyntax Function => function;

    public string Name => function.Name.Text;

    public IEnumerable<Node> Arguments => Operands.Take(Operands.Count - 1);

    /// <summary>Whether the argument at an index is declared a <c>share</c>, and so must be below 100%.</summary>
    public bool IsShare(int index) => function.Parameters[index].Kind?.Words == "share";

    public override Node With(IReadOnlyList<Node> operands) => new FunctionNode(Location, Kind, function, operands);
}

/// <summary>One step of a rule. The body is the value after it, or the input itself if the step is left out.</summary>
/// <param name="operands">The input, the step's argument (for <c>adjust</c>, the call), then the body.</param>
internal sealed class StepNode(StepSyntax step, string name, bool isOmitted, IReadOnlyList<Node> operands)
    : WrapperNode(step.Location, operands[^1].Kind, operands[^1].Rows, operands)
{
    public StepKind Step => step.Kind;

    /// <summary>What <c>--without</c> calls it: the name of an uplift, a screen or an adjusting function, else the step's keyword.</summary>
    public string Name => name;

    public bool IsOmitted => isOmitted;

    public Node Input => Operands[0];

    public Node Argument => Operands[1];

    public override Node With(IReadOnlyList<Node> operands) => new StepNode(step, name, isOmitted, operands);
}

/// <summary>A figure's definition over again, under a window that reached it through its name.</summary>
internal sealed class RestatedNode(FigureNode original, Node body)
    : WrapperNode(original.Location, original.Kind, RowSet.Narrowest([original, body]), [body])
{
    public Figure Figure => original.Figure;

    public override Node With(IReadOnlyList<Node> operands) => new RestatedNode(original, operands[0]);
}
