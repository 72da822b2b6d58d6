namespace Wacc.Estimation.TimeSeries;

/// <summary>Finite values at strictly increasing dates. A missing value has no entry.</summary>
/// <remarks>
/// Monthly, quarterly and yearly observations from a file are dated at their period's last day; weekly ones keep
/// their printed date. Rates are fractions.
/// </remarks>
internal sealed class Series
{
    private readonly DateOnly[] dates;
    private readonly double[] values;
    private readonly int offset;
    private Spacing? spacing;

    /// <summary>Takes ownership of both arrays.</summary>
    public Series(string name, Frequency frequency, DateOnly[] dates, double[] values)
        : this(name, frequency, dates, values, 0, dates.Length)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, dates.Length);
        for (var i = 0; i < dates.Length; i++)
        {
            if (!double.IsFinite(values[i]) || (i > 0 && dates[i] <= dates[i - 1]))
            {
                throw new ArgumentException($"The observation of {dates[i]:O} is out of order or not finite.", nameof(values));
            }
        }
    }

    private Series(string name, Frequency frequency, DateOnly[] dates, double[] values, int offset, int count) =>
        (Name, Frequency, this.dates, this.values, this.offset, Count) = (name, frequency, dates, values, offset, count);

    /// <summary>What messages call the series.</summary>
    public string Name { get; }

    public Frequency Frequency { get; }

    /// <summary>The day on which the weeks end, if the series was sampled to weeks. A file does not say.</summary>
    public DayOfWeek? WeekEnd { get; init; }

    public int Count { get; }

    public ReadOnlySpan<DateOnly> Dates => new(dates, offset, Count);

    public ReadOnlySpan<double> Values => new(values, offset, Count);

    /// <summary>Where the holes and weekends are, found once.</summary>
    public Spacing Spacing => spacing ??= new(this);

    public Series Named(string name) => new(name, Frequency, dates, values, offset, Count) { WeekEnd = WeekEnd, spacing = spacing };

    /// <summary>Some consecutive observations, without a copy.</summary>
    public Series Slice(int start, int count) =>
        start >= 0 && count >= 0 && count <= Count - start
            ? new(Name, Frequency, dates, values, offset + start, count) { WeekEnd = WeekEnd }
            : throw new ArgumentOutOfRangeException(nameof(count));
}
