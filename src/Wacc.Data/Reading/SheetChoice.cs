using Wacc.Data.Cells;
using Wacc.Data.Files;
using Wacc.Data.Grids;
using Wacc.Data.Layouts;
using Wacc.Data.Tables;

namespace Wacc.Data.Reading;

/// <summary>Picks the sheet that a clause names, else the only one that holds what is wanted.</summary>
internal static class SheetChoice
{
    /// <summary>Several sheets may hold the series if they never disagree; the first is then read.</summary>
    public static List<Sheet> Candidates(Book book, Quantity quantity, ReadOptions options) =>
        WithSeries(book, options) is var sheets && sheets.Count > 1 && Agree(sheets, quantity, options) ? [sheets[0]] : sheets;

    public static Catalogue ForSeries(Book book, Quantity quantity, ReadOptions options) =>
        Candidates(book, quantity, options) is var sheets && sheets.Count == 1 ? sheets[0].Catalogue : throw Several(book, sheets);

    public static Catalogue ForPanel(Book book, ReadOptions options) =>
        WithSeries(book, options) is var sheets && sheets.Count == 1 ? sheets[0].Catalogue : throw Several(book, sheets);

    public static Grid ForTable(Book book, ReadOptions options, IReadOnlyDictionary<string, CellType> declared)
    {
        var sheets = Named(book, options);
        if (sheets.Count == 1)
        {
            return sheets[0].Grid;
        }

        var best = sheets.GroupBy(sheet => OrDefault(() => TableShape.Fit(sheet.Grid, declared))).MaxBy(group => group.Key)!.ToList();
        return best.Count == 1 ? best[0].Grid : throw Several(book, best);
    }

    /// <summary>At least one sheet. If it lacks the column, asking its catalogue explains why.</summary>
    private static List<Sheet> WithSeries(Book book, ReadOptions options)
    {
        var sheets = Named(book, options);
        if (sheets.Count == 1)
        {
            return sheets;
        }

        // A sheet with a fault in its layout stays in the running: passing over it could pick the wrong one in silence.
        var filled = sheets.FindAll(sheet =>
            OrDefault(() => sheet.Grid) is not null && OrDefault(() => sheet.Catalogue)?.Sources.Exists(s => s.HasValues) != false
        );
        var matching = filled.FindAll(sheet =>
            OrDefault(() => sheet.Catalogue)?.Match(options.Column).Count is > 0 || (options.Column is null)
        );
        return matching.Count > 0
            ? matching
            : filled.Count switch
            {
                0 => throw new DataException(
                    $"{book.Name} holds no series on any sheet: {Words.List(sheets.Select(sheet => sheet.Name))}."
                ),
                1 => filled,
                _ => throw new Catalogue(book.Name, []).Unknown(
                    options.Column!,
                    filled.SelectMany(sheet => OrDefault(() => sheet.Catalogue)?.Sources ?? []).Select(source => source.Name)
                ),
            };
    }

    private static T? OrDefault<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DataException)
        {
            return default;
        }
    }

    private static List<Sheet> Named(Book book, ReadOptions options)
    {
        var all = new List<Sheet>(book.Sheets(options.Encoding));
        if (options.Sheet is not { } name)
        {
            return all.FindAll(sheet => !sheet.Hidden) is { Count: > 0 } visible ? visible : all;
        }

        return (all.Find(sheet => sheet.Name == name) ?? all.Find(sheet => Words.Key(sheet.Name) == Words.Key(name))) is { } named
            ? [named]
            : throw new DataException(
                all is [{ Name: "" }]
                    ? $"{book.Name} is a text file and has no sheets. Leave out `sheet`."
                    : $"{book.Name} has no sheet {Words.Quote(name)}. It has {Words.List(Words.Nearest(all.Select(sheet => sheet.Name), name))}."
            );
    }

    private static bool Agree(List<Sheet> sheets, Quantity quantity, ReadOptions options)
    {
        var all = sheets.ConvertAll(sheet => OrDefault(() => Observations.Read(sheet.Catalogue.Pick(options.Column, quantity), options)));
        return all[0] is { } first
            && all.TrueForAll(other =>
                other is not null
                && other
                    .Dates.Zip(other.Values)
                    .All(observation =>
                        Array.BinarySearch(first.Dates, observation.First) is >= 0 and var at
                        && Math.Abs(first.Values[at] - observation.Second) <= 1e-12
                    )
            );
    }

    private static DataException Several(Book book, List<Sheet> sheets) =>
        new(
            $"{book.Name} has such data on {sheets.Count} sheets: {Words.List(sheets.Select(sheet => sheet.Name))}. Pick one with `sheet \"...\"`."
        );
}
