using Wacc.Estimation;
using Wacc.Estimation.Regression;
using Wacc.Estimation.Statistics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>Intervals for a median, regressions across a table's rows, and the distributions behind confidence bounds.</summary>
internal static class InferenceFunctions
{
    private const string Rank = "CRITBINOM(COUNT({0}),0.5,(1-{1})/2+1E-14)",
        Line = "INDEX(LINEST({0},{1},{2},TRUE),";
    private static readonly Parameter Values = new("values", Takes.Numbers),
        Confidence = Parameter.Rate("confidence", 0.95);
    private static readonly Parameter Y = new("y", Takes.Numbers),
        Intercept = new("intercept", Takes.Boolean, BooleanValue.Of(true));
    private static readonly string[] Interval = ["low", "high"],
        Bootstrapped = ["standard_error", .. Interval];
    private static readonly string[] Fit = ["intercept", "intercept_error", "r_squared", "residual_deviation", "observations"];

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new(
            "median_interval",
            [Values, Confidence],
            kinds => Parts(Interval, Styles.LikeFirst(kinds)),
            "The binomial interval for a median: the closest two observations, equally far from either end, that give at least this confidence."
        )
        {
            Implementation = x =>
            {
                var (low, high) = MedianUncertainty.BinomialInterval(x.Numbers(0), x.Number(1));
                return Record(Interval, Numbers(low, high));
            },
            SpreadsheetParts = _ => new() { ["low"] = "SMALL({0}," + Rank + ")", ["high"] = "LARGE({0}," + Rank + ")" },
            Blanks = Blanks.Drop,
        },
        new(
            "bootstrap_median",
            [Values, Parameter.Number("draws", 200), Parameter.Number("seed", 1), Confidence],
            kinds => Parts(Bootstrapped, Styles.LikeFirst(kinds)),
            "Resamples with replacement, and gives the standard deviation and the percentile interval of the medians. The order of the rows changes nothing."
        )
        {
            Implementation = Bootstrap,
            Blanks = Blanks.Drop,
        },
        new(
            "median_standard_error",
            [Values],
            Styles.LikeFirst,
            "The standard error that `bootstrap_median` tends to with endless draws, computed exactly."
        )
        {
            Implementation = x => new NumberValue(MedianUncertainty.ExactStandardError(x.Numbers(0))),
            Blanks = Blanks.Drop,
        },
        new(
            "fit_line",
            [Y, new("x", Takes.Numbers), Intercept],
            _ => Parts(["slope", "standard_error", .. Fit], Kind.Number),
            "The least-squares line of y on x, as they stand: no returns are taken. Errors are classical. With no intercept, R² is measured about zero."
        )
        {
            Implementation = x =>
            {
                var (y, regressor) = x.Paired(0, 1);
                var fit = LeastSquares.Fit(y, [regressor], x.IsTrue(2));
                return Record(["slope", "standard_error", .. Fit], [.. Numbers(fit.Slopes[0], fit.SlopeErrors[0]), .. Summary(fit)]);
            },
            SpreadsheetParts = _ =>
                new()
                {
                    ["slope"] = Line + "1,1)",
                    ["standard_error"] = Line + "2,1)",
                    ["intercept"] = Line + "1,2)",
                    ["intercept_error"] = "IF({2}," + Line + "2,2),0)",
                    ["r_squared"] = Line + "3,1)",
                    ["residual_deviation"] = Line + "3,2)",
                    ["observations"] = "COUNT({0})",
                },
            Blanks = Blanks.Drop,
        },
        new(
            "least_squares",
            [Y, new("columns", Takes.ManyLists), Intercept],
            _ =>
                new(
                    Sort.Record,
                    Fields: [.. Parts(["slopes", "errors"], Kind.ListOf(Kind.Number)).Fields!, .. Parts(Fit, Kind.Number).Fields!]
                ),
            "As `fit_line`, on several columns. `item(least_squares(peers.asset_beta, [peers.fixed, peers.mobile], intercept: false).slopes, 1)` is the beta of one segment."
        )
        {
            Implementation = Multiple,
            IsLaidOut = true,
        },
        new("normal_cdf", [Parameter.Number("z")], _ => Kind.Rate, "The chance that a standard normal variable is at most z.")
        {
            Formula = x => Distributions.NormalCdf(x[0]),
            Spreadsheet = "NORMSDIST({0})",
        },
        new(
            "normal_quantile",
            [Parameter.Rate("probability")],
            _ => Kind.Number,
            "The value that a standard normal variable stays below with this probability."
        )
        {
            Formula = x => Distributions.NormalQuantile(x[0]),
            Spreadsheet = "NORMSINV({0})",
        },
        new(
            "student_quantile",
            [Parameter.Rate("probability"), Parameter.Number("degrees_of_freedom")],
            _ => Kind.Number,
            "The value that Student's t stays below with this probability: 97.5% for a two-sided 95% interval."
        )
        {
            Formula = x => Distributions.StudentQuantile(x[0], Arguments.Whole(x[1], "The degrees of freedom", 1, 100_000_000)),
            Spreadsheet = "SIGN({0}-0.5)*TINV(2*MIN({0},1-{0}),{1})",
        },
    ];

    private static RecordValue Bootstrap(Arguments x)
    {
        var medians = MedianUncertainty.Bootstrap(
            x.Numbers(0),
            x.WholeNumber(1, "'draws'", 2, 10_000_000),
            x.WholeNumber(2, "'seed'", 0, int.MaxValue)
        );
        var tail = (1 - Require.Probability(x.Number(3), "A confidence level")) / 2;
        return Record(
            Bootstrapped,
            Numbers(Descriptive.StandardDeviation(medians), Descriptive.Quantile(medians, tail), Descriptive.Quantile(medians, 1 - tail))
        );
    }

    private static RecordValue Multiple(Arguments x)
    {
        var y = x.Numbers(0).ToArray();
        var rows = x.Zipped(0, 1).Select(row => ((ListValue)row.Second).Items).ToList();
        if (rows.Any(row => row.Count != rows[0].Count || row.Any(cell => cell is not NumberValue)))
        {
            throw new EstimationException(
                "Every row of a regression needs a number in each column. Screen out the rows with an empty cell."
            );
        }

        var fit = LeastSquares.Fit(
            y,
            [.. rows[0].Select((_, column) => rows.Select(row => ((NumberValue)row[column]).Number).ToArray())],
            x.IsTrue(2)
        );
        return Record(["slopes", "errors", .. Fit], [Arguments.ListOf(fit.Slopes), Arguments.ListOf(fit.SlopeErrors), .. Summary(fit)]);
    }

    private static IReadOnlyList<Value> Summary(LeastSquares fit) =>
        Numbers(fit.Intercept, fit.InterceptError, fit.RSquared, fit.ResidualDeviation, fit.Observations);

    private static IReadOnlyList<Value> Numbers(params double[] numbers) => Arguments.ListOf(numbers).Items;

    private static Kind Parts(string[] names, Kind kind) => new(Sort.Record, Fields: [.. names.Select(name => new Field(name, kind))]);

    private static RecordValue Record(string[] names, IReadOnlyList<Value> values) => new(names.Zip(values).ToDictionary());
}
