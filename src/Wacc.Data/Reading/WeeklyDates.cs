using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Reading;

/// <summary>Rows dated Saturday to Monday are taken to start their week, as price vendors write them, unless a clause says that they end it.</summary>
internal static class WeeklyDates
{
    public static Observations Settle(Observations series, WeekDating? clause)
    {
        var day = Spacing.Commonest(series.Dates);
        switch (clause, day)
        {
            case (null, DayOfWeek.Saturday or DayOfWeek.Sunday):
                series.Warnings.Add(
                    new(
                        $"{series.Grid.Name}: weekly values dated on a {day} were taken to start their week, and to hold the close of the Friday after. "
                            + "Add `weeks starting` to the data line if so, or `weeks ending` if they close the week before."
                    )
                );
                return series;
            case (WeekDating.Ending, DayOfWeek.Saturday or DayOfWeek.Sunday):
                return series with { Dates = Array.ConvertAll(series.Dates, FridayIfWeekend) };
            case (WeekDating.Ending, DayOfWeek.Monday):
                return series with { WeekEnd = day };
            case (WeekDating.Starting, > DayOfWeek.Monday and < DayOfWeek.Saturday):
                throw new DataException(
                    $"{series.Grid.Name}: `weeks starting` needs rows dated on a Saturday, Sunday or Monday, and these are dated on a {day}."
                );
            default:
                return series;
        }
    }

    private static DateOnly FridayIfWeekend(DateOnly date) =>
        DateOnly.FromDayNumber(
            Math.Max(
                0,
                date.DayNumber
                    - date.DayOfWeek switch
                    {
                        DayOfWeek.Saturday => 1,
                        DayOfWeek.Sunday => 2,
                        _ => 0,
                    }
            )
        );
}
