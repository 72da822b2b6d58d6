using Wacc.Data.Files;

namespace Wacc.Data.Services;

/// <summary>The folder of downloads beside a script. Nothing here uses the network.</summary>
internal static class Downloads
{
    public const string Folder = "wacc-downloads";

    /// <summary>The path of a series' file, once it is seen to be the one that the lock file records.</summary>
    public static string Locate(string scriptFolder, ServiceSeries series)
    {
        var download = LockFile.Find(scriptFolder, series)?.Current
            ?? throw new DataException($"{series} has not been fetched yet. Run `wacc fetch` on the script; a run never uses the network.");
        var path = PathOf(scriptFolder, download);
        if (!File.Exists(path))
        {
            throw new DataException(
                $"{LockFile.Name} lists {series}, but {download.File} is missing. Restore it, or run `wacc fetch` on the script."
            );
        }

        return ReadIfIntact(scriptFolder, download) is not null
            ? path
            : throw new DataException(
                $"{download.File} no longer matches its SHA-256 in {LockFile.Name}: it has changed since it was fetched. "
                    + "Restore it, or run `wacc fetch --update` for today's data."
            );
    }

    /// <summary>Whether a path from a lock file names a file directly in <see cref="Folder"/>, on any operating system.</summary>
    public static bool IsInside(string file) =>
        file.Split('/') is [Folder, [not '.', ..] name] && name.All(c => char.IsAsciiLetterOrDigit(c) || "._-".Contains(c));

    /// <summary>The date and hash in the name keep every version of a series apart.</summary>
    public static Download Describe(ServiceSeries series, Uri address, DateTimeOffset fetched, byte[] bytes)
    {
        var hash = DataFile.Hash(bytes);
        var key = string.Concat(series.Key.Take(60).Select(c => "+@$".Contains(c) ? '_' : c));
        var name = $"{series.Service}-{key}-{DateOnly.FromDateTime(fetched.UtcDateTime):O}-{hash[..12]}.csv";
        return new(address.AbsoluteUri, fetched, $"{Folder}/{name}", hash);
    }

    public static string PathOf(string scriptFolder, Download download)
    {
        var file = new FileInfo(Path.Combine(scriptFolder, download.File));
        return file.LinkTarget is null && file.Directory!.LinkTarget is null
            ? file.FullName
            : throw new DataException(
                $"{download.File} leads through a link, and so may leave the script's folder. Put the file itself there."
            );
    }

    /// <summary>Null if the file is missing or has changed.</summary>
    public static byte[]? ReadIfIntact(string scriptFolder, Download download)
    {
        var path = PathOf(scriptFolder, download);
        return File.Exists(path) && Disk.Read(path, download.File) is var bytes && DataFile.Hash(bytes) == download.Sha256 ? bytes : null;
    }

    /// <summary>Writes a download. A different file of the same name is first copied aside, and that copy's name is returned.</summary>
    public static string? Store(string scriptFolder, Download download, byte[] bytes)
    {
        var path = PathOf(scriptFolder, download);
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;

        // Git would otherwise convert line ends, and with them the hashes.
        if (new FileInfo(Path.Combine(folder, ".gitattributes")) is { Exists: false, LinkTarget: null } attributes)
        {
            AtomicFile.Write(attributes.FullName, stream => stream.Write("* -text\n"u8));
        }

        string? aside = null;
        if (
            File.Exists(path)
            && Disk.Read(path, download.File) is var altered
            && DataFile.Hash(altered) is var hash
            && hash != download.Sha256
        )
        {
            aside = Path.ChangeExtension(download.File, $"altered-{hash[..12]}.csv");
            AtomicFile.Write(PathOf(scriptFolder, download with { File = aside }), stream => stream.Write(altered));
        }

        AtomicFile.Write(path, stream => stream.Write(bytes));
        return aside;
    }
}
