using Wacc.Estimation.Valuation;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using static Wacc.Language.Functions.Parameter;

namespace Wacc.Language.Functions;

/// <summary>Present values, and the rates and volatilities that prices imply.</summary>
internal static class ValuationFunctions
{
    private static readonly Parameter Flows = new("flows", Takes.Numbers),
        Put = new("put", Takes.Boolean, BooleanValue.Of(false));
    private static readonly Parameter[] Curve =
    [
        Number("years"),
        Rate("beta0"),
        Rate("beta1"),
        Rate("beta2"),
        Rate("beta3"),
        Number("tau1"),
        Number("tau2"),
    ];

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new(
            "npv",
            [Rate("rate"), Flows],
            _ => Kind.Number,
            "The present value of flows one period apart, in the order of the rows. The first falls today and is not discounted, unlike the first in Excel's NPV."
        )
        {
            Implementation = x => new NumberValue(CashFlows.NetPresentValue(x.Number(0), x.Numbers(1))),
            Spreadsheet = "NPV({0},{1})*(1+{0})",
        },
        new("irr", [Flows], _ => Kind.Rate, "The rate at which `npv` is zero. It is an error if there is none, or more than one.")
        {
            Implementation = x => new NumberValue(CashFlows.InternalRateOfReturn(x.Numbers(0))),
            Spreadsheet = "IRR({0})",
        },
        new(
            "yield_to_maturity",
            [Number("price"), Rate("coupon"), Number("years")],
            _ => Kind.Rate,
            "The yield of a bond whose next yearly coupon is a year away. The price is per 100 of face value."
        )
        {
            Formula = x => Bonds.YieldToMaturity(x[0], x[1], Years(x[2])),
            Spreadsheet = "RATE({2},100*{1},-{0},100)",
        },
        new(
            "dated_yield",
            [Number("price"), Rate("coupon"), new("settlement", Takes.Date), new("maturity", Takes.Date), Number("payments_per_year", 1)],
            _ => Kind.Rate,
            "The yield from a clean price per 100, counting days actual/actual (ICMA), compounded as often as coupons are paid. Coupon dates count back from maturity."
        )
        {
            Implementation = x => new NumberValue(
                Bonds.YieldToMaturity(x.Number(0), x.Number(1), x.Date(2), x.Date(3), x.WholeNumber(4, "'payments_per_year'", 1, 12))
            ),
        },
        new(
            "svensson_spot",
            Curve,
            _ => Kind.Rate,
            "The zero-coupon yield of a Svensson curve, in the compounding in which it was fitted. The taus are years."
        )
        {
            Formula = x => Svensson(x).Spot(x[0]),
            Spreadsheet =
                "IF({0}=0,{1}+{2},{1}+({2}+{3})*(1-EXP(-{0}/{5}))*{5}/{0}-{3}*EXP(-{0}/{5})+{4}*((1-EXP(-{0}/{6}))*{6}/{0}-EXP(-{0}/{6})))",
        },
        new(
            "svensson_par",
            Curve,
            _ => Kind.Rate,
            "The yearly coupon at which a bond trades at par, on a curve whose spot rates compound yearly, as the Bundesbank's do."
        )
        {
            Formula = x => Svensson(x).Par(Years(x[0])),
        },
        new("svensson_par_continuous", Curve, _ => Kind.Rate, "As `svensson_par`, on a curve whose spot rates compound continuously.")
        {
            Formula = x => Svensson(x).Par(Years(x[0]), continuous: true),
        },
        new(
            "implied_return",
            [Rate("dividend_yield"), new("growth", Takes.Numbers), Rate("long_run_growth")],
            _ => Kind.Rate,
            "The return at which dividends are worth today's price. The yield is next year's dividend over that price; `growth` lists each later year's, until the long run."
        )
        {
            Implementation = x => new NumberValue(DividendGrowth.ImpliedReturn(x.Number(0), x.Numbers(1), x.Number(2))),
        },
        new(
            "three_stage_return",
            [Rate("dividend_yield"), Rate("growth"), Number("years"), Number("transition_years"), Rate("long_run_growth")],
            _ => Kind.Rate,
            "As `implied_return`: growth holds for `years` after next year's dividend, then moves in equal steps to the long run. With no transition, the two-stage model."
        )
        {
            Formula = x =>
                DividendGrowth.ThreeStage(
                    x[0],
                    x[1],
                    Arguments.Whole(x[2], "'years'", 0, 200),
                    Arguments.Whole(x[3], "'transition_years'", 0, 200),
                    x[4]
                ),
        },
        new(
            "binomial_option",
            [
                Number("underlying"),
                Number("strike"),
                Rate("rate"),
                Rate("volatility"),
                Number("years"),
                Rate("payout", 0),
                Number("steps", 200),
                Put,
                new("american", Takes.Boolean, BooleanValue.Of(false)),
            ],
            _ => Kind.Number,
            "A call or a put on the tree of Cox, Ross and Rubinstein. `rate` and `payout` compound continuously. An American option can be exercised at any step, today included."
        )
        {
            Implementation = x => new NumberValue(
                new BinomialOption(
                    x.Number(0),
                    x.Number(1),
                    x.Number(2),
                    x.Number(3),
                    x.Number(4),
                    x.Number(5),
                    x.IsTrue(7),
                    x.IsTrue(8)
                ).Value(x.WholeNumber(6, "'steps'", 1, 10_000))
            ),
        },
        new(
            "implied_volatility",
            [Number("price"), Number("underlying"), Number("strike"), Rate("rate"), Number("years"), Rate("payout", 0), Put],
            _ => Kind.Rate,
            "The volatility at which the Black–Scholes value of a European call or put is its price. `rate` and `payout` compound continuously."
        )
        {
            Implementation = x => new NumberValue(
                ImpliedVolatility.Of(x.Number(0), x.Number(1), x.Number(2), x.Number(3), x.Number(4), x.Number(5), x.IsTrue(6))
            ),
        },
    ];

    private static int Years(double years) => Arguments.Whole(years, "'years'", 1, 200);

    private static SvenssonCurve Svensson(double[] x) => new(x[1], x[2], x[3], x[4], x[5], x[6]);
}
