namespace Wacc.Data.Tests;

public sealed class TableTests
{
    private static readonly Dictionary<string, CellType> Declared = new()
    {
        ["ticker"] = CellType.Text,
        ["firm_value"] = CellType.Number,
        ["gearing"] = CellType.Rate,
        ["absent"] = CellType.Date,
    };

    [Theory]
    [InlineData("ticker,firm_value,gearing\nAAA,130500.5,53.0%\nNA,39976,4.07%\n")]
    [InlineData("Peers, 2020\n\nTicker;Firm Value (EUR m);Gearing (%)\nAAA;130.500,5;53\n\nNA;39.976;4,07\n\nSource: made up; 2020\n")]
    [InlineData(
        "# Exported: today\nDetails,Values,\nTICKER ,FirmValue,Gearing in %\nAAA,\"130,500.5\",53\nNA,\"39,976\",4.07\n"
            + "Total,170476.5,\n"
    )]
    [InlineData("ticker\tfirm value\tgearing\n\tEUR m\t%\nAAA\t130 500.5\t53\nNA\t39 976\t4.07\n* provisional\n")]
    [InlineData("```csv\nticker,firm_value,gearing,\nAAA,130500.5,53%,\nNA,39976,4.07%,\n,,,\n```\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text)
    {
        foreach (var declared in new[] { Declared, null })
        {
            var table = Sample.File(text).ReadTable(new(), declared);

            Assert.Equal(
                ["ticker Text", "firm_value Number", "gearing Rate"],
                table.Columns.Select(column => $"{column.Name} {column.Type}")
            );
            Assert.Equal(["AAA", "NA", 130500.5, 39976.0, 0.53, 0.0407], table.Columns.SelectMany(column => column.Cells));
        }
    }

    [Fact]
    public void Types_are_inferred_and_rows_keep_their_lines()
    {
        var table = Sample.File("id,listed,since,code,spread_bp\n7203,yes,13/01/2020,007,120\n\nAAA,No,,010,n/a\n").ReadTable(new());

        Assert.Equal(
            ["7203", "AAA", true, false, new DateOnly(2020, 1, 13), null, "007", "010", 120.0, null],
            table.Columns.SelectMany(column => column.Cells)
        );
        Assert.Equal([2, 4], table.Lines);
    }

    [Fact]
    public void A_declared_rate_is_percent_unless_it_could_be_fractions()
    {
        var fractions = Sample.File("ticker,gearing\nA,0.53\nB,0.4\n");

        Assert.Equal(0.53, Sample.File("ticker,gearing\nA,53\nB,0.4\n").ReadTable(new(), Declared).Columns[1].Cells[0]);
        Assert.Equal(0.53, fractions.ReadTable(new(Unit: Unit.Decimals), Declared).Columns[1].Cells[0]);
        Assert.Contains("`in decimals`", Assert.Throws<DataException>(() => fractions.ReadTable(new(), Declared)).Message);
    }

    [Fact]
    public void A_company_called_Total_stays_in_the_table() =>
        Assert.Equal(["Shell", "Total"], Sample.File("name,size\nShell,10\nTotal,7\n").ReadTable(new()).Columns[0].Cells);

    [Theory]
    [InlineData("ticker,gearing\nA,53%\nB,4O%\n", "line 3: '4O%' in 'gearing' is not a number")]
    [InlineData("ticker,gearing\nA,53%\nB,0.4\n", "line 3: '0.4' is not written in the same unit")]
    [InlineData("ticker,gearing\nA,53,5%\n", "line 2: the line has 3 cells")]
    [InlineData("ticker,Gearing,gearing\nA,1%,2%\n", "both name the column 'gearing'")]
    [InlineData("ticker,gearing\n", "no rows")]
    public void A_fault_is_named_with_its_place(string text, string message) =>
        Assert.Contains(message, Assert.Throws<DataException>(() => Sample.File(text).ReadTable(new())).Message);
}
