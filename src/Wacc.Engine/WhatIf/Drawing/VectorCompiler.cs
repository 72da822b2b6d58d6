using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>
/// Walks the nodes that the draws reach and writes each as an operation on blocks. The evaluator gives the value of every other node, once.
/// A null shape is something that it cannot write, such as a screen or a series that depends on a draw.
/// </summary>
internal sealed class VectorCompiler
{
    // 8 kB each, on every thread.
    private const int MostRegisters = 6_000;

    private readonly Evaluation centre;
    private readonly List<Figure> changed;
    private readonly Reach reach;
    private readonly List<double> start;
    private readonly List<Action<double[][], int>> steps = [];
    private readonly Dictionary<Place, Shape?> shapes = [];

    private VectorCompiler(Evaluation centre, List<Figure> changed, Reach reach) =>
        (this.centre, this.changed, this.reach, start) = (centre, changed, reach, [.. new double[changed.Count]]);

    /// <param name="centre">The decision at any one draw.</param>
    /// <returns>Null if the figures must be left to the evaluator.</returns>
    public static VectorProgram? Compile(Evaluation centre, List<Figure> changed, List<Figure> figures, Reach reach)
    {
        var (compiler, outputs) = (new VectorCompiler(centre, changed, reach), new int[figures.Count]);
        for (var i = 0; i < outputs.Length; i++)
        {
            if (compiler.LaneOf(compiler.Figure(figures[i], figures[i].Definition, null)) is not { IsTruth: false } lane)
            {
                return null;
            }

            outputs[i] = lane.Register;
        }

        return new(compiler.start, changed.Count, compiler.steps, outputs);
    }

    private Shape? Of(Node node, string? row)
    {
        if (start.Count > MostRegisters)
        {
            return null;
        }

        var place = new Place(node, node.Rows is null ? null : row);
        return shapes.TryGetValue(place, out var known)
            ? known
            : shapes[place] = reach.Includes(node) ? Moving(node, place.Row) : Evaluate(node, place.Row);
    }

    private Shape Evaluate(Node node, string? row)
    {
        try
        {
            return centre.ValueOf(node, row) is var value and not Unavailable ? new Constant(value) : new Lacking([]);
        }
        catch (DiagnosticException)
        {
            // It spoils only the draws that take its branch.
            return NewLane(double.NaN, node.Kind.Sort == Sort.Boolean);
        }
    }

    private Shape? Moving(Node node, string? row) =>
        node switch
        {
            FigureNode reference => Figure(reference.Figure, reference.Figure.Definition, row),
            RestatedNode restated when changed.Contains(restated.Figure) || restated.Figure.Print is null => Figure(
                restated.Figure,
                restated.Body,
                row
            ),
            StepNode step => Of(centre.Skips(step) ? step.Input : step.Body, row),
            FunctionNode call => Function(call, row),
            ChoiceNode choice => Choose(Of(choice.Condition, row), () => Of(choice.Then, row), () => Of(choice.Else, row)),
            CallNode { Function: { IsOperator: true, Name: "and" } } both => Connect(both, row, decisive: false),
            CallNode { Function: { IsOperator: true, Name: "or" } } either => Connect(either, row, decisive: true),
            CallNode call => Call(call, [.. call.Operands.Select(operand => Of(operand, row))]),
            ListNode list => List([.. list.Operands.Select(item => Of(item, row))], null),
            GatherNode gather => Of(gather.Table, null) switch
            {
                Constant { Value: TableValue table } => List([.. table.Rows.Select(key => Of(gather.Column, key))], table.Rows),
                var table => table as Lacking,
            },
            _ => null,
        };

    private Shape? Figure(Figure figure, Node? rule, string? row)
    {
        if (changed.IndexOf(figure) is var input and >= 0)
        {
            return new Lane(input);
        }

        row = figure.Rows is null ? null : row;
        var shape = Of(rule!, row);
        shape = shape is Constant { Value: Blank } && figure.Print?.At(row) is { Value: not Blank } ? new Lacking([]) : shape;
        if (shape is not Lacking lack || figure.Print?.At(row) is not { } printed)
        {
            return shape;
        }

        // The evaluator must see the print stand in, for the warning. Where the centre has a fault, it cannot.
        return
            Evaluate(new FigureNode(figure.Location, figure, figure.Rows), row) is Constant
            && LaneOf(new Constant(printed.Value)) is { } print
            ? lack.Checked.Aggregate(print, (lane, other) => Arithmetic(Operation.Checked, lane, other))
            : null;
    }

    private Shape? Function(FunctionNode call, string? row)
    {
        var result = Of(call.Body, row);
        for (var i = 0; i < call.Operands.Count - 1 && result is not null; i++)
        {
            if (
                call.IsShare(i)
                && (row is not null || call.Operands[i].Rows is null)
                && Of(call.Operands[i], row) is var share and not Lacking { Checked.Count: 0 }
            )
            {
                result =
                    LaneOf(share) is not { } lane ? null
                    : result is Lacking lack ? new Lacking([.. lack.Checked, Arithmetic(Operation.CheckedShare, lane, lane)])
                    : LaneOf(result) is { } value ? Arithmetic(Operation.CheckedShare, value, lane)
                    : null;
            }
        }

        return result;
    }

    // Where the left is missing, the right may still decide.
    private Shape? Connect(CallNode call, string? row, bool decisive)
    {
        Func<Shape?> decided = () => new Constant(BooleanValue.Of(decisive)),
            right = () => Of(call.Operands[1], row);
        return Of(call.Operands[0], row) is var left and not Lacking
            ? Choose(left, decisive ? decided : right, decisive ? right : decided)
            : null;
    }

    private Shape? Choose(Shape? condition, Func<Shape?> then, Func<Shape?> otherwise)
    {
        if (condition is not Lane truth)
        {
            return condition is Constant { Value: BooleanValue known } ? (known.IsTrue ? then : otherwise)() : condition as Lacking;
        }

        return (LaneOf(then()), LaneOf(otherwise())) is ({ } yes, { } no)
            ? Step(yes.IsTruth || no.IsTruth, (all, result, count) =>
                Kernels.Choose(all[truth.Register], all[yes.Register], all[no.Register], result, count)
            )
            : null;
    }

    private static Shape? List(Shape?[] items, IReadOnlyList<string>? rows) =>
        Array.TrueForAll(items, item => item is Lane or Lacking or Constant { Value: NumberValue or BooleanValue })
            ? (Shape?)Lack(items) ?? new Items(items!, rows)
            : null;

    private static Lacking? Lack(Shape?[] operands)
    {
        static IEnumerable<Lane> Lanes(Shape? shape) =>
            shape switch
            {
                Lane lane => [lane],
                Lacking lack => lack.Checked,
                Items items => items.Shapes.SelectMany(Lanes),
                _ => [],
            };
        return Array.Exists(operands, operand => operand is Lacking) ? new([.. operands.SelectMany(Lanes).Distinct()]) : null;
    }

    private Shape? Call(CallNode call, Shape?[] operands)
    {
        static bool IsPlain(Value value) =>
            value is ListValue list ? list.Items.All(IsPlain) : value is not (Blank or SeriesValue or PanelValue);
        var function = call.Function;
        if (!Array.TrueForAll(operands, operand => operand is Constant constant ? IsPlain(constant.Value) : operand is not null))
        {
            return null;
        }

        if (Lack(operands) is { } lack)
        {
            return lack;
        }

        if (function.Formula is not { } formula)
        {
            return call.Kind.Sort is Sort.Number or Sort.Boolean
                ? Step(call.Kind.Sort == Sort.Boolean, (all, result, count) => Kernels.Call(function, operands!, all, result, count))
                : null;
        }

        var lanes = operands.Select(LaneOf).OfType<Lane>().ToArray();
        return lanes.Length < operands.Length ? null
            : ReferenceEquals(function, Operators.Add) ? Arithmetic(Operation.Add, lanes[0], lanes[1])
            : ReferenceEquals(function, Operators.Subtract) ? Arithmetic(Operation.Subtract, lanes[0], lanes[1])
            : ReferenceEquals(function, Operators.Multiply) ? Arithmetic(Operation.Multiply, lanes[0], lanes[1])
            : ReferenceEquals(function, Operators.Divide) ? Arithmetic(Operation.Divide, lanes[0], lanes[1])
            : Step(false, (all, result, count) =>
                Kernels.Formula(formula, Array.ConvertAll(lanes, lane => all[lane.Register]), result, count)
            );
    }

    private Lane Arithmetic(Operation operation, Lane left, Lane right) =>
        Step(left.IsTruth, (all, result, _) => Kernels.Arithmetic(operation, all[left.Register], all[right.Register], result));

    private Lane Step(bool isTruth, Action<double[][], double[], int> fill)
    {
        var lane = NewLane(0, isTruth);
        steps.Add((all, count) => fill(all, all[lane.Register], count));
        return lane;
    }

    private Lane? LaneOf(Shape? shape) =>
        shape switch
        {
            Constant { Value: NumberValue number } => NewLane(number.Number, false),
            Constant { Value: BooleanValue truth } => NewLane(truth.IsTrue ? 1 : 0, true),
            _ => shape as Lane,
        };

    private Lane NewLane(double value, bool isTruth)
    {
        start.Add(value);
        return new(start.Count - 1, isTruth);
    }

    private sealed record Place(Node Node, string? Row);
}
