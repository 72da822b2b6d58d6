using Wacc.Engine.Evaluating;
using Wacc.Engine.Explaining;
using Wacc.Engine.Replication;
using Wacc.Engine.Results;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Charts;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;
using static Wacc.Reports.Html.Markup;

namespace Wacc.Reports.Html;

/// <summary>The peers and every other table: their cells, who fell to which screen, and a chart of each column that is averaged.</summary>
internal sealed class TableSection(Page page, Dossier dossier)
{
    // What fits across A4 beside the key.
    private const int MostColumns = 7,
        MostRows = 500;

    private static readonly string[] Averages = ["mean", "median", "weighted_mean", "geometric_mean", "min", "max", "quantile"];

    private readonly ILookup<string?, FigureVerdict> verdicts = dossier.Test.Figures.ToLookup(verdict => verdict.Figure.Figure.Rows?.Name);

    private readonly ILookup<string, Part> statistics = dossier
        .Derivations.SelectMany(derivation => derivation.Parts)
        .Where(part =>
            part is { Row: null, Column: not null, Value: NumberValue, Call: CallNode call } && Averages.Contains(call.Function.Name)
        )
        .ToLookup(part => ((GatherNode)part.Call.Operands[0]).Column.Rows!.Name);

    public Markup Write() =>
        Each(dossier.Result.Tables.Where(table => table.Rows.Count + table.Dropped.Count > 0), table =>
            Tags($"{Values(table)}{Checks(table)}{Screens(table)}{page.Figures([.. Charts(table)])}")
        );

    private static Markup Cell(Resolved cell, Verdict? verdict) =>
        Tags(
            $"<td class=\"{(cell.Figure.Kind.Sort == Sort.Number ? "n" : "t")}{(cell.StoodIn ? " printed" : verdict is Verdict.Differs or Verdict.Erratum ? " fault" : "")}\">{Cells.Rounded(cell).Text}</td>"
        );

    private Markup Values(TableResult table)
    {
        var (name, judged) = (
            table.Table.Name,
            verdicts[table.Table.Name].ToDictionary(verdict => verdict.Name, verdict => (Verdict?)verdict.Verdict)
        );
        bool IsKey(ColumnResult column) => column.Cells.All(cell => cell.IsMissing || TableValue.KeyOf(cell.Value) == cell.Row);
        var columns = table.Columns.Where(column => !IsKey(column)).ToList();
        var key = table.Columns.FirstOrDefault(column => IsKey(column) && column.Cells.Any(cell => !cell.IsMissing))?.Figure.ShortName
            ?? name;
        var chunks =
            columns.Count == 0
                ?
                [
                    [],
                ]
                : columns.Chunk((int)Math.Ceiling(columns.Count / Math.Ceiling(columns.Count / (double)MostColumns))).ToList();
        return table.Rows.Count == 0
            ? None
            : Each(chunks.Index(), chunk =>
                page.Table(
                    (table.Table.Figure.Title is { } title && chunk.Index == 0 ? $"{Page.Label(name)}: {title}" : Page.Label(name))
                        + (chunk.Index > 0 ? ", continued" : ""),
                    [
                        Page.Label(key),
                        .. chunk.Item.Select(column => new Column(
                            Page.Label(column.Figure.ShortName),
                            column.Figure.Kind.Sort == Sort.Number
                        )),
                    ],
                    Each(table.Rows.Take(MostRows).Index(), row =>
                        Tags(
                            $"<tr><th scope=\"row\">{row.Item}</th>{Each(chunk.Item.Select(column => column.Cells[row.Index]), cell => Cell(cell, judged.GetValueOrDefault(cell.Name)))}</tr>\n"
                        )
                    )
                )
            );
    }

    private Markup Checks(TableResult table)
    {
        var judged = verdicts[table.Table.Name].Where(verdict => verdict.Verdict != Verdict.AsPrinted).ToList();
        var citations = table.Table.Figure.Print?.Syntax.Citations ?? table.Table.Figure.Citations;
        string?[] notes =
        [
            table.Rows.Count > MostRows ? $"The first {MostRows} of {table.Rows.Count} rows." : null,
            table.Columns.Any(column => column.Cells.Any(cell => cell.StoodIn)) ? "Cells in italics are as printed." : null,
            judged.Count == 0
                ? null
                : $"Computed cells against their prints: {string.Join(", ", judged.OrderBy(verdict => verdict.Verdict).CountBy(verdict => verdict.Word).Select(count => $"{count.Value} {count.Key}"))}.",
            citations.Count == 0 ? null : $"Reference: {string.Join("; ", citations)}.",
        ];
        return Tags($"{Page.Note(string.Join(' ', notes.OfType<string>()))}{ParameterSection.Faults(judged)}");
    }

    private Markup Screens(TableResult table) =>
        dossier.Derivations.FirstOrDefault(derivation => derivation.Figure == table.Table.Figure) is { Screens: [_, ..] screens }
            ? page.Table(
                $"{Page.Label(table.Table.Name)}: who fell to which screen",
                new(
                    ["Screen", "Condition", Column.Numeric("Tested"), "Dropped"],
                    [
                        .. screens.Select(screen =>
                            new Cell[]
                            {
                                screen.Step.Name,
                                screen.Condition,
                                $"{screen.Before}",
                                screen.Step.IsOmitted
                                    ? "left out by --without"
                                    : Wording.List(screen.Fallen.Select(fallen => fallen.Row).DefaultIfEmpty("none"), most: MostRows),
                            }
                        ),
                    ]
                )
            )
            : None;

    private IEnumerable<Chart> Charts(TableResult table)
    {
        var averaged = statistics[table.Table.Name].GroupBy(part => part.Column!.Value.Name).ToList();
        foreach (var parts in averaged.Where(parts => parts.First().Column!.Value.Cells.Items.Count is > 1 and <= MostRows))
        {
            var (cells, column) = (parts.First().Column!.Value.Cells, ((GatherNode)parts.First().Call.Operands[0]).Column);
            var marks = parts
                .Select(part => (((CallNode)part.Call).Function.Name.Replace('_', ' '), ((NumberValue)part.Value).Number))
                .Distinct()
                .Take(3);
            yield return DecisionCharts.Column(
                column is FigureNode ? Page.Label(parts.Key) : parts.Key,
                column.Kind,
                cells.Rows!.Zip(cells.Items),
                marks
            );
        }

        foreach (
            var column in table.Columns.Where(column =>
                StandardName.Find(column.Figure.ShortName) is not null && !averaged.Exists(parts => parts.Key == column.Figure.Name)
            )
        )
        {
            if (
                column.Cells.Count(cell => cell.Value is NumberValue) is > 1 and <= MostRows
                && !dossier.Plan.Figures.Any(other =>
                    other is { Role: Role.Inherited, Definition: FigureNode parent } && parent.Figure == column.Figure
                )
            )
            {
                yield return DecisionCharts.Column(
                    Page.Label(column.Figure.Name),
                    column.Figure.Kind,
                    column.Cells.Select(cell => (cell.Row!, cell.Value)),
                    []
                );
            }
        }
    }
}
