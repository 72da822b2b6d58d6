using Wacc.Estimation.TimeSeries;

namespace Wacc.Estimation.Valuation;

/// <summary>Yields of fixed-coupon bonds. A price is per 100 of face value; a coupon is a yearly fraction of it.</summary>
internal static class Bonds
{
    private const double Face = 100;
    private const int MostYears = 200;

    /// <summary>The yield, compounded yearly, of a bond whose first yearly coupon is one year away.</summary>
    public static double YieldToMaturity(double price, double coupon, int years) =>
        PeriodYield(
            Require.Positive(price, "A bond's price"),
            Payment(coupon, 1),
            Require.Between(years, 1, MostYears, "A bond's years to maturity"),
            1
        );

    /// <summary>The yield from a clean price, counting days actual/actual (ICMA), compounded as often as coupons are paid.</summary>
    /// <remarks>Coupon dates are counted back from maturity, and every coupon period is taken to be regular.</remarks>
    public static double YieldToMaturity(double cleanPrice, double coupon, DateOnly settlement, DateOnly maturity, int paymentsPerYear = 1)
    {
        if (settlement >= maturity || maturity.Year - settlement.Year > MostYears)
        {
            throw new EstimationException(
                FormattableString.Invariant($"A bond must mature after its settlement, and within {MostYears} years; ")
                    + $"this one settles on {settlement:O} and matures on {maturity:O}."
            );
        }

        if (paymentsPerYear is not (1 or 2 or 4 or 12))
        {
            throw new EstimationException(FormattableString.Invariant($"A bond pays 1, 2, 4 or 12 coupons a year, not {paymentsPerYear}."));
        }

        int CouponDay(int back) => new Duration(-back * 12 / paymentsPerYear, 0).After(maturity).DayNumber;
        var left = 1;
        while (CouponDay(left) > settlement.DayNumber)
        {
            left++;
        }

        var toNext = (double)(CouponDay(left - 1) - settlement.DayNumber) / (CouponDay(left - 1) - CouponDay(left));
        var payment = Payment(coupon, paymentsPerYear);
        return paymentsPerYear
            * PeriodYield(Require.Positive(cleanPrice, "A bond's price") + (payment * (1 - toNext)), payment, left, toNext);
    }

    private static double Payment(double coupon, int paymentsPerYear) =>
        Face * Require.NotNegative(coupon, "A bond's coupon") / paymentsPerYear;

    private static double PeriodYield(double dirtyPrice, double payment, int payments, double toNext)
    {
        double Excess(double discount)
        {
            var value = Face + payment;
            for (var i = 1; i < payments; i++)
            {
                value = payment + (value * discount);
            }

            return (value * Math.Pow(discount, toNext)) - dirtyPrice;
        }

        // At this discount factor the face value alone is worth more than the price.
        var bound = Require.Finite(1.01 * Math.Pow(dirtyPrice / Face, 1 / (payments - 1 + toNext)), "The yield to maturity");
        return Require.Finite((1 / Roots.Between(Excess, 0, Math.Max(bound, 1), "The yield to maturity")) - 1, "The yield to maturity");
    }
}
