using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;
using Wacc.Reports.Workbooks.Pages;
using Wacc.Reports.Workbooks.Translation;

namespace Wacc.Reports.Workbooks;

/// <summary>A decision as a spreadsheet model with live formulas: the plan is translated to cells, and those are laid out on sheets.</summary>
internal sealed record Workbook(IReadOnlyList<Sheet> Sheets, IReadOnlyDictionary<Area, string> Names)
{
    /// <param name="warnings">Shown on the summary, so that they travel with the file.</param>
    /// <exception cref="DiagnosticException">A sheet would be too large.</exception>
    public static Workbook Of(DecisionResult result, IReadOnlyList<Diagnostic> warnings)
    {
        var draft = Translate(result);
        var holds = new Slot(BooleanValue.Of(true), Look.Result);
        draft.Names.Request(new(holds, holds), "checks_hold", Translator.LastRank);
        var (plans, read) = (draft.Plans.ToList(), draft.Read());
        foreach (var (_, _, block) in draft.Tables)
        {
            var idle = block
                .Filled.Where(strip => !read.Contains(strip) && strip.Cells.Values.Any(cell => cell.IsInput))
                .Select(strip => strip.Heading)
                .ToList();
            block.Remarks.AddRange(idle.Count == 0 ? [] : [$"No formula here reads {Wording.List(idle, "or")}."]);
        }

        var tables = draft
            .Tables.OrderBy(table => plans.IndexOf(table.Plan))
            .ThenBy(table => table.Plan.Figures.TakeWhile(figure => figure != table.Figure).Count());
        Sheet[] calculations =
        [
            LinePages.Calculation(draft, holds),
            BlockPages.Stacked("Tables", "Tables", holds, tables.Select(table => table.Block)),
            BlockPages.SideBySide("Data", "Data, as read from the files", holds, draft.Data),
            BlockPages.SideBySide("Series", "Sampled series and returns", holds, draft.Series),
            BlockPages.Stacked("Workings", "Workings", holds, draft.Workings),
        ];
        List<Sheet> sheets =
        [
            LinePages.Inputs(draft, holds, read),
            .. calculations.Where((sheet, i) => i == 0 || sheet.Cells.Any(cell => cell.Row >= Page.FirstRow)),
        ];
        sheets.ForEach(sheet => ChecksPage.Watch(draft.Checks, sheet));
        sheets.Add(ChecksPage.Of(draft.Checks, holds));
        return new([SummaryPage.Of(result, warnings, draft, holds, sheets), .. sheets], draft.Names.Assign());
    }

    public void Write(Stream output) => new Xlsx(Sheets, Names).Write(output);

    // Everything that `wacc run` shows; of other decisions, only what that needs.
    private static Draft Translate(DecisionResult result)
    {
        var draft = new Draft(result.Evaluation);
        var target = draft.For(result.Evaluation);
        foreach (
            var figure in result
                .Tables.SelectMany(table => table.Columns.SelectMany(column => column.Cells).Prepend(table.Table))
                .Concat(result.Figures)
        )
        {
            target.Of(figure.Figure, figure.Row);
        }

        draft.NameColumns();
        return draft;
    }
}
