using Wacc.Data.Cells;
using Wacc.Data.Grids;
using Wacc.Data.Layouts;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Reading;

/// <summary>A series as its file writes it: in order, without gaps or repeats, and with each value's row.</summary>
/// <param name="CellUnit">The unit that the cells themselves carry.</param>
internal sealed record Observations(
    Source Source,
    Frequency Frequency,
    DateOnly[] Dates,
    double[] Values,
    int[] Rows,
    Unit? CellUnit,
    List<DataWarning> Warnings
)
{
    /// <summary>The day on which the weeks end, where a clause says so and the dates alone would mean otherwise.</summary>
    public DayOfWeek? WeekEnd { get; init; }

    public Grid Grid => Source.Dates.Block.Grid;

    public static Observations Read(Source source, ReadOptions options)
    {
        var (grid, timeline) = (source.Dates.Block.Grid, source.Dates.Read(options.DateOrder));
        RefuseUndated(source, timeline);
        var numbers = NumberColumn.Read(
            grid,
            timeline.Rows,
            source.Column,
            source.Name,
            options.DecimalMark,
            options.Unit ?? source.Unit,
            isSeries: true
        );
        var warnings = new List<DataWarning>(timeline.Warnings);
        if (source.Caution is { } caution)
        {
            warnings.Add(new($"{grid.Name}: {caution}"));
        }

        var all = new Observations(source, timeline.Period, timeline.Dates, numbers.Values, timeline.Rows, numbers.Unit, warnings);
        var present = all.Distinct(Frequency.Daily, timeline.HasRepeats);
        if (present.Dates.Length == 0)
        {
            throw new DataException($"{grid.Name}: {Words.Quote(source.Name)} has no values.");
        }

        var frequency = Frequencies.Infer(present.Dates, timeline);
        if (Frequencies.Doubt(present.Dates, frequency, timeline.Period) is { } doubt)
        {
            warnings.Add(new($"{grid.Name}: {doubt}"));
        }

        present = frequency == Frequency.Weekly ? WeeklyDates.Settle(present, options.Weeks) : present;
        return (frequency == Frequency.Daily ? present : present.Distinct(frequency, mayRepeat: true)) with { Frequency = frequency };
    }

    public Series ToSeries() => new(Source.Name, Frequency, Dates, Values) { WeekEnd = WeekEnd };

    public string Quote(int i) => Grid.Quote(Rows[i], Source.Column);

    public string Say(int i, string message) => Grid.Say(Rows[i], Source.Column, message);

    private static void RefuseUndated(Source source, Timeline timeline)
    {
        var (grid, column) = (source.Dates.Block.Grid, source.Dates.Block.DateColumn);
        foreach (var row in timeline.Undated)
        {
            if (Numeral.Parse(grid[row, source.Column]).IsNumber)
            {
                throw grid.IsEmpty(row, column)
                    ? grid.Error(row, source.Column, $"{grid.Quote(row, source.Column)} has no date.")
                    : grid.Error(row, column, $"{grid.Quote(row, column)} is not a date.");
            }
        }
    }

    /// <summary>Drops missing values and repeats, and dates each value at its period's end.</summary>
    private Observations Distinct(Frequency frequency, bool mayRepeat)
    {
        var periods = new Periods(frequency);
        var count = 0;
        for (var (i, kept) = (0, -1); i < Values.Length; i++)
        {
            if (Values[i] is -99.99 or -999 or -9999)
            {
                SetAside(i);
            }

            if (double.IsNaN(Values[i]))
            {
                continue;
            }

            if (kept < 0 || !mayRepeat || periods.Of(Dates[i]) != periods.Of(Dates[kept]))
            {
                (kept, count) = (i, count + 1);
            }
            else
            {
                Values[i] = Values[i] == Values[kept] ? double.NaN : throw Conflict(kept, i, frequency);
            }
        }

        var (dates, values, rows) = (new DateOnly[count], new double[count], new int[count]);
        for (var (i, to) = (0, 0); to < count; i++)
        {
            if (!double.IsNaN(Values[i]))
            {
                (dates[to], values[to], rows[to]) = (
                    frequency == Frequency.Daily ? Dates[i] : DateCell.EndOf(Dates[i], frequency),
                    Values[i],
                    Rows[i]
                );
                to++;
            }
        }

        return this with
        {
            Dates = dates,
            Values = values,
            Rows = rows,
        };
    }

    /// <summary>Research data sets mark a missing value with a run of nines.</summary>
    private void SetAside(int i)
    {
        Values[i] = double.NaN;
        if (Warnings.Count < Prices.MaxWarnings)
        {
            Warnings.Add(new(Say(i, $"{Quote(i)} was read as a mark for a missing value."), Dates[i]));
        }
    }

    private DataException Conflict(int first, int second, Frequency frequency)
    {
        var period =
            frequency == Frequency.Daily
                ? $"{Dates[first]:O}"
                : $"one period of its {Periods.Adjective(frequency)} data ({Dates[first]:O} and {Dates[second]:O})";
        return new(
            $"{Grid.Name}: {Words.Quote(Source.Name)} has two values for {period}: {Quote(first)} at {Grid.Place(Rows[first], Source.Column)} "
                + $"and {Quote(second)} at {Grid.Place(Rows[second], Source.Column)}. Remove one."
        );
    }
}
