using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>Calls operators and built-in functions: what is missing, what is empty, and what is no finite number.</summary>
internal sealed partial class Evaluation
{
    private Value Call(CallNode call, string? row)
    {
        var function = call.Function;
        if (function.IsOperator && function.Name is "and" or "or")
        {
            return Connective(call, row, decisive: function.Name == "or");
        }

        if (session.SkipsRounding && ReferenceEquals(function, NumberFunctions.RoundTo))
        {
            return ValueOf(call.Operands[0], row);
        }

        // Checking a script, or editing it, never runs its C#.
        if (function.Code is not null && session.Data is null)
        {
            return new Unavailable([function.Name]);
        }

        var arguments = Operands(call, row);
        try
        {
            return Unavailable.Among(arguments) is { } lack ? Lacks(call, row, lack)
                : function.Blanks != Blanks.Keep && HasBlank(arguments) ? Blank.Cell
                : Unchanged(call, row, arguments) ?? (function.Formula is null ? Implement(call, arguments) : Apply(call, row, arguments));
        }
        catch (EstimationException failure)
        {
            throw Fault(call, failure);
        }
    }

    private static bool HasBlank(Value[] values)
    {
        foreach (var value in values)
        {
            if (ReferenceEquals(value, Blank.Cell))
            {
                return true;
            }
        }

        return false;
    }

    // The right side is not evaluated once the left decides, so the left can guard it.
    private Value Connective(CallNode call, string? row, bool decisive)
    {
        var left = ValueOf(call.Operands[0], row);
        var right = left == BooleanValue.Of(decisive) ? left : ValueOf(call.Operands[1], row);
        return left is BooleanValue || right == BooleanValue.Of(decisive) ? right : (Value?)Unavailable.Among([left, right]) ?? Blank.Cell;
    }

    // A source that is bound and too short is an error, even where the print will stand in for want of another.
    private Unavailable Lacks(CallNode call, string? row, Unavailable lack)
    {
        if (!call.Function.ReadsThinSeries && call.Function.Formula is null)
        {
            HashSet<Node> seen = [];
            foreach (var operand in call.Operands)
            {
                DemandCoverage(operand, row, seen);
            }
        }

        return lack;
    }

    /// <summary>Of a series, or else of the series that arithmetic would have made it from.</summary>
    private void DemandCoverage(Node node, string? row, HashSet<Node> seen)
    {
        var value = seen.Add(node) ? Known(node, row) : null;
        if (value is SeriesValue { View.Window: not null } series)
        {
            series.View.Observe();
        }
        else if (value is Unavailable && node.Kind.Sort == Sort.Series)
        {
            foreach (var operand in node is FigureNode { Figure.Definition: { } definition } ? [definition] : node.Operands)
            {
                DemandCoverage(operand, row, seen);
            }
        }
    }

    private Value? Unchanged(CallNode call, string? row, Value[] arguments)
    {
        static bool AreSame(Value[] these, Value[] those) =>
            !these
                .Where(
                    (a, i) => a is ListValue left && those[i] is ListValue right ? !left.Items.SequenceEqual(right.Items) : a != those[i]
                )
                .Any();
        return
            Baseline is not null
            && Array.Exists(arguments, argument => argument is SeriesValue or ListValue { Items: [SeriesValue, ..] })
            && Baseline.Known(call, row) is { } known
            && AreSame(arguments, Baseline.Operands(call, row))
            ? known
            : null;
    }

    private Value Implement(CallNode call, Value[] arguments)
    {
        Charge(call, arguments);
        if (call.Function.Blanks != Blanks.Keep)
        {
            DropEmptyCells(call, arguments);
        }
        else if (
            call is { Function.Name: "count", Operands: [{ Kind.Item.Sort: Sort.Boolean }] }
            && arguments[0] is ListValue conditions
            && conditions.Items.Contains(Blank.Cell)
        )
        {
            // Counting the filled cells of a column is no loss, but a condition that cannot be judged is.
            DropEmptyCells(call, arguments);
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] is SeriesValue series)
            {
                Inspect(call, call.Operands[i], series);
            }
            else if (arguments[i] is ListValue { Items: [SeriesValue, ..] } list)
            {
                foreach (var item in list.Items.OfType<SeriesValue>())
                {
                    Inspect(call, call.Operands[i], item);
                }
            }
        }

        var result = call.Function.Implementation!(new(arguments));
        return IsFinite(result) ? result : throw NotFinite(call, arguments);
    }

    // A row that is empty in one column is dropped from all, so that values and weights stay paired.
    private void DropEmptyCells(CallNode call, Value[] arguments)
    {
        if (Array.Find(arguments, argument => argument is ListValue list && list.Items.Contains(Blank.Cell)) is not ListValue first)
        {
            return;
        }

        var lists = arguments.OfType<ListValue>().Where(list => list.Items.Count == first.Items.Count).ToList();
        var empty = Enumerable.Range(0, first.Items.Count).Where(i => lists.Exists(list => list.Items[i] is Blank)).ToHashSet();
        var rows = empty.Select(i => first.Rows?[i] ?? $"item {i + 1}").ToList();
        if (call.Function.Blanks == Blanks.Refuse || lists.Count < arguments.Count(argument => argument is ListValue))
        {
            throw Fault(call, $"'{call.Function.Name}' needs every cell, and finds none for {Wording.List(rows)}.");
        }

        WarnOfEmpty(call, rows);
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] is ListValue list)
            {
                arguments[i] = new ListValue(
                    [.. list.Items.Where((_, at) => !empty.Contains(at))],
                    list.Rows?.Where((_, at) => !empty.Contains(at)).ToList()
                );
            }
        }
    }

    /// <summary>A formula of numbers, applied item by item to lists and date by date to series.</summary>
    private Value Apply(CallNode call, string? row, Value[] arguments)
    {
        var numbers = new double[arguments.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            switch (arguments[i])
            {
                case NumberValue number:
                    numbers[i] = number.Number;
                    break;
                case SeriesValue:
                    return ApplyToSeries(call, row, arguments);
                case ListValue list:
                    return ApplyToLists(call, row, arguments, list);
                default:
                    return arguments[i] is Blank
                        ? Blank.Cell
                        : throw Fault(call, $"'{call.Function.Name}' takes numbers, and {ValueText.Of(arguments[i])} is none.");
            }
        }

        return call.Function.Formula!(numbers) is var result && double.IsFinite(result)
            ? new NumberValue(result)
            : throw NotFinite(call, arguments);
    }

    private ListValue ApplyToLists(CallNode call, string? row, Value[] arguments, ListValue first) =>
        arguments.OfType<ListValue>().FirstOrDefault(list => list.Items.Count != first.Items.Count) is { } other
            ? throw Fault(call, $"One list has {Wording.Count(first.Items.Count, "value")} and the other {other.Items.Count}.")
            : first with
            {
                Items =
                [
                    .. first.Items.Select(
                        (_, i) => Apply(call, row, Array.ConvertAll(arguments, argument => (argument as ListValue)?.Items[i] ?? argument))
                    ),
                ],
            };

    private static SeriesValue ApplyToSeries(CallNode call, string? row, Value[] arguments)
    {
        var numbers = Array.ConvertAll(arguments, argument => (argument as NumberValue)?.Number ?? 0);
        var places = Enumerable.Range(0, arguments.Length).Where(i => arguments[i] is SeriesValue).ToArray();
        var series = Array.ConvertAll(places, i => (SeriesValue)arguments[i]);
        double Operation(double[] observations)
        {
            for (var i = 0; i < places.Length; i++)
            {
                numbers[places[i]] = observations[i];
            }

            // Combine knows the date, and reports it.
            return ReferenceEquals(call.Function, Operators.Divide) && numbers[1] == 0 ? double.NaN : call.Function.Formula!(numbers);
        }

        var name =
            Formula.Of(call, node => node is WindowNode window ? Formula.Of(window.Series) : null) + (row is null ? "" : $" for {row}");
        return new(
            SeriesView.Combine(name, Array.ConvertAll(series, one => one.View), Operation),
            [.. series.SelectMany(one => one.Cautions).Distinct()]
        );
    }

    private static bool IsFinite(Value value) =>
        value switch
        {
            NumberValue number => double.IsFinite(number.Number),
            RecordValue record => record.Fields.Values.All(IsFinite),
            ListValue list => list.Items.All(IsFinite),
            _ => true,
        };

    private static EstimationException NotFinite(CallNode call, Value[] arguments) =>
        new($"'{call.Function.Name}' of {Wording.List(arguments.Select(argument => ValueText.Of(argument)))} is no finite number.");
}
