using System.Globalization;

namespace Wacc.Reports.Documents;

/// <summary>RFC 4180 CSV. Text that a spreadsheet would take for a formula gets an apostrophe in front.</summary>
internal static class Csv
{
    public static string Of(Table table) =>
        string.Concat(
            table
                .Rows.Prepend([.. table.Columns.Select(column => new Cell(column.Heading))])
                .Select(row => string.Join(',', row.Select(Field)) + "\n")
        );

    public static bool LooksLikeFormula(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..];

    private static string Field(Cell cell)
    {
        if (cell.Number is { } number)
        {
            return number.ToString("R", CultureInfo.InvariantCulture);
        }

        var text = PlainText.Safe(cell.Text);
        text = LooksLikeFormula(text) ? "'" + text : text;

        // A semicolon separates fields where the decimal mark is a comma.
        return text.AsSpan().IndexOfAny(',', '"', ';') >= 0 ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
