namespace Wacc.Cli.Tests.Methodologies;

/// <summary>Made-up series whose statistic is known exactly, but only to a rule that takes the right window.</summary>
internal sealed class SyntheticMarket
{
    private readonly DateOnly asOf;

    /// <param name="weekly">Fridays only, instead of every weekday.</param>
    public SyntheticMarket(DateOnly asOf, bool weekly = false)
    {
        this.asOf = asOf;
        Dates = [.. Days.Weekdays(asOf.AddDays(-2200), 2230).Where(date => !weekly || date.DayOfWeek == DayOfWeek.Friday)];
    }

    public DateOnly[] Dates { get; }

    public double[] Index => Compound(MarketReturn);

    public double[] Constant(double value) => [.. Dates.Select(_ => value)];

    /// <summary>Higher outside the window; inside it, the first and the last value stray by amounts that cancel.</summary>
    public double[] Averaging(double mean, int months)
    {
        var (first, last) = Window(months);
        return
        [
            .. Dates.Select(
                (_, i) =>
                    mean
                    + (
                        i < first || i > last ? 5
                        : i == first ? 0.25
                        : i == last ? -0.25
                        : 0
                    )
            ),
        ];
    }

    /// <summary>Prices with this beta inside the window, and a beta of 3 outside it.</summary>
    /// <param name="late">The share of the reaction that comes a day late, which only Dimson's regression sees.</param>
    public double[] Share(double beta, int months, double late = 0)
    {
        var (first, last) = Window(months);
        return Compound(i =>
            i <= first || i > last ? 3 * MarketReturn(i) : beta * (((1 - late) * MarketReturn(i)) + (late * MarketReturn(i - 1)))
        );
    }

    private static double MarketReturn(int i) => 0.01 * Math.Sin((double)i * i);

    private (int First, int Last) Window(int months)
    {
        // A month end stays a month end.
        var start = asOf.AddDays(1).AddMonths(-months);
        return (Array.FindIndex(Dates, date => date >= start), Array.FindLastIndex(Dates, date => date <= asOf));
    }

    private double[] Compound(Func<int, double> returns)
    {
        var price = 100.0;
        return [.. Dates.Select((_, i) => price *= 1 + returns(i))];
    }
}
