using Wacc.Estimation;
using Wacc.Estimation.Statistics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>One number from a series, a column or a list.</summary>
internal static class StatisticFunctions
{
    public static IReadOnlyList<Builtin> All { get; } =
    [
        Statistic("mean", "The arithmetic mean.", "AVERAGE({0})", x => Descriptive.Mean(x.Numbers(0))),
        Statistic("median", "The middle value, or the mean of the middle two.", "MEDIAN({0})", x => Descriptive.Median(x.Numbers(0))),
        Statistic("sum", "The total.", "SUM({0})", x => x[0] is ListValue { Items.Count: 0 } ? 0 : Descriptive.Sum(x.Numbers(0))),
        Statistic("min", "The least value. With several arguments, the least of them, row by row.", "MIN({0})", x =>
            Descriptive.Min(x.Numbers(0))
        ) with
        {
            Pairwise = NumberFunctions.Lesser,
        },
        Statistic("max", "The greatest value. With several arguments, the greatest of them, row by row.", "MAX({0})", x =>
            Descriptive.Max(x.Numbers(0))
        ) with
        {
            Pairwise = NumberFunctions.Greater,
        },
        Statistic("stdev", "The standard deviation of a sample: it divides by n − 1.", "STDEV({0})", x =>
            Descriptive.StandardDeviation(x.Numbers(0))
        ),
        Statistic(
            "geometric_mean",
            "The nth root of the product of positive numbers, as Excel's GEOMEAN. For returns, use `compound_mean`.",
            "GEOMEAN({0})",
            x => Descriptive.GeometricMean(x.Numbers(0))
        ),
        Statistic(
            "compound_mean",
            "The constant return that compounds to the same total as these returns.",
            "EXP(SUMPRODUCT(LN(1+{0}))/COUNT({0}))-1",
            CompoundMean
        ) with
        {
            Parameters = [new("returns", Takes.Numbers)],
            Result = _ => Kind.Rate,
            IsVariadic = false,
        },
        new(
            "weighted_mean",
            [new("values", Takes.Numbers), new("weights", Takes.Numbers)],
            Styles.LikeFirst,
            "The sum of value × weight over the sum of the weights."
        )
        {
            Implementation = x =>
            {
                var (values, weights) = x.Paired(0, 1);
                return new NumberValue(Descriptive.WeightedMean(values, weights));
            },
            Spreadsheet = "SUMPRODUCT({0},{1})/SUM({1})",
            Blanks = Blanks.Drop,
        },
        new(
            "quantile",
            [new("values", Takes.Numbers), new("probability", Takes.Number)],
            Styles.LikeFirst,
            "Interpolates as Excel's PERCENTILE.INC."
        )
        {
            Implementation = x => new NumberValue(Descriptive.Quantile(x.Numbers(0), x.Number(1))),
            Spreadsheet = "PERCENTILE({0},{1})",
            Blanks = Blanks.Drop,
        },
        new(
            "count",
            [new("values", Takes.Items)],
            _ => Kind.Number,
            "The number of observations, rows or filled cells; of conditions, the number that hold."
        )
        {
            Implementation = x =>
                x.HasBlank
                    ? Blank.Cell
                    : new NumberValue(
                        x[0] switch
                        {
                            ListValue list => list.Items.Count(item => item is not (Blank or BooleanValue { IsTrue: false })),
                            TableValue table => table.Rows.Count,
                            _ => x.Numbers(0).Length,
                        }
                    ),
            Spreadsheet = "COUNT({0})",
            Blanks = Blanks.Keep,
            IsVariadic = true,
        },
    ];

    private static double CompoundMean(Arguments x) =>
        Descriptive.GeometricMean(Array.ConvertAll(x.Numbers(0).ToArray(), rate => 1 + Require.Rate(rate, "A return that is compounded")))
        - 1;

    private static Builtin Statistic(string name, string doc, string spreadsheet, Func<Arguments, double> statistic) =>
        new(name, [new("values", Takes.Numbers)], Styles.LikeFirst, doc)
        {
            Implementation = x => new NumberValue(statistic(x)),
            Spreadsheet = spreadsheet,
            Blanks = Blanks.Drop,
            IsVariadic = true,
        };
}
