namespace Wacc.Cli.Tests.Estimates;

/// <summary>Each fibre premium on a synthetic case that has a closed form.</summary>
public sealed class FibreTests : ScriptTest
{
    private const string OneYear = "table {\nyear | revenue | cost\n0 | 0 | 100\n1 | 120 | 0\n}";

    [Theory]
    [InlineData(1)]
    [InlineData(1.5)]
    public void Brattle_scales_the_revenue_beta_by_the_ratio_of_elasticities(double ratio)
    {
        const string Plan = "table {\nyear | revenue | cost\n1 | 200 | 100\n}";

        var figures = Varying(
            "brattle_2016_nga",
            $"legacy_plan = {Plan}",
            $"fibre_plan = {Plan}",
            "upside_limit = 1000%",
            "legacy_elasticity = 1",
            FormattableString.Invariant($"fibre_elasticity = {ratio}"),
            "debt_premium = 1.25%",
            "draw_count = 2000"
        );

        // With R = 200 / (1.02 + 0.05 b) and C = 100 / 1.025, Equation 3 is (b - 0.5) R + 0.4 C = 0, which is linear in b.
        const double Costs = 100 / 1.025,
            Legacy = (100 - (0.4 * Costs * 1.02)) / (200 + (0.4 * Costs * 0.05));
        var revenues = 200 / (1.02 + (0.05 * Legacy * ratio));
        var assetBeta = ((Legacy * ratio * revenues) - (0.1 * Costs)) / (revenues - Costs);
        AssertClose(Legacy, figures["legacy_revenue_beta"], 1e-6);
        AssertClose(0.02, figures["legacy_volatility"], 0.05);

        // Each volatility is divided by the mean of its draws, whose own error is 0.02 / √2000.
        AssertClose(assetBeta, figures["asset_beta"], ratio == 1 ? 1e-6 : 1e-3);
        Assert.Equal((assetBeta - 0.5) * 0.05 / 0.75, figures["fibre_premium"], ratio == 1 ? 1e-7 : 1e-4);
    }

    [Fact]
    public void CMT_gives_the_gap_between_two_triangular_quantiles()
    {
        var figures = Varying("cmt_2013_nga", $"plan = {OneYear}", "low_share_range = 0%", "high_share_range = 0%", "draw_count = 5000");

        // The return is 1.2 (1 + range × draw) - 1, and the 5% quantile of the draw is √0.1 - 1, with a standard error of 1.4%.
        AssertClose(1.2 * (0.30 - 0.05) * (1 - Math.Sqrt(0.1)), figures["fibre_premium"], 0.04);
    }

    [Fact]
    public void AGCOM_tends_to_Black_Scholes_and_never_adds_its_options()
    {
        var figures = Varying(
            "agcom_2015_nga",
            "plan = table {\nyear | cash_flow\n1 | 45.78\n}",
            "investment = 40",
            "risk_free_rate = exp(10%) - 1",
            "project_volatility = 20%",
            "cost_of_delay = 0%",
            "waiting_years = 0.5",
            "access_years = 0.5"
        );

        // With no payout a call is never exercised early. R gives this value for an asset of 45.78 / 1.09 = 42.
        const double Call = 4.759422392871542;
        AssertClose(Call - 2, figures["wait_option"], 1e-3);
        AssertClose(0.3 * Call * 1.09 / 40, figures["flexibility_premium"], 1e-3);
        AssertClose((Call - 2) * 1.09 / 40, figures["fibre_premium"], 1e-3);
    }

    [Fact]
    public void ARCEP_gives_the_coupon_of_a_project_that_is_a_bond_at_par_and_refuses_a_short_plan()
    {
        var years = string.Concat(Enumerable.Range(1, 24).Select(year => $"{year} | 11.5 | 0\n"));

        AssertClose(
            0.025,
            Varying("arcep_2015_fibre", $"plan = table {{\nyear | revenue | cost\n25 | 111.5 | 0\n0 | 0 | 100\n{years}}}")["fibre_premium"],
            1e-12
        );
        Assert.Contains("at least 25 years", Refusal(Variant("arcep_2015_fibre", $"plan = {OneYear}")));
    }

    [Theory]
    [InlineData("5.5%", 11.0 / 120, 0.09)]
    [InlineData("17%", 0, 0.2)]
    public void ACM_cuts_prices_only_down_to_its_limit(string legacyWacc, double cut, double left)
    {
        var figures = Varying("acm_2015_fibre", $"plan = {OneYear}", "first_open_year = 1", $"legacy_wacc = {legacyWacc}");

        AssertClose(cut, figures["price_cut"], 1e-12);
        AssertClose(left, figures["return_after_cut"], 1e-12);
    }

    private string Variant(string methodology, params string[] inputs) =>
        Scratch.Write(
            "variant.wacc",
            $"decision d extends {methodology}_synthetic {{\n{string.Concat(inputs.Select(input => $"given {input}\n"))}}}\n"
        );

    private Dictionary<string, double> Varying(string methodology, params string[] inputs) => Figures(Variant(methodology, inputs));
}
