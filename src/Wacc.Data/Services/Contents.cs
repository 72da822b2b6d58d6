using Wacc.Estimation.TimeSeries;
using static System.FormattableString;

namespace Wacc.Data.Services;

/// <summary>The series in a download, as the file writes them, and how they differ from those of another.</summary>
internal sealed class Contents
{
    private const int MostRevisionsShown = 10;
    private readonly List<(SeriesSummary Summary, Series Series)> items;

    /// <summary>A <see cref="DataException"/> unless the bytes hold at least one readable series.</summary>
    public Contents(byte[] bytes, string name)
    {
        var file = DataFile.FromBytes(bytes, name);
        items =
        [
            .. file.Describe(new())
                .Select(summary => (summary, file.ReadSeries(Quantity.Number, summary.Options with { Unit = null }).Series)),
        ];
    }

    public override string ToString() =>
        (items.Count == 1 ? "" : Invariant($"{items.Count} series, "))
        + Span([.. items.SelectMany(item => item.Series.Dates.ToArray()).Order()]);

    /// <summary>One line for each kind of change: observations added, withdrawn and revised, series that came or went, and units.</summary>
    public List<string> ChangesSince(Contents old)
    {
        // A lone series is the same one, whatever its title has become.
        if (items.Count == 1 && old.items.Count == 1)
        {
            return [.. Changes(old.items[0], items[0])];
        }

        var before = old.items.ToDictionary(item => item.Summary.Name);
        List<string> lines = [];
        foreach (var item in items)
        {
            var changes = before.Remove(item.Summary.Name, out var was) ? Changes(was, item) : ["new series"];
            lines.AddRange(changes.Select(change => $"{ForeignText.Clean(item.Summary.Name)}: {change}"));
        }

        return [.. lines, .. before.Keys.Order(StringComparer.Ordinal).Select(name => $"{ForeignText.Clean(name)}: series withdrawn")];
    }

    private static IEnumerable<string> Changes((SeriesSummary Summary, Series Series) old, (SeriesSummary Summary, Series Series) now)
    {
        var (before, after) = (ByDate(old.Series), ByDate(now.Series));
        if (old.Summary.Unit != now.Summary.Unit)
        {
            yield return $"the unit was {Stated(old.Summary.Unit)} and is now {Stated(now.Summary.Unit)}";
        }

        if (after.Keys.Except(before.Keys).ToArray() is [_, ..] added)
        {
            yield return $"added {Span(added)}";
        }

        if (before.Keys.Except(after.Keys).ToArray() is [_, ..] withdrawn)
        {
            yield return $"withdrawn {Span(withdrawn)}";
        }

        var revised = after.Keys.Where(date => before.TryGetValue(date, out var value) && value != after[date]).ToArray();
        if (revised.Length > MostRevisionsShown)
        {
            yield return Invariant($"revised {Span(revised)}; the {MostRevisionsShown} largest follow");
        }

        foreach (var date in revised.OrderByDescending(date => Math.Abs(after[date] - before[date])).Take(MostRevisionsShown).Order())
        {
            yield return Invariant($"revised {date:O} from {before[date]} to {after[date]}");
        }
    }

    private static string Stated(Unit? unit) => unit is { } stated ? $"`{Cells.Units.Clause(stated)}`" : "not stated";

    private static SortedList<DateOnly, double> ByDate(Series series)
    {
        var values = new SortedList<DateOnly, double>(series.Count);
        for (var i = 0; i < series.Count; i++)
        {
            values.Add(series.Dates[i], series.Values[i]);
        }

        return values;
    }

    private static string Span(DateOnly[] dates) =>
        dates.Length == 1 ? $"1 observation, {dates[0]:O}" : Invariant($"{dates.Length} observations, {dates[0]:O} to {dates[^1]:O}");
}
