using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Layouts;

/// <summary>Rows in order of date.</summary>
/// <param name="Period">What the dates name; daily for plain dates.</param>
/// <param name="Undated">Rows with numbers but no readable date.</param>
internal sealed record Timeline(int[] Rows, DateOnly[] Dates, Frequency Period, int[] Undated, List<DataWarning> Warnings)
{
    public bool HasRepeats { get; } = Repeats(Dates);

    private static bool Repeats(DateOnly[] dates)
    {
        for (var i = 1; i < dates.Length; i++)
        {
            if (dates[i] == dates[i - 1])
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Some rows of a block. Their dates are read once for all the columns that share them.</summary>
internal sealed class DatedRows(Block block, int[] rows)
{
    private readonly Lock gate = new();
    private (DateOrder? Clause, Timeline? Timeline) last;

    public Block Block => block;

    public int[] Rows => rows;

    public Timeline Read(DateOrder? clause)
    {
        lock (gate)
        {
            if (last.Timeline is null || last.Clause != clause)
            {
                last = (clause, Arrange(clause));
            }

            return last.Timeline;
        }
    }

    private Timeline Arrange(DateOrder? clause)
    {
        var (parts, count, period) = (block.DateParts(), 0, Frequency.Daily);
        var (dated, undated, keys) = (new int[rows.Length], new List<int>(), new long[rows.Length]);
        var order = block.Order.Decide(clause);
        foreach (var row in rows)
        {
            var date = block.DateAt(row, parts);
            if (!date.IsDate || (count > 0 && date.Period != period))
            {
                undated.Add(row);
                continue;
            }

            period = date.Period;
            keys[count++] = ((long)(order == DateOrder.MonthFirst ? date.MonthFirst : date.DayFirst).DayNumber << 32) + row;
        }

        Sort(keys.AsSpan(0, count));
        var dates = new DateOnly[count];
        for (var i = 0; i < count; i++)
        {
            (dated[i], dates[i]) = ((int)keys[i], DateOnly.FromDayNumber((int)(keys[i] >> 32)));
        }

        Array.Resize(ref dated, count);
        return new(dated, dates, period, undated.ToArray(), RowWidths.Check(block, dated, dates));
    }

    private static void Sort(Span<long> keys)
    {
        for (var i = 1; i < keys.Length; i++)
        {
            if (keys[i] < keys[i - 1])
            {
                keys.Sort();
                return;
            }
        }
    }
}
