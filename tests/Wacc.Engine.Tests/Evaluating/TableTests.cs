using Wacc.Language.Values;

namespace Wacc.Engine.Tests.Evaluating;

public sealed class TableTests
{
    private const string Firms = "given firms = table {\nname | size | debt\n\"A\" | 10 | 4\n\"B\" | 0 | 1\n\"C\" | 30 |\n}";

    [Fact]
    public void A_dropped_rows_columns_are_not_computed()
    {
        var rules = new Rules(
            "input firms: table\npeers = firms\nscreen sized: firms.size > 0\nfirms.inverse = 1 / firms.size\nx = sum(peers.inverse)",
            Firms
        );

        Assert.Equal((1 / 10.0) + (1 / 30.0), rules.Number("x"), 14);
        Assert.Equal([new DroppedRow("B", "sized")], rules.Run().Tables.Single(table => table.Table.Name == "peers").Dropped);
    }

    [Fact]
    public void A_fault_in_a_column_names_its_row() =>
        Assert.StartsWith(
            "'firms.inverse[B]' cannot",
            new Rules("input firms: table\nfirms.inverse = 1 / firms.size", Firms).Fault().Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void An_empty_cell_leaves_its_row_and_its_weight_out_with_a_warning()
    {
        var rules = new Rules("input firms: table\nx = weighted_mean(firms.debt, firms.size + 1)", Firms);

        Assert.Equal(((4 * 11) + (1 * 1)) / 12.0, rules.Number("x"), 14);
        Assert.Equal("'x' leaves out C, for an empty cell.", Assert.Single(rules.Run().Warnings).Message);
    }

    [Fact]
    public void A_standard_figure_is_never_empty() =>
        Assert.Equal("WACC0401", new Rules("input firms: table\nasset_beta = firms.debt[\"C\"]", Firms).Fault().Code);

    [Fact]
    public void Looking_up_a_dropped_row_names_the_screen() =>
        Assert.Contains(
            "fell to the screen 'sized'",
            new Rules("input firms: table\npeers = firms\nscreen sized: firms.size > 0\nx = peers.debt[\"B\"]", Firms).Fault().Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_statistic_of_no_rows_is_an_error() =>
        Assert.Equal(
            "WACC0401",
            new Rules("input firms: table\npeers = firms\nscreen huge: firms.size > 99\nx = mean(peers.debt)", Firms).Fault().Code
        );

    [Theory]
    [InlineData("table")]
    [InlineData("table(name: text, gearing: rate, credit_rating: rating)")]
    public void A_table_from_a_file_has_rates_and_ratings(string kind) =>
        Assert.Equal(
            0.45,
            new Rules(
                $"input firms: {kind}\npeers = firms\nscreen rated: firms.credit_rating >= \"BBB-\"\ngearing = mean(peers.gearing)",
                "data firms = \"f.csv\""
            )
            {
                Files = { ["f.csv"] = "Name;Gearing;Credit rating\nA;40,0;A-\nB;50,0;Baa3\nC;90,0;BB+\n" },
            }.Number("gearing"),
            14
        );

    [Fact]
    public void Two_rows_of_one_name_in_a_file_are_an_error_with_both_lines() =>
        Assert.Contains(
            "lines 2 and 4",
            new Rules("input firms: table(name: text, size: number)\nx = sum(firms.size)", "data firms = \"f.csv\"")
            {
                Files = { ["f.csv"] = "name,size\nA,1\nB,2\nA,3\n" },
            }
                .Fault()
                .Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("Telefo\u0301nica", "Telef\u00F3nica")]
    [InlineData("\u010Cesk\u00FD", "C\u030Cesky\u0301")]
    [InlineData("\u03B9\u0308\u0301", "\u0390")]
    public void Accents_compare_equal_however_they_are_stored(string inFile, string inScript) =>
        Assert.Equal(
            5 + 5,
            new Rules($"input t: table\nx = t.v[\"{inScript}\"] + sum(if t.name == \"{inScript}\" then t.v else 0)", "data t = \"t.csv\"")
            {
                Files = { ["t.csv"] = $"name,v\n{inFile},5\nB,1\n" },
            }.Number("x")
        );

    [Theory]
    [InlineData("40,1.5", "", true)]
    [InlineData("40,1.5", "in percent", true)]
    [InlineData("40,2500", "in percent", false)]
    [InlineData("40%,1.5", "", false)]
    [InlineData("0.4,0.015", "in decimals", false)]
    public void A_bare_table_knows_a_rate_by_its_standard_name_and_warns_of_columns_that_it_cannot_tell(
        string cells,
        string clause,
        bool warns
    )
    {
        var rules = new Rules("input t: table\nx = mean(t.gearing)", $"data t = \"t.csv\" {clause}")
        {
            Files = { ["t.csv"] = $"name,gearing,other\nA,{cells}\nB,{cells}\n" },
        };

        Assert.Equal(0.4, rules.Number("x"), 14);
        Assert.Equal(warns, rules.Run().Warnings.Any(warning => warning.Message.Contains("'other'", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_count_warns_of_conditions_that_cannot_be_judged()
    {
        var rules = new Rules("input firms: table\nx = count(firms.debt > 2)\ny = count(firms.debt)", Firms);

        Assert.Equal((1, 2), (rules.Number("x"), rules.Number("y")));
        Assert.Equal("'x' leaves out C, for an empty cell.", Assert.Single(rules.Run().Warnings).Message);
    }

    [Fact]
    public void Text_that_is_ranked_against_a_rating_is_a_rating() =>
        Assert.Equal(
            2,
            new Rules(
                "input t: table\nx = count(t.moodys >= \"BBB-\")",
                "given t = table {\nname | moodys\n\"A\" | \"Aa1\"\n\"B\" | \"Baa3\"\n\"C\" | \"Ba1\"\n}"
            ).Number("x")
        );
}
