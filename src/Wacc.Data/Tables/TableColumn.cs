using Wacc.Data.Cells;
using Wacc.Data.Grids;

namespace Wacc.Data.Tables;

/// <summary>Reads one column of a table as a declared or inferred type.</summary>
internal sealed class TableColumn(Grid grid, TableShape shape, int column, string name, ReadOptions options)
{
    private readonly int[] rows = shape.Rows;
    private readonly string heading = grid.Text(shape.Header, column);

    public DataColumn Read(CellType type) =>
        type switch
        {
            CellType.Text => new(name, type, Array.ConvertAll(rows, Text)),
            CellType.Boolean => new(
                name,
                type,
                Array.ConvertAll(rows, row => IsMissing(row) ? null : (object?)Truth(row) ?? throw Not(row, "true or false"))
            ),
            CellType.Date => ReadDates(),
            _ => ReadNumbers(type),
        };

    /// <summary>A column that is mostly numbers is one of numbers, and its other cells are mistakes.</summary>
    /// <param name="isFirst">The first column is the key, where 7203 may stand among other tickers.</param>
    /// <param name="mayBeUnused">If so, a column that does not read as its likely type is text, and no error.</param>
    public DataColumn Infer(bool isFirst, bool mayBeUnused)
    {
        var filled = Array.FindAll(rows, row => !IsMissing(row));
        var numbers = filled.Count(row => Numeral.Parse(grid[row, column]).IsNumber);
        var dates = filled.Count(row =>
            DateCell.Parse(grid[row, column]) is { Form: DateForm.Plain, Period: Estimation.TimeSeries.Frequency.Daily }
        );
        var isCode = filled.Any(row => grid[row, column] is ['0', _, ..] and var cell && !cell.ContainsAnyExceptInRange('0', '9'));
        try
        {
            return isCode || (isFirst && numbers > 0 && numbers < filled.Length) ? Read(CellType.Text)
                : numbers * 2 >= filled.Length ? ReadNumbers(null)
                : dates * 2 > filled.Length ? ReadDates()
                : Read(filled.All(row => grid[row, column].Length > 1 && Truth(row) is not null) ? CellType.Boolean : CellType.Text);
        }
        catch (DataException fault) when (mayBeUnused)
        {
            shape.Warnings.Add(new($"{fault.Message} The column '{name}' was read as text."));
            return Read(CellType.Text);
        }
    }

    private DataColumn ReadNumbers(CellType? declared)
    {
        var headed = HeadedUnit(declared);
        var clause = declared == CellType.Rate ? options.Unit : null;
        var numbers = NumberColumn.Read(grid, rows, column, heading, options.DecimalMark, headed ?? options.Unit, isSeries: false);
        var unit = numbers.Unit ?? headed ?? clause ?? (declared == CellType.Rate ? AssumedUnit(numbers.Values) : null);
        var cells = Array.ConvertAll(numbers.Values, value =>
            double.IsNaN(value) ? null : (object?)(unit is { } known ? Units.ToFraction(value, known) : value)
        );
        return new(name, declared ?? (unit is null ? CellType.Number : CellType.Rate), cells);
    }

    /// <summary>A unit that stays in the name, as in spread_bp, scales only a declared rate: a script may scale such a number itself.</summary>
    private Unit? HeadedUnit(CellType? declared)
    {
        var stated = declared == CellType.Rate || Units.StatedIn(name) is null ? Units.StatedIn(heading) : null;
        return stated ?? (shape.UnitRow >= 0 ? Units.StatedIn(grid.Text(shape.UnitRow, column)) : null);
    }

    private Unit AssumedUnit(double[] values) =>
        Array.FindIndex(values, value => Math.Abs(value) > 0) is >= 0 and var at && !Array.Exists(values, value => Math.Abs(value) > 1)
            ? throw grid.Error(
                rows[at],
                column,
                $"{grid.Quote(rows[at], column)} in {Words.Quote(heading)} may be a fraction or a percentage. "
                    + "Add `in decimals` or `in percent` to the data line, or write the % signs."
            )
            : Unit.Percent;

    private DataColumn ReadDates()
    {
        var evidence = new DateColumn(grid, column);
        var dates = Array.ConvertAll(rows, row => DateCell.Parse(grid[row, column]));
        for (var i = 0; i < rows.Length; i++)
        {
            if (!IsMissing(rows[i]))
            {
                evidence.Note(dates[i].IsDate ? dates[i] : throw Not(rows[i], "a date"), rows[i]);
            }
        }

        var isDayFirst = evidence.Decide(options.DateOrder) == DateOrder.DayFirst;
        return new(
            name,
            CellType.Date,
            Array.ConvertAll(dates, date => date.IsDate ? (object?)(isDayFirst ? date.DayFirst : date.MonthFirst) : null)
        );
    }

    /// <summary>NA is a country and a ticker, so text has fewer marks for "missing" than numbers have.</summary>
    private object? Text(int row) =>
        grid[row, column] is [] or "-" or "–" or "n/a" or "N/A" or "n.a." or ['#', 'N', '/', 'A', ..]
            ? null
            : grid.Text(row, column).Replace('\u00A0', ' ');

    private bool IsMissing(int row) => Numeral.IsMissing(grid[row, column]) && grid[row, column] is not ("x" or "X");

    private bool? Truth(int row) =>
        Words.Squash(grid[row, column]) switch
        {
            "true"
            or "yes"
            or "y"
            or "1"
            or "x"
            or "wahr"
            or "ja"
            or "vrai"
            or "oui"
            or "si"
            or "vero"
            or "verdadero"
            or "tak"
            or "prawda" => true,
            "false" or "no" or "n" or "0" or "falsch" or "nein" or "faux" or "non" or "falso" or "nie" or "falsz" or "nee" => false,
            _ => null,
        };

    private DataException Not(int row, string what) =>
        grid.Error(row, column, $"{grid.Quote(row, column)} in {Words.Quote(heading)} is not {what}.");
}
