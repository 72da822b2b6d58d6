namespace Wacc.Estimation.Valuation;

/// <summary>A fitted yield curve. The betas are fractions and the taus are years.</summary>
internal readonly record struct SvenssonCurve(double Beta0, double Beta1, double Beta2, double Beta3, double Tau1, double Tau2)
{
    /// <summary>The zero-coupon yield, in whichever compounding the curve was fitted.</summary>
    public double Spot(double years)
    {
        var first = Require.NotNegative(years, "A maturity") / Require.Positive(Tau1, "A Svensson curve's tau1");
        var second = years / Require.Positive(Tau2, "A Svensson curve's tau2");
        return Beta0 + (Beta1 * Slope(first)) + (Beta2 * Hump(first)) + (Beta3 * Hump(second));
    }

    /// <summary>The yearly coupon at which a bond trades at par: (1 - D(T)) / (D(1) + ... + D(T)).</summary>
    /// <param name="continuous">Whether the spot rates compound continuously rather than yearly. The curve's publisher says which.</param>
    public double Par(int years, bool continuous = false)
    {
        Require.Between(years, 1, 200, "The years to maturity of a par yield");
        double discount = 1,
            annuity = 0;
        for (var year = 1; year <= years; year++)
        {
            var spot = Require.Rate(Spot(year), "A spot rate");
            discount = continuous ? Math.Exp(-spot * year) : Math.Pow(1 + spot, -year);
            annuity += discount;
        }

        return Require.Finite((1 - discount) / annuity, "The par yield");
    }

    private static double Slope(double x) => x < 1e-5 ? 1 - (x / 2) + (x * x / 6) : (1 - Math.Exp(-x)) / x;

    private static double Hump(double x) => Slope(x) - Math.Exp(-x);
}
