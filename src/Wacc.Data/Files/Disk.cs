namespace Wacc.Data.Files;

internal static class Disk
{
    /// <summary>All of a file, even one that a spreadsheet program holds open.</summary>
    public static byte[] Read(string path, string name)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return ReadAll(stream, stream.CanSeek ? stream.Length : 0, name, "bytes");
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new DataException($"{name} does not exist" + (path == name ? "." : $" (looked for {path})."));
        }
        catch (UnauthorizedAccessException)
        {
            throw new DataException(
                Directory.Exists(path) ? $"{name} is a folder, not a file." : $"{name} cannot be read: permission denied."
            );
        }
        catch (Exception e) when (e is IOException or ArgumentException or NotSupportedException)
        {
            throw new DataException($"{name} cannot be read: {e.Message}");
        }
    }

    /// <summary>Reads a stream up to the size limit.</summary>
    /// <param name="length">Zero if unknown.</param>
    public static byte[] ReadAll(Stream stream, long length, string name, string what)
    {
        Limits.Check(length, Limits.Bytes, name, what);
        if (length > 0)
        {
            var bytes = GC.AllocateUninitializedArray<byte>((int)length);
            stream.ReadExactly(bytes);
            return bytes;
        }

        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var count)
        {
            Limits.Check(all.Length + count, Limits.Bytes, name, what);
            all.Write(buffer, 0, count);
        }

        return all.ToArray();
    }
}
