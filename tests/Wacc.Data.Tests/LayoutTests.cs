namespace Wacc.Data.Tests;

/// <summary>Synthetic files in the layouts of many publishers. Each holds the same two observations.</summary>
public sealed class LayoutTests
{
    [Theory]
    [InlineData(null, "2020-01-13,4.25\n2020-01-14,4.5")]
    [InlineData(null, "sep=;\nDatum;Rendite\n14.01.2020;4,5\n13.01.2020;4,25\n;\nQuelle: erfunden;\n")]
    [InlineData(
        null,
        "2020-02-01\n\nYields, daily\n\ndate,y\n2020-01-13,4.25\n\n# a remark, here\ndate,y\n2020-01-14,4.5\nAverage,4.375\n"
    )]
    [InlineData(null, ",,\n,date,y\n,2020-01-13,4.25\n,2020-01-14,4.5\n")]
    [InlineData(null, "y,date\n4.25,20200113\n4.5,20200114\n")]
    [InlineData(null, ",date,y\n0,2020-01-13,4.25\n1,2020-01-14,4.5\n")]
    [InlineData(null, "Year,Month,Day,y\n2020,1,13,4.25\n2020,1,14,4.5\n")]
    [InlineData(null, "Title: Made up\n\nDATE         VALUE\n2020-01-13    4.25\n2020-01-14    4.50\n")]
    [InlineData(
        null,
        "realtime_start,realtime_end,date,value\n2024-05-01,2024-05-01,2020-01-13,4.25\n" + "2024-05-01,2024-05-01,2020-01-14,4.5\n"
    )]
    [InlineData(
        null,
        "Security,AAA GY Equity\nStart Date,1/1/2020 0:00\nEnd Date,1/14/2020 0:00\nPeriod,D\nCurrency,EUR\n\n"
            + "Date,PX_LAST,PX_VOLUME\n1/14/2020,4.5,100\n1/13/2020,4.25,200\n1/10/2020,#N/A N/A,\n"
    )]
    [InlineData(
        "BBB FP Equity",
        "AAA GY Equity,,,BBB FP Equity,\nDate,PX_LAST,,Date,PX_LAST\n2020-01-09,1,,2020-01-13,4.25\n"
            + "2020-01-10,2,,2020-01-14,4.5\n2020-01-13,3,,,\n"
    )]
    [InlineData("BBB", "AAA,Date,BBB,Date\n1,2020-01-09,4.25,2020-01-13\n2,2020-01-10,4.5,2020-01-14\n")]
    [InlineData("AAA", ",AAA,Date,BBB\n2020-01-13,4.25,2020-01-09,1\n2020-01-14,4.5,2020-01-10,2\n")]
    [InlineData(null, "year,day_of_trade,close\n2020,2020-01-13,4.25\n2020,2020-01-14,4.5\n")]
    [InlineData(null, "date,ticker,received,close\n2020-01-13,A,2020-01-15,4.25\n2020-01-14,A,2020-01-16,4.5\n")]
    [InlineData(null, "Date,Open,Close (EUR)\n2020-01-13,1,4.25\n2020-01-14,1,4.5\nHighest:,1,4.5\n")]
    [InlineData("TAG", "date,DAY,TAG,LOW,KEY\n2020-01-13,1.5,4.25,1,1.5\n2020-01-14,1.5,4.5,1,1.5\n")]
    [InlineData("BBB", "Date,AAA,Date,BBB\n2020-01-09,1,2020-01-13,4.25\n2020-01-10,2,2020-01-14,4.5\n")]
    [InlineData("BBB", ",AAA,BBB\n,Last Price,Last Price\nDates,PX_LAST,PX_LAST\n13/01/2020,1,4.25\n14/01/2020,2,4.5\n")]
    [InlineData(
        null,
        "Alpha AG | Price History,,,\nAAA.DE,,,\nInterval: Daily,,,\nHistory Period: 13-Jan-2020 - 14-Jan-2020,,,\n,,,\n"
            + "VAP: Total,300,,\n"
            + "Price,Volume,%Volume,\n4.00 - 5.00,300,100%,\n,,,\nHigh,4.5,14-Jan-2020,\nLow,4.25,13-Jan-2020,\n,,,\nAAA.DE History Daily,,,\n"
            + "Exchange Date,Close,Net,%Chg\n14-Jan-2020,4.5,+0.25,+5.88%\n13-Jan-2020,4.25,,\n"
    )]
    [InlineData(
        null,
        "\"Datum\",\"Zuletzt\",\"Eröffn.\",\"Hoch\",\"Tief\",\"Vol.\",\"+/- %\"\n"
            + "\"14.01.2020\",\"4,500\",\"4,400\",\"4,600\",\"4,300\",\"5,71M\",\"5,88%\"\n"
            + "\"13.01.2020\",\"4,250\",\"4,200\",\"4,300\",\"4,100\",\"950,10K\",\"-0,10%\"\n"
    )]
    [InlineData(null, "Date, Close/Last, Volume, Open\n01/14/2020, $4.50, 100, $4.40\n01/13/2020, $4.25, 200, $4.20\n")]
    [InlineData(
        "10J",
        "\"CubeId\";\"made_up\"\n\"PublishingDate\";\"2020-02-03 14:30\"\n\n\"Date\";\"D0\";\"Value\"\n"
            + "\"2020-01-13\";\"1J\";\"1.125\"\n\"2020-01-13\";\"10J\";\"4.250\"\n\"2020-01-14\";\"1J\";\"0.125\"\n"
            + "\"2020-01-14\";\"10J\";\"4.500\"\n"
    )]
    [InlineData(
        "FM.D.FR.EUR.X.10",
        "Titre :;Taux à 1 an;Taux à 10 ans\nCode série :;FM.D.FR.EUR.X.1;FM.D.FR.EUR.X.10\n"
            + "Magnitude :;Unités (0);Unités (0)\n"
            + "Source :;Inventée;Inventée\n14/01/2020;1;4,5\n13/01/2020;2;4,25\n12/01/2020;-;-\n"
    )]
    [InlineData(
        null,
        "\uFEFFDATAFLOW;BBK_STD_FREQ;BBK_ID;TIME_PERIOD;OBS_VALUE;BBK_DECIMALS;OBS_STATUS\r\n"
            + "B:X(1.0);D;X.D;2020-01-12;.;2;K\r\nB:X(1.0);D;X.D;2020-01-13;4.250;2;\r\nB:X(1.0);D;X.D;2020-01-14;4.500;2;\r\n"
    )]
    [InlineData(
        "BBB",
        "date,ticker,close,adj_close\n2020-01-13,AAA,1,1\n2020-01-13,BBB,5,4.25\n2020-01-14,AAA,2,2\n2020-01-14,BBB,6,4.5\n"
    )]
    [InlineData("BBB", "date,ticker,close\n2019-01-14,AAA,1\n2019-01-15,AAA,2\n2020-01-13,BBB,4.25\n2020-01-14,BBB,4.5\n")]
    [InlineData("11", "permno,date,prc\n10,2020-01-13,1\n10,2020-01-14,2\n11,2020-01-13,4.25\n11,2020-01-14,4.5\n")]
    [InlineData("BBB", "Price,Close,Close,Open,Open\nTicker,AAA,BBB,AAA,BBB\nDate,,,,\n2020-01-13,1,4.25,1,1\n2020-01-14,1,4.5,1,1\n")]
    [InlineData("BBB", ",AAA,,BBB,\nDate,Open,Close,Open,Close\n2020-01-13,1,1,1,4.25\n2020-01-14,1,1,1,4.5\n")]
    [InlineData("B.MC", "Index,A.MC.Close,B.MC.Close,B.MC.Adjusted\n2020-01-13,1,1,4.25\n2020-01-14,1,1,4.5\n")]
    [InlineData("EUR/USD", "date,EUR/USD,EUR/GBP\n2020-01-13,4.25,1\n2020-01-14,4.5,1\n")]
    [InlineData(null, "date,y,note\n2020-01-13,4.25,\"two\nlines, \"\"quoted\"\"\"\n2020-01-14,4.5,checked\n")]
    [InlineData(
        null,
        "\"Historical Data\"\nXX0000000001\nDate;Open;Last;Close;Turnover\n14/01/2020;1;4.4;4.5;9\n13/01/2020;1;4.2;4.25;9\n"
    )]
    [InlineData(
        null,
        "\"CÓDIGO DE LA SERIE\",\"D_X\"\n\"FRECUENCIA\",\"LABORABLE\"\n\"12 ENE 2020\",\"_\"\n\"13 ENE 2020\",4.25\n"
            + "\"14 ENE 2020\",4.5\n\"FUENTE\",\"Inventada\"\n"
    )]
    [InlineData(null, "OBSERVATIONS\ndate,V1\n2020-01-13,4.25\n2020-01-14,4.5\n2020-01-15, Bank holiday\n")]
    public void Daily_layouts(string? column, string text) =>
        Assert.Equal("Daily 2020-01-13=4.25 2020-01-14=4.5", Sample.Read(text, options: new(Column: column)).Show());

    [Theory]
    [InlineData("DE", "freq,unit,geo\\TIME_PERIOD\t2019-12 \t2020-01 \t2020-02 \nM,X,AT\t1 \t2 \t3 \nM,X,DE\t: m\t4.25 bp\t4.5 e\n")]
    [InlineData("Y/DE", "unit,geo\\time\t2020M02 \t2020M01 \nX,DE\t1 \t2 \nY,DE\t4.5 \t4.25 \nY,FR\t1 \t2 \n")]
    [InlineData(
        "Germany",
        "Data extracted on 03/02/2024\nDataset:,Made up\n\nTIME,2020-01,,2020-02,\nGEO (Labels),,,,\nFrance,1,,2,\n"
            + "Germany,4.25,p,4.5,\n\nSpecial value\n:,not available\n"
    )]
    [InlineData(
        "DE",
        "DATAFLOW,LAST UPDATE,freq,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nE:X(1.0),13/11/24 11:00:00,M,AT,2020-01,1,\n"
            + "E:X(1.0),13/11/24 11:00:00,M,DE,2020-01,4.25,\nE:X(1.0),13/11/24 11:00:00,M,DE,2020-02,4.5,e\n"
    )]
    [InlineData(
        "DE",
        "Data Source in SDW: null\n,IRS.M.AT.L.L40,IRS.M.DE.L.L40\n,\"Austria, long-term\",\"Germany, long-term\"\n"
            + "Collection:,Average (A),Average (A)\n"
            + "Period\\Unit:,[Percent],[Percent]\n2020Feb,1,4.5\n2020Jan,2,4.25\n"
    )]
    [InlineData(
        "D7G7",
        "\"Title\",\"CPI ANNUAL RATE\"\n\"CDID\",\"D7G7\"\n\"PreUnit\",\"\"\n\"Unit\",\"%\"\n"
            + "\"Release date\",\"18-03-2020\"\n\"Next release\",\"22 April 2020\"\n"
            + "\"Important notes\",\n\"2018\",\"1\"\n\"2019\",\"2\"\n\"2019 Q4\",\"3\"\n\"2020 JAN\",\"4.25\"\n\"2020 FEB\",\"4.5\"\n"
    )]
    [InlineData(
        "Mkt-RF",
        "This file is made up, in the manner of a\nresearch library.\n\n,Mkt-RF,RF\n201912,  -99.99,  0.1\n"
            + "202001,    4.25,  0.1\n202002,    4.50,  0.1\n\n"
            + " Annual Factors: January-December \n,Mkt-RF,RF\n  2018,  1.0,  1.0\n  2019,  2.0,  1.0\n\nCopyright 2020\n"
    )]
    [InlineData("Equal weights/A", "Value weights\n,A,B\n202001,1,1\n202002,1,1\n\nEqual weights\n,A,B\n202001,4.25,1\n202002,4.5,1\n")]
    [InlineData(null, "date,y\n2020-01-01,4.25\n2020-02-01,4.5\n")]
    [InlineData(null, "Jahr;Monat;Wert\n2020;Januar;4,25\n2020;Februar;4,5\n")]
    [InlineData(
        "Index",
        "Tabelle: erfunden\n;;Index;Veränderung\n;;2020=100;in (%)\n2020;Januar;4,25;+1,0\n2020;Februar;4,5;-\n2020;März;...;...\n__________\n"
    )]
    [InlineData(null, ";;Index\n2019;Dezember;.\n2020;Januar;4,25\n;Februar;4,5\n")]
    [InlineData(null, "Jahr;Monat;Wert\n2020;Februar;4,5\n;Januar;4,25\n2019;Dezember;.\n")]
    [InlineData("Index", ";2019;2020;\n;Dezember;Januar;Februar\nIndex;.;4,25;4,5\nAnderer;1;2;3\n")]
    [InlineData("CPI", "Perioden;CPI\n2019JJ00;1.5\n2020MM01;4.25\n2020MM02;4.5\n")]
    public void Monthly_layouts(string? column, string text) =>
        Assert.Equal("Monthly 2020-01-31=4.25 2020-02-29=4.5", Sample.Read(text, options: new(Column: column)).Show());

    [Theory]
    [InlineData(
        "DEU",
        "\"Data Source\",\"Made up\",\n\n\"Last Updated Date\",\"2024-06-28\",\n\n"
            + "\"Country Name\",\"Country Code\",\"Indicator Name\",\"2018\",\"2019\",\"2020\",\n"
            + "\"Aruba\",\"ABW\",\"Inflation\",\"1\",\"\",\"\",\n\"Germany\",\"DEU\",\"Inflation\",\"\",\"4.25\",\"4.5\",\n"
    )]
    [InlineData(
        "germany",
        "Country Name,Country Code,2019 [YR2019],2020 [YR2020]\nAruba,ABW,..,1\nGermany,DEU,4.25,4.5\n,,,\n"
            + "Last Updated: 06/28/2024,,,\n"
    )]
    [InlineData("y", "year,y\n2019,4.25\n2020,4.5\n2019-2020,4.375\n")]
    public void Yearly_layouts(string column, string text) =>
        Assert.Equal("Yearly 2019-12-31=4.25 2020-12-31=4.5", Sample.Read(text, options: new(Column: column)).Show());

    [Theory]
    [InlineData("Periodo;Tasso\nIV trim 2019;4,25\nI trim 2020;4,5\n")]
    [InlineData(";;Wert\n2019;4. Quartal;4,25\n2020;1. Quartal;4,5\n")]
    public void Quarterly_layouts(string text) => Assert.Equal("Quarterly 2019-12-31=4.25 2020-03-31=4.5", Sample.Read(text).Show());

    [Fact]
    public void A_year_is_not_carried_down_across_a_new_year() =>
        Assert.Contains(
            "line 3: '4,25' has no date",
            Sample.Refusal("Jahr;Monat;Wert\n2019;Dezember;4,0\n;Januar;4,25\n2020;Februar;4,5\n")
        );

    [Fact]
    public void A_country_is_not_taken_for_a_month() =>
        Assert.Equal("Yearly 2019-12-31=4.25 2020-12-31=4.5", Sample.Read("year,iso,y\n2019,MAR,4.25\n2020,MAR,4.5\n").Show());

    [Fact]
    public void Of_mixed_frequencies_the_finest_is_read_with_a_warning_and_the_others_on_request()
    {
        const string Text = "period,cpi\n2018,1\n2019,2\n2020 JAN,3\n2020 FEB,4\n";

        Assert.Contains("cpi/yearly", Assert.Single(Sample.Read(Text).Warnings).Message);
        Assert.Equal("Yearly 2018-12-31=1 2019-12-31=2", Sample.Read(Text, options: new(Column: "cpi/yearly")).Show());
    }

    [Theory]
    [InlineData("date,a,b\n2020-01-13,1,2\n2020-01-14,1,2\n", "has 2 series: 'a', 'b'. Pick one with `column")]
    [InlineData("date,Price,Yield\n2020-01-13,99,2\n2020-01-14,98,2\n", "has 2 series")]
    [InlineData("date,Close,Close\n2020-01-13,1,2\n2020-01-14,1,2\n", "'Close (1)', 'Close (2)'")]
    [InlineData("date,ticker,close\n2020-01-13,A,1\n2020-01-14,B,2\n", "has 2 series: 'A', 'B'")]
    [InlineData("name,size\nA,1\nB,2\n", "holds no series")]
    public void No_series_is_picked_by_guesswork(string text, string message) =>
        Assert.Contains(message, Sample.Refusal(text, Quantity.Rate));
}
