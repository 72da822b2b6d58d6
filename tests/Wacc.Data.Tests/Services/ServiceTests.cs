using Wacc.Data.Services;
using static Wacc.Testing.LoopbackServer;

namespace Wacc.Data.Tests.Services;

public class ServiceTests : FetchTest
{
    private const string Eurostat =
        "DATAFLOW,LAST UPDATE,freq,int_rt,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS\n"
        + "ESTAT:IRT_LT_MCBY_M(1.0),12/04/24 11:00:00,M,MCBY,DE,2024-01,2.17,,\nESTAT:IRT_LT_MCBY_M(1.0),12/04/24 11:00:00,M,MCBY,DE,2024-02,2.33,e,\n";

    private const string Bundesbank =
        "\uFEFFDATAFLOW;BBK_STD_FREQ;TIME_PERIOD;OBS_VALUE;BBK_UNIT;BBK_UNIT_MULT\r\n"
        + "BBK:BBSSY(1.0);D;2024-01-05;2.17;PROZENT;0\r\nBBK:BBSSY(1.0);D;2024-01-06;.;PROZENT;0\r\nBBK:BBSSY(1.0);D;2024-01-08;2.33;PROZENT;0\r\n";

    private const string Queued =
        "<e:Envelope xmlns:e='urn:e'><e:Body><queued><id>98de-05ea</id><status>SUBMITTED</status></queued></e:Body></e:Envelope>";
    private static readonly ServiceSeries Slow = new("eurostat", "irt_lt_mcby_m.M.MCBY.DE");

    [Theory]
    [InlineData("ecb", "IRS/M.DE+FR..Z", "https://data-api.ecb.europa.eu/service/data/IRS/M.DE+FR..Z?format=csvdata")]
    [InlineData("eurostat", "irt.M.MCBY.", "https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1/data/irt/M.MCBY.?format=SDMX-CSV")]
    [InlineData("bundesbank", "BBSIS.D._Z", "https://api.statistiken.bundesbank.de/rest/data/BBSIS/D._Z?format=sdmx_csv&lang=en")]
    public void A_key_gives_the_documented_address(string service, string key, string address) =>
        Assert.Equal(address, Publisher.Named(service).Mirrored(_ => null).Address(new(service, key)).AbsoluteUri);

    [Theory]
    [InlineData("")]
    [InlineData("IRS")]
    [InlineData("IRS/..")]
    [InlineData("IRS/M/DE")]
    [InlineData("IRS.M?format=xml")]
    [InlineData("IRS.M DE")]
    public void Text_that_is_no_key_never_reaches_an_address(string key) =>
        Assert.Contains("is not a series key", Assert.Throws<DataException>(() => new ServiceSeries("ecb", key)).Message);

    [Fact]
    public async Task A_mirror_with_a_password_is_refused_and_not_repeated()
    {
        Options = Options with { Environment = _ => Server.Address.Replace("//", "//me:secret@") };

        Assert.DoesNotContain("secret", await Failure(Original));
        Assert.Empty(Server.Requests);
    }

    [Theory]
    [InlineData("eurostat", Eurostat)]
    [InlineData("bundesbank", Bundesbank)]
    public async Task Each_dialect_is_stored_as_it_came_and_reads_as_rates(string service, string body)
    {
        var series = new ServiceSeries(service, "FLOW.KEY");
        await Fetch(body, series: series);

        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(body), File.ReadAllBytes(Locate(series)));
        Assert.Equal([0.0217, 0.0233], DataFile.Open(Locate(series), "x").ReadSeries(Quantity.Rate, new()).Series.Values.ToArray());
    }

    [Theory]
    [InlineData(200, "", "the reply is empty")]
    [InlineData(200, "KEY,FREQ,TIME_PERIOD,OBS_VALUE\r\n", "the reply")]
    [InlineData(200, "KEY,FREQ,TIME_PERIOD,OBS_VALUE\r\nA,M,2024-01,\r\nA,M,2024-02,\r\n", "the reply")]
    [InlineData(200, "Down for maintenance\n", "the reply")]
    [InlineData(200, "<!DOCTYPE html><html><body>Sign in</body></html>", "a page or a notice")]
    [InlineData(206, "KEY,FREQ,TIME_PERIOD,OBS_VALUE\r\nA,M,2024-01,1\r\nA,M,2024-02,2\r\n", "HTTP 206")]
    [InlineData(404, "{\"title\":\"No \\u001b[31mresults\"}", "HTTP 404, \"No  [31mresults\"")]
    [InlineData(
        400,
        "<S:Fault xmlns:S='urn:s'><faultcode>100</faultcode><faultstring>No data</faultstring></S:Fault>",
        "\"No data\"). Check the key"
    )]
    [InlineData(413, "", "too large")]
    [InlineData(501, "", "refused (HTTP 501)")]
    public async Task A_reply_that_is_no_series_is_neither_stored_nor_asked_for_again(int status, string body, string cause)
    {
        Server.Answer(Reply(status, body));

        var message = await Failure();

        Assert.StartsWith("ecb \"IRS.M.DE\" was not fetched: ", message);
        Assert.Contains(cause, message);
        Assert.Single(Server.Requests);
    }

    [Fact]
    public async Task Passing_faults_are_retried_and_a_long_wait_is_capped()
    {
        Server.Answer(Reply(503, ""), Reply(429, "", "Retry-After: 86400\r\n"), Ok(Original)[..^3]);

        await Fetch(Original);

        Assert.Equal(Original, File.ReadAllText(Locate()));
        Assert.Equal(["  HTTP 503", "  HTTP 429", "  the reply was cut off"], Progress.Skip(1).Select(line => line.Split(';')[0]));
    }

    [Theory]
    [InlineData("Content-Length: 999\r\n\r\n")]
    [InlineData("Transfer-Encoding: chunked\r\n\r\nFFF\r\n")]
    [InlineData("\r\n")]
    public async Task A_reply_that_keeps_being_cut_off_is_given_up(string framing)
    {
        Server.Answer("HTTP/1.1 200 OK\r\nConnection: close\r\n" + framing + Original[..^3]);

        Assert.Contains("failed 4 times: the reply was cut off", await Failure());
        Assert.Equal(4, Server.Requests.Length);
    }

    [Fact]
    public async Task A_silent_server_times_out()
    {
        Options = Options with { Timeout = TimeSpan.FromMilliseconds(100), Retries = 0 };
        Server.Answer(Silence);

        Assert.Contains("no complete reply within 0.1 s", await Failure());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reply_over_the_limit_is_refused_whether_or_not_it_says_its_length(bool declared)
    {
        Options = Options with { MostBytes = 50 };
        Server.Answer(declared ? Ok(Original) : "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n" + Original);

        Assert.Contains("over the limit of 50 bytes", await Failure());
    }

    [Fact]
    public async Task A_queued_request_is_waited_for()
    {
        Server.Answer(Ok(Queued), Status("PROCESSING"), Status("AVAILABLE"));

        await Fetch(Eurostat, series: Slow);

        Assert.Equal(["/1.0/async/status/98de-05ea", "/1.0/async/status/98de-05ea", "/1.0/async/data/98de-05ea"], Server.Requests[1..]);
        Assert.Equal(Eurostat, File.ReadAllText(Locate(Slow)));
    }

    [Theory]
    [InlineData("EXPIRED", "dropped it (EXPIRED)")]
    [InlineData("PROCESSING", "still in the service's queue")]
    public async Task A_queue_is_not_waited_in_for_ever(string status, string cause)
    {
        Options = Options with { LongestQueue = TimeSpan.FromMilliseconds(100) };
        Server.Answer(Ok(Queued), Status(status));

        Assert.Contains(cause, await Failure(series: Slow));
    }

    private static string Status(string status) =>
        Ok($"<a:status xmlns:a='urn:a'>\n <a:key>98de-05ea</a:key><a:status>{status}</a:status></a:status>");
}
