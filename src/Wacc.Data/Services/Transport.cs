using static System.FormattableString;

namespace Wacc.Data.Services;

/// <summary>Gets whole replies from one server, within limits of time, size and tries.</summary>
internal sealed class Transport : IDisposable
{
    private const int Megabyte = 1_000_000;
    private readonly HttpClient client;
    private readonly FetchOptions options;

    public Transport(Uri server, FetchOptions options)
    {
        this.options = options;
        var handler = new SocketsHttpHandler
        {
            UseProxy = !server.IsLoopback,
            MaxAutomaticRedirections = 5,
            ConnectTimeout = TimeSpan.FromSeconds(30),
        };
        client = new(handler) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.Add(new("wacc", typeof(Transport).Assembly.GetName().Version?.ToString(3)));
    }

    public void Dispose() => client.Dispose();

    /// <summary>A reply that trying again would not change, which may be a refusal.</summary>
    public async Task<Reply> GetAsync(Uri address, CancellationToken cancellation)
    {
        for (var tries = 1; ; tries++)
        {
            var (reply, fault) = await TryAsync(address, cancellation);
            if (reply is { MayPass: false })
            {
                return reply;
            }

            if (tries > options.Retries)
            {
                throw new DataException(
                    Invariant($"{address.Host} failed {(tries == 1 ? "once" : $"{tries} times")}: {fault}. Try again later.")
                );
            }

            var pause = options.PauseAfter(tries, reply?.RetryAfter);
            options.Progress(Invariant($"  {fault}; trying again in {pause.TotalSeconds:0.#} s"));
            await Task.Delay(pause, cancellation);
        }
    }

    private async Task<(Reply? Reply, string Fault)> TryAsync(Uri address, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(options.Timeout);
        try
        {
            using var response = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, deadline.Token);
            var retry = response.Headers.RetryAfter?.Delta ?? (response.Headers.RetryAfter?.Date - options.Clock.GetUtcNow());
            var reply = new Reply((int)response.StatusCode, await ReadAsync(response, deadline.Token), retry);
            return IsCutOff(response, reply) ? (null, "the reply was cut off") : (reply, reply.MayPass ? reply.ToString() : "");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            var late = Invariant($"no complete reply within {options.Timeout.TotalSeconds:0.#} s");
            return (null, deadline.IsCancellationRequested ? late : "no connection");
        }
        catch (IOException)
        {
            return (null, "the reply was cut off");
        }
        catch (HttpRequestException e)
        {
            return (null, $"no reply ({ForeignText.Clean(e.GetBaseException().Message).TrimEnd('.')})");
        }
    }

    /// <summary>Where only the closing of the connection ends a reply, a last line with no end may have lost digits.</summary>
    private static bool IsCutOff(HttpResponseMessage response, Reply reply) =>
        response.Content.Headers.ContentLength is null
        && response.Headers.TransferEncodingChunked != true
        && reply is { IsSuccess: true, Opening: not (null or '<' or '{') }
        && reply.Body[^1] != '\n';

    private async Task<byte[]> ReadAsync(HttpResponseMessage response, CancellationToken cancellation)
    {
        CheckSize(response.Content.Headers.ContentLength ?? 0);
        await using var stream = await response.Content.ReadAsStreamAsync(cancellation);
        using var body = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (await stream.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            CheckSize(body.Length + count);
            body.Write(buffer, 0, count);
            if (body.Length / Megabyte > (body.Length - count) / Megabyte)
            {
                options.Progress(Invariant($"  {body.Length / Megabyte} MB received"));
            }
        }

        return body.ToArray();
    }

    private void CheckSize(long bytes)
    {
        if (bytes > options.MostBytes)
        {
            throw new DataException(
                Invariant($"the reply is over the limit of {options.MostBytes:N0} bytes. Name fewer series in the key.")
            );
        }
    }
}
