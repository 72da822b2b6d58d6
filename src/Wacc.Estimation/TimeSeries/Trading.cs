namespace Wacc.Estimation.TimeSeries;

/// <summary>How liquid a share is.</summary>
internal static class Trading
{
    /// <summary>The share of the market's days with a volume above zero. Only the market must cover the window: a day with no row is a day with no trade.</summary>
    public static double Share(SeriesView volumes, SeriesView market)
    {
        var daily = new Sampling(Frequency.Daily);
        Sampler.Check(volumes.Data, daily);
        var days = (market with { Sampling = daily }).Observe().Dates;
        var own = volumes.Visible().ToSeries();
        var traded = 0;
        foreach (var day in days)
        {
            traded += own.Dates.BinarySearch(day) is >= 0 and var i && own.Values[i] > 0 ? 1 : 0;
        }

        return (double)traded / days.Length;
    }
}
