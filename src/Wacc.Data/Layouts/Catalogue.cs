using Wacc.Data.Cells;

namespace Wacc.Data.Layouts;

/// <summary>The series of one sheet, and the rules for choosing among them.</summary>
/// <param name="name">What messages call the sheet.</param>
internal sealed class Catalogue(string name, List<Source> sources)
{
    private readonly LabelIndex index = new(sources);

    public string Name => name;

    public List<Source> Sources => sources;

    /// <summary>The series that answer to a column; all, for none.</summary>
    public List<Source> Match(string? column) => column is null ? sources : index.Match(column.Trim());

    public List<Source> Require(string? column) =>
        Match(column) is { Count: > 0 } matches
            ? matches
            : throw (sources.Count == 0 ? NoSeries() : Unknown(column!, sources.Select(source => source.Name)));

    public Source Pick(string? column, Quantity quantity)
    {
        var matches = Require(column);
        return Choose(matches, column, quantity)
            ?? throw Ambiguous(column, matches, "Pick one with `column \"...\"` (after # on the command line).");
    }

    /// <summary>The only match; or the one with exactly this name; or the only one with values; or the adjusted close, else the close.</summary>
    public static Source? Choose(List<Source> matches, string? column, Quantity quantity)
    {
        if ((matches.Count == 1 ? matches[0] : matches.Find(source => source.Name == column)) is { } only)
        {
            return only;
        }

        var finest = matches.Exists(source => !source.IsCoarser) ? matches.FindAll(source => !source.IsCoarser) : matches;
        var filled = finest.FindAll(source => source.HasValues);
        var closes = filled.FindAll(source => source.Role >= Role.Value);

        // An exchange's last trade gives way to its official close.
        if (closes is [var one, var other] && one.Key == other.Key && one.Role == other.Role && closes.FindAll(IsLastTrade) is [var last])
        {
            closes.Remove(last);
        }

        var best = closes.MaxBy(source => source.Role);
        if (best is null || closes.Exists(source => source.Key != best.Key || (source.Role == best.Role && !ReferenceEquals(source, best))))
        {
            return filled.Count == 1 ? filled[0]
                : filled.Count == 0 ? finest.FirstOrDefault()
                : null;
        }

        // Beside a column of unknown meaning, "Price" need not be the rate that is wanted, nor "Value" anything in particular.
        var isHistory = filled.Exists(source => source.Role == Role.OtherPrice) || (quantity == Quantity.Price && best.Role != Role.Value);
        if (!isHistory && filled.Exists(source => source.Role == Role.None))
        {
            return null;
        }

        return finest.Find(source => source.Role > best.Role && source.Key == best.Key) is { } empty
            ? best with
            {
                Caution = $"{Words.Quote(empty.Name)} is empty, so {Words.Quote(best.Name)} was read.",
            }
            : best;
    }

    public DataException Unknown(string wanted, IEnumerable<string> names) =>
        new($"{name} has no series {Words.Quote(wanted)}. The nearest are {Words.List(Words.Nearest(names, wanted))}.");

    public DataException Ambiguous(string? wanted, List<Source> matches, string remedy) =>
        new(
            $"{name} has {matches.Count} series{(wanted is null ? "" : $" that match {Words.Quote(wanted)}")}: "
                + $"{Words.List(matches.Select(source => source.Name))}. {remedy}"
        );

    private static bool IsLastTrade(Source source) => source.Labels.Any(label => Words.Squash(label) is "last" or "lastprice");

    private DataException NoSeries() =>
        new($"{name} holds no series: no column or row of dates (such as 2021-03-31, 31.03.2021, 2021-03 or 2021) has numbers beside it.");
}
