using Wacc.Estimation;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>Making tables, and working with their cells, dates and ratings.</summary>
internal static class TableFunctions
{
    public static IReadOnlyList<Builtin> All { get; } =
    [
        new(
            "rating",
            [new("text", Takes.Rating)],
            _ => Kind.Rating,
            "A credit rating on the scale of S&P, Fitch or Moody's. A better rating is greater."
        )
        {
            Implementation = x => RatingValue.From(x[0]),
            IsLaidOut = true,
        },
        new(
            "notch",
            [new("credit_rating", Takes.Rating)],
            _ => Kind.Number,
            "A rating as a number: 21 for AAA, 12 for BBB- and 0 for a default."
        )
        {
            Implementation = x => new NumberValue(RatingValue.From(x[0]).Rating.Notch),
            IsLaidOut = true,
        },
        new("is_missing", [new("value", Takes.Anything)], _ => Kind.Boolean, "Whether a cell is empty.")
        {
            Implementation = x => BooleanValue.Of(x[0] is Blank),
            Spreadsheet = "{0}=\"\"",
            Blanks = Blanks.Keep,
        },
        new(
            "keys",
            [new("panel", Takes.Panel)],
            _ => new(Sort.Table, Fields: [new("key", Kind.Text)]),
            "A table with a row for each series of a panel, in the column `key`."
        )
        {
            Implementation = x => Table("key", ((PanelValue)x[0]).Keys.Distinct().Select(key => new TextValue(key))),
        },
        new(
            "sequence",
            [new("first", Takes.Number), new("last", Takes.Number)],
            _ => new(Sort.Table, Fields: [new("number", Kind.Number)]),
            "A table with a row for each whole number from first to last, in the column `number`: the years of a cash-flow model, say."
        )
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
        new(
            "years_between",
            [new("first", Takes.Date), new("last", Takes.Date)],
            _ => Kind.Number,
            "The days from one date to another, over 365.25."
        )
        {
            Implementation = x => new NumberValue((x.Date(1).DayNumber - x.Date(0).DayNumber) / 365.25),
            Spreadsheet = "({1}-{0})/365.25",
        },
        new(
            "date",
            [Parameter.Number("year"), Parameter.Number("month"), Parameter.Number("day")],
            _ => Kind.Date,
            "A date from its parts."
        )
        {
            Implementation = x =>
            {
                var (year, month) = (x.WholeNumber(0, "'year'", 1, 9999), x.WholeNumber(1, "'month'", 1, 12));
                return new DateValue(new(year, month, x.WholeNumber(2, "'day'", 1, DateTime.DaysInMonth(year, month))));
            },
            Spreadsheet = "DATE({0},{1},{2})",
        },
        new(
            "months",
            [Parameter.Number("count")],
            _ => Kind.Duration,
            "A length of time from a computed number of months, as in `over months(12 * t.number)`."
        )
        {
            Implementation = x => new DurationValue(new(x.WholeNumber(0, "A number of months", 0, 12_000), 0)),
        },
        new(
            "in_years",
            [new("length", Takes.Duration)],
            _ => Kind.Number,
            "A length of time as a number of years, of twelve months or 365.25 days."
        )
        {
            Implementation = x => new NumberValue(x.Duration(0).Years),
        },
    ];

    private static TableValue Table(string column, IEnumerable<Value> cells) =>
        TableValue.From([new(column, [.. cells])], (_, _) => new EstimationException("Two rows have the same key."));
}
