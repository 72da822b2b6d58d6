using Wacc.Data.Grids;

namespace Wacc.Data.Files;

/// <summary>The sheets of a file: one for text, a workbook's own, or one for each file in a zip.</summary>
internal sealed class Book(byte[] bytes, string name)
{
    private readonly Dictionary<string, Lazy<IReadOnlyList<Sheet>>> byEncoding = [];

    public string Name => name;

    public IReadOnlyList<Sheet> Sheets(string? encoding)
    {
        Lazy<IReadOnlyList<Sheet>>? sheets;
        lock (byEncoding)
        {
            if (!byEncoding.TryGetValue(encoding ?? "", out sheets))
            {
                byEncoding[encoding ?? ""] = sheets = new(() => Unpack(encoding));
            }
        }

        return sheets.Value;
    }

    private List<Sheet> Unpack(string? encoding)
    {
        var content = Archives.IsGzip(bytes) ? Archives.Gunzip(bytes, name) : bytes;
        if (!Archives.IsZip(content) || Archives.Unzip(content, name) is not { } files)
        {
            return Archives.IsZip(content) || Workbooks.IsOldWorkbook(content)
                ? Workbooks.Read(content, name)
                : [Text("", content, name, encoding)];
        }

        return files switch
        {
            [] => throw new DataException($"{name} is an empty archive."),
            [var (_, only)] when Workbooks.IsOldWorkbook(only) || (Archives.IsZip(only) && Archives.Unzip(only, name) is null) =>
                Workbooks.Read(only, name),
            _ => files.ConvertAll(file => Text(file.Name, file.Bytes, $"{name} ({file.Name})", encoding)),
        };
    }

    private static Sheet Text(string sheet, byte[] content, string name, string? encoding) =>
        new(sheet, () =>
            DelimitedText.Split(TextDecoder.ToUtf8(content, name, encoding, out var guessed), name) with
            {
                EncodingGuessed = guessed,
            }
        );
}
