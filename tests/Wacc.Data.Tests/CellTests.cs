namespace Wacc.Data.Tests;

public sealed class CellTests
{
    [Theory]
    [InlineData("1234.5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1\u202F234,5", 1234.5)]
    [InlineData("1'234.5", 1234.5)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("0,125", 0.125)]
    [InlineData("−0.5", -0.5)]
    [InlineData("(0.5)", -0.5)]
    [InlineData("0.5-", -0.5)]
    [InlineData("-$4.50", -4.5)]
    [InlineData("4,50 €", 4.5)]
    [InlineData(".5", 0.5)]
    [InlineData("1.5E-3", 0.0015)]
    [InlineData("4.07 %", 0.0407)]
    [InlineData("40 bp", 0.004)]
    [InlineData("4.5 p", 4.5)]
    [InlineData("247.07000732421875", 247.07000732421875)]
    public void Numbers_are_read_as_people_write_them(string cell, double value) =>
        Assert.Equal(value, Sample.Read($"date;x\n2020-01-13;{cell}\n").Series.Values[0]);

    [Theory]
    [InlineData("4.1o")]
    [InlineData("4..1")]
    [InlineData("4 1")]
    [InlineData("1,23,4")]
    [InlineData("--4")]
    [InlineData("4.5M")]
    [InlineData("4 bn")]
    [InlineData("inf")]
    [InlineData("1e999")]
    [InlineData("#DIV/0!")]
    public void A_mistyped_cell_is_an_error_with_its_line(string cell) =>
        Assert.StartsWith(
            $"f.csv, line 3: '{cell}' in 'x' is not a number",
            Sample.Refusal($"date;x\n2020-01-13;4.0\n2020-01-14;{cell}\n2020-01-15;4.2\n")
        );

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData(": c")]
    [InlineData("-")]
    [InlineData("null")]
    [InlineData("NaN")]
    [InlineData("n.a.")]
    [InlineData("ND")]
    [InlineData("#N/A N/A")]
    public void A_missing_value_is_dropped_and_never_filled(string cell) =>
        Assert.Equal(
            "Daily 2020-01-13=0.04 2020-01-15=0.042",
            Sample.Read($"date,x\n2020-01-13,4.00\n2020-01-14,{cell}\n2020-01-15,4.20\n", Quantity.Rate).Show()
        );

    [Theory]
    [InlineData("31/03/2021", "Daily 2021-03-31")]
    [InlineData("3/31/21", "Daily 2021-03-31")]
    [InlineData("01.03.2021", "Daily 2021-03-01")]
    [InlineData("2021/03/31", "Daily 2021-03-31")]
    [InlineData("31 Dec 93", "Daily 1993-12-31")]
    [InlineData("31. März 2021", "Daily 2021-03-31")]
    [InlineData("31 de marzo de 2021", "Daily 2021-03-31")]
    [InlineData("Wednesday, March 31st, 2021", "Daily 2021-03-31")]
    [InlineData("2021-03-31T23:30:00-05:00", "Daily 2021-03-31")]
    [InlineData("2021-03-31 00:00:00+02:00", "Daily 2021-03-31")]
    [InlineData("44286", "Daily 2021-03-31")]
    [InlineData("1617148800", "Daily 2021-03-31")]
    [InlineData("2020-W53", "Weekly 2021-01-01")]
    [InlineData("2020M02", "Monthly 2020-02-29")]
    [InlineData("02/2020", "Monthly 2020-02-29")]
    [InlineData("Feb-20", "Monthly 2020-02-29")]
    [InlineData("Juill 2020", "Monthly 2020-07-31")]
    [InlineData("paź 2020", "Monthly 2020-10-31")]
    [InlineData("2020-Q1", "Quarterly 2020-03-31")]
    [InlineData("T3 2020", "Quarterly 2020-09-30")]
    [InlineData("2020", "Yearly 2020-12-31")]
    public void Dates_are_read_as_people_write_them(string cell, string expected) =>
        Assert.Equal($"{expected}=1.5", Sample.Read($"date;x\n{cell};1.5\n").Show());

    [Theory]
    [InlineData("Daily", "2020-01-10", "2020-01-13")]
    [InlineData("Weekly", "2024-12-27", "2025-01-03", "2025-01-17")]
    [InlineData("Monthly", "2020-01-31", "2020-02-28", "2020-04-30")]
    [InlineData("Quarterly", "2020-01-01", "2020-04-01")]
    [InlineData("Yearly", "2019-12-31", "2020-12-31")]
    public void A_few_rows_show_their_frequency(string frequency, params string[] dates) =>
        Assert.Equal(frequency, Sample.Read("date,x\n" + string.Concat(dates.Select(date => $"{date},1\n"))).Series.Frequency.ToString());

    [Fact]
    public void Dates_that_read_both_ways_need_a_clause()
    {
        const string Text = "date,x\n01/02/2020,1\n01/03/2020,2\n";

        Assert.Contains("line 2: '01/02/2020' may have its day or its month first", Sample.Refusal(Text));
        Assert.Equal("Monthly 2020-02-29=1 2020-03-31=2", Sample.Read(Text, options: new(DateOrder: DateOrder.DayFirst)).Show());
        Assert.Equal("Daily 2020-01-02=1 2020-01-03=2", Sample.Read(Text, options: new(DateOrder: DateOrder.MonthFirst)).Show());
        Assert.Contains("`dates month first`", Sample.Refusal(Text + "13/03/2020,3\n", options: new(DateOrder: DateOrder.MonthFirst)));
    }

    [Fact]
    public void Numbers_that_read_both_ways_need_a_clause()
    {
        const string Text = "date;x\n2020-01-13;1.234\n2020-01-14;1.250\n";

        Assert.Contains("`decimal point` or `decimal comma`", Sample.Refusal(Text));
        Assert.Equal(1.234, Sample.Read(Text, options: new(DecimalMark: DecimalMark.Point)).Series.Values[0]);
        Assert.Equal(1234, Sample.Read(Text, options: new(DecimalMark: DecimalMark.Comma)).Series.Values[0]);
    }
}
