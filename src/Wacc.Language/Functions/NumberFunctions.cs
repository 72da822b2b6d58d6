using Wacc.Estimation;
using Wacc.Language.Plans;

namespace Wacc.Language.Functions;

/// <summary>Functions of single numbers, and those that the steps are made of.</summary>
internal static class NumberFunctions
{
    public static readonly Builtin Lesser = new("min", [new("a", Takes.Number), new("b", Takes.Number)], Styles.LikeBoth, "")
    {
        Formula = x => Math.Min(x[0], x[1]),
        Spreadsheet = "MIN({0},{1})",
    };

    public static readonly Builtin Greater = Lesser with
    {
        Name = "max",
        Formula = x => Math.Max(x[0], x[1]),
        Spreadsheet = "MAX({0},{1})",
    };

    public static readonly Builtin RoundTo = new(
        "round_to",
        [new("value", Takes.Number), new("multiple", Takes.Number)],
        Styles.LikeFirst,
        "The nearest multiple, in decimal and half away from zero."
    )
    {
        Formula = x =>
            x[1] > 0 ? Rounding.ToMultiple(x[0], x[1]) : throw new EstimationException("The multiple to round to must be above zero."),
        Spreadsheet = "ROUND(ROUND({0}/{1},9),0)*{1}",
    };

    public static readonly Builtin Smooth = new(
        "smoothed",
        [new("value", Takes.Number), new("previous", Takes.Number), new("weight", Takes.Number)],
        Styles.LikeFirst,
        "One step of exponential smoothing: weight × value + (1 − weight) × previous."
    )
    {
        Formula = x =>
            x[2] is >= 0 and <= 1
                ? (x[2] * x[0]) + ((1 - x[2]) * x[1])
                : throw new EstimationException("A smoothing weight lies from 0% to 100%."),
        Spreadsheet = "{2}*{0}+(1-{2})*{1}",
    };

    public static IReadOnlyList<Builtin> All { get; } =
    [
        RoundTo,
        Directed("round_down", "The multiple at or below the value.", Math.Floor, "INT(ROUND({0}/{1},9))*{1}"),
        Directed("round_up", "The multiple at or above the value.", Math.Ceiling, "-INT(-ROUND({0}/{1},9))*{1}"),
        Smooth,
        Unary("abs", "The size, without the sign.", Math.Abs, "ABS({0})") with
        {
            Result = Styles.LikeFirst,
        },
        Unary("sqrt", "The square root.", Math.Sqrt, "SQRT({0})"),
        Unary("ln", "The natural logarithm.", Math.Log, "LN({0})"),
        Unary("exp", "e to this power.", Math.Exp, "EXP({0})"),
        new(
            "alongside",
            [Parameter.Number("values"), Parameter.Number("other")],
            Styles.LikeFirst,
            "The values, only on the dates or in the rows where `other` has one too."
        )
        {
            Formula = x => x[0],
            Spreadsheet = "{0}+0*{1}",
        },
        new(
            "refuse",
            [new("why", Takes.Text)],
            _ => Kind.Any,
            "Stops with this message. For the branch of an `if` in which a rule does not apply."
        )
        {
            Implementation = x => throw new EstimationException(x.Text(0)),
            Spreadsheet = "NA()",
        },
    ];

    // The quotient is tidied first, so that 0.3 / 0.1 is three and not a hair below.
    private static Builtin Directed(string name, string doc, Func<double, double> direction, string spreadsheet) =>
        RoundTo with
        {
            Name = name,
            Doc = doc,
            Formula = x => RoundTo.Formula!([direction(Math.Round(x[0] / x[1], 9)) * x[1], x[1]]),
            Spreadsheet = spreadsheet,
        };

    private static Builtin Unary(string name, string doc, Func<double, double> function, string spreadsheet) =>
        new(name, [new("value", Takes.Number)], _ => Kind.Number, doc) { Formula = x => function(x[0]), Spreadsheet = spreadsheet };
}
