namespace Wacc.Estimation.TimeSeries;

/// <summary>A whole series, with the window and the sampling that are still to be applied to it.</summary>
/// <param name="AsOf">Nothing later is ever seen.</param>
/// <param name="Window">With none, all data up to <paramref name="AsOf"/> are seen and no coverage is demanded.</param>
/// <param name="Covering">The share of the window's periods, at the data's own frequency, that must have a value.</param>
internal sealed record SeriesView(
    Series Data,
    DateOnly AsOf,
    Window? Window = null,
    Sampling? Sampling = null,
    double Covering = SeriesView.DefaultCovering
)
{
    public const double DefaultCovering = 0.9;

    /// <summary>The views that <see cref="Combine"/> made this one from. Their coverage is checked when this one's is.</summary>
    public SeriesView[] Operands { get; private init; } = [];

    /// <summary>The same dates in every series: those that all have in the overlap of their windows, then sampled.</summary>
    /// <remarks>Different frequencies are sampled to the coarsest and joined by period. Each side and the join must be covered.</remarks>
    public static Series[] ObserveTogether(params SeriesView[] views)
    {
        foreach (var view in views)
        {
            view.Check();
        }

        var join = Join.Of(views);
        join.Check();
        return Array.ConvertAll(join.Columns, column => Sampler.Sample(column, join.Sampling));
    }

    /// <summary>Series arithmetic on the joined observations. The window, the sampling and every coverage check stay pending.</summary>
    /// <param name="operation">Receives one date's values in the order of <paramref name="views"/>, and must not keep the array.</param>
    public static SeriesView Combine(string name, SeriesView[] views, Func<double[], double> operation)
    {
        var join = Join.Of(views);
        var first = join.Columns[0];
        var results = new double[first.Count];
        var row = new double[views.Length];
        for (var i = 0; i < results.Length; i++)
        {
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = join.Columns[column].Values[i];
            }

            results[i] = operation(row);
            if (!double.IsFinite(results[i]))
            {
                throw new EstimationException(
                    $"'{name}' has no finite value on {first.Dates[i]:O}. Look for a division by zero or a negative value on that date."
                );
            }
        }

        var data = new Series(name, first.Frequency, first.Dates.ToArray(), results) { WeekEnd = first.WeekEnd };
        return new(data, join.AsOf, join.Window, join.Sampling, join.Covering)
        {
            Operands = [.. views.SelectMany(view => view.Operands.Length == 0 ? [view] : view.WindowedOperands()).Distinct()],
        };
    }

    /// <summary>The observations in the window, checked by <see cref="CoverageRule"/> and then sampled.</summary>
    public Series Observe() => Sampler.Sample(Check().ToSeries(), Sampling);

    /// <summary>The share of the window's periods (weekdays, for daily data) that have a value.</summary>
    /// <remarks>With no window, it is measured from the first observation to <see cref="AsOf"/>.</remarks>
    public double Coverage()
    {
        var clip = Visible();
        return clip.Count == 0 ? 0 : (Window is null ? new(clip.Series, new(clip.First, clip.Window.Last)) : clip).Coverage;
    }

    /// <summary>The value at the end of the window or on <see cref="AsOf"/>, or the last one near enough to count as reaching it.</summary>
    public (DateOnly Date, double Value) Latest()
    {
        foreach (var operand in WindowedOperands())
        {
            operand.Latest();
        }

        Sampler.Check(Data, Sampling);
        var clip = NotEmpty(Visible());
        if (!clip.ReachesEnd && !CoverageRule.IsWaived(Covering))
        {
            throw new CoverageException(
                $"'{Data.Name}' has no value on or shortly before {Window?.Last ?? AsOf:O}. Its {Periods.Adjective(Data.Frequency)} data "
                    + $"up to then run from {clip.First:O} to {clip.Last:O}. Supply later data, or use an earlier date."
            );
        }

        var series = Sampling is { Average: true } ? Sampler.Sample(clip.ToSeries(), Sampling) : clip.ToSeries();
        return (series.Dates[^1], series.Values[^1]);
    }

    /// <summary>The window, or all time up to <see cref="AsOf"/>.</summary>
    public Window Bounds() =>
        Window is { } window && window.Last > AsOf
            ? throw new CoverageException(
                $"The window {window} on '{Data.Name}' ends after the 'as of' date, {AsOf:O}. No rule may see later data."
            )
            : Window ?? new(DateOnly.MinValue, AsOf);

    /// <summary>The observations in the window that are known by <see cref="AsOf"/>, unchecked.</summary>
    /// <remarks>
    /// A weekly row that is dated as its week opens is not known until Friday. It keeps its printed date, unless it is to be
    /// sampled into a month or a year: that is the one in which it closes.
    /// </remarks>
    public Clip Visible()
    {
        var bounds = Bounds();
        if (!Data.Spacing.OpensWeeks || Sampling?.Frequency > Frequency.Weekly)
        {
            return new(Sampler.AtClose(Data), bounds);
        }

        var lastFriday = AsOf.DayNumber - ((AsOf.DayOfWeek - DayOfWeek.Friday + 7) % 7);
        return lastFriday < bounds.First.DayNumber
            ? new(Sampler.AtClose(Data), bounds)
            : new(Data, new(bounds.First, DateOnly.FromDayNumber(Math.Min(lastFriday, bounds.Last.DayNumber))));
    }

    private Clip Check()
    {
        if (Covering is not (>= 0 and <= 1))
        {
            throw new EstimationException(
                FormattableString.Invariant($"'covering' on '{Data.Name}' must lie between 0% and 100%; it is {Covering * 100:0.##}%.")
            );
        }

        foreach (var operand in Operands)
        {
            Windowed(operand).Check();
        }

        Sampler.Check(Data, Sampling);
        var clip = NotEmpty(Visible());
        if (Window is not null)
        {
            CoverageRule.Check(clip, Covering);
        }

        return clip;
    }

    private Clip NotEmpty(Clip clip) =>
        clip.Count > 0 ? clip : throw CoverageRule.Empty(Data, Window is null ? $"up to {AsOf:O}" : $"from {Window}");

    private SeriesView[] WindowedOperands() => Array.ConvertAll(Operands, Windowed);

    private SeriesView Windowed(SeriesView operand) =>
        operand.Window is null ? operand with { Window = Window, Covering = Covering } : operand;
}
