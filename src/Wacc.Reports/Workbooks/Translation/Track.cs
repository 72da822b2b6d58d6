using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>A series: the cells of its observations, and the window and sampling that are still to pick from them.</summary>
internal sealed record Track(SeriesView View, DatedColumn Column) : Piece
{
    /// <summary>The same view of a series whose values are their own positions. What the engine picks from that tells which cells it picks.</summary>
    public SeriesView Positions => View with { Data = Column.Positions };

    /// <summary>Every observation in the window, before sampling.</summary>
    public Vector Visible()
    {
        var positions = Positions.Visible().ToSeries();
        return new([.. positions.Values.ToArray().Select(position => Term.Of(Column.At((int)position)))], DatesOf(positions));
    }

    public static IReadOnlyList<Value> DatesOf(Series series) => [.. series.Dates.ToArray().Select(date => new DateValue(date))];
}

/// <summary>A series beside its dates. It has a cell for each observation from the first to the last that is asked for, so a window is a range.</summary>
internal sealed class DatedColumn
{
    private readonly Series data;
    private readonly Strip dates,
        values;
    private readonly Func<int, Slot> make;
    private (int First, int Last)? span;

    /// <param name="make">The cell of the observation at a position.</param>
    public DatedColumn(Series data, Block block, string heading, Kind kind, Func<int, Slot> make) =>
        (this.data, this.make, dates, values) = (data, make, block.Add("date", Kind.Date), block.Add(heading, kind));

    public Series Positions =>
        field ??= new(data.Name, data.Frequency, data.Dates.ToArray(), [.. Enumerable.Range(0, data.Count).Select(i => (double)i)])
        {
            WeekEnd = data.WeekEnd,
        };

    public Slot At(int position)
    {
        var (first, last) = span ?? (position + 1, position);
        span = (Math.Min(first, position), Math.Max(last, position));
        for (var i = position < first ? position : last + 1; i <= (position < first ? first - 1 : position); i++)
        {
            dates.Put(i, new(new DateValue(data.Dates[i]), Look.Label));
            values.Put(i, make(i));
        }

        return values.Cells[position];
    }
}
