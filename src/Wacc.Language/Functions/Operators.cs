using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>The operators, each declared for the kinds that it takes.</summary>
internal static class Operators
{
    public static readonly Builtin Add = Arithmetic("+", Styles.Sum, x => x[0] + x[1]);
    public static readonly Builtin Subtract = Arithmetic("-", Styles.Sum, x => x[0] - x[1]);
    public static readonly Builtin Multiply = Arithmetic("*", Styles.Product, x => x[0] * x[1]);
    public static readonly Builtin Divide = Arithmetic("/", Styles.Quotient, x =>
        x[1] != 0 ? x[0] / x[1] : throw new EstimationException("Division by zero.")
    );
    public static readonly Builtin Power = Arithmetic(
        "^",
        (a, _) => a is Style.Factor or Style.Neutral ? a : Style.Plain,
        x => Math.Pow(x[0], x[1])
    );

    public static readonly Builtin Negate = new("-", [new("value", Takes.Number)], Styles.LikeFirst, "")
    {
        Formula = x => 0 - x[0],
        Spreadsheet = "-{0}",
        IsOperator = true,
    };

    /// <summary>The operator for operands of these kinds, or null if it does not take them.</summary>
    public static Builtin? Find(string symbol, Kind left, Kind? right)
    {
        static bool Numeric(Kind kind) => kind.Sort != Sort.Panel && kind.Element.Fits(Sort.Number);
        return symbol switch
        {
            "not" => left.Fits(Sort.Boolean) ? Others.Not : null,
            _ when right is null => Numeric(left) ? Negate : null,
            "and" or "or" => left.Fits(Sort.Boolean) && right.Fits(Sort.Boolean) ? (symbol == "and" ? Others.And : Others.Or) : null,
            "+" or "-" or "*" or "/" or "^" when Numeric(left) && Numeric(right) => symbol switch
            {
                "+" => Add,
                "-" => Subtract,
                "*" => Multiply,
                "/" => Divide,
                _ => Power,
            },
            "+" or "-" => left.Fits(Sort.Date) && right.Fits(Sort.Duration) ? (symbol == "+" ? Others.Later : Others.Earlier) : null,
            "*" or "/" or "^" => null,
            _ => AreComparable(left, right, ordered: symbol is not ("==" or "!=")) ? Others.Comparisons[symbol] : null,
        };
    }

    /// <summary>Orders two values of one kind. As in a spreadsheet, numbers that agree to 14 digits are equal, so binary noise decides nothing.</summary>
    public static int Compare(Value left, Value right) =>
        (left, right) switch
        {
            (NumberValue a, NumberValue b) => Compare(a.Number, b.Number),
            (DateValue a, DateValue b) => a.Date.CompareTo(b.Date),
            (DurationValue a, DurationValue b) => Compare(a.Duration.Years, b.Duration.Years),
            (TextValue a, TextValue b) => string.CompareOrdinal(a.Text, b.Text),
            (BooleanValue a, BooleanValue b) => a.IsTrue.CompareTo(b.IsTrue),
            _ => RatingValue.From(left).Rating.Notch.CompareTo(RatingValue.From(right).Rating.Notch),
        };

    public static int Compare(double a, double b) => Math.Abs(a - b) <= 1e-14 * Math.Max(Math.Abs(a), Math.Abs(b)) ? 0 : a.CompareTo(b);

    private static bool AreComparable(Kind left, Kind right, bool ordered) =>
        left.IsSingle
        && right.IsSingle
        && (
            left.IsUnknown
            || right.IsUnknown
            || (left.Sort, right.Sort) is (Sort.Rating, Sort.Text) or (Sort.Text, Sort.Rating)
            || (left.Sort == right.Sort && !(ordered && left.Sort is Sort.Text or Sort.Boolean))
        );

    private static Builtin Arithmetic(string symbol, Func<Style, Style, Style> style, Func<double[], double> formula) =>
        new(
            symbol,
            [new("left", Takes.Number), new("right", Takes.Number)],
            kinds => new(Sort.Number, style(kinds[0].Style, kinds[1].Style)),
            ""
        )
        {
            Formula = formula,
            Spreadsheet = "{0}" + symbol + "{1}",
            IsOperator = true,
        };

    // Apart, so that a script of plain arithmetic does not pay to set them up.
    private static class Others
    {
        public static readonly Builtin Not = new("not", [new("value", Takes.Boolean)], _ => Kind.Boolean, "")
        {
            Implementation = x => BooleanValue.Of(!x.IsTrue(0)),
            Spreadsheet = "NOT({0})",
            IsOperator = true,
        };

        public static readonly Builtin And = Binary("and", Kind.Boolean, "AND({0},{1})", x => BooleanValue.Of(x.IsTrue(0) && x.IsTrue(1)));
        public static readonly Builtin Or = Binary("or", Kind.Boolean, "OR({0},{1})", x => BooleanValue.Of(x.IsTrue(0) || x.IsTrue(1)));
        public static readonly Builtin Later = Binary("+", Kind.Date, null, x => Move(x, x.Duration(1)));
        public static readonly Builtin Earlier = Binary("-", Kind.Date, null, x => Move(x, x.Duration(1).Negate()));

        public static readonly Dictionary<string, Builtin> Comparisons = new()
        {
            ["=="] = Comparison("==", "=", order => order == 0),
            ["!="] = Comparison("!=", "<>", order => order != 0),
            ["<"] = Comparison("<", "<", order => order < 0),
            ["<="] = Comparison("<=", "<=", order => order <= 0),
            [">"] = Comparison(">", ">", order => order > 0),
            [">="] = Comparison(">=", ">=", order => order >= 0),
        };

        private static DateValue Move(Arguments x, Duration by) => new(by.After(x.Date(0)));

        private static Builtin Comparison(string symbol, string excel, Func<int, bool> holds) =>
            Binary(symbol, Kind.Boolean, "{0}" + excel + "{1}", x => BooleanValue.Of(holds(Compare(x[0], x[1]))));

        private static Builtin Binary(string symbol, Kind result, string? spreadsheet, Func<Arguments, Value> implementation) =>
            new(symbol, [new("left", Takes.Anything), new("right", Takes.Anything)], _ => result, "")
            {
                Implementation = implementation,
                Spreadsheet = spreadsheet,
                IsOperator = true,
            };
    }
}
