using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Pages;

/// <summary>Sheets of blocks: tables one below the other, and long series side by side.</summary>
internal static class BlockPages
{
    private const int MostColumnsOnPage = 16,
        TitleRows = 3;

    public static Sheet Stacked(string name, string title, Slot holds, IEnumerable<Block> blocks)
    {
        var page = new Page(name, title, holds, 12) { Row = Page.FirstRow - 1 };
        foreach (var block in blocks.Where(block => block.Filled.Count > 0))
        {
            page.AddSection(block.Title);
            block.Remarks.ForEach(remark => page.AddRemark(remark));
            page.Row = Put(page.Sheet, block, page.Row, 1);
        }

        page.Sheet.FitsPage = page.Sheet.Widths.Count <= MostColumnsOnPage;
        return page.Sheet;
    }

    public static Sheet SideBySide(string name, string title, Slot holds, IEnumerable<Block> blocks)
    {
        var sheet = new Page(name, title, holds, 12).Sheet;
        var column = 1;
        foreach (var block in blocks.Where(block => block.Filled.Count > 0))
        {
            // Remarks are wrapped to end before the next block, which would cut them off.
            var width = block.Filled.Count;
            sheet.Put(Page.FirstRow, column, Slot.Text(block.Title, Look.Section));
            var remarks = block.Remarks.SelectMany(remark => Documents.PlainText.Wrap(remark, width > 2 ? 80 : 44)).ToList();
            foreach (
                var (index, remark) in remarks
                    .Take(TitleRows - 1)
                    .Append(string.Join(' ', remarks.Skip(TitleRows - 1)))
                    .Index()
                    .Where(remark => remark.Item != "")
            )
            {
                sheet.Put(Page.FirstRow + 1 + index, column, Slot.Text(remark, Look.Remark));
            }

            Put(sheet, block, Page.FirstRow + TitleRows + 1, column);
            sheet.Widen(column + width, width > 2 ? 3 : 12);
            column += width + 1;
        }

        (sheet.PinnedRows, sheet.FitsPage) = (Page.FirstRow + TitleRows + 1, sheet.Widths.Count <= MostColumnsOnPage);
        return sheet;
    }

    /// <summary>Puts the headings and the cells, and returns the row after them.</summary>
    private static int Put(Sheet sheet, Block block, int top, int left)
    {
        var strips = block.Filled;
        var rows = strips
            .SelectMany(strip => strip.Cells.Keys)
            .Distinct()
            .Order()
            .Index()
            .ToDictionary(row => row.Item, row => top + 1 + row.Index);
        foreach (var (index, strip) in strips.Index())
        {
            var cells = strip.Cells.Values.ToList();
            var (format, isText) = (
                NumberFormats.For(strip.Kind, cells),
                cells.TrueForAll(cell => cell.Look == Look.Label || cell.Value is TextValue or RatingValue or Blank)
            );
            sheet.Put(top, left + index, Slot.Text(strip.Heading.Replace('_', ' '), isText ? Look.Heading : Look.NumberHeading));
            foreach (var (row, cell) in strip.Cells)
            {
                sheet.Put(rows[row], left + index, cell).Format = format;
            }

            var longest = cells.Max(cell =>
                cell.Value switch
                {
                    NumberValue number => (int)(Math.Log10(Math.Abs(number.Number) + 1) * 4 / 3) + 7,
                    null => 0,
                    var value => Stored.Text(value).Length,
                }
            );
            sheet.Widen(left + index, Math.Clamp(Math.Max(longest, strip.Heading.Split('_', ' ').Max(word => word.Length)) + 4, 12, 44));
        }

        return top + 1 + rows.Count;
    }
}
