using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Views;
using Wacc.Reports.Workbooks.Grid;
using Wacc.Reports.Workbooks.Translation;

namespace Wacc.Reports.Workbooks.Pages;

/// <summary>The inputs and the calculation: a row for each figure, and a section for each decision.</summary>
internal static class LinePages
{
    public static Sheet Inputs(Draft draft, Slot holds, IReadOnlySet<object> read)
    {
        var page = new Page("Inputs", "Inputs", holds, 30, 14, 62, 48);
        var swallowers = draft
            .Target.StandIns.Select(print => print.Figure)
            .Distinct()
            .SelectMany(print =>
                print.Definition?.Descendants(_ => true).OfType<FigureNode>().Select(use => (Input: use.Figure, Print: print.Name)) ?? []
            )
            .Distinct()
            .ToLookup(pair => pair.Input, pair => pair.Print);
        string Reach(Line line) =>
            line.IsFigure && swallowers[line.Figure].Any()
                ? $". A change does not move {Wording.List(swallowers[line.Figure], "or", most: 4)}, for which a print stands in"
            : read.Contains(line.Cell!) || line.Figure == draft.Target.Plan.Wacc ? ""
            : ". No formula here reads it";
        Fill(
            page,
            draft,
            line => line.IsConstant,
            ["Input", "Value ", "What it is", "Source"],
            line => [line.Cell, Slot.Text(line.Text + Reach(line), Look.Prose)]
        );
        string?[] elsewhere =
        [
            draft.Tables.Count > 0 ? "The inputs of tables are on the sheet Tables." : null,
            draft.Data.Count > 0 ? "Observations are on the sheet Data." : null,
        ];
        page.Row++;
        page.AddRemark(string.Join(' ', elsewhere.OfType<string>()));
        return page.Sheet;
    }

    public static Sheet Calculation(Draft draft, Slot holds)
    {
        var page = new Page("Calculation", "Calculation", holds, 30, 13, 13, 62, 48);
        Fill(
            page,
            draft,
            line => !line.IsConstant,
            ["Figure", "Value ", "Published ", "Rule", "Source"],
            line =>
                [
                    line.Cell ?? Slot.Text(Whereabouts(line.Figure), Look.Remark),
                    line is { IsFigure: true, Cell: not null } ? Published(line.Figure) : null,
                    Slot.Text(line.Text + (line.Cell?.Look == Look.Frozen ? " (a value, not a formula: see Inputs)" : ""), Look.Prose),
                ]
        );
        return page.Sheet;
    }

    /// <summary>A single figure's print, with the digits that were printed.</summary>
    public static Slot? Published(Figure figure)
    {
        if (figure.Print?.At(null) is not { } printed)
        {
            return null;
        }

        var cell = new Slot(printed.Value);
        cell.Format = printed.Value is NumberValue ? NumberFormats.AsWritten(printed.Text) : NumberFormats.For(figure.Kind, [cell]);
        return cell;
    }

    private static string Whereabouts(Figure figure) => figure.Kind.Sort == Sort.Series ? "by date" : "on Tables";

    private static void Fill(Page page, Draft draft, Predicate<Line> belongs, string[] headings, Func<Line, Slot?[]> middle)
    {
        page.AddHeadings(headings);
        page.Sheet.PinnedRows = Page.FirstRow;
        foreach (var plan in draft.Plans)
        {
            var order = plan
                .Figures.Index()
                .ToDictionary(figure => figure.Item, figure => figure.Item == plan.Wacc ? int.MaxValue : figure.Index);
            var lines = draft.Lines.Where(line => line.Plan == plan && belongs(line)).OrderBy(line => order[line.Figure]).ToList();
            if (plan != draft.Target.Plan && lines.Count > 0)
            {
                page.AddSection($"From {Cells.Title(plan)}");
            }

            foreach (var line in lines)
            {
                var source = line.IsFigure ? SourceOf(line) : "";
                page.Add([
                    Slot.Text(line.Label, line.Cell?.Look == Look.Result ? Look.Result : Look.Plain),
                    .. middle(line),
                    source == "" ? null : Slot.Text(source, Look.Prose),
                ]);
                page.Sheet.Widen(1, Math.Min(60, line.Label.Length + 3));
            }
        }
    }

    // A print that stands in is cited where it is printed, and a rule where it is laid down.
    private static string SourceOf(Line line)
    {
        var (figure, printed) = (line.Figure, line.Cell?.Look == Look.StandIn ? line.Figure.Print!.Syntax : null);
        var citations = printed is { Citations.Count: > 0 } ? printed.Citations : figure.Citations;
        return string.Join(' ', (printed?.Notes ?? figure.Notes).Prepend(string.Join("; ", citations) + (citations.Count > 0 ? "." : "")))
            .Trim();
    }
}
