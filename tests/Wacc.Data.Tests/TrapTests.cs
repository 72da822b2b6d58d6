namespace Wacc.Data.Tests;

/// <summary>Files that other tools misread in silence.</summary>
public sealed class TrapTests
{
    [Theory]
    [InlineData("2020-01-13,4.0\n2020-01-14,4.1\n2020-01-13,4.2", "two values for 2020-01-13: '4.0' at line 2 and '4.2' at line 4")]
    [InlineData("2020-01-31,1\n2020-02-29,2\n2020-03-01,3\n2020-03-31,4\n2020-04-30,5", "'3' at line 4 and '4' at line 5")]
    [InlineData("2020-01-31,1\n2020-02-15,2\n2020-02-29,3\n2020-03-31,4", "'2' at line 3 and '3' at line 4")]
    [InlineData("\"2020-01-13\",4.0\n\n\"a\nb\",\r\n\"2020-01-14\",oops", "line 6: 'oops'")]
    [InlineData("oops,4.0\n2020-01-14,4.1\n2020-01-15,4.2", "line 2: 'oops' is not a date")]
    [InlineData("2020-01-13,4.0\n2020-01-14,4.1\noops,4.2", "line 4: 'oops' is not a date")]
    [InlineData("2020-01-13,4.0\n2020-01-14,4.1\n\n2020-01-1x,4.2", "line 5: '2020-01-1x' is not a date")]
    [InlineData("2009/10,4.0\n2010/11,4.1", "financial year")]
    [InlineData("2020-01-13,4.0\n2020-01-41,4.1\n2020-01-15,4.2", "line 3: '2020-01-41' is not a date")]
    [InlineData("2020-02-30,4.0\n2020-03-02,4.1\n2020-03-03,4.2", "line 2: '2020-02-30' is not a date")]
    [InlineData("2020-01-13,4.0\n2020-01-14,4.1\n2020-O1-15,4.2", "line 4: '2020-O1-15' is not a date")]
    [InlineData("2020-01-13,4.0\n,4.1\n2020-01-15,4.2", "line 3: '4.1' has no date")]
    [InlineData("2020-01-13,4.0\n2020-01,4.1\n2020-01-15,4.2", "line 3: '2020-01' is not the same kind of date")]
    [InlineData("202001,4.0\n20202,4.1\n202003,4.2", "line 3: '20202'")]
    [InlineData("13/01/2020,4.0\n01/14/2020,4.1", "line 3: '01/14/2020' has its month first")]
    [InlineData("Dec-49,4.0\nJan-50,4.1", "four digits")]
    [InlineData("20-01-30,4.0\n20-01-31,4.1\n20-02-01,4.2", "year first")]
    [InlineData("2020-01-13,4,5\n2020-01-14,4,6", "line 2: the line has 3 cells, but the header on line 1 has 2")]
    [InlineData("2020-01-13,4.0\n2020-01-14,\"4,1\"", "line 3: '4,1' has a decimal comma")]
    [InlineData("2020-01-13,4.0\n2020-01-14,\"4,125\"", "line 3: '4,125' would be in the thousands")]
    [InlineData("2020-01-13,4.0%\n2020-01-14,0.041", "line 3: '0.041' is not written in the same unit")]
    [InlineData("2020-01-13,$4.0\n2020-01-14,€4.1", "line 3: '€4.1' is not written in the same unit")]
    [InlineData("2020-01-13,\"4.0\n2020-01-14,4.1\n2020-01-15,4.2", "line 2: a quotation mark is not closed")]
    [InlineData("2020-01-13,oops\n2020-01-14,oops", "line 2: 'oops' in 'x' is not a number")]
    [InlineData("2020-01-13,0.040\n2020-01-14,0.041", "Add `in decimals` or `in percent`")]
    public void A_fault_is_named_with_its_place(string rows, string message) =>
        Assert.Contains(message, Sample.Refusal("date,x\n" + rows, Quantity.Rate));

    [Fact]
    public void A_repeated_row_is_harmless() =>
        Assert.Equal(
            "Daily 2020-01-13=1 2020-01-14=2",
            Sample.Read("date,x\n2020-01-13,1\n2020-01-14,2\n2020-01-13,1.0\n2020-01-14,\n").Show()
        );

    [Fact]
    public void Where_dates_run_across_a_repeated_row_is_harmless_and_a_long_one_an_error()
    {
        const string Text = "geo,2020-01,2020-02\nDE,1.5,1.6\nDE,1.5,1.6\nFR,1,5,1.6\n";

        Assert.Equal("Monthly 2020-01-31=1.5 2020-02-29=1.6", Sample.Read(Text, options: new(Column: "DE")).Show());
        Assert.Contains("line 4, column 4: '1.6' has no date", Sample.Refusal(Text, options: new(Column: "FR")));
    }

    [Fact]
    public void A_flag_does_not_make_two_series_of_a_date_with_two_values() =>
        Assert.Contains("two values", Sample.Refusal("date,x,status\n2020-01-13,1,provisional\n2020-01-13,2,final\n2020-01-14,2,final\n"));

    [Theory]
    [InlineData("x", "4.07", null, 0.0407)]
    [InlineData("x (%)", "0.04", null, 0.0004)]
    [InlineData("x", "0.04%", null, 0.0004)]
    [InlineData("spread in bp", "120", null, 0.012)]
    [InlineData("BP", "1.2", null, 0.012)]
    [InlineData("x", "0.04", "Decimals", 0.04)]
    [InlineData("x", "0.04", "Percent", 0.0004)]
    [InlineData("x", "40", "BasisPoints", 0.004)]
    public void Rates_come_back_as_fractions(string heading, string cell, string? unit, double rate) =>
        Assert.Equal(
            rate,
            Sample
                .Read($"date,{heading}\n2020-01-13,{cell}\n", Quantity.Rate, new(Unit: unit is null ? null : Enum.Parse<Unit>(unit)))
                .Series.Values[0]
        );

    [Fact]
    public void A_clause_cannot_overrule_a_percent_sign() =>
        Assert.Contains("contradicts", Sample.Refusal("date,x\n2020-01-13,4%\n", Quantity.Rate, new(Unit: Unit.Decimals)));

    [Fact]
    public void A_coupon_in_a_heading_is_no_unit() =>
        Assert.Contains("fractions", Sample.Refusal("date,Bund 4% 2037\n2020-01-13,0.04\n", Quantity.Rate));

    [Theory]
    [InlineData("612.2", "609.6", "5.854", "pence to pounds")]
    [InlineData("100", "102", "51", "split")]
    public void A_jump_in_a_price_draws_a_warning_with_its_date(string first, string second, string third, string cause)
    {
        var warning = Assert.Single(
            Sample.Read($"date,close\n2020-01-13,{first}\n2020-01-14,{second}\n2020-01-15,{third}\n", Quantity.Price).Warnings
        );

        Assert.Equal(new DateOnly(2020, 1, 15), warning.Date);
        Assert.Contains("2020-01-15", warning.Message);
        Assert.Contains(cause, warning.Message);
    }

    [Fact]
    public void A_takeover_bid_is_no_jump() =>
        Assert.Empty(Sample.Read("date,close\n2020-01-13,100\n2020-01-14,130\n", Quantity.Price).Warnings);

    [Fact]
    public void Zero_is_no_price() =>
        Assert.Contains("line 3: '0'", Sample.Refusal("date,close\n2020-01-13,100\n2020-01-14,0\n", Quantity.Price));

    [Fact]
    public void A_short_line_draws_a_warning() =>
        Assert.Contains(
            "line 3: the line has 2 cells",
            Assert.Single(Sample.Read("date,a,b\n2020-01-13,1,2\n2020-01-14,2\n", options: new(Column: "a")).Warnings).Message
        );

    [Fact]
    public void A_panel_reads_only_what_is_asked_and_never_takes_an_exchange_for_a_ticker()
    {
        var panel = Sample.File("date,TEF.MC,BT-A.L\n2020-01-13,1,2\n2020-01-14,oops,2\n").ReadPanel(Quantity.Price, new());

        Assert.Equal(["TEF.MC", "BT-A.L"], panel.Keys);
        Assert.Equal(2, panel.Read("bt-a.l").Series.Count);
        Assert.Contains("line 3: 'oops'", Assert.Throws<DataException>(() => panel.Read("TEF.MC")).Message);
        Assert.Contains("no series 'MC'. The nearest are 'TEF.MC'", Assert.Throws<DataException>(() => panel.Read("MC")).Message);
    }

    [Fact]
    public void A_large_panel_gives_every_thread_the_right_series()
    {
        var keys = Enumerable.Range(1, 120).ToList();
        var rows = Enumerable
            .Range(0, 2000)
            .Select(day => $"{new DateOnly(2000, 1, 1).AddDays(day):O},{string.Join(',', keys.Select(key => (key * 10_000) + day))}\n");
        var panel = Sample
            .File($"date,{string.Join(',', keys.Select(key => $"P{key}"))}\n{string.Concat(rows)}")
            .ReadPanel(Quantity.Price, new());

        Parallel.ForEach(keys, key => Assert.Equal((key * 10_000) + 999.5, panel.Read($"P{key}").Series.Values.ToArray().Average()));
    }
}
