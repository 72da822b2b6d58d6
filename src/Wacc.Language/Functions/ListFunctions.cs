using Wacc.Estimation;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>Picking items from lists and columns, and making one list from another.</summary>
internal static class ListFunctions
{
    private const string IsNearest = "(ROUND(ABS({1}-{2}),12)=MIN(ROUND(ABS({1}-{2}),12)))",
        MeanOfNearest = "SUMPRODUCT(" + IsNearest + "*{0})/SUMPRODUCT(--" + IsNearest + ")";
    private const string Below = "SMALL({1},SUMPRODUCT(--({1}<={2})))",
        Above = "LARGE({1},SUMPRODUCT(--({1}>={2})))";
    private const string AtBelow = "INDEX({0},MATCH(" + Below + ",{1},0))",
        AtAbove = "INDEX({0},MATCH(" + Above + ",{1},0))";
    private static readonly Parameter Items = new("values", Takes.Items),
        Numbers = new("values", Takes.Numbers);
    private static readonly Parameter Points = new("points", Takes.Items),
        Target = new("target", Takes.Anything);

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new(
            "list_of",
            [Items],
            Styles.Items,
            "A column, or a series in its window, as a list. Each row of another table can then use all of it."
        )
        {
            Implementation = x => new ListValue(x.Items(0)),
            IsLaidOut = true,
        },
        new(
            "in_order",
            [Items, new("periods", Takes.Numbers)],
            Styles.Items,
            "The values as a list, by rising period. It is an error unless the periods are one apart, so `irr(in_order(plan.flow, plan.year))` cannot skip a year."
        )
        {
            Implementation = InOrder,
            IsLaidOut = true,
        },
        new("item", [Items, Parameter.Number("position")], Styles.Item, "The item at a position, counted from 1.")
        {
            Implementation = x =>
                x.HasBlank ? Blank.Cell
                : x.Items(0) is { Count: > 0 } items ? items[x.WholeNumber(1, "'position'", 1, items.Count) - 1]
                : throw NoItems(),
            Spreadsheet = "INDEX({0},IF(AND({1}>=1,{1}=INT({1})),{1},NA()))",
            Blanks = Blanks.Keep,
        },
        new(
            "matching",
            [Items, new("keys", Takes.Items), new("key", Takes.Anything)],
            Styles.Items,
            "The values of the rows whose key is this one: `matching(bonds.spread, bonds.issuer, peers.ticker)` lists each peer's spreads."
        )
        {
            Implementation = x =>
                x.HasBlank ? Blank.Cell : Those(x, key => key is not Blank && Operators.Compare(Like(key, x[2]), x[2]) == 0),
            Blanks = Blanks.Keep,
            IsLaidOut = true,
        },
        new(
            "where",
            [Items, new("conditions", Takes.Items)],
            Styles.Items,
            "The values of the rows in which a condition holds. It is an error if one cannot be judged."
        )
        {
            Implementation = x => x.HasBlank ? Blank.Cell : Those(x, Holds),
            Blanks = Blanks.Keep,
            IsLaidOut = true,
        },
        new(
            "nearest",
            [Items, Points, Target],
            Styles.Item,
            "The value whose point, a number or a date, is nearest the target: the yield of the bond nearest ten years. A tie between different values is an error."
        )
        {
            Implementation = Nearest,
            Spreadsheet = "IF(SUMPRODUCT(" + IsNearest + "*ABS({0}-" + MeanOfNearest + "))<1E-12," + MeanOfNearest + ",NA())",
            Blanks = Blanks.Drop,
        },
        new(
            "interpolate",
            [Numbers, Points, Target],
            Styles.LikeFirst,
            "The straight line between the points on either side of the target, which are numbers or dates. It never extrapolates."
        )
        {
            Implementation = Interpolate,
            Spreadsheet = $"{AtBelow}+IF({Below}={Above},0,({AtAbove}-{AtBelow})*({{2}}-{Below})/({Above}-{Below}))",
            Blanks = Blanks.Drop,
        },
        new(
            "band",
            [Parameter.Number("value"), new("edges", Takes.Numbers), new("levels", Takes.Items)],
            kinds => kinds[2].Element,
            "The level of the band that a value falls in. Edges rise, there is one more level than edges, and an edge belongs to the band above it."
        )
        {
            Implementation = Band,
            Spreadsheet = "INDEX({2},1+SUMPRODUCT(--({1}<={0})))",
        },
        Running("cumulative_sum", "The running totals, as a list.", "{0}+{1}", 0, (total, value) => total + value),
        Running(
            "cumulative_product",
            "The running products, as a list: `cumulative_product(1 + growth)` is an index.",
            "{0}*{1}",
            1,
            (product, value) => product * value
        ),
    ];

    public static bool Holds(Value condition) =>
        condition is BooleanValue truth
            ? truth.IsTrue
            : throw new EstimationException($"A condition must be true or false, and one is {ValueText.Of(condition)}.");

    private static ListValue Those(Arguments x, Func<Value, bool> keeps) =>
        new([.. x.Zipped(0, 1).Where(row => keeps(row.Second)).Select(row => row.First)]);

    private static ListValue InOrder(Arguments x)
    {
        var rows = x.Zipped(0, 1).OrderBy(row => Position(row.Second)).ToList();
        return
            rows.Zip(rows.Skip(1), (row, next) => (row.Second, Next: next.Second))
                .FirstOrDefault(step => Position(step.Next) - Position(step.Second) != 1)
                is ({ } period, var next)
            ? throw new EstimationException(
                $"The periods must be one apart, but {ValueText.Of(period)} is followed by {ValueText.Of(next)}."
            )
            : new([.. rows.Select(row => row.First)]);
    }

    private static Value Like(Value value, Value other) =>
        value.GetType() == other.GetType() || (value, other) is (RatingValue, TextValue) or (TextValue, RatingValue)
            ? value
            : throw new EstimationException(
                $"{ValueText.Of(value)} and {ValueText.Of(other)} are of different kinds, and cannot be compared."
            );

    private static double Position(Value point) =>
        point switch
        {
            NumberValue number => number.Number,
            DateValue date => date.Date.DayNumber,
            DurationValue length => length.Duration.Years,
            _ => throw new EstimationException($"A point must be a number, a date or a length of time, and one is {ValueText.Of(point)}."),
        };

    /// <summary>Each value, with how far its point lies beyond the target.</summary>
    private static List<(Value Value, double Offset)> Offsets(Arguments x) =>
        x.Zipped(0, 1).Select(row => (row.First, Math.Round(Position(Like(row.Second, x[2])) - Position(x[2]), 12))).ToList()
            is { Count: > 0 } rows
            ? rows
            : throw NoItems();

    // A tie is refused, since otherwise the order of the rows would decide it.
    private static (Value Value, double Offset) Closest(List<(Value Value, double Offset)> rows, Value target)
    {
        var closest = rows.MinBy(row => Math.Abs(row.Offset));
        return rows.Find(row => Math.Abs(row.Offset) == Math.Abs(closest.Offset) && row.Value != closest.Value).Value is { } rival
            ? throw new EstimationException(
                $"Two rows are equally near {ValueText.Of(target)}, with the values {ValueText.Of(closest.Value)} and {ValueText.Of(rival)}. Screen one of them out."
            )
            : closest;
    }

    private static Value Nearest(Arguments x) => Closest(Offsets(x), x[2]).Value;

    private static NumberValue Interpolate(Arguments x)
    {
        var rows = Offsets(x);
        (double Value, double Offset) Side(Predicate<double> lies, string side) =>
            rows.FindAll(row => lies(row.Offset)) is { Count: > 0 } those && Closest(those, x[2]) is var closest
                ? (((NumberValue)closest.Value).Number, closest.Offset)
                : throw new EstimationException(
                    $"No point lies at or {side} {ValueText.Of(x[2])}, and 'interpolate' does not extrapolate. 'nearest' takes the closest."
                );
        var (low, high) = (Side(offset => offset <= 0, "below"), Side(offset => offset >= 0, "above"));
        return new(low.Offset == 0 ? low.Value : low.Value + ((high.Value - low.Value) * low.Offset / (low.Offset - high.Offset)));
    }

    private static Value Band(Arguments x)
    {
        var (edges, levels) = (x.Numbers(1).ToArray(), x.Items(2));
        return levels.Count != edges.Length + 1
                ? throw new EstimationException($"There must be one more level than edges; there are {levels.Count} and {edges.Length}.")
            : edges.Zip(edges.Skip(1)).Any(pair => pair.First >= pair.Second)
                ? throw new EstimationException("Each edge must be above the one before it.")
            : levels[edges.Count(edge => Operators.Compare(edge, x.Number(0)) <= 0)];
    }

    /// <param name="spreadsheet">One step, from the result so far and the next value.</param>
    private static Builtin Running(string name, string doc, string spreadsheet, double start, Func<double, double, double> step) =>
        new(name, [Numbers], Styles.Items, doc)
        {
            Spreadsheet = spreadsheet,
            Implementation = x =>
            {
                var soFar = start;
                return Arguments.ListOf(Array.ConvertAll(x.Numbers(0).ToArray(), value => soFar = step(soFar, value)));
            },
        };

    private static EstimationException NoItems() => new("There is nothing to pick from: no row is left, or none matches.");
}
