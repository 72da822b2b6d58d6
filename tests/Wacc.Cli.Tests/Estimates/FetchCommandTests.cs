using static Wacc.Testing.LoopbackServer;

namespace Wacc.Cli.Tests.Estimates;

/// <summary>A loopback server stands for all three services. Every figure is synthetic.</summary>
public sealed class FetchCommandTests : ScriptTest
{
    private const string Rules = "source y: rate series\nx = mean(y) from 2024-01-01 to 2024-02-29";

    // One for the class, since the environment belongs to the process. The tests of a class run in turn.
    private static readonly LoopbackServer Server = Serve();

    private readonly int earlier = Server.Requests.Length;

    private string[] Requests => Server.Requests[earlier..];

    [Fact]
    public void A_run_reads_what_was_fetched_and_only_an_update_changes_it()
    {
        var script = Script(Rules, "data y = ecb \"IRS.M.DE\"");
        Assert.Contains("wacc fetch", Refusal(script));

        Server.Answer(Yields(2, 3));
        var first = Call.Wacc("fetch", script).Exits(0);
        Assert.Contains("Fetching " + Server.Address, first.Error);
        Assert.Contains("downloaded", first.Output);
        Assert.Contains("present", Call.Wacc("fetch", Scratch.Folder).Exits(0).Output);
        AssertClose(0.025, Figures(script)["x"], 1e-12);
        Assert.Equal(["/data/IRS/M.DE?format=csvdata"], Requests);

        Server.Answer(Yields(2, 4));
        Assert.Matches("(?s)updated.*revised.*old file is kept", Call.Wacc("fetch", script, "--update").Exits(0).Output);
        AssertClose(0.03, Figures(script)["x"], 1e-12);
        Assert.Equal(2, Directory.GetFiles(Scratch.PathOf("wacc-downloads"), "*.csv").Length);
    }

    [Fact]
    public void An_edited_download_is_an_error()
    {
        var script = Script(Rules, "data y = bundesbank \"BBSSY.M.X\"");
        Server.Answer(Yields(2, 3));

        var file = Json("fetch", script, "--format", "json").GetProperty("series")[0].Text("file");
        File.AppendAllText(Scratch.PathOf(file), "\n");

        Assert.Contains("SHA-256", Refusal(script));
    }

    [Theory]
    [InlineData("HTTP/1.1 200 X\r\nContent-Length: 0\r\n\r\n")]
    [InlineData("HTTP/1.1 503 X\r\nContent-Length: 0\r\n\r\n")]
    [InlineData("HTTP/1.1 200 X\r\nContent-Length: 999\r\n\r\nTIME_PERIOD,OBS_VALUE\n2024-01,2\n")]
    [InlineData(Silence)]
    public void An_empty_failed_cut_off_or_silent_reply_stores_nothing(string reply)
    {
        var script = Script(Rules, "data y = ecb \"IRS.M.DE\"");
        Server.Answer(reply);

        Assert.Contains("WACC0531", Call.Wacc("fetch", script, "--retries", "0", "--timeout", "1").Exits(2).Error);
        Assert.Equal([script], Directory.GetFileSystemEntries(Scratch.Folder));
    }

    [Fact]
    public void One_failure_does_not_stop_the_next_series_and_a_repeat_is_fetched_once()
    {
        var script = Script(
            "source a: rate series\nsource b: rate series\nsource c: rate series",
            "data a = ecb \"IRS.M.XX\"\ndata b = eurostat \"irt.M.DE\"\ndata c = eurostat \"irt/M.DE\""
        );
        Server.Answer(Reply(404, ""), Yields(2, 3));

        Assert.Contains("irt.M.DE\": downloaded", Call.Wacc("fetch", script).Exits(2).Output);
        Assert.Equal(2, Requests.Length);
    }

    [Fact]
    public void A_wrong_call_asks_nothing()
    {
        Assert.Contains("from 0 to 20", Call.Wacc("fetch", Script(Rules, "data y = ecb \"IRS.M.DE\""), "--retries", "many").Exits(2).Error);
        Assert.Contains("not a series key", Call.Wacc("fetch", Script(Rules, "data y = ecb \"IRS\"")).Exits(2).Error);
        Assert.Contains("nothing to fetch", Call.Wacc("fetch", Script("x = 1")).Exits(0).Error);
        Assert.Empty(Requests);
    }

    private static string Yields(int january, int february) =>
        Reply(200, $"KEY,FREQ,TIME_PERIOD,OBS_VALUE\r\nK,M,2024-01,{january}\r\nK,M,2024-02,{february}\r\n");

    private static LoopbackServer Serve()
    {
        var server = new LoopbackServer();
        Array.ForEach(["ECB", "EUROSTAT", "BUNDESBANK"], service =>
            Environment.SetEnvironmentVariable($"WACC_{service}_URL", server.Address)
        );
        return server;
    }
}
