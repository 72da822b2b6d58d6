using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;
using Wacc.Reports.Workbooks.Translation;

namespace Wacc.Reports.Workbooks.Pages;

/// <summary>The conditions under which the workbook follows the script, and the one cell that every sheet's alarm reads.</summary>
internal static class ChecksPage
{
    // A range may have a name of sixty characters, and a formula 8,192.
    private const int RangesInCheck = 100;

    /// <summary>Adds the checks that watch a whole sheet, once it is laid out.</summary>
    public static void Watch(Checks checks, Sheet sheet)
    {
        foreach (var runs in Runs(sheet.Cells.Where(cell => cell.IsInput && Stored.Number(cell.Value) is not null)).Chunk(RangesInCheck))
        {
            checks.StillNumbers(runs, runs.Sum(run => run.Last.Row - run.First.Row + 1), sheet.Name);
        }

        foreach (var runs in Runs(sheet.Cells.Where(cell => cell is { IsInput: true, Value: BooleanValue })).Chunk(RangesInCheck / 2))
        {
            checks.StillTruths(runs, sheet.Name);
        }

        if (
            sheet.Name is "Calculation" or "Tables"
            && sheet.Cells.Where(cell => cell.Row >= Page.FirstRow).ToList() is { Count: > 0 } cells
            && cells.Exists(cell => cell.Formula is not null)
        )
        {
            Slot Corner(int row, int column) =>
                new(null)
                {
                    Sheet = sheet,
                    Row = row,
                    Column = column,
                };
            checks.NoErrors(new(Corner(Page.FirstRow, 1), Corner(cells.Max(cell => cell.Row), cells.Max(cell => cell.Column))), sheet.Name);
        }
    }

    /// <param name="holds">Gets its formula here.</param>
    public static Sheet Of(Checks checks, Slot holds)
    {
        var page = new Page("Checks", "Checks", holds, 18, 58, 13, 13, 9, 62);
        page.AddRemark(
            "Rows, windows and marked values were fixed at the export. Each check watches something that they rest on. If one fails, undo the change, "
                + "or make it in the script or with --set and export again.",
            170
        );
        page.Row++;
        page.AddHeadings("Check", "Condition", "Now ", "Exported ", "Holds ", "Why it matters");
        foreach (var (index, check) in checks.All.Index())
        {
            var number = FormattableString.Invariant($"check_{index + 1}");
            var flag = Term.Fill($"IF({{0}},\"{number}\",\"{number} FAILS\")", null, Term.Of(check.Holds));
            page.Add(
                new(new TextValue(number), formula: flag),
                Slot.Text(check.What, Look.Prose),
                check.Now,
                check.Then,
                check.Holds,
                Slot.Text(check.Otherwise, Look.Prose)
            );
        }

        holds.Formula = checks.All is [var first, ..]
            ? Term.Fill("AND({0})", null, Term.Of(new Area(first.Holds, checks.All[^1].Holds)))
            : Term.Literal(holds.Value!);
        page.Add(
            null,
            Slot.Text("The workbook follows the script", Look.Result),
            Slot.Text("", Look.Result),
            Slot.Text("", Look.Result),
            holds
        );
        return page.Sheet;
    }

    private static List<Area> Runs(IEnumerable<Slot> cells)
    {
        var runs = new List<Area>();
        foreach (var cell in cells.OrderBy(cell => cell.Column).ThenBy(cell => cell.Row))
        {
            if (runs is [.., var run] && (run.Last.Column, run.Last.Row + 1) == (cell.Column, cell.Row))
            {
                runs[^1] = run with { Last = cell };
            }
            else
            {
                runs.Add(new(cell, cell));
            }
        }

        return runs;
    }
}
