using Wacc.Engine.Evaluating;
using Wacc.Engine.Results;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Reports.Views;
using Wacc.Reports.Workbooks.Grid;
using Wacc.Reports.Workbooks.Translation;

namespace Wacc.Reports.Workbooks.Pages;

/// <summary>The parameter table, what to know before relying on it, and the key to the colours.</summary>
internal static class SummaryPage
{
    private const int Width = 140,
        MostWarnings = 20;

    public static Sheet Of(DecisionResult result, IReadOnlyList<Diagnostic> warnings, Draft draft, Slot holds, IReadOnlyList<Sheet> others)
    {
        var plan = result.Plan;
        var page = new Page("Summary", plan.Title ?? plan.Name, holds, 34, 13, 13, 13, 52);
        string?[] facts =
        [
            plan.Name,
            plan is { IsDecision: true, Methodology: { } under }
                ? $"under {under.Name.Text}{(under.Title is null ? "" : $" ({under.Title})")}"
                : null,
            plan.AsOf is { } date ? $"as of {date:O}" : null,
            plan.Previous is null ? null : $"after {plan.Previous.Name}",
        ];
        page.AddRemark(string.Join(", ", facts.OfType<string>()), Width);
        page.Row++;
        page.AddHeadings("Figure", "Value ", "As exported ", "Published ", "Origin");
        foreach (var figure in Shown(result))
        {
            AddFigure(page, draft, figure);
        }

        AddRemarks(page, "Notes", [.. Notes(result, warnings, draft)]);
        AddRemarks(page, "Files", [.. draft.Files]);
        page.AddSection("Key");
        page.Add(
            Slot.Text("Input", Look.Input),
            Slot.Text("Change it, and the formulas follow. If they cannot, a red line says so at the top of every sheet.", Look.Remark)
        );
        page.Add(
            Slot.Text("Input, as printed", Look.StandIn),
            Slot.Text("A rounded, published figure that stands in for data that are not at hand.", Look.Remark)
        );
        page.Add(
            Slot.Text("Value, not a formula", Look.Frozen),
            Slot.Text("Computed by wacc, since a spreadsheet cannot express it.", Look.Remark)
        );
        page.Add(
            Slot.Text("Formula"),
            Slot.Text($"On the sheets {Wording.List(others.Select(sheet => sheet.Name).Except(["Inputs", "Data"]))}.", Look.Remark)
        );
        return page.Sheet;
    }

    private static void AddRemarks(Page page, string title, List<string> remarks)
    {
        if (remarks.Count > 0)
        {
            page.AddSection(title);
            remarks.ForEach(remark => page.AddRemark(remark, Width));
        }
    }

    // The standard figures in their usual order. A script that has few of them shows all its own.
    private static IEnumerable<Resolved> Shown(DecisionResult result)
    {
        var singles = result.Figures.Where(figure => !figure.IsMissing && figure.Figure.Kind.IsSingle).ToList();
        var standard = StandardName.All.Select(name => singles.Find(figure => figure.Name == name.Name)).OfType<Resolved>().ToList();
        return standard.Count >= 4 ? standard : singles;
    }

    private static void AddFigure(Page page, Draft draft, Resolved figure)
    {
        if (draft.For(draft.Target).Of(figure.Figure) is not Term { Cell: { } cell })
        {
            return;
        }

        var isWacc = figure.Name == "wacc";
        var look =
            isWacc ? Look.Result
            : cell.Look == Look.Frozen ? Look.Frozen
            : Look.Plain;
        var label =
            (StandardName.Find(figure.Name)?.Label ?? figure.Name) + (isWacc && draft.Target.Plan.Basis is { } basis ? $" ({basis})" : "");
        var value = draft.Compute(Term.Of(cell), look);
        value.Format = cell.Format;
        var origin =
            figure.OriginWord
            + (
                cell.Look == Look.Frozen ? "; a value, not a formula"
                : figure.OtherNeeds.Count > 0 ? $": {Cells.Needs(figure.OtherNeeds)}"
                : ""
            );
        page.Add(
            Slot.Text(label, isWacc ? look : Look.Plain),
            value,
            new(figure.Value) { Format = cell.Format },
            LinePages.Published(figure.Figure),
            Slot.Text(origin, Look.Prose)
        );
        page.Sheet.Widen(1, Math.Min(60, label.Length + 3));
    }

    private static IEnumerable<string> Notes(DecisionResult result, IReadOnlyList<Diagnostic> warnings, Draft draft)
    {
        var plan = result.Plan;
        var standIns = draft.Target.StandIns.Select(print => print.Figure.Rows?.Name ?? print.Figure.Name).Distinct();
        var set = plan.Figures.Where(figure => figure.IsSet).Select(figure => figure.Rows?.Name ?? figure.Name).Distinct();
        var omitted = plan.Figures.SelectMany(figure => figure.Steps).Where(step => step.IsOmitted).Select(step => step.Name).Distinct();
        var missing = result
            .Tables.Select(table => table.Table)
            .Concat(result.Figures)
            .Where(figure => figure.IsMissing)
            .Select(figure => figure.Name);
        (string Lead, IEnumerable<string> Names)[] lists =
        [
            ("Prints stand in for", standIns),
            ("Read from other decisions, whose cells are here too:", draft.Plans.Skip(1).Select(other => other.Name)),
            ("Set on the command line:", set),
            ("Steps left out:", omitted),
            ("Missing, since they are neither supplied nor printed:", missing),
        ];
        return plan
            .Syntax.Notes.Concat(plan.Incomplete is null ? [] : [plan.Incomplete])
            .Concat(lists.Where(list => list.Names.Any()).Select(list => $"{list.Lead} {Wording.List(list.Names, most: 40)}."))
            .Concat(warnings.Take(MostWarnings).Select(warning => $"Warning {warning.Code}: {warning.Message}"))
            .Concat(warnings.Count > MostWarnings ? [$"{warnings.Count - MostWarnings} more warnings are not shown."] : []);
    }
}
