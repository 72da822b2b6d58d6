using Wacc.Engine.Replication;

namespace Wacc.Engine.Tests.Evaluating;

/// <summary>The decision supplies the candidates, and the rules are for the peers.</summary>
public sealed class ScreenedColumnTests
{
    private const string Screened = "input firms: table\npeers = firms\nscreen big: firms.size > 15\nx = mean(peers.b)\n";
    private const string Unbound = Screened + "source s: number panel\npeers.b = latest(s[peers.name])";
    private const string Firms = "firms = table {\nname | size | b\n\"A\" | 10 | 0.10\n\"B\" | 20 | 0.20\n\"C\" | 30 | 0.70\n}";

    [Theory]
    [InlineData("published", "as-printed")]
    [InlineData("given", "given")]
    public void The_candidates_column_serves_for_the_peers_rule(string keyword, string origin)
    {
        var rules = new Rules(Unbound, $"{keyword} {Firms}");

        Assert.Equal((0.2 + 0.7) / 2, rules.Number("x"), 14);
        Assert.Equal(
            origin,
            rules
                .Run()
                .Tables.Single(table => table.Table.Name == "peers")
                .Columns.Single(column => column.Figure.ShortName == "b")
                .Cells[0]
                .OriginWord
        );
    }

    [Fact]
    public void A_print_among_the_candidates_is_checked_once_against_the_peers_rule() =>
        Assert.Equal(
            [("firms.b[A]", Verdict.AsPrinted), ("peers.b[B]", Verdict.Exact), ("peers.b[C]", Verdict.Differs)],
            new Rules(Screened + "peers.b = peers.size / 100", "published " + Firms)
                .Test()
                .Figures.Where(one => one.Figure.Figure.ShortName == "b")
                .Select(one => (one.Name, one.Verdict))
                .Order()
        );

    [Theory]
    [InlineData("given", "peers.b = 2 * firms.b", 0.9)]
    [InlineData("published", "peers.b = 2 * firms.b", 0.9)]
    [InlineData("given", "peers.b = 3\ny = sum(firms.b)", 3)]
    [InlineData("published", "peers.b = 3\ny = sum(firms.b)", 3)]
    public void A_column_that_the_rules_read_is_a_figure_of_its_own(string keyword, string rule, double expected)
    {
        var rules = new Rules(Screened + rule, $"{keyword} {Firms}");

        Assert.Equal(expected, rules.Number("x"), 14);
        Assert.False(rules.Test().Fails);
    }

    [Theory]
    [InlineData("firms")]
    [InlineData("peers")]
    public void A_childs_rule_replaces_the_cells_that_its_parent_gave(string table) =>
        Assert.Equal(
            0.25,
            new Rules(Screened, $"{table}.b = {table}.size / 100")
            {
                Links = "extends parent",
                Others = $"decision parent under m {{\ngiven {Firms}\n}}",
            }.Number("x"),
            14
        );

    [Fact]
    public void One_decision_cannot_both_give_a_column_and_compute_it() =>
        Assert.Equal("WACC0202", new Rules(Screened, $"firms.b = 1\ngiven {Firms}").Fault().Code);
}
