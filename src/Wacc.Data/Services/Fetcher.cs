namespace Wacc.Data.Services;

/// <summary>Brings a script's folder in line with its lock file, or, on an update, the lock file in line with the service.</summary>
/// <remarks>A file is written before the lock file names it, and none is ever deleted. Every failure is a <see cref="DataException"/>.</remarks>
internal sealed class Fetcher(string scriptFolder, FetchOptions options)
{
    public async Task<FetchResult> FetchAsync(ServiceSeries series, bool update = false, CancellationToken cancellation = default)
    {
        var entry = LockFile.Find(scriptFolder, series);
        if (entry is not null && !update && File.Exists(Downloads.PathOf(scriptFolder, entry.Current)))
        {
            Downloads.Locate(scriptFolder, series);
            return new(series, FetchStatus.Present, entry.Current, []);
        }

        var (download, bytes, contents) = await DownloadAsync(series, cancellation);
        try
        {
            return entry switch
            {
                null => Lock(new(series, download, []), bytes, FetchStatus.Downloaded, [contents.ToString()]),
                _ when entry.Current.Sha256 == download.Sha256 => Restore(entry, bytes),
                _ when update => Lock(
                    new(series, download, [.. entry.Earlier, entry.Current]),
                    bytes,
                    FetchStatus.Updated,
                    Compare(entry.Current, contents)
                ),
                _ => throw new DataException(
                    $"{entry.Current.File} is missing, and {series} has changed since it was fetched on {entry.Current.Day:O}. "
                        + "Get the file from whoever fetched it, or run `wacc fetch --update` to accept today's data, which may change the results."
                ),
            };
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new DataException($"{series} was downloaded but could not be saved: {e.Message}");
        }
    }

    private async Task<(Download, byte[], Contents)> DownloadAsync(ServiceSeries series, CancellationToken cancellation)
    {
        var publisher = Publisher.Named(series.Service).Mirrored(options.Environment);
        var address = publisher.Address(series);
        options.Progress($"Fetching {address.AbsoluteUri}");
        using var client = new ServiceClient(publisher, options);
        try
        {
            var bytes = await client.DownloadAsync(address, cancellation);
            return (Downloads.Describe(series, address, options.Clock.GetUtcNow(), bytes), bytes, new(bytes, "the reply"));
        }
        catch (DataException e)
        {
            throw new DataException($"{series} was not fetched: {e.Message}");
        }
    }

    private FetchResult Lock(LockEntry entry, byte[] bytes, FetchStatus status, List<string> notes)
    {
        notes.AddRange(Store(entry.Current, bytes));
        LockFile.Save(scriptFolder, entry);
        return new(entry.Series, status, entry.Current, notes);
    }

    private FetchResult Restore(LockEntry entry, byte[] bytes) =>
        Downloads.ReadIfIntact(scriptFolder, entry.Current) is null
            ? new(entry.Series, FetchStatus.Restored, entry.Current, Store(entry.Current, bytes))
            : new(entry.Series, FetchStatus.Unchanged, entry.Current, []);

    private string[] Store(Download download, byte[] bytes) =>
        Downloads.Store(scriptFolder, download, bytes) is { } aside ? [$"the altered file is kept as {aside}"] : [];

    private List<string> Compare(Download old, Contents contents)
    {
        if (Downloads.ReadIfIntact(scriptFolder, old) is not { } bytes)
        {
            return [contents.ToString(), $"what changed is unknown, because {old.File} is missing or altered"];
        }

        List<string> changes;
        try
        {
            changes = contents.ChangesSince(new(bytes, old.File));
        }
        catch (DataException e)
        {
            changes = [$"what changed is unknown: {e.Message}"];
        }

        return [.. changes.DefaultIfEmpty("no observation changed, only the file's other contents"), $"the old file is kept as {old.File}"];
    }
}
