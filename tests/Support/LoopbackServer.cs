using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Wacc.Testing;

/// <summary>A web server on this machine that gives scripted replies in turn, and repeats the last.</summary>
internal sealed class LoopbackServer : IDisposable
{
    /// <summary>In place of a reply: keeps the connection open and says nothing.</summary>
    public const string Silence = "";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private readonly ConcurrentQueue<string> requests = new();
    private readonly ConcurrentQueue<string> replies = new();
    private string last = Reply(404, "");

    public LoopbackServer()
    {
        listener.Start();
        Address = $"http://{listener.LocalEndpoint}";
        _ = Task.Run(AcceptAsync);
    }

    public string Address { get; }

    /// <summary>The path and query of each request so far.</summary>
    public string[] Requests => [.. requests];

    /// <param name="headers">Each ends with CR LF.</param>
    public static string Reply(int status, string body, string headers = "") =>
        FormattableString.Invariant(
            $"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {Encoding.UTF8.GetByteCount(body)}\r\n{headers}\r\n{body}"
        );

    /// <summary>Adds raw HTTP replies to those still to be given.</summary>
    public void Answer(params string[] next) => Array.ForEach(next, replies.Enqueue);

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (!stop.IsCancellationRequested)
        {
            _ = ServeAsync(await listener.AcceptTcpClientAsync(stop.Token));
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        using var connection = client;
        using var reader = new StreamReader(client.GetStream());
        var line = await reader.ReadLineAsync(stop.Token);
        requests.Enqueue(line!.Split(' ')[1]);
        while (!string.IsNullOrEmpty(line))
        {
            line = await reader.ReadLineAsync(stop.Token);
        }

        var reply = last = replies.TryDequeue(out var next) ? next : last;
        await (
            reply == Silence
                ? Task.Delay(Timeout.Infinite, stop.Token)
                : reader.BaseStream.WriteAsync(Encoding.UTF8.GetBytes(reply), stop.Token).AsTask()
        );
    }
}
