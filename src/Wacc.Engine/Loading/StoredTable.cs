using Wacc.Data;
using Wacc.Estimation;
using Wacc.Language.Binding;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Loading;

/// <summary>A table from a file, in the kinds of the language.</summary>
internal sealed record StoredTable(IReadOnlyList<Field> Fields, TableValue Value, IReadOnlyList<DataWarning> Warnings)
{
    /// <param name="declared">The columns whose kinds are known. The first is the key.</param>
    public static StoredTable Read(DataFile file, string name, ReadOptions options, IReadOnlyList<Field>? declared)
    {
        var table = declared is null
            ? ReadBare(file, name, options)
            : file.ReadTable(options, declared.ToDictionary(field => field.Name, field => TypeOf(field.Kind)));
        if (declared is [var key, ..] && table.Columns.All(column => column.Name != key.Name))
        {
            throw new DataException(
                $"{name} has no column '{key.Name}', which names the rows. It has {string.Join(", ", table.Columns.Select(column => column.Name))}."
            );
        }

        List<DataColumn> columns =
        [
            .. table.Columns.Where(column => column.Name == declared?[0].Name),
            .. table.Columns.Where(column => column.Name != declared?[0].Name),
        ];
        var fields = columns.ConvertAll(column => new Field(
            column.Name,
            declared?.FirstOrDefault(field => field.Name == column.Name)?.Kind ?? KindOf(column)
        ));
        var cells = columns.Select(
            (column, i) =>
                new StoredColumn(
                    column.Name,
                    [
                        .. column.Cells.Select(
                            (cell, row) =>
                                Cell(cell, fields[i].Kind)
                                ?? throw new DataException(
                                    $"{name}, line {table.Lines[row]}: \"{cell}\" in '{column.Name}' is not {fields[i].Kind}."
                                )
                        ),
                    ]
                )
        );
        var value = TableValue.From([.. cells], (first, second) =>
            new DataException(
                first == second
                    ? $"{name}, line {table.Lines[second]}: '{columns[0].Name}' names the row, so it cannot be empty."
                    : $"{name}, lines {table.Lines[first]} and {table.Lines[second]}: two rows are named \"{columns[0].Cells[second]}\"."
            )
        );
        return new(fields, value, table.Warnings);
    }

    // Only a standard name tells that bare numbers are rates. A gearing of 53 is 53%: rates in a file are percent unless something says otherwise.
    private static DataTable ReadBare(DataFile file, string name, ReadOptions options)
    {
        var table = file.ReadTable(options with { Unit = null }, null);
        var rates = table
            .Columns.Where(column =>
                column.Type == CellType.Number
                && StandardName.Find(column.Name) is { IsRate: true }
                && (options.Unit is not null || column.Cells.Any(cell => cell is > 1.0))
            )
            .ToDictionary(column => column.Name, _ => CellType.Rate);
        if (
            rates.Count == 0
            && (options.Unit is null || (options.Unit == Unit.Decimals && table.Columns.All(column => column.Type != CellType.Rate)))
        )
        {
            return table;
        }

        table = file.ReadTable(options, rates);
        var doubtful = table.Columns.Skip(1).Where(column => MayBeRate(column, options.Unit)).Select(column => $"'{column.Name}'").ToList();
        var warning =
            $"{name} has rates with no sign, and nothing says which other columns are rates too: {Wording.List(doubtful)} will be read as written. "
            + "Declare the columns, as in `table(ticker: text, spread: rate)`, or head them like 'Spread (%)'.";
        return doubtful.Count == 0 ? table : table with { Warnings = [.. table.Warnings, new(warning)] };
    }

    private static bool MayBeRate(DataColumn column, Unit? unit) =>
        unit != Unit.Decimals
        && column.Type == CellType.Number
        && !column.Name.Contains("beta", StringComparison.Ordinal)
        && column.Cells.OfType<double>().All(cell => Math.Abs(cell) <= (unit == Unit.BasisPoints ? 10_000 : 100));

    private static CellType TypeOf(Kind kind) =>
        kind.Sort switch
        {
            Sort.Number => kind.IsRate ? CellType.Rate : CellType.Number,
            Sort.Date => CellType.Date,
            Sort.Boolean => CellType.Boolean,
            _ => CellType.Text,
        };

    private static Kind KindOf(DataColumn column) =>
        column.Type switch
        {
            CellType.Number => Kind.Number,
            CellType.Rate => Kind.Rate,
            CellType.Date => Kind.Date,
            CellType.Boolean => Kind.Boolean,
            _ => TableLiteral.HoldsRatings(column.Name, column.Cells.OfType<string>()) ? Kind.Rating : Kind.Text,
        };

    private static Value? Cell(object? cell, Kind kind) =>
        cell switch
        {
            null => Blank.Cell,
            double number => new NumberValue(number),
            DateOnly date => new DateValue(date),
            bool truth => BooleanValue.Of(truth),
            string text when kind.Sort == Sort.Rating => Rating.TryParse(text, out var rating) ? new RatingValue(rating) : null,
            string text when kind.Fits(Sort.Text) => new TextValue(text),
            _ => null,
        };
}
