using System.Text;
using Wacc.Data.Cells;

namespace Wacc.Data.Files;

/// <summary>A folder with a file for each series of a panel, as price histories are downloaded. A file's name, without its ending, is its key.</summary>
internal sealed class Folder
{
    private static readonly string[] Endings = [".csv.gz", ".tsv.gz", ".txt.gz", ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".zip"];

    private readonly List<(string Key, string Name, Lazy<DataFile> File)> files = [];
    private readonly string name;

    public Folder(string path, string name)
    {
        this.name = name;
        foreach (var file in List(path, name))
        {
            // Hidden files, and the lock files that Excel leaves beside an open workbook, hold no data.
            if (
                file[0] is not ('.' or '~')
                && Array.Find(Endings, ending => file.EndsWith(ending, StringComparison.OrdinalIgnoreCase)) is { } ending
            )
            {
                files.Add((file[..^ending.Length], file, new(() => DataFile.Open(Path.Combine(path, file), Path.Combine(name, file)))));
            }
        }

        if (files.Count == 0)
        {
            throw new DataException($"{name} is a folder, and holds no csv, tsv, txt, xlsx, xls or zip file.");
        }
    }

    /// <summary>What <c>sha256sum</c> prints for the files, in the order of their names.</summary>
    public byte[] Manifest() => Encoding.UTF8.GetBytes(string.Concat(files.Select(file => $"{file.File.Value.Sha256}  {file.Name}\n")));

    public IPanel ReadPanel(Quantity quantity, ReadOptions options) => new FilePanel(this, quantity, options);

    private static string[] List(string path, string name)
    {
        try
        {
            return [.. new DirectoryInfo(path).EnumerateFiles().Select(file => file.Name).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new DataException($"{name} cannot be read: {e.Message}");
        }
    }

    private DataFile Find(string key) =>
        files.FindAll(file => file.Key.Equals(key, StringComparison.OrdinalIgnoreCase)) switch
        {
            [var only] => only.File.Value,
            [] => throw new DataException(
                $"The folder {name} has no file for {Words.Quote(key)}. The nearest are {Words.List(Words.Nearest(files.Select(file => file.Key), key))}."
            ),
            var several => throw new DataException(
                $"The folder {name} has several files for {Words.Quote(key)}: {Words.List(several.Select(file => file.Name))}. Keep one."
            ),
        };

    private sealed class FilePanel(Folder folder, Quantity quantity, ReadOptions options) : IPanel
    {
        public IReadOnlyList<string> Keys { get; } = [.. folder.files.Select(file => file.Key).Distinct()];

        public SeriesReading Read(string key)
        {
            var reading = folder.Find(key).ReadSeries(quantity, options);
            return reading with { Series = reading.Series.Named(key) };
        }
    }
}
