using Wacc.Estimation.Statistics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>The statistics that fewer scripts need, apart so that the others do not pay to set them up.</summary>
internal static class SampleFunctions
{
    private const string Pairs = "SUMPRODUCT(ISNUMBER({0})*ISNUMBER({1}))";
    private static readonly Parameter Values = new("values", Takes.Numbers);

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new("variance", [Values], _ => Kind.Number, "The variance of a sample: it divides by n − 1.")
        {
            Implementation = x => new NumberValue(Math.Pow(Descriptive.StandardDeviation(x.Numbers(0)), 2)),
            Spreadsheet = "VAR({0})",
            Blanks = Blanks.Drop,
            IsVariadic = true,
        },
        OfPairs(
            "covariance",
            "The covariance of a sample: it divides by n − 1. Series are paired by date.",
            "COVAR({0},{1})*" + $"{Pairs}/({Pairs}-1)",
            (x, y) => Descriptive.Covariance(x, y)
        ),
        OfPairs("correlation", "Pearson's coefficient. Series are paired by date.", "CORREL({0},{1})", (x, y) =>
            Descriptive.Correlation(x, y)
        ),
        new(
            "smoothed_mean",
            [Values, Parameter.Rate("weight")],
            Styles.LikeFirst,
            "Exponential smoothing from the first value to the last: each step takes `weight` of the new value. It starts at the first value."
        )
        {
            Implementation = x => new NumberValue(
                x.Numbers(0).ToArray().Aggregate((previous, value) => NumberFunctions.Smooth.Formula!([value, previous, x.Number(1)]))
            ),
            Spreadsheet =
                "IF({1}=1,INDEX({0},ROWS({0})),{1}*SUMPRODUCT({0},(1-{1})^(MAX(ROW({0}))-ROW({0})))+(1-{1})^ROWS({0})*INDEX({0},1))",
        },
        new("share_above", [Values, Parameter.Number("threshold")], _ => Kind.Rate, "The share of the values that exceed a threshold.")
        {
            Implementation = x => new NumberValue((double)Above(x.Numbers(0), x.Number(1)) / x.Numbers(0).Length),
            Spreadsheet = "SUMPRODUCT(ISNUMBER({0})*({0}>{1}))/COUNT({0})",
            Blanks = Blanks.Drop,
        },
        new(
            "rank",
            [Parameter.Number("value"), Values],
            _ => Kind.Number,
            "One more than the number of values that are greater, so the largest has rank 1 and ties share a rank."
        )
        {
            Implementation = x => new NumberValue(1 + Above(x.Numbers(1), x.Number(0))),
            Spreadsheet = "1+SUMPRODUCT(ISNUMBER({1})*({1}>{0}))",
            Blanks = Blanks.Drop,
        },
        OfConditions("all", "Whether every condition holds.", "AND({0})", truths => truths.All(truth => truth)),
        OfConditions("any", "Whether at least one condition holds.", "OR({0})", truths => truths.Any(truth => truth)),
    ];

    private static int Above(ReadOnlySpan<double> values, double threshold) =>
        values.ToArray().Count(value => Operators.Compare(value, threshold) > 0);

    private static Builtin OfPairs(string name, string doc, string spreadsheet, Func<double[], double[], double> statistic) =>
        new(name, [new("x", Takes.Numbers), new("y", Takes.Numbers)], _ => Kind.Number, doc)
        {
            Implementation = x =>
            {
                var (first, second) = x.Paired(0, 1);
                return new NumberValue(statistic(first, second));
            },
            Spreadsheet = spreadsheet,
            Blanks = Blanks.Drop,
        };

    private static Builtin OfConditions(string name, string doc, string spreadsheet, Func<List<bool>, bool> verdict) =>
        new(name, [new("conditions", Takes.Items)], _ => Kind.Boolean, doc)
        {
            Implementation = x => BooleanValue.Of(verdict([.. x.Items(0).Select(ListFunctions.Holds)])),
            Spreadsheet = spreadsheet,
            IsVariadic = true,
        };
}
