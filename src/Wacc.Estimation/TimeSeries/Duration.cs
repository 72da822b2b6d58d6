namespace Wacc.Estimation.TimeSeries;

/// <summary>A length of time in calendar months or in days, so that 60 months equals 5 years and 2 weeks equals 14 days.</summary>
internal readonly record struct Duration(int Months, int Days)
{
    /// <summary>The length in years of twelve months or 365.25 days.</summary>
    public double Years => (Months / 12.0) + (Days / 365.25);

    public Duration Negate() => new(-Months, -Days);

    /// <summary>The date this long after another. A month end stays a month end.</summary>
    public DateOnly After(DateOnly date)
    {
        try
        {
            var moved = date.AddMonths(Months);
            if (date.Day == DateTime.DaysInMonth(date.Year, date.Month))
            {
                moved = new(moved.Year, moved.Month, DateTime.DaysInMonth(moved.Year, moved.Month));
            }

            return moved.AddDays(Days);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new EstimationException($"{this} from {date:O} lies outside the calendar.");
        }
    }

    public override string ToString() =>
        (Months, Days) switch
        {
            (0, _) => Days != 0 && Days % 7 == 0 ? Count(Days / 7, "week") : Count(Days, "day"),
            (_, 0) => Months % 12 == 0 ? Count(Months / 12, "year") : Count(Months, "month"),
            _ => $"{new Duration(Months, 0)} + {new Duration(0, Days)}",
        };

    private static string Count(int count, string unit) => FormattableString.Invariant($"{count} {unit}{(count == 1 ? "" : "s")}");
}
