using System.Diagnostics;

namespace Wacc.Data.Services;

/// <summary>Asks a service for a series, and waits in its queue if need be.</summary>
internal sealed class ServiceClient(Publisher publisher, FetchOptions options) : IDisposable
{
    private const string NoData = "Check the key; a service answers a wrong key and an empty series alike.";
    private readonly Transport transport = new(new(publisher.Root), options);

    public void Dispose() => transport.Dispose();

    /// <summary>The body of a reply that claims to be data. A failure's message continues a sentence.</summary>
    public async Task<byte[]> DownloadAsync(Uri address, CancellationToken cancellation)
    {
        var reply = await transport.GetAsync(address, cancellation);
        if (publisher.Queues && reply.IsSuccess && reply.Element("id") is { } ticket)
        {
            await WaitAsync(ticket, cancellation);
            reply = await transport.GetAsync(publisher.QueueAddress("data", ticket), cancellation);
        }

        return reply switch
        {
            { Status: 400 or 404 } => throw new DataException($"the service has no such data ({reply}). {NoData}"),
            { Status: 413 } => throw new DataException($"the service finds the request too large ({reply}). Name fewer series in the key."),
            { Status: not (200 or 203 or 204) } => throw new DataException($"the service refused ({reply})."),
            { Opening: null } => throw new DataException($"the reply is empty. {NoData}"),
            { Opening: '<' or '{' } => throw new DataException($"the reply is a page or a notice, not data ({reply}). Try again later."),
            _ => reply.Body,
        };
    }

    private async Task WaitAsync(string ticket, CancellationToken cancellation)
    {
        if (ticket.Length > 100 || !ticket.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_'))
        {
            throw new DataException("the service queued the request under a ticket that cannot be read.");
        }

        options.Progress("  queued by the service; waiting");
        var waited = Stopwatch.StartNew();
        for (var tries = 1; waited.Elapsed < options.LongestQueue; tries++)
        {
            await Task.Delay(options.PauseAfter(tries), cancellation);
            var reply = await transport.GetAsync(publisher.QueueAddress("status", ticket), cancellation);
            var status = reply.IsSuccess ? reply.Element("status") : null;
            if (status == "AVAILABLE")
            {
                return;
            }

            if (status is null or "EXPIRED" or "ERROR" or "UNKNOWN_REQUEST")
            {
                throw new DataException(
                    $"the service queued the request and then dropped it ({status ?? reply.ToString()}). Try again later."
                );
            }

            options.Progress(FormattableString.Invariant($"  still queued after {waited.Elapsed.TotalSeconds:0} s"));
        }

        throw new DataException("the request is still in the service's queue. Try again later.");
    }
}
