namespace Wacc.Cli.Tests.Estimates;

/// <summary>Every file here is synthetic.</summary>
public sealed class DataCommandTests : ScriptTest
{
    [Fact]
    public void It_shows_frequency_span_unit_and_gaps()
    {
        var file = Scratch.Write("y.csv", "month;Yield (%)\n2021-01;4,0\n2021-02;.\n2021-03;4,2\n");

        var series = Assert.Single(Json("data", file, "--format", "json").Items("series"));

        string[] fields = ["name", "frequency", "first", "last", "count", "mean", "unit"];
        Assert.Equal(
            ["Yield (%)", "monthly", "2021-01-31", "2021-03-31", "2", "4.1", "percent"],
            fields.Select(field => series.GetProperty(field).ToString())
        );
        Assert.Contains("no values between 2021-01-31 and 2021-03-31", Call.Wacc("data", file).Exits(0).Output);
    }

    [Theory]
    [InlineData("the \"ten\" year")]
    [InlineData("geo\\time")]
    [InlineData("a  heading that is so very long that a terminal would wrap the line on which it is shown, were it not left alone")]
    public void The_line_that_it_prints_reads_the_series(string heading)
    {
        var file = Scratch.Write("my yields.csv", $"date,other,\"{heading.Replace("\"", "\"\"")}\"\n01/02/2021,1,4\n02/02/2021,1,6\n");

        var line = Call.Wacc("data", $"{file}#{heading} dates day first")
            .Exits(0)
            .Output.Split('\n')
            .Single(line => line.Contains("data NAME"));

        Assert.Equal(5, Figures(Script("source NAME: number series\nx = mean(NAME)", line))["x"]);
    }

    [Fact]
    public void Clauses_may_follow_as_separate_words()
    {
        var file = Scratch.Write("y.csv", "date,a,b c\n01/02/2021,1,4\n02/02/2021,1,6\n");

        Assert.Contains("dates day first", Call.Wacc("data", file).Exits(2).Error);
        Assert.Equal(
            5,
            Json("data", file, "column", "b c", "dates", "day", "first", "--format", "json")
                .GetProperty("series")[0]
                .Number("mean")
        );
    }

    [Fact]
    public void A_table_is_shown_with_the_names_and_kinds_of_its_columns()
    {
        var file = Scratch.Write("peers.csv", "Ticker;Firm Value (EUR m);Gearing (%)\nA;1.200,5;40\nB;300;55\n");

        Assert.Contains("table(ticker: text, firm_value: number, gearing: rate)", Call.Wacc("data", file, "--table").Exits(0).Output);
        Assert.Equal(
            0.55,
            Json("data", file, "--table", "--format", "json").GetProperty("columns")[2].GetProperty("values")[1].GetDouble()
        );
    }

    [Fact]
    public void Faults_and_doubts_go_to_standard_error()
    {
        var prices = Scratch.Write("p.csv", "date,close\n2021-03-01,100\n2021-03-02,102\n2021-03-03,51\n");

        Assert.Matches("WACC0580.*2021-03-03", Call.Wacc("data", prices).Exits(0).Error);
        Assert.Contains("WACC0530", Call.Wacc("data", Scratch.PathOf("none.csv")).Exits(2).Error);
        Assert.Contains("'close'", Call.Wacc("data", prices + "#clsoe").Exits(2).Error);
    }
}
