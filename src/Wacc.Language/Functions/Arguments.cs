using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>The values that a built-in function is called with, in the order of its parameters. The binder has checked their kinds.</summary>
internal sealed class Arguments(Value[] values)
{
    /// <summary>Whether a whole argument is empty, which only a function that keeps empty cells can see.</summary>
    public bool HasBlank => values.Contains(Blank.Cell);

    public Value this[int index] => values[index];

    public double Number(int index) => ((NumberValue)values[index]).Number;

    public string Text(int index) => ((TextValue)values[index]).Text;

    public bool IsTrue(int index) => ((BooleanValue)values[index]).IsTrue;

    public DateOnly Date(int index) => ((DateValue)values[index]).Date;

    public Duration Duration(int index) => ((DurationValue)values[index]).Duration;

    public SeriesView View(int index) => ((SeriesValue)values[index]).View;

    /// <summary>The items of a list or a column, or the observations of a series in its window.</summary>
    public IReadOnlyList<Value> Items(int index) =>
        values[index] switch
        {
            ListValue list => list.Items,
            SeriesValue => ListOf(Numbers(index).ToArray()).Items,
            _ => throw new EstimationException("A whole table will not do here. Pick a column, as in peers.gearing."),
        };

    public SeriesView[] Views(int index) =>
        Items(index) is { Count: > 0 } items
            ? [.. items.Select(item => ((SeriesValue)item).View)]
            : throw new EstimationException("There are no series: the table has no rows left.");

    public static ListValue ListOf(IEnumerable<double> numbers) =>
        new([.. numbers.Select(number => new NumberValue(Require.Finite(number, "An item of the list")))]);

    public int WholeNumber(int index, string what, int least, int most) => Whole(Number(index), what, least, most);

    public static int Whole(double number, string what, int least, int most) =>
        number == Math.Floor(number) && number >= least && number <= most
            ? (int)number
            : throw new EstimationException(
                FormattableString.Invariant($"{what} must be a whole number from {least} to {most}, and is {number}.")
            );

    /// <summary>The numbers of a list or a column, or the observations of a series in its window. There is at least one.</summary>
    public ReadOnlySpan<double> Numbers(int index)
    {
        if (values[index] is SeriesValue series)
        {
            return series.View.Observe().Values;
        }

        var items = ((ListValue)values[index]).Items;
        var numbers = new double[items.Count];
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = ((NumberValue)items[i]).Number;
        }

        return numbers.Length > 0
            ? numbers
            : throw new EstimationException("There are no values: the table has no rows left, or the column is empty.");
    }

    /// <summary>Two arguments side by side: series on their common dates, or lists of one length.</summary>
    public (double[] First, double[] Second) Paired(int first, int second)
    {
        if ((values[first], values[second]) is (SeriesValue a, SeriesValue b))
        {
            var joined = SeriesView.ObserveTogether(a.View, b.View);
            return (joined[0].Values.ToArray(), joined[1].Values.ToArray());
        }

        if (values[first] is SeriesValue || values[second] is SeriesValue)
        {
            throw new EstimationException("A series cannot be paired with a list or a column.");
        }

        var (left, right) = (Numbers(first).ToArray(), Numbers(second).ToArray());
        return left.Length == right.Length
            ? (left, right)
            : throw new EstimationException($"One list has {left.Length} values and the other {right.Length}.");
    }

    /// <summary>The items of two lists or columns, row by row.</summary>
    public IEnumerable<(Value First, Value Second)> Zipped(int first, int second) =>
        (values[first], values[second]) switch
        {
            (ListValue a, ListValue b) when a.Items.Count == b.Items.Count => a.Items.Zip(b.Items),
            (ListValue a, ListValue b) => throw new EstimationException(
                $"One list has {a.Items.Count} values and the other {b.Items.Count}."
            ),
            _ => throw new EstimationException("This function takes columns or lists, not series or whole tables."),
        };

    /// <summary>A series made from several, which keeps what looked wrong in their files.</summary>
    public SeriesValue Combined(SeriesView view) =>
        new(
            view,
            [
                .. values
                    .SelectMany(value => value is ListValue list ? list.Items : [value])
                    .OfType<SeriesValue>()
                    .SelectMany(series => series.Cautions),
            ]
        );

    /// <summary>A series made from an argument's observations, with no sampling or coverage demand left to apply.</summary>
    public SeriesValue Derived(int index, Series series) => new(new(series, View(index).AsOf, View(index).Window, null, Covering: 0), []);
}
