using Wacc.Data.Services;

namespace Wacc.Data.Tests.Services;

/// <summary>A script's folder, and a loopback server that stands for all three services. Every figure is synthetic.</summary>
public abstract class FetchTest : IDisposable
{
    private protected static readonly ServiceSeries Yields = new("ecb", "IRS.M.DE");
    private protected static readonly string Original = Csv("2024-01,2.17", "2024-02,2.33", "2024-03,2.35");

    private protected FetchTest() =>
        Options = new()
        {
            Environment = _ => Server.Address,
            Pause = TimeSpan.FromMilliseconds(1),
            LongestPause = TimeSpan.FromMilliseconds(5),
            Clock = new FixedClock(),
            Progress = Progress.Add,
        };

    private protected Scratch Scratch { get; } = new();

    private protected LoopbackServer Server { get; } = new();

    private protected List<string> Progress { get; } = [];

    private protected FetchOptions Options { get; set; }

    private protected string Lock => Scratch.PathOf("wacc.lock");

    public void Dispose()
    {
        Server.Dispose();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string Csv(params string[] rows) =>
        "KEY,FREQ,TIME_PERIOD,OBS_VALUE\r\n" + string.Concat(rows.Select(row => $"IRS.M.DE,M,{row}\r\n"));

    private protected static string Ok(string body) => LoopbackServer.Reply(200, body);

    private protected Task<FetchResult> Fetch(string? body = null, bool update = false, ServiceSeries? series = null)
    {
        Server.Answer(body is null ? [] : [Ok(body)]);
        return new Fetcher(Scratch.Folder, Options).FetchAsync(series ?? Yields, update);
    }

    /// <summary>The message of a failed fetch, which must have left every file as it was.</summary>
    private protected async Task<string> Failure(string? body = null, bool update = false, ServiceSeries? series = null)
    {
        var before = Files();
        var failure = await Assert.ThrowsAsync<DataException>(() => Fetch(body, update, series));
        Assert.Equal(before, Files());
        return failure.Message;
    }

    private protected string Locate(ServiceSeries? series = null) => Downloads.Locate(Scratch.Folder, series ?? Yields);

    private protected string LocateFailure() => Assert.Throws<DataException>(() => Locate()).Message;

    private string[] Files() =>
        [.. Directory.GetFiles(Scratch.Folder, "*", SearchOption.AllDirectories).Order().Select(path => path + File.ReadAllText(path))];

    private sealed class FixedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2024, 4, 15, 9, 30, 0, TimeSpan.Zero);
    }
}
