using System.Buffers.Binary;
using System.IO.Compression;

namespace Wacc.Data.Files;

/// <summary>Unpacks gzip and zip, checking sizes and checksums: a cut-off download must not pass for a short series.</summary>
internal static class Archives
{
    private const string Unpacked = "bytes when unpacked";

    public static bool IsGzip(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    public static byte[] Gunzip(byte[] bytes, string name) => Guarded(name, () =>
        {
            using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            var content = Disk.ReadAll(stream, 0, name, Unpacked);

            // The decompressor takes a missing end in silence. A whole file ends with the checksum and length of its last member.
            var length = bytes.Length < 18 ? uint.MaxValue : BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^4));
            return
                length <= content.Length && Crc32(content.AsSpan(^(int)length)) == BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^8))
                ? content
                : throw new InvalidDataException("It is cut off.");
        });

    /// <summary>The files in a zip; null if the zip is itself a workbook.</summary>
    public static List<(string Name, byte[] Bytes)>? Unzip(byte[] bytes, string name) => Guarded(name, () =>
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            Limits.Check(zip.Entries.Count, Limits.Parts, name, "files in an archive");
            Limits.Check(zip.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue)), Limits.Bytes, name, Unpacked);
            if (zip.GetEntry("content.xml") is not null && zip.GetEntry("mimetype") is not null)
            {
                throw new DataException($"{name} is an OpenDocument file. Save it as xlsx or CSV.");
            }

            return zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("xl/workbook.xml") is not null
                ? null
                : zip
                    .Entries.Where(entry => entry.Length > 0 && !entry.Name.StartsWith('.'))
                    .Select(entry => (entry.FullName, Read(entry, name)))
                    .ToList();
        });

    private static byte[] Read(ZipArchiveEntry entry, string name)
    {
        using var stream = entry.IsEncrypted ? throw new DataException($"{name} is protected by a password.") : entry.Open();
        var content = Disk.ReadAll(stream, entry.Length, name, Unpacked);
        return Crc32(content) == entry.Crc32 ? content : throw new InvalidDataException("A checksum is wrong.");
    }

    private static T Guarded<T>(string name, Func<T> unpack)
    {
        try
        {
            return unpack();
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new DataException($"{name} is a damaged archive. {e.Message}");
        }
    }

    private static uint Crc32(ReadOnlySpan<byte> bytes) => System.IO.Hashing.Crc32.HashToUInt32(bytes);
}
