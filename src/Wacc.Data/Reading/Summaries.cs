using Wacc.Data.Cells;
using Wacc.Data.Files;
using Wacc.Data.Layouts;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Reading;

/// <summary>Describes the series of a file.</summary>
internal static class Summaries
{
    /// <summary>A fault in the series that a script would get is an error. One in another series is a warning on the first.</summary>
    public static List<SeriesSummary> Of(Book book, ReadOptions options)
    {
        var sheets = SheetChoice.Candidates(book, Quantity.Price, options);
        var (summaries, faults) = (new List<SeriesSummary>(), new List<DataException>());
        foreach (var sheet in sheets)
        {
            var own = book.Sheets(options.Encoding).Count > 1 ? options with { Sheet = sheet.Name } : options;
            try
            {
                Add(sheet.Catalogue, own, summaries, faults);
            }
            catch (DataException fault) when (sheets.Count > 1)
            {
                faults.Add(fault);
            }
        }

        if (summaries.Count == 0)
        {
            throw faults[0];
        }

        summaries[0] = summaries[0] with
        {
            Warnings = [.. summaries[0].Warnings, .. faults.Select(fault => fault.Message).Distinct().Select(m => new DataWarning(m))],
        };
        return summaries;
    }

    private static void Add(Catalogue catalogue, ReadOptions options, List<SeriesSummary> summaries, List<DataException> faults)
    {
        var matches = catalogue.Require(options.Column);
        var chosen = Catalogue.Choose(matches, options.Column, Quantity.Price);
        var standard = options.Column is null ? chosen : Catalogue.Choose(catalogue.Sources, null, Quantity.Price);
        if (chosen is not null)
        {
            summaries.Add(Summarise(chosen, options, chosen.Name == standard?.Name));
        }

        foreach (
            var source in chosen is null || options.Column is null
                ? matches.Where(source => source.Name != chosen?.Name && source.HasValues)
                : []
        )
        {
            try
            {
                summaries.Add(Summarise(source, options, isDefault: false));
            }
            catch (DataException fault)
            {
                faults.Add(fault);
            }
        }
    }

    private static SeriesSummary Summarise(Source source, ReadOptions options, bool isDefault)
    {
        var series = Observations.Read(source, options);
        var unit = SeriesReader.StatedUnit(series, options.Unit) ?? source.Unit;
        var median = SeriesReader.MedianSize(series.Values);
        var isPrice = source.Role >= Role.Close || (source.Role is Role.None or Role.Value && median > SeriesReader.LargeRate);
        if (unit is null && isPrice && series.Values.Min() > 0)
        {
            Prices.WarnOfJumps(series);
        }
        else if (unit is null && source.Role is Role.None or Role.Value && median < SeriesReader.SmallRate)
        {
            series.Warnings.Add(
                new($"{Words.Quote(source.Name)} may hold fractions. To read it as a rate, add `in decimals` or `in percent`.")
            );
        }

        var mean =
            series.Values.Sum() is var sum && double.IsFinite(sum)
                ? sum / series.Values.Length
                : series.Values.Sum(value => value / series.Values.Length);
        return new(
            source.Name,
            series.Frequency,
            series.Dates[0],
            series.Dates[^1],
            series.Dates.Length,
            mean,
            unit,
            Frequencies.Gaps(series.Dates, series.Frequency),
            series.Warnings,
            isDefault,
            options with
            {
                Column = isDefault ? null : source.Name,
            }
        )
        {
            HoldsLaterClose = series.Frequency == Frequency.Weekly && series.ToSeries().Spacing.OpensWeeks,
        };
    }
}
