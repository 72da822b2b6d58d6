using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Wacc.Data.Files;

namespace Wacc.Data.Services;

/// <summary><c>wacc.lock</c>: the downloads of all the scripts in one folder, as JSON in a fixed order.</summary>
internal static class LockFile
{
    public const string Name = "wacc.lock";
    private const int Format = 1;
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    public static LockEntry? Find(string folder, ServiceSeries series) => Read(folder).Find(entry => entry.Series == series);

    /// <summary>Adds or replaces one entry in the lock file as it is on disk now.</summary>
    public static void Save(string folder, LockEntry entry)
    {
        var entries = Read(folder)
            .Where(other => other.Series != entry.Series)
            .Append(entry)
            .OrderBy(other => other.Series.ToString(), StringComparer.Ordinal)
            .ToList();
        var layout = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        AtomicFile.Write(Path.Combine(folder, Name), stream =>
        {
            using (var json = new Utf8JsonWriter(stream, layout))
            {
                json.WriteStartObject();
                json.WriteNumber("format", Format);
                json.WriteStartArray("series");
                entries.ForEach(each => Write(json, each));
                json.WriteEndArray();
                json.WriteEndObject();
            }

            stream.WriteByte((byte)'\n');
        });
    }

    private static List<LockEntry> Read(string folder)
    {
        var path = Path.Combine(folder, Name);
        if (!Path.Exists(path))
        {
            return [];
        }

        try
        {
            using var json = JsonDocument.Parse(new MemoryStream(Disk.Read(path, path)), new() { AllowDuplicateProperties = false });
            var format = Field(json.RootElement, "format", JsonValueKind.Number).GetInt32();
            return format switch
            {
                Format => ReadEntries(json.RootElement),
                > Format => throw new DataException(
                    FormattableString.Invariant(
                        $"{path} was written by a newer version of wacc: its format is {format}, and this version reads {Format}. Update wacc."
                    )
                ),
                _ => throw new FormatException("its format is unknown"),
            };
        }
        catch (Exception e) when (e is JsonException or FormatException or InvalidOperationException)
        {
            var cause = e is JsonException { LineNumber: { } line }
                ? FormattableString.Invariant($"line {line + 1} is not valid JSON")
                : e.Message;
            throw new DataException(
                $"{path} is damaged: {ForeignText.Clean(cause).TrimEnd('.')}. Restore it, or delete it and run `wacc fetch` for today's data."
            );
        }
    }

    private static List<LockEntry> ReadEntries(JsonElement root)
    {
        var entries = Field(root, "series", JsonValueKind.Array)
            .EnumerateArray()
            .Select(entry => new LockEntry(ReadSeries(entry), ReadDownload(entry), ReadEarlier(entry)))
            .ToList();
        return entries.GroupBy(entry => entry.Series).FirstOrDefault(group => group.Count() > 1) is { } repeated
            ? throw new FormatException($"it lists {repeated.Key} twice")
            : entries;
    }

    private static Download[] ReadEarlier(JsonElement entry) =>
        entry.TryGetProperty("earlier", out _)
            ? [.. Field(entry, "earlier", JsonValueKind.Array).EnumerateArray().Select(ReadDownload)]
            : [];

    private static ServiceSeries ReadSeries(JsonElement entry)
    {
        try
        {
            return new(Text(entry, "service"), Text(entry, "key"));
        }
        catch (DataException e)
        {
            throw new FormatException(e.Message, e);
        }
    }

    private static Download ReadDownload(JsonElement entry)
    {
        var (file, hash) = (Text(entry, "file"), Text(entry, "sha256").ToLowerInvariant());
        return new(
            Text(entry, "url"),
            DateTimeOffset.ParseExact(Text(entry, "fetched"), TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal),
            Downloads.IsInside(file) ? file : throw new FormatException($"\"{file}\" is not a file in the folder {Downloads.Folder}"),
            hash.Length == 64 && hash.All(char.IsAsciiHexDigit) ? hash : throw new FormatException($"\"{hash}\" is not a SHA-256")
        );
    }

    private static string Text(JsonElement parent, string name) => Field(parent, name, JsonValueKind.String).GetString()!;

    private static JsonElement Field(JsonElement parent, string name, JsonValueKind kind) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var field) && field.ValueKind == kind
            ? field
            : throw new FormatException($"\"{name}\" is missing or of the wrong kind");

    private static void Write(Utf8JsonWriter json, LockEntry entry)
    {
        json.WriteStartObject();
        json.WriteString("service", entry.Series.Service);
        json.WriteString("key", entry.Series.Key);
        Write(json, entry.Current);
        json.WriteStartArray("earlier");
        foreach (var download in entry.Earlier)
        {
            json.WriteStartObject();
            Write(json, download);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Download download)
    {
        json.WriteString("url", download.Url);
        json.WriteString("fetched", download.Fetched.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture));
        json.WriteString("file", download.File);
        json.WriteString("sha256", download.Sha256);
    }
}
