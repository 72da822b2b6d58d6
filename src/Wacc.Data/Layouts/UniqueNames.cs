using Wacc.Data.Cells;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Layouts;

/// <summary>Tells apart series that a file calls the same: by frequency, else by their table's title, else by number.</summary>
internal static class UniqueNames
{
    public static List<Source> Of(List<(Source Source, string Title)> found)
    {
        var names = new HashSet<string>();
        return found.TrueForAll(item => names.Add(item.Source.Name))
            ? found.ConvertAll(item => item.Source)
            : [.. found.GroupBy(item => item.Source.Name).SelectMany(namesakes => Distinguish([.. namesakes]))];
    }

    /// <summary>Where dates run across, a repeated row is a whole series.</summary>
    private static bool Repeats(Source source, Source other) =>
        source.Dates == other.Dates
        && source.Dates.Block.Grid is { IsTurned: true } grid
        && Array.TrueForAll(source.Dates.Rows, row => grid.Bytes(row, source.Column).SequenceEqual(grid.Bytes(row, other.Column)));

    private static IEnumerable<Source> Distinguish(List<(Source Source, string Title)> namesakes)
    {
        var first = namesakes[0].Source;
        namesakes.RemoveAll(item => !ReferenceEquals(item.Source, first) && Repeats(item.Source, first));
        var finest = namesakes.Min(item => item.Source.Period);
        foreach (var alike in namesakes.GroupBy(item => item.Source.Period).Select(group => group.ToList()))
        {
            var hasTitles = alike.Select(item => item.Title).Where(title => title.Length > 0).Distinct().Count() == alike.Count;
            for (var i = 0; i < alike.Count; i++)
            {
                var (source, title) = (alike[i].Source, Words.Printable(alike[i].Title));
                var period = Periods.Adjective(source.Period);
                var name =
                    alike.Count == 1 ? source.Name
                    : hasTitles ? $"{title}/{source.Name}"
                    : $"{source.Name} ({i + 1})";
                var coarser = source.Period == finest ? namesakes.Find(item => item.Source.Period != finest).Source : null;
                yield return source with
                {
                    Name = source.Period == finest ? name : $"{name}/{period}",
                    Key = alike.Count > 1 && hasTitles && source.Key.Length == 0 ? title : source.Key,
                    Labels = [.. source.Labels, source.Name, period, title],
                    IsCoarser = source.Period != finest,
                    Caution = coarser is null
                        ? null
                        : $"{Words.Quote(source.Name)} comes at several frequencies, and the {period} values were read. "
                            + $"`column \"{source.Name}/{Periods.Adjective(coarser.Period)}\"` picks others.",
                };
            }
        }
    }
}
