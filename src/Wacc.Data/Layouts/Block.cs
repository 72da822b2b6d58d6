using Wacc.Data.Cells;
using Wacc.Data.Grids;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Layouts;

/// <summary>A rectangle of a grid with one column of dates and one header.</summary>
/// <param name="Right">One past the last column.</param>
/// <param name="Header">The rows of headings, from the top; none if the file has no header.</param>
/// <param name="Rows">The rows with a date, and those that hold numbers and should have had one.</param>
/// <param name="Title">The line of text above the header, which tells stacked tables apart.</param>
/// <param name="MixesPeriods">Whether the rows name periods of different lengths.</param>
/// <param name="Order">What all the dates show about day and month.</param>
internal sealed record Block(
    Grid Grid,
    int DateColumn,
    int Left,
    int Right,
    int[] Header,
    int[] Rows,
    string Title,
    bool MixesPeriods,
    DateColumn Order
)
{
    /// <summary>The row of the header that names the date column, if any does.</summary>
    public int MainRow { get; } =
        Array.FindLastIndex(Header, row => Headings.IsDate(Grid.Text(row, DateColumn))) is >= 0 and var at ? Header[at] : -1;

    /// <summary>The row of the header that data rows must not outgrow.</summary>
    public int WidestHeader => MainRow >= 0 && Grid.FirstFilled(MainRow, DateColumn + 1) >= 0 ? MainRow : Header.MaxBy(Grid.Width);

    public string Heading(int column) => Header.Length == 0 ? "" : Grid.Text(MainRow >= 0 ? MainRow : Header[^1], column);

    /// <summary>The columns of month or quarter, and of day, that follow a column of years.</summary>
    public int DateParts() =>
        !Grid.IsTurned && Headings.IsYear(Heading(DateColumn)) && IsPartOfYear(DateColumn + 1)
            ? (Headings.IsDay(Heading(DateColumn + 2)) ? 2 : 1)
        : Rows.Length > 1 && Grid[Rows[0], DateColumn].Length == 4 && NamesPartOfYear(Rows[0]) && NamesPartOfYear(Rows[1]) ? 1
        : 0;

    public DateCell DateAt(int row, int parts) =>
        parts == 0 ? DateCell.Parse(Grid[row, DateColumn])
        : parts == 1 && Grid.IsEmpty(row, DateColumn) ? UnderYearAbove(row)
        : InYear(Grid[row, DateColumn], row, parts);

    private DateCell InYear(ReadOnlySpan<char> year, int row, int parts = 1)
    {
        var part = Grid[row, DateColumn + 1];
        var letter = part is [>= '1' and <= '4'] && Headings.IsQuarter(Heading(DateColumn + 1)) ? "Q" : "";
        return part.IsEmpty ? default : DateCell.Parse($"{year} {letter}{part} {(parts == 2 ? Grid[row, DateColumn + 2] : "")}".TrimEnd());
    }

    /// <summary>A year that is written once holds for the rows below, while their months or quarters follow on without a break.</summary>
    private DateCell UnderYearAbove(int row)
    {
        var top = row;
        while (top > 0 && row - top < 11 && Grid.IsEmpty(top, DateColumn))
        {
            top--;
        }

        var (first, date) = (InYear(Grid[top, DateColumn], top), InYear(Grid[top, DateColumn], row));
        var months = (row - top) * (date.Period == Frequency.Quarterly ? 3 : 1);
        return first.IsDate && first.Period == date.Period && Math.Abs(date.DayFirst.Month - first.DayFirst.Month) == months
            ? date
            : default;
    }

    private bool IsPartOfYear(int column) => Headings.IsMonth(Heading(column)) || Headings.IsQuarter(Heading(column));

    /// <summary>Statistical offices give a column of month names no heading. Under one, "MAR" may be a country or a ticker.</summary>
    private bool NamesPartOfYear(int row) =>
        Heading(DateColumn + 1).Length == 0
        && Grid.Text(row, DateColumn + 1).Any(char.IsLetter)
        && InYear("2000", row).Period is Frequency.Monthly or Frequency.Quarterly;
}
