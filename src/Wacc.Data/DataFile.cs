using System.Security.Cryptography;
using Wacc.Data.Files;
using Wacc.Data.Reading;
using Wacc.Data.Tables;

namespace Wacc.Data;

/// <summary>A file of series or a table, read from disk once. Thread-safe. Every failure is a <see cref="DataException"/>.</summary>
internal sealed class DataFile
{
    private readonly Lazy<string> hash;
    private readonly Func<Book> book;
    private readonly Folder? folder;

    private DataFile(byte[] bytes, string name)
    {
        var contents = new Book(bytes, name);
        (hash, book) = (new(() => Hash(bytes)), () => contents);
    }

    private DataFile(Folder folder, string name)
    {
        (this.folder, hash) = (folder, new(() => Hash(folder.Manifest())));
        book = () => throw new DataException($"{name} is a folder, not a file. Only a panel can be read from a folder.");
    }

    /// <summary>Lower-case hex, of the bytes that were read; for a folder, of the list of its files' hashes.</summary>
    public string Sha256 => hash.Value;

    /// <param name="displayName">What messages call the file.</param>
    public static DataFile Open(string path, string displayName) => new(Disk.Read(path, displayName), displayName);

    /// <summary>As <see cref="Open"/>, but a folder is a panel with a file for each key.</summary>
    public static DataFile OpenFileOrFolder(string path, string displayName) =>
        Directory.Exists(path) ? new(new Folder(path, displayName), displayName) : Open(path, displayName);

    public static DataFile FromBytes(byte[] bytes, string displayName) => new(bytes, displayName);

    public SeriesReading ReadSeries(Quantity quantity, ReadOptions options) =>
        SeriesReader.Read(SheetChoice.ForSeries(book(), quantity, options).Pick(options.Column, quantity), quantity, options);

    /// <summary>The file's series by key; <see cref="ReadOptions.Column"/> picks the field where a key has several.</summary>
    public IPanel ReadPanel(Quantity quantity, ReadOptions options) =>
        folder?.ReadPanel(quantity, options) ?? new Panel(SheetChoice.ForPanel(book(), options), quantity, options);

    /// <param name="declared">Types for some columns, by name. The others are inferred.</param>
    public DataTable ReadTable(ReadOptions options, IReadOnlyDictionary<string, CellType>? declared = null)
    {
        declared ??= new Dictionary<string, CellType>();
        return TableReader.Read(SheetChoice.ForTable(book(), options, declared), options, declared);
    }

    /// <summary>The series that the options match, the default first.</summary>
    public IReadOnlyList<SeriesSummary> Describe(ReadOptions options) => Summaries.Of(book(), options);

    /// <summary>The SHA-256 in lower-case hex.</summary>
    public static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
