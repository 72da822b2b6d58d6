namespace Wacc.Estimation.TimeSeries;

/// <summary>Finite values at strictly increasing dates. A missing value has no entry.</summary>
/// <remarks>
/// Monthly, quarterly and yearly observations from a file are dated at their period's last day; weekly ones keep
/// their printed date. Rates are fractions.
/// </remarks>
internal sealed class Series
{
    private readonly ReadOnlyMemory<DateOnly> dates;
    private readonly ReadOnlyMemory<double> values;
    private Spacing? spacing;

    /// <summary>Takes ownership of both arrays.</summary>
    public Series(string name, Frequency frequency, DateOnly[] dates, double[] values)
        : this(name, frequency, dates.AsMemory(), values.AsMemory())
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

    private Series(string name, Frequency frequency, ReadOnlyMemory<DateOnly> dates, ReadOnlyMemory<double> values) =>
        (Name, Frequency, this.dates, this.values) = (name, frequency, dates, values);

    /// <summary>What messages call the series.</summary>
    public string Name { get; }

    public Frequency Frequency { get; }

    /// <summary>The day on which the weeks end, if the series was sampled to weeks. A file does not say.</summary>
    public DayOfWeek? WeekEnd { get; init; }

    public int Count => dates.Length;

    public ReadOnlySpan<DateOnly> Dates => dates.Span;

    public ReadOnlySpan<double> Values => values.Span;

    /// <summary>Where the holes and weekends are, found once.</summary>
    public Spacing Spacing => spacing ??= new(this);

    public Series Named(string name) => new(name, Frequency, dates, values) { WeekEnd = WeekEnd, spacing = spacing };

    /// <summary>Some consecutive observations, without a copy.</summary>
    public Series Slice(int start, int count) =>
        new(Name, Frequency, dates.Slice(start, count), values.Slice(start, count)) { WeekEnd = WeekEnd };
}
