namespace Wacc.Language.Plans;

/// <summary>A name that means the same in every methodology, with the range outside which its value is probably a slip.</summary>
internal sealed record StandardName(string Name, string Label, bool IsRate, double Least, double Most)
{
    private static readonly Dictionary<string, StandardName> ByName = [];

    static StandardName()
    {
        foreach (var standard in All)
        {
            ByName.Add(standard.Name, standard);
        }
    }

    /// <summary>In the order of a parameter table.</summary>
    public static IReadOnlyList<StandardName> All { get; } =
    [
        new("risk_free_rate", "Risk-free rate", true, -0.03, 0.25),
        new("real_risk_free_rate", "Real risk-free rate", true, -0.10, 0.15),
        new("equity_risk_premium", "Equity risk premium", true, 0.005, 0.15),
        new("asset_beta", "Asset beta", false, 0.05, 2.5),
        new("debt_beta", "Debt beta", false, 0, 0.6),
        new("equity_beta", "Equity beta", false, 0.05, 4),
        new("gearing", "Gearing", true, 0, 0.95),
        new("debt_premium", "Debt premium", true, -0.01, 0.15),
        new("cost_of_debt", "Cost of debt", true, -0.02, 0.30),
        new("cost_of_equity", "Cost of equity", true, 0, 0.40),
        new("tax_rate", "Tax rate", true, 0, 0.70),
        new("inflation", "Inflation", true, -0.05, 0.30),
        new("nominal_post_tax_wacc", "Nominal post-tax WACC", true, 0, 0.35),
        new("nominal_pre_tax_wacc", "Nominal pre-tax WACC", true, 0, 0.40),
        new("real_post_tax_wacc", "Real post-tax WACC", true, -0.05, 0.30),
        new("real_pre_tax_wacc", "Real pre-tax WACC", true, -0.05, 0.35),
        new("nominal_vanilla_wacc", "Nominal vanilla WACC", true, 0, 0.35),
        new("real_vanilla_wacc", "Real vanilla WACC", true, -0.05, 0.30),
        new("wacc", "WACC", true, -0.05, 0.40),
    ];

    public Kind Kind => IsRate ? Kind.Rate : Kind.Number;

    public static StandardName? Find(string name) => ByName.GetValueOrDefault(name);
}
