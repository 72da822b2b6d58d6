using Wacc.Estimation;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>Making tables, and working with their cells, dates and ratings.</summary>
internal static class TableFunctions
{
    public static IReadOnlyList<Builtin> All { get; } =
    [
        new("rating", [new("text", Takes.Rating)], _ => Kind.Rating, "A credit rating on the scale of S&P, Fitch or Moody's. A better rating is greater.")
        {
            Implementation = x => RatingValue.From(x[0]),
        },
        new("is_missing", [new("value", Takes.Anything)], _ => Kind.Boolean, "Whether a cell is empty.")
        {
            Implementation = x => BooleanValue.Of(x[0] is Blank),
            Blanks = Blanks.Keep,
        },
        new("keys", [new("panel", Takes.Panel)], _ => new(Sort.Table, Fields: [new("key", Kind.Text)]), "A table with a row for each series of a panel, in the column `key`.")
        {
            Implementation = x => Table("key", ((PanelValue)x[0]).Keys.Distinct().Select(key => new TextValue(key))),
        },
        new("sequence", [new("first", Takes.Number), new("last", Takes.Number)], _ => new(Sort.Table, Fields: [new("number", Kind.Number)]),
            "A table with a row for each whole number from first to last, in the column `number`: the years of a cash-flow model, say.")
        {
            Implementation = x =>
            {
                var first = x.WholeNumber(0, "'first'", -1_000_000, 1_000_000);
                var last = x.WholeNumber(1, "'last'", first, first + Limits.GeneratedRows - 1);
                return Table("number", Enumerable.Range(first, last - first + 1).Select(number => new NumberValue(number)));
            },
        },
        new("year", [new("date", Takes.Date)], _ => Kind.Number, "The calendar year of a date.")
        {
            Implementation = x => new NumberValue(x.Date(0).Year),
            Spreadsheet = "YEAR({0})",
        },
        new("years_between", [new("first", Takes.Date), new("last", Takes.Date)], _ => Kind.Number, "The days from one date to another, over 365.25.")
        {
            Implementation = x => new NumberValue((x.Date(1).DayNumber - x.Date(0).DayNumber) / 365.25),
            Spreadsheet = "({1}-{0})/365.25",
        },
    ];

    private static TableValue Table(string column, IEnumerable<Value> cells) =>
        TableValue.From([(column, [.. cells])], (_, _) => new EstimationException("Two rows have the same key."));
}
