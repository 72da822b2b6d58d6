namespace Wacc.Language.Tests;

public sealed class StrayRuleTests
{
    [Theory]
    [InlineData("«risk_fre_rate» = 3%", "risk_free_rate")]
    [InlineData("«sheild» = 0.7", "shield")]
    [InlineData("«peers.raw_bta» = 1", "peers.raw_beta")]
    [InlineData("«wac» = 5%", "wacc")]
    public void An_unused_rule_that_nearly_has_another_figures_name_draws_a_warning(string rule, string meant) =>
        Script.HasOne(258, Script.Rules(rule), "Nothing uses the rule", meant);

    [Theory]
    [InlineData("shields = 0.7\ntwice = 2 * shields")]
    [InlineData("shield_2 = 0.7")]
    [InlineData("low_end = 1%\nlow_ends = 2%")]
    public void A_rule_that_is_used_or_numbered_or_beside_its_namesake_does_not(string rules) => Script.IsClean(Script.Rules(rules));
}
