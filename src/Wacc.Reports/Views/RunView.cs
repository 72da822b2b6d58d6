using System.Text.Json;
using Wacc.Engine.Evaluating;
using Wacc.Engine.Results;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>A decision's parameter table.</summary>
/// <param name="showsTables">Shows every table's rows. Otherwise only those of a table that is itself a result are shown.</param>
internal sealed class RunView(DecisionResult result, bool showsTables = false) : IView
{
    private Plan Plan => result.Plan;

    private IEnumerable<Resolved> Everything =>
        result
            .Tables.SelectMany(table =>
                table.Columns.Where(column => column.Figure.Role != Role.Inherited).SelectMany(column => column.Cells).Prepend(table.Table)
            )
            .Concat(result.Figures);

    /// <summary>What the single figures read, at any depth.</summary>
    private HashSet<Figure?> Used =>
        field ??= new ListNode(Plan.Syntax.Location, Kind.Any, [.. result.Figures.Select(one => one.Figure.Definition).OfType<Node>()])
            .Descendants(_ => true)
            .Select(node => (node as FigureNode)?.Figure ?? (node as RestatedNode)?.Figure)
            .ToHashSet();

    public Document Document()
    {
        // Once a print has given the wacc, what is missing beneath it needs no line each.
        List<Resolved> absent = result.Wacc is { IsMissing: false } ? [.. Everything.Where(figure => figure.IsMissing)] : [];
        var parameters = new Table(
            ["figure", Column.Numeric("value"), Column.Numeric("unrounded"), Column.Numeric("published"), "origin", "note"],
            [
                .. result.Tables.Where(table => !absent.Contains(table.Table)).SelectMany(table => Summary(table, absent.Count == 0)),
                .. result.Figures.Except(absent).Select(Line),
            ]
        );
        return new([
            .. Opening(),
            .. result.Tables.Where(table => table.Rows.Count > 0 && (showsTables || IsResult(table))).SelectMany(Rows),
            parameters.WithoutEmptyColumns(),
            .. Closing(absent),
        ]);
    }

    public Table Records() =>
        new(
            ["figure", "value", "published", "origin", "needs"],
            [
                .. result
                    .Tables.SelectMany(table => table.Columns)
                    .SelectMany(column => column.Cells)
                    .Concat(result.Figures)
                    .Select(figure =>
                        new[]
                        {
                            figure.Name,
                            Cells.Of(figure.Value, figure.Figure.Kind),
                            Cells.Print(figure.Printed),
                            figure.OriginWord,
                            string.Join(' ', figure.OtherNeeds),
                        }
                    ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("decision", Plan.Name);
        json.WriteString("methodology", Plan.Methodology?.Name.Text);
        json.WriteDate("asOf", Plan.AsOf);
        json.WriteMap("figures", result.Figures.Where(figure => !figure.IsMissing), figure => figure.Name, figure => Write(json, figure));
        json.WriteMap(
            "missing",
            result.Tables.Select(table => table.Table).Concat(result.Figures).Where(figure => figure.IsMissing),
            figure => figure.Name,
            figure => json.WriteStrings("needs", figure.Needs)
        );
        json.WriteMap(
            "tables",
            result.Tables.Where(table => !table.Table.IsMissing),
            table => table.Table.Name,
            table =>
            {
                json.WriteString("origin", table.Table.OriginWord);
                json.WriteObjects("rows", Enumerable.Range(0, table.Rows.Count), row =>
                {
                    json.WriteString("key", table.Rows[row]);
                    json.WriteMap(
                        "cells",
                        table.Columns.Where(column => !column.Cells[row].IsMissing),
                        column => column.Figure.ShortName,
                        column => Write(json, column.Cells[row])
                    );
                });
                json.WriteObjects("dropped", table.Dropped, dropped =>
                {
                    json.WriteString("key", dropped.Row);
                    json.WriteString("screen", dropped.Screen);
                });
            }
        );
        json.WriteStrings(
            "otherStandIns",
            result.BorrowedStandIns.SelectMany(other => other.Figures.Select(figure => $"{other.Decision}.{figure}"))
        );
    }

    private static void Write(Utf8JsonWriter json, Resolved figure)
    {
        json.WriteValue("value", figure.Value);
        json.WriteString("origin", figure.OriginWord);
        if (figure.Printed is { Value: not Blank } printed)
        {
            json.WriteValue("published", printed.Value);
        }

        if (figure.OtherNeeds.Count > 0)
        {
            json.WriteStrings("needs", figure.OtherNeeds);
        }
    }

    private static Cell[] Line(Resolved figure) =>
        [
            figure.Name,
            Cells.Rounded(figure),
            Cells.Unrounded(figure),
            Cells.Print(figure.Printed),
            figure.OriginWord,
            Cells.Needs(figure.OtherNeeds),
        ];

    // A line for the table. Unless it stood in as a whole, also one for each column that stood in or is missing.
    private static IEnumerable<Cell[]> Summary(TableResult result, bool showsMissing)
    {
        var table = result.Table;
        var cells = result.Columns.Where(column => column.Figure.Role != Role.Inherited).SelectMany(column => column.Cells).ToList();
        var needs = table
            .OtherNeeds.Concat(cells.Where(cell => table.StoodIn && cell.StoodIn).SelectMany(cell => cell.OtherNeeds))
            .Distinct()
            .Select(need => need.StartsWith(table.Name + ".", StringComparison.Ordinal) ? "more columns" : need)
            .Distinct()
            .OrderBy(need => need == "more columns");
        var notes = result
            .Dropped.GroupBy(row => row.Screen, row => row.Row)
            .Select(screen => $"{screen.Key} drops {Wording.List(screen, most: 5)}")
            .Append(Cells.Needs(needs));
        return cells
            .Where(cell => cell.IsMissing ? showsMissing : cell.StoodIn && !table.StoodIn)
            .GroupBy(cell => new { cell.Figure.Name, cell.OriginWord })
            .Select(group =>
                new Cell[]
                {
                    group.Key.Name,
                    Wording.Count(group.Count(), "cell"),
                    "",
                    "",
                    group.Key.OriginWord,
                    Cells.Needs(group.SelectMany(cell => cell.OtherNeeds).Distinct()),
                }
            )
            .Prepend([
                table.Name,
                Cells.Of(table.Value, table.Figure.Kind),
                "",
                "",
                table.OriginWord,
                string.Join("; ", notes.Where(note => note != "")),
            ]);
    }

    private static IEnumerable<Block> Rows(TableResult table) =>
        [
            new Heading(table.Table.Name),
            new Table(
                [.. table.Columns.Select(column => new Column(column.Figure.ShortName, column.Figure.Kind.Sort == Sort.Number))],
                [.. table.Rows.Select((_, row) => table.Columns.Select(column => Cells.Rounded(column.Cells[row])).ToList())]
            ).WithoutEmptyColumns(),
        ];

    /// <summary>Whether a table has a computed column that no single figure uses and nothing printed checks.</summary>
    private bool IsResult(TableResult table) =>
        table.Table.Figure.Print is null
        && table.Columns.Any(column =>
            column.Figure is { Role: Role.Rule, Definition: not CellNode }
            && !Used.Contains(column.Figure)
            && column.Cells.Any(cell => !cell.IsMissing)
        );

    private string Borrowed() =>
        result.BorrowedStandIns.Count > 2
            ? $"those of {Wording.List(result.BorrowedStandIns.Select(other => other.Decision))}"
            : string.Join("; ", result.BorrowedStandIns.Select(other => $"{Wording.List(other.Figures, most: 3)} of {other.Decision}"));

    private IEnumerable<Block> Opening()
    {
        yield return new Heading(Cells.Title(Plan));
        string?[] facts =
        [
            Plan is { IsDecision: true, Methodology: { } under } ? $"under {under.Name.Text}" : null,
            Plan.AsOf is { } date ? $"as of {date:O}" : null,
            Plan.Previous is null ? null : $"after {Plan.Previous.Name}",
        ];
        if (facts.Any(fact => fact is not null))
        {
            yield return new Paragraph(string.Join(", ", facts.OfType<string>()));
        }
    }

    private IEnumerable<Block> Closing(List<Resolved> absent)
    {
        if (absent.Count > 0)
        {
            var names = absent.Select(figure => figure.Figure.Name).Distinct();
            yield return new Paragraph($"Neither supplied nor printed: {Wording.List(names, most: 40)}.");
        }

        if (result.BorrowedStandIns.Count > 0)
        {
            yield return new Paragraph($"Prints of other decisions stand in too: {Borrowed()}.");
        }

        if (result.Wacc is { IsMissing: false } wacc)
        {
            var basis = Plan.Basis is null ? "" : $" ({Plan.Basis})";
            yield return new Paragraph($"WACC{basis}{(wacc.StoodIn ? ", as printed" : "")}: {Cells.Rounded(wacc).Text}");
        }
    }
}
