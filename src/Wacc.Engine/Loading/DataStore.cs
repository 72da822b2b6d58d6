using System.Collections.Concurrent;
using Wacc.Data;
using Wacc.Data.Services;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Loading;

/// <summary>Reads what <c>data</c> lines bind, each file and each series once. Thread-safe. Every failure is a <see cref="DataException"/>.</summary>
internal sealed class DataStore
{
    private readonly ConcurrentDictionary<string, Lazy<DataFile>> files = [];
    private readonly ConcurrentDictionary<string, Lazy<object>> readings = [];

    /// <summary>What messages and reports call a line's file.</summary>
    public static string NameOf(DataSyntax data) =>
        data.Service is null ? data.Location.Source.NameOf(data.Path) : $"{data.Service} {data.Path}";

    public static ReadOptions OptionsOf(DataClauses clauses) =>
        new(
            clauses.Sheet,
            clauses.Column,
            clauses.Unit switch
            {
                "percent" => Unit.Percent,
                "decimals" => Unit.Decimals,
                "bp" => Unit.BasisPoints,
                _ => null,
            },
            clauses.Dates switch
            {
                "day" => DateOrder.DayFirst,
                "month" => DateOrder.MonthFirst,
                _ => null,
            },
            clauses.DecimalMark switch
            {
                "point" => DecimalMark.Point,
                "comma" => DecimalMark.Comma,
                _ => null,
            },
            clauses.Encoding,
            clauses.Weeks switch
            {
                "starting" => WeekDating.Starting,
                "ending" => WeekDating.Ending,
                _ => null,
            }
        );

    public DataFile FileOf(DataSyntax data) =>
        files.GetOrAdd(Address(data), _ => new(() => DataFile.OpenFileOrFolder(Locate(data), NameOf(data)))).Value;

    /// <summary>Whether a file has been read as data, alone or with its folder.</summary>
    public bool HasRead(string path) =>
        Path.GetFullPath(path) is var full
        && (files.ContainsKey(full) || (File.Exists(full) && files.ContainsKey(Path.GetDirectoryName(full)!)));

    public StoredSeries Series(DataSyntax data, Kind kind) =>
        Once(data, kind.ToString(), () => StoredSeries.From(FileOf(data).ReadSeries(QuantityOf(kind), OptionsOf(data.Clauses))));

    public StoredPanel Panel(DataSyntax data, Kind kind) =>
        Once(data, kind.ToString(), () => new StoredPanel(FileOf(data).ReadPanel(QuantityOf(kind), OptionsOf(data.Clauses))));

    /// <param name="declared">The columns that the script declares, if it does.</param>
    public StoredTable Table(DataSyntax data, IReadOnlyList<Field>? declared) =>
        Once(data, string.Join(',', declared ?? []), () => StoredTable.Read(FileOf(data), NameOf(data), OptionsOf(data.Clauses), declared));

    private static Quantity QuantityOf(Kind kind) =>
        kind.Style switch
        {
            Style.Rate => Quantity.Rate,
            Style.Price => Quantity.Price,
            _ => Quantity.Number,
        };

    private static string Address(DataSyntax data) =>
        data.Service is null ? data.Location.Source.Resolve(data.Path) : $"{data.Location.Source.Folder}\0{data.Service}\0{data.Path}";

    private static string Locate(DataSyntax data) =>
        data.Service is null ? Address(data) : Downloads.Locate(data.Location.Source.Folder, new ServiceSeries(data.Service, data.Path));

    private T Once<T>(DataSyntax data, string shape, Func<T> read)
        where T : class
    {
        var (sheet, column, unit, dates, mark, encoding, weeks) = data.Clauses;
        return (T)
            readings
                .GetOrAdd(
                    string.Join(
                        '\0',
                        Address(data),
                        shape,
                        $"{sheet is null}{sheet}",
                        $"{column is null}{column}",
                        unit,
                        dates,
                        mark,
                        encoding,
                        weeks
                    ),
                    _ => new(read)
                )
                .Value;
    }
}

/// <summary>A whole series, before a decision's date hides its later part.</summary>
internal sealed record StoredSeries(Series Series, IReadOnlyList<Caution> Cautions)
{
    public static StoredSeries From(SeriesReading reading) =>
        new(reading.Series, [.. reading.Warnings.Select(warning => new Caution(warning.Message, warning.Date))]);

    public SeriesValue At(DateOnly asOf) => new(new(Series, asOf), Cautions);
}

internal sealed class StoredPanel(IPanel panel)
{
    private readonly ConcurrentDictionary<string, StoredSeries> series = [];

    public PanelValue At(DateOnly asOf) =>
        new(panel.Keys, key =>
            (series.TryGetValue(key, out var known) ? known : series.GetOrAdd(key, StoredSeries.From(panel.Read(key)))).At(asOf)
        );
}
