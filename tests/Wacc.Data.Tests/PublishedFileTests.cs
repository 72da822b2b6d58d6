using System.Globalization;

namespace Wacc.Data.Tests;

/// <summary>Real downloads, against values computed from them in R and in Python.</summary>
public sealed class PublishedFileTests
{
    public static TheoryData<string> Ids => [.. Rows().Select(row => row[0]).DefaultIfEmpty("none")];

    [TheoryNeeding(Needs.Shared)]
    [MemberData(nameof(Ids))]
    public void Each_file_reads_as_its_publisher_ships_it(string id)
    {
        var row = Rows().Single(row => row[0] == id);
        var (path, column) = (row[2].Split('#')[0], row[2].Split('#')[1]);
        var isRate = path.Split('/')[0] is "yields" or "inflation" or "premia" && !path.Contains("svensson");
        var quantity =
            isRate ? Quantity.Rate
            : path.Contains("svensson") ? Quantity.Number
            : Quantity.Price;

        var series = Open(path).ReadSeries(quantity, new(Column: column, Unit: path.Contains("jst") ? Unit.Decimals : null)).Series;

        Assert.Equal(
            string.Join(" ", row[3..7]),
            $"{series.Dates[0]:O} {series.Dates[^1]:O} {series.Frequency} {series.Count}",
            ignoreCase: true
        );
        Assert.Equal(1, series.Values.ToArray().Average() / double.Parse(row[7], CultureInfo.InvariantCulture), 1e-9);
        if (path.StartsWith("prices", StringComparison.Ordinal) && column != "SXXP")
        {
            Assert.Equal(column, Open(path).ReadSeries(quantity, new()).Series.Name);
        }
    }

    [FactNeeding(Needs.Shared)]
    public void A_long_file_is_a_panel_whose_column_is_the_field()
    {
        var panel = Open("premia/jst_r6.csv").ReadPanel(Quantity.Rate, new(Column: "eq_tr", Unit: Unit.Decimals));

        Assert.Contains("GBR", panel.Keys);
        Assert.Equal(150, panel.Read("gbr").Series.Count);
        Assert.Equal(panel.Read("DEU").Show(), panel.Read("Germany").Show());
    }

    [FactNeeding(Needs.Shared)]
    public void Published_fractions_are_not_taken_for_percent()
    {
        var error = Assert.Throws<DataException>(() => Open("premia/jst_r6.csv").ReadSeries(Quantity.Rate, new(Column: "GBR/eq_tr")));

        Assert.Contains("`in decimals`", error.Message);
    }

    [FactNeeding(Needs.Shared)]
    public void A_description_shows_the_hole_in_the_Icelandic_krona()
    {
        var summary = Assert.Single(Open("fx/ecb_eurofxref_hist.zip").Describe(new(Column: "isk")));

        Assert.Equal([new Gap(new(2008, 12, 9), new(2018, 2, 1))], summary.Gaps);
        Assert.Equal("column \"ISK\"", summary.Options.Clauses);
    }

    [TheoryNeeding(Needs.Shared)]
    [InlineData("premia/damodaran_histretsp.xls")]
    [InlineData("inflation/oecd_sdmx_cpi_china.csv")]
    [InlineData("prices/dax_yfinance_multirow.csv")]
    [InlineData("yields/eurostat_irt_lt_mcby_m.tsv")]
    public void The_clauses_of_a_description_read_the_series_described(string path)
    {
        var file = Open(path);

        Assert.All(file.Describe(new()), summary =>
            Assert.Equal(summary.Mean, Assert.Single(file.Describe(summary.Options), s => s.Name == summary.Name).Mean)
        );
    }

    private static DataFile Open(string path) => DataFile.Open(Repository.Shared($"data/{path}"), path);

    private static IEnumerable<string[]> Rows() =>
        Repository.Shared("data/expected.tsv") is var path && File.Exists(path)
            ? File.ReadLines(path).Where(line => line.StartsWith("file.", StringComparison.Ordinal)).Select(line => line.Split('\t'))
            : [];
}
