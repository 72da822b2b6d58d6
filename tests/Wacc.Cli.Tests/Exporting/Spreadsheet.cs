using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;

namespace Wacc.Cli.Tests.Exporting;

/// <summary>An xlsx file, read as any other program would: by sheet, address and defined name.</summary>
internal sealed class Spreadsheet : IDisposable
{
    private readonly MemoryStream bytes = new();
    private readonly SpreadsheetDocument document;
    private readonly string[] texts;

    public Spreadsheet(string path)
    {
        bytes.Write(File.ReadAllBytes(path));
        document = SpreadsheetDocument.Open(bytes, isEditable: true);
        var book = document.WorkbookPart!;
        texts = [.. book.SharedStringTablePart!.SharedStringTable!.Select(item => item.InnerText)];
        Names = book.Workbook!.Descendants<DefinedName>()
            .Where(name => name.LocalSheetId is null)
            .ToDictionary(name => name.Name!.Value!, name => name.Text.Replace("$", "", StringComparison.Ordinal));
        Cells = book
            .Workbook.Descendants<Sheet>()
            .SelectMany(sheet =>
                ((WorksheetPart)book.GetPartById(sheet.Id!))
                    .Worksheet!.Descendants<Cell>()
                    .Select(cell => ($"{sheet.Name}!{cell.CellReference}", cell))
            )
            .ToDictionary();
    }

    /// <summary>The address of each name, as in <c>Inputs!B4</c>.</summary>
    public Dictionary<string, string> Names { get; }

    public Dictionary<string, Cell> Cells { get; }

    public IEnumerable<string> Formulas => Cells.Values.Select(cell => cell.CellFormula?.Text).OfType<string>();

    public IEnumerable<string> Texts => texts;

    public IEnumerable<string> SchemaFaults =>
        new OpenXmlValidator().Validate(document).Select(fault => $"{fault.Path?.XPath}: {fault.Description}");

    /// <summary>A double, a bool or a string, which for an error is its symbol.</summary>
    /// <param name="place">A name or an address.</param>
    public object this[string place] =>
        Cells.GetValueOrDefault(Names.GetValueOrDefault(place, place)) is { CellValue.Text: var text } cell
            ? cell.DataType?.InnerText switch
            {
                "s" => texts[int.Parse(text, CultureInfo.InvariantCulture)],
                "b" => text == "1",
                "str" or "e" => text,
                _ => double.Parse(text, CultureInfo.InvariantCulture),
            }
            : "";

    /// <summary>LibreOffice may save a truth value as a number.</summary>
    public static bool Agree(object expected, object actual) =>
        (expected, actual) switch
        {
            (double a, double b) => Math.Abs(a - b) <= 1e-9 * Math.Max(1, Math.Abs(a)),
            (bool truth, double number) => number == (truth ? 1 : 0),
            (string and ['#', ..], string and ['#', ..]) => true,
            _ => expected.Equals(actual),
        };

    public string? FormulaOf(string name) => Cells[Names[name]].CellFormula?.Text;

    /// <summary>The address of a named column's cell, counted from 0.</summary>
    public string RowOf(string name, int index)
    {
        var first = Names[name].Split(':')[0];
        var column = first.TrimEnd("0123456789".ToCharArray());
        return column + (int.Parse(first[column.Length..], CultureInfo.InvariantCulture) + index).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Types a value into an input. Null clears it.</summary>
    public void Type(string place, object? value)
    {
        var cell = Cells[Names.GetValueOrDefault(place, place)];
        Assert.Null(cell.CellFormula);
        cell.RemoveAllChildren();
        cell.DataType = value switch
        {
            string => CellValues.InlineString,
            bool => CellValues.Boolean,
            _ => CellValues.Number,
        };
        cell.Append(
            value switch
            {
                null => [],
                string text => [new InlineString(new Text(text))],
                bool truth => [new CellValue(truth ? 1 : 0)],
                _ => [new CellValue((double)value)],
            }
        );
    }

    /// <summary>Saves it with no formula's value, since LibreOffice would trust those.</summary>
    public void SaveStripped(string path)
    {
        foreach (var cell in Cells.Values.Where(cell => cell.CellFormula is not null))
        {
            (cell.CellValue, cell.DataType) = (null, null);
        }

        document.Save();
        document.Clone(path).Dispose();
    }

    public void Dispose()
    {
        document.Dispose();
        bytes.Dispose();
    }
}
