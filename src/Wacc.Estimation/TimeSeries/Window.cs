namespace Wacc.Estimation.TimeSeries;

/// <summary>A span of dates. Both ends are included.</summary>
internal readonly record struct Window
{
    public Window(DateOnly first, DateOnly last)
    {
        if (first > last)
        {
            throw new EstimationException($"The window starts on {first:O}, after its end on {last:O}.");
        }

        (First, Last) = (first, last);
    }

    public DateOnly First { get; }

    public DateOnly Last { get; }

    /// <summary>The five years that end on 2021-03-31 are 2016-04-01 to 2021-03-31.</summary>
    public static Window Ending(DateOnly last, Duration length) => new(new Duration(0, 1).After(length.Negate().After(last)), last);

    public override string ToString() => $"{First:O} to {Last:O}";
}
