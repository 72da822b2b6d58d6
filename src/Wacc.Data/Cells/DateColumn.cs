using Wacc.Data.Grids;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Cells;

/// <summary>Gathers what a column's dates show about the order of day and month.</summary>
internal sealed class DateColumn(Grid grid, int column)
{
    // The first row of each kind, or -1.
    private int dayFirst = -1;
    private int monthFirst = -1;
    private int either = -1;
    private int serial = -1;
    private int written = -1;
    private int belowPivot = -1;
    private int abovePivot = -1;

    // Among dates such as 20-01-31: the steps from one to the next that change only the last part, and all steps.
    private DateOnly previous;
    private int yearOnly = -1;
    private int yearOnlySteps;
    private int steps;

    // Months such as 2009/10, whose number is that of the next year, and all dates.
    private int splitYear = -1;
    private int splitYears;
    private int count;

    public void Note(DateCell date, int row)
    {
        var isSplitYear = date.Period == Frequency.Monthly && date.DayFirst.Month == (date.DayFirst.Year + 1) % 100;
        Note(ref splitYear, isSplitYear, row);
        (splitYears, count) = (splitYears + (isSplitYear ? 1 : 0), count + 1);
        Note(ref dayFirst, date.MonthFirst == default, row);
        Note(ref monthFirst, date.DayFirst == default, row);
        Note(ref either, date.DayFirst != date.MonthFirst, row);
        Note(ref serial, date.Form == DateForm.Serial, row);
        Note(ref written, date.Form != DateForm.Serial, row);
        if (date.HasShortYear)
        {
            var year = Math.Max(date.DayFirst.Year, date.MonthFirst.Year) % 100;
            Note(ref belowPivot, year == DateCell.Pivot - 1, row);
            Note(ref abovePivot, year == DateCell.Pivot, row);
            var day = date.DayFirst == default ? date.MonthFirst : date.DayFirst;
            var isYearOnly =
                date.Period == Frequency.Daily
                && (day.Month, day.Day) == (previous.Month, previous.Day)
                && day != previous
                && grid[row, column] is [_, _, '-' or '/' or '.', _, _, '-' or '/' or '.', _, _, ..];
            Note(ref yearOnly, isYearOnly, row);
            (previous, yearOnlySteps, steps) = (day, yearOnlySteps + (isYearOnly ? 1 : 0), steps + 1);
        }
    }

    /// <summary>The clause decides; else a day above 12; else points, as in 01.02.2020, put the day first.</summary>
    public DateOrder Decide(DateOrder? clause)
    {
        Refuse(serial, written, "is not written like the date", "Write them alike.");
        Refuse(belowPivot, abovePivot, "may or may not be in the century of", "Write the years with four digits.");
        if (splitYears > 1 && splitYears * 2 > count && grid[splitYear, column] is [_, _, _, _, '/' or '-', _, _])
        {
            throw grid.Error(
                splitYear,
                column,
                $"{grid.Quote(splitYear, column)} looks like a financial year. Give each a date or a calendar year."
            );
        }

        if (clause is { } stated)
        {
            var (against, word) = stated == DateOrder.DayFirst ? (monthFirst, "day") : (dayFirst, "month");
            return against < 0
                ? stated
                : throw grid.Error(against, column, $"{grid.Quote(against, column)} is not a date under `dates {word} first`.");
        }

        if (yearOnlySteps * 3 >= steps && yearOnly >= 0 && previous is not ({ Month: 12, Day: 31 } or { Month: 1, Day: 1 }))
        {
            throw grid.Error(
                yearOnly,
                column,
                $"{grid.Quote(yearOnly, column)} may have its year first. "
                    + "Write the years with four digits, or add `dates day first` or `dates month first` to the data line."
            );
        }

        Refuse(monthFirst, dayFirst, "has its month first, unlike", "Correct one of them.");
        return monthFirst >= 0 ? DateOrder.MonthFirst
            : dayFirst >= 0 || either < 0 || grid[either, column][..3].Contains('.') ? DateOrder.DayFirst
            : throw grid.Error(
                either,
                column,
                $"{grid.Quote(either, column)} may have its day or its month first, and no other date tells which. "
                    + "Add `dates day first` or `dates month first` to the data line."
            );
    }

    private static void Note(ref int first, bool holds, int row) => first = first < 0 && holds ? row : first;

    private void Refuse(int row, int other, string relation, string remedy)
    {
        if (row >= 0 && other >= 0)
        {
            throw grid.Error(
                row,
                column,
                $"{grid.Quote(row, column)} {relation} {grid.Quote(other, column)} at {grid.Place(other, column)}. {remedy}"
            );
        }
    }
}
