using Wacc.Language.Values;
using Wacc.Reports.Documents;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Pages;

/// <summary>A sheet that is filled from top to bottom. Its title and the alarm stay in view.</summary>
internal sealed class Page
{
    public const int FirstRow = 3;

    /// <param name="holds">The cell that says whether the workbook still follows the script.</param>
    /// <param name="widths">Of the first columns, in characters.</param>
    public Page(string name, string title, Slot holds, params double[] widths)
    {
        Sheet = new(name) { PinnedRows = FirstRow - 1 };
        Sheet.Put(1, 1, Slot.Text(title, Look.Title));
        var alarm = Term.Literal(
            new TextValue(
                "DO NOT RELY ON THESE FIGURES: an input has changed in a way that the workbook cannot follow. See the sheet Checks."
            )
        );
        Sheet.Put(2, 1, new(Blank.Cell, Look.Alarm, Term.Fill("IF({0},\"\",{1})", null, Term.Of(holds), alarm)));
        foreach (var (index, width) in widths.Index())
        {
            Sheet.Widen(index + 1, width);
        }
    }

    public Sheet Sheet { get; }

    /// <summary>The next free row.</summary>
    public int Row { get; set; } = FirstRow;

    public void Add(params IEnumerable<Slot?> cells) => Sheet.PutRow(Row++, cells);

    /// <param name="headings">One that ends in a space stands over numbers.</param>
    public void AddHeadings(params string[] headings) =>
        Add(headings.Select(heading => Slot.Text(heading.TrimEnd(), heading.EndsWith(' ') ? Look.NumberHeading : Look.Heading)));

    public void AddSection(string title)
    {
        Row++;
        Add(Slot.Text(title, Look.Section));
    }

    /// <summary>Text across the columns, broken into rows here, since a spreadsheet does not fit a row to merged cells.</summary>
    public void AddRemark(string text, int width = 130) => PlainText.Wrap(text, width).ForEach(line => Add(Slot.Text(line, Look.Remark)));
}
