using Wacc.Data.Cells;
using Wacc.Data.Files;
using Wacc.Data.Grids;
using Wacc.Data.Layouts;

namespace Wacc.Data.Tables;

/// <summary>Reads a grid as a table with named, typed columns.</summary>
internal static class TableReader
{
    public static DataTable Read(Grid grid, ReadOptions options, IReadOnlyDictionary<string, CellType> declared)
    {
        Limits.Check((long)grid.Rows * grid.Columns, Limits.TableCells, grid.Name, "cells in a table");
        var shape = TableShape.Find(grid, declared);
        if (options.Column is not null)
        {
            throw new DataException($"{grid.Name} is read as a table, with all its columns. Leave out `column`.");
        }

        if (shape.Rows.Length == 0)
        {
            throw grid.Error(shape.Header, 0, "the table has a header but no rows.");
        }

        Array.ForEach(shape.Rows, row => RowWidths.RefuseLong(grid, row, shape.Header));
        var columns = new List<DataColumn>();
        foreach (var (column, name) in Names(grid, shape, declared))
        {
            var reader = new TableColumn(grid, shape, column, name, options);
            columns.Add(
                declared.TryGetValue(name, out var type)
                    ? reader.Read(type)
                    : reader.Infer(columns.Count == 0, mayBeUnused: declared.Count > 0)
            );
        }

        if (options.Unit is { } unit && !columns.Exists(column => column.Type == CellType.Rate))
        {
            throw new DataException(
                $"{grid.Name}: `{Units.Clause(unit)}` applies to no column, since none is known to hold rates. "
                    + "Declare them, as in `table(ticker: text, gearing: rate)`, or head them like 'Gearing (%)'."
            );
        }

        WarnOfGuessedEncoding(grid, shape, columns);
        return new(columns, Array.ConvertAll(shape.Rows, row => grid.Line(row)), shape.Warnings);
    }

    /// <summary>What is in brackets stays in a name only where it tells two columns apart.</summary>
    private static List<(int Column, string Name)> Names(Grid grid, TableShape shape, IReadOnlyDictionary<string, CellType> declared)
    {
        var headings = Enumerable.Range(0, grid.Columns).Select(column => grid.Text(shape.Header, column)).ToList();
        var plain = headings.ConvertAll(heading => ColumnNames.Declared(heading, declared.Keys) ?? ColumnNames.Short(heading));
        var namesakes = plain.ToLookup(name => name);
        var (names, taken) = (new List<(int, string)>(), new Dictionary<string, string>());
        for (var column = 0; column < headings.Count; column++)
        {
            var name = namesakes[plain[column]].Count() > 1 ? ColumnNames.Full(headings[column]) : plain[column];
            if (name.Length == 0 && Array.TrueForAll(shape.Rows, row => grid[row, column].IsEmpty))
            {
                continue;
            }

            name = name.Length == 0 ? $"column_{column + 1}" : name;
            if (!taken.TryAdd(name, headings[column]))
            {
                throw grid.Error(
                    shape.Header,
                    column,
                    $"{Words.Quote(taken[name])} and {Words.Quote(headings[column])} both name the column '{name}'. Rename one."
                );
            }

            names.Add((column, name));
        }

        return names;
    }

    private static void WarnOfGuessedEncoding(Grid grid, TableShape shape, List<DataColumn> columns)
    {
        if (
            grid.EncodingGuessed
            && columns.SelectMany(column => column.Cells).OfType<string>().FirstOrDefault(text => !System.Text.Ascii.IsValid(text))
                is { } sample
        )
        {
            shape.Warnings.Add(
                new(
                    $"{grid.Name} is not UTF-8 and was read as windows-1252. If {Words.Quote(sample)} looks wrong, "
                        + "add a clause such as `encoding \"windows-1250\"` to the data line."
                )
            );
        }
    }
}
