namespace Wacc.Data.Services;

/// <summary>One download: where it came from, when, and what it was.</summary>
/// <param name="Url">A record only. A download always goes to the service's own address, never to one that a lock file names.</param>
/// <param name="File">Relative to the lock file, with a forward slash.</param>
internal sealed record Download(string Url, DateTimeOffset Fetched, string File, string Sha256)
{
    public DateOnly Day => DateOnly.FromDateTime(Fetched.UtcDateTime);
}

/// <summary>The download that scripts read for a series, and those that it replaced, oldest first.</summary>
internal sealed record LockEntry(ServiceSeries Series, Download Current, IReadOnlyList<Download> Earlier);
