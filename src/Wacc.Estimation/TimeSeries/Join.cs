namespace Wacc.Estimation.TimeSeries;

/// <summary>Several views on the same dates, with the window and sampling that they share still to be applied.</summary>
internal sealed record Join(Series[] Columns, DateOnly AsOf, Window? Window, Sampling? Sampling, double Covering)
{
    public static Join Of(SeriesView[] views)
    {
        var asOf = views.Min(view => view.AsOf);
        var windowed = Array.FindAll(views, view => view.Window is not null);
        var window = windowed.Length == 0 ? (Window?)null : Overlap(views);
        var agreed = Agree(views, out var shared);

        // Printed weekly dates can be compared only with their like.
        var printed = views.All(view => view.Data.Spacing.OpensWeeks && !(view.Sampling?.Frequency > Frequency.Weekly));
        var columns = Array.ConvertAll(views, view =>
        {
            Sampler.Check(view.Data, view.Sampling);
            var data = printed ? view.Data : Sampler.AtClose(view.Data);
            return Sampler.Sample(new SeriesView(data, asOf, window).Visible().ToSeries(), agreed ? null : view.Sampling);
        });
        var covering = (windowed.Length == 0 ? views : windowed).Min(view => view.Covering);
        return new(Align(columns, shared is { Average: true }), asOf, window, shared, covering);
    }

    /// <summary>Two series that each fill a window may still share too few of its dates.</summary>
    public void Check()
    {
        var subject = $"The join of {string.Join(" and ", Columns.Select(column => $"'{column.Name}'"))}";
        if (Columns[0].Count == 0)
        {
            throw new CoverageException(
                $"{subject} is empty: they share no date {(Window is null ? $"up to {AsOf:O}" : $"from {Window}")}."
            );
        }

        if (Window is not null)
        {
            CoverageRule.Check(new SeriesView(Columns[0], AsOf, Window).Visible(), Covering, subject);
        }
    }

    private static Window Overlap(SeriesView[] views)
    {
        var first = views.Max(view => view.Bounds().First);
        var last = views.Min(view => view.Bounds().Last);
        return first <= last
            ? new(first, last)
            : throw new CoverageException(
                $"The windows do not overlap: {string.Join("; ", views.Select(view => $"'{view.Data.Name}' has {view.Bounds()}"))}."
            );
    }

    /// <summary>Whether one sampling can follow the join. A view that has none goes along with last values, but is never averaged.</summary>
    private static bool Agree(SeriesView[] views, out Sampling? shared)
    {
        var stated = Array.Find(views, view => view.Sampling is not null)?.Sampling;
        var agreed = views.All(view =>
            view.Sampling == stated || (view.Sampling is null && stated is { Average: false } && view.Data.Frequency < stated.Frequency)
        );
        shared = agreed ? stated : null;
        return agreed;
    }

    private static Series[] Align(Series[] columns, bool average)
    {
        if (columns.Length == 1)
        {
            return columns;
        }

        var frequency = columns.Max(column => column.Frequency);
        var sampling = new Sampling(frequency, frequency == Frequency.Weekly ? WeekEnd(columns) : DayOfWeek.Friday, average);
        return Intersect(Array.ConvertAll(columns, column => Sampler.Sample(column, sampling)), new(frequency, sampling.WeekEnd));
    }

    /// <summary>Daily data follow the weeks of the weekly data. Weekly files alone are matched on weeks that end on Friday.</summary>
    private static DayOfWeek WeekEnd(Series[] columns)
    {
        var weekly = Array.FindAll(columns, column => column.Frequency == Frequency.Weekly);
        if (Array.Find(weekly, column => column.WeekEnd is not (null or DayOfWeek.Friday)) is not { WeekEnd: { } chosen } sampled)
        {
            return weekly.Length < columns.Length && weekly.All(column => column.Spacing.ClosingDay == weekly[0].Spacing.ClosingDay)
                ? weekly[0].Spacing.ClosingDay
                : DayOfWeek.Friday;
        }

        return Array.Find(weekly, column => column.Spacing.ClosingDay != chosen) is not { } other
            ? chosen
            : throw new CoverageException(
                $"The weeks of '{sampled.Name}' end on {chosen} and those of '{other.Name}' on {other.Spacing.ClosingDay}, "
                    + "so they cannot be paired. Sample both on the same day."
            );
    }

    /// <summary>The periods that every column has, each dated at the latest observation in it.</summary>
    private static Series[] Intersect(Series[] columns, Periods periods)
    {
        var dates = new List<DateOnly>(columns[0].Count);
        var values = Array.ConvertAll(columns, _ => new List<double>(dates.Capacity));
        var next = new int[columns.Length];
        foreach (var position in Sampler.LastOfEach(columns[0].Dates, periods))
        {
            if (Advance(columns, next, periods, periods.Of(columns[0].Dates[position])) is { } date)
            {
                dates.Add(date);
                for (var i = 0; i < columns.Length; i++)
                {
                    values[i].Add(columns[i].Values[next[i] - 1]);
                }
            }
        }

        var common = dates.ToArray();
        var weekEnd = columns.Any(column => column.WeekEnd is not null) ? periods.WeekEnd : (DayOfWeek?)null;
        return [.. columns.Select((column, i) => new Series(column.Name, periods.Frequency, common, [.. values[i]]) { WeekEnd = weekEnd })];
    }

    /// <summary>Moves every column past a period, and gives its latest date if all have an observation in it.</summary>
    private static DateOnly? Advance(Series[] columns, int[] next, Periods periods, int period)
    {
        var latest = DateOnly.MinValue;
        for (var i = 0; i < columns.Length; i++)
        {
            var dates = columns[i].Dates;
            while (next[i] < dates.Length && periods.Of(dates[next[i]]) <= period)
            {
                next[i]++;
            }

            if (next[i] == 0 || periods.Of(dates[next[i] - 1]) != period)
            {
                return null;
            }

            latest = dates[next[i] - 1] > latest ? dates[next[i] - 1] : latest;
        }

        return latest;
    }
}
