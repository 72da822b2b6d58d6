using System.Globalization;
using System.Text;
using ExcelDataReader;
using Wacc.Data.Files;

namespace Wacc.Data.Grids;

/// <summary>Reads the stored values of xlsx, xlsb and xls workbooks. Formulas are not recalculated.</summary>
internal static class Workbooks
{
    public static bool IsOldWorkbook(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Read(byte[] bytes, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            Limits.Check(reader.ResultsCount, Limits.Parts, name, "sheets");
            var sheets = new List<Sheet>();
            var (cells, characters) = (0L, 0L);
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                Limits.Check(cells += (long)reader.RowCount * Math.Max(reader.FieldCount, 1), Limits.Cells, name, "cells");
                var builder = ReadSheet(reader, reader.ResultsCount == 1 ? name : $"{name}, sheet \"{reader.Name}\"");
                Limits.Check(characters += builder.Length, Limits.Bytes, name, "characters");
                sheets.Add(new(reader.Name ?? "", builder.Build, hidden: reader.VisibleState is not (null or "visible")));
            }

            return sheets.Count > 0 ? sheets : throw new DataException($"{name} has no worksheets.");
        }
        catch (OutOfMemoryException)
        {
            throw new DataException($"{name} is too large: its sheets do not fit in memory.");
        }
        catch (Exception e) when (e is not DataException)
        {
            // The library reports a damaged file with whatever exception its parsing happens to meet.
            throw new DataException($"{name} is not a readable workbook: it is damaged, or protected by a password. {e.Message}");
        }
    }

    private static GridBuilder ReadSheet(IExcelDataReader reader, string name)
    {
        var grid = new GridBuilder(name, separator: null);
        for (var line = 1; reader.Read(); line++)
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.GetValue(width - 1) is null && reader.GetCellError(width - 1) is null)
            {
                width--;
            }

            for (var column = 0; column < width; column++)
            {
                Add(grid, reader, column);
            }

            grid.EndRow(line);
        }

        return grid;
    }

    private static void Add(GridBuilder grid, IExcelDataReader reader, int column)
    {
        var value = reader.GetValue(column);
        var text = value switch
        {
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            null => reader.GetCellError(column) switch
            {
                null => "",
                CellError.NA => "#N/A",
                CellError.DIV0 => "#DIV/0!",
                var error => $"#{error}!",
            },
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
        var isNumber = value is double or int;
        var isPercent = isNumber && IsPercent(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture));
        grid.Add(
            text,
            isPercent ? Stored.Percentage
                : isNumber ? Stored.Number
                : Stored.Text
        );
    }

    /// <summary>A percent sign that is quoted or escaped is mere text, and does not multiply by 100.</summary>
    private static bool IsPercent(string? format) =>
        format?.IndexOf('%') is >= 0 and var at
        && format.AsSpan(0, at) is var before
        && before.Count('"') % 2 == 0
        && before is not [.., '\\' or '_'];
}
