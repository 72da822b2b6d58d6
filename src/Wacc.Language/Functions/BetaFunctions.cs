using Wacc.Estimation.Regression;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using static System.FormattableString;

namespace Wacc.Language.Functions;

/// <summary>Regressions of a share's returns on the market's.</summary>
internal static class BetaFunctions
{
    // On the columns of BetaEstimate.Dimson, of which LINEST gives the first, the sum of the slopes, third.
    private const string DimsonFit = "INDEX(LINEST({0},{1},TRUE,TRUE),";

    private static readonly Parameter Stock = new("stock", Takes.Series),
        Market = new("market", Takes.Series);

    private static readonly Kind Fit = new(
        Sort.Record,
        Fields:
        [
            new("beta", Kind.Number),
            new("standard_error", Kind.Number),
            new("r_squared", Kind.Number),
            new("observations", Kind.Number),
            new("alpha", Kind.Rate),
        ]
    );

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new(
            "beta",
            [Stock, Market],
            _ => Kind.Number,
            "The least-squares slope, with an intercept, of simple returns between the sampled dates on which both series have a price."
        )
        {
            Implementation = x => new NumberValue(BetaEstimate.Slope(x.View(0), x.View(1))),
            Spreadsheet = "SLOPE({0},{1})",
        },
        new(
            "regress",
            [
                Stock,
                Market,
                new("errors", Takes.Text, new TextValue("classical"), ["classical", "white", "newey_west"]),
                new("returns", Takes.Text, new TextValue("simple"), ["simple", "log"]),
                new("lags", Takes.Number, new NumberValue(5)),
            ],
            _ => Fit,
            "The regression behind a beta, with `.beta`, `.standard_error`, `.r_squared`, `.observations` and `.alpha`. White errors are HC1. "
                + "Newey–West errors have Bartlett weights over `lags`, and no small-sample factor."
        )
        {
            Implementation = x =>
                Record(
                    BetaEstimate.Regress(
                        PairedReturns.Of(x.View(0), x.View(1), x.Text(3) == "log" ? ReturnKind.Log : ReturnKind.Simple),
                        x.Text(2) switch
                        {
                            "white" => StandardErrors.White,
                            "newey_west" => StandardErrors.NeweyWest,
                            _ => StandardErrors.Classical,
                        },
                        x.WholeNumber(4, "'lags'", 0, 1000)
                    )
                ),
            SpreadsheetParts = x =>
                new()
                {
                    ["beta"] = "SLOPE({0},{1})",
                    ["standard_error"] = x.Text(2) switch
                    {
                        "white" => $"SQRT(SUMPRODUCT(({Scores("{0}", "{1}")})^2)*COUNT({{0}})/(COUNT({{0}})-2))/DEVSQ({{1}})",
                        "newey_west" => NeweyWestError((int)x.Number(4)),
                        _ => "STEYX({0},{1})/SQRT(DEVSQ({1}))",
                    },
                    ["r_squared"] = "RSQ({0},{1})",
                    ["observations"] = "COUNT({0})",
                    ["alpha"] = "INTERCEPT({0},{1})",
                },
        },
        new(
            "dimson_beta",
            [Stock, Market],
            _ => Kind.Number,
            "The sum of the slopes on the previous, the same and the next market return, from one regression."
        )
        {
            Implementation = x => new NumberValue(Dimson(x).Beta),
            Spreadsheet = DimsonFit + "1,3)",
        },
        new(
            "dimson_regress",
            [Stock, Market],
            _ => Fit,
            "The regression behind `dimson_beta`, with the parts of `regress`. The error is that of the sum."
        )
        {
            Implementation = x => Record(Dimson(x)),
            SpreadsheetParts = _ =>
                new()
                {
                    ["beta"] = DimsonFit + "1,3)",
                    ["standard_error"] = DimsonFit + "2,3)",
                    ["r_squared"] = DimsonFit + "3,1)",
                    ["observations"] = "COUNT({0})",
                    ["alpha"] = DimsonFit + "1,4)",
                },
        },
    ];

    /// <summary>Residuals times the market's deviations from its mean, over some rows of the two ranges.</summary>
    private static string Scores(string stock, string market) =>
        $"({stock}-INTERCEPT({{0}},{{1}})-SLOPE({{0}},{{1}})*{market})*({market}-AVERAGE({{1}}))";

    // More lags would not fit in one formula.
    private static string? NeweyWestError(int lags)
    {
        static string Shifted(int skip, int lag) =>
            Scores(Invariant($"OFFSET({{0}},{skip},0,ROWS({{0}})-{lag})"), Invariant($"OFFSET({{1}},{skip},0,ROWS({{0}})-{lag})"));
        var covariances = Enumerable
            .Range(1, lags)
            .Select(lag => Invariant($"+IF(ROWS({{0}})>{lag},2*(1-{lag}/{lags + 1})*SUMPRODUCT({Shifted(0, lag)},{Shifted(lag, lag)}),0)"));
        return lags > 8 ? null : $"SQRT(SUMPRODUCT(({Scores("{0}", "{1}")})^2){string.Concat(covariances)})/DEVSQ({{1}})";
    }

    private static BetaEstimate Dimson(Arguments x) => BetaEstimate.Dimson(PairedReturns.Of(x.View(0), x.View(1)));

    private static RecordValue Record(BetaEstimate fit) =>
        new(
            new Dictionary<string, Value>
            {
                ["beta"] = new NumberValue(fit.Beta),
                ["standard_error"] = new NumberValue(fit.StandardError),
                ["r_squared"] = new NumberValue(fit.RSquared),
                ["observations"] = new NumberValue(fit.Observations),
                ["alpha"] = new NumberValue(fit.Alpha),
            }
        );
}
