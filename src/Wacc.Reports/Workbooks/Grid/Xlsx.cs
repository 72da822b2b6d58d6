using System.Globalization;
using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Wacc.Language.Values;
using BooleanValue = Wacc.Language.Values.BooleanValue;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>Writes sheets as an Office Open XML file, each formula with its value. The same sheets give the same bytes.</summary>
internal sealed class Xlsx(IReadOnlyList<Sheet> sheets, IReadOnlyDictionary<Area, string> names)
{
    private const uint A4 = 9;
    private static readonly DateTimeOffset ZipEpoch = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private readonly XlsxStyles styles = new();
    private readonly OrderedDictionary<string, int> texts = [];

    public void Write(Stream output)
    {
        using var package = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(package, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            document.ChangeIdOfPart(book, "book");
            foreach (var sheet in sheets)
            {
                book.AddNewPart<WorksheetPart>(sheet.Name).Worksheet = Worksheet(sheet);
            }

            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = styles.Build();
            book.AddNewPart<SharedStringTablePart>("texts").SharedStringTable = new(
                texts.Keys.Select(text => new X.SharedStringItem(new X.Text(text) { Space = SpaceProcessingModeValues.Preserve }))
            );
            book.Workbook = new(
                new X.BookViews(new X.WorkbookView()),
                new X.Sheets(
                    sheets.Select(
                        (sheet, i) =>
                            new X.Sheet
                            {
                                Name = sheet.Name,
                                SheetId = (uint)i + 1,
                                Id = sheet.Name,
                            }
                    )
                ),
                new X.DefinedNames(
                    names
                        .OrderBy(name => name.Value, StringComparer.OrdinalIgnoreCase)
                        .Select(name => new X.DefinedName(name.Key.Address(null)) { Name = name.Value })
                ),
                new X.CalculationProperties { FullCalculationOnLoad = true }
            );
        }

        CopyUndated(package, output);
    }

    // The library stamps each part with the time.
    private static void CopyUndated(Stream package, Stream output)
    {
        using var source = new ZipArchive(package, ZipArchiveMode.Read);
        using var target = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in source.Entries.OrderBy(part => part.FullName, StringComparer.Ordinal))
        {
            var copy = target.CreateEntry(part.FullName);
            copy.LastWriteTime = ZipEpoch;
            using Stream from = part.Open(),
                to = copy.Open();
            from.CopyTo(to);
        }
    }

    private X.Worksheet Worksheet(Sheet sheet) =>
        new(
            new X.SheetProperties(new X.PageSetupProperties { FitToPage = sheet.FitsPage }),
            new X.SheetViews(
                new X.SheetView(
                    new X.Pane
                    {
                        VerticalSplit = sheet.PinnedRows,
                        TopLeftCell = Area.Address(sheet.PinnedRows + 1, 1),
                        ActivePane = X.PaneValues.BottomLeft,
                        State = X.PaneStateValues.Frozen,
                    }
                )
                {
                    WorkbookViewId = 0,
                    ShowGridLines = false,
                }
            ),
            new X.Columns(
                sheet.Widths.Select(width => new X.Column
                {
                    Min = (uint)width.Key,
                    Max = (uint)width.Key,
                    Width = width.Value,
                    CustomWidth = true,
                })
            ),
            new X.SheetData(
                sheet
                    .Cells.GroupBy(cell => cell.Row)
                    .OrderBy(row => row.Key)
                    .Select(row => new X.Row(row.OrderBy(cell => cell.Column).Select(Cell))
                    {
                        RowIndex = (uint)row.Key,
                        Height = sheet.HeightOf(row),
                        CustomHeight = true,
                    })
            ),
            new X.PageMargins
            {
                Left = 0.6,
                Right = 0.6,
                Top = 0.6,
                Bottom = 0.7,
                Header = 0.3,
                Footer = 0.3,
            },
            new X.PageSetup
            {
                PaperSize = A4,
                Orientation = X.OrientationValues.Landscape,
                FitToHeight = 0,
            },
            new X.HeaderFooter(new X.OddFooter("&L&A&R&P"))
        );

    private X.Cell Cell(Slot slot)
    {
        var cell = new X.Cell { CellReference = Area.Address(slot.Row, slot.Column), StyleIndex = styles.IndexOf(slot) };
        if (slot.Formula is { } formula)
        {
            cell.CellFormula = new(formula.Write(area => names.GetValueOrDefault(area) ?? area.Address(slot.Sheet)));
        }
        else if (slot.Value is Blank)
        {
            return cell;
        }

        var (type, text) = slot.Value switch
        {
            null => (X.CellValues.Error, "#N/A"),
            BooleanValue truth => (X.CellValues.Boolean, truth.IsTrue ? "1" : "0"),
            var value when Stored.Number(value) is { } number => (X.CellValues.Number, number.ToString("R", CultureInfo.InvariantCulture)),
            var value when slot.Formula is not null => (X.CellValues.String, Stored.Escaped(Stored.Text(value))),
            var value => (X.CellValues.SharedString, Shared(Stored.Escaped(Stored.Text(value)))),
        };
        (cell.DataType, cell.CellValue) = (type, new(text));
        return cell;
    }

    private string Shared(string text)
    {
        texts.TryAdd(text, texts.Count);
        return texts[text].ToString(CultureInfo.InvariantCulture);
    }
}
