using System.Text.Json;
using Wacc.Engine.Replication;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>The verdicts on one or more decisions.</summary>
/// <param name="showsAll">A line for every cell of a table, and every decision in full however many there are.</param>
internal sealed class TestView(IReadOnlyList<DecisionTest> tests, bool showsWitnesses = false, bool showsAll = false) : IView
{
    private const int MostInFull = 5;

    private static readonly Verdict[] Verdicts =
    [
        Verdict.Exact,
        Verdict.WithinRounding,
        Verdict.Erratum,
        Verdict.AsPrinted,
        Verdict.Differs,
    ];

    private IEnumerable<FigureVerdict> Figures => tests.SelectMany(test => test.Figures);

    public Document Document()
    {
        var isBrief = tests.Count > MostInFull && !showsAll && !showsWitnesses;
        var counts = string.Join(
            ", ",
            Verdicts.Select(verdict => $"{Figures.Count(figure => figure.Verdict == verdict)} {FigureVerdict.WordFor(verdict)}")
        );
        return new([
            .. isBrief ? [Overview()] : Array.Empty<Block>(),
            .. tests.Where(test => !isBrief || test.Fails).SelectMany(Details),
            new Paragraph($"{Wording.Count(tests.Count, "decision")}: {counts}"),
        ]);
    }

    public Table Records() =>
        new(
            ["decision", "figure", "published", "value", "verdict", "note"],
            [
                .. tests.SelectMany(test =>
                    test.Figures.Select(figure =>
                        new[]
                        {
                            test.Plan.Name,
                            figure.Name,
                            Cells.Print(figure.Printed),
                            Cells.Of(figure.Figure.Value, figure.Figure.Figure.Kind),
                            figure.Word,
                            Note(figure),
                        }
                    )
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteObjects("decisions", tests, test =>
        {
            json.WriteString("decision", test.Plan.Name);
            json.WriteObjects("figures", test.Figures, figure => Write(json, figure));
        });
        json.WriteStartObject("counts");
        Array.ForEach(Verdicts, verdict =>
            json.WriteNumber(FigureVerdict.WordFor(verdict), Figures.Count(figure => figure.Verdict == verdict))
        );
        json.WriteEndObject();
    }

    internal static string Note(FigureVerdict figure) => figure.Reason ?? Cells.Needs(figure.Figure.OtherNeeds);

    internal static Cell Computed(FigureVerdict figure) =>
        figure.Verdict == Verdict.AsPrinted ? ""
        : Cells.Unrounded(figure.Figure) is { Text: not "" } longer ? longer
        : Cells.Rounded(figure.Figure);

    private static void Write(Utf8JsonWriter json, FigureVerdict figure)
    {
        json.WriteString("name", figure.Name);
        json.WriteValue("published", figure.Printed.Value);
        json.WriteValue("value", figure.Figure.Value);
        json.WriteString("verdict", figure.Word);
        if (figure.Witness is { } witness)
        {
            json.WriteStartObject("witness");
            foreach (var move in witness.Moves)
            {
                json.WriteNumber(move.Name, move.Value);
            }

            json.WriteEndObject();
        }

        if (figure.Reason is not null)
        {
            json.WriteString("reason", figure.Reason);
        }

        if (figure.Figure.OtherNeeds.Count > 0)
        {
            json.WriteStrings("needs", figure.Figure.OtherNeeds);
        }
    }

    private Table Overview() =>
        new(
            [
                "decision",
                Column.Numeric("printed"),
                Column.Numeric("wacc"),
                "verdict",
                Column.Numeric("pass"),
                Column.Numeric("stood in"),
                Column.Numeric("fail"),
            ],
            [
                .. tests.Select(test =>
                    new[]
                    {
                        test.Plan.Name,
                        Cells.Print(test.Wacc?.Printed),
                        test.Wacc is { } wacc ? Computed(wacc) : "",
                        test.Wacc?.Word,
                        Count(test, verdict => verdict < Verdict.AsPrinted),
                        Count(test, verdict => verdict == Verdict.AsPrinted),
                        Count(test, verdict => verdict == Verdict.Differs),
                    }
                ),
            ]
        );

    private static Cell Count(DecisionTest test, Func<Verdict, bool> counts) => $"{test.Figures.Count(figure => counts(figure.Verdict))}";

    private IEnumerable<Block> Details(DecisionTest test)
    {
        yield return new Heading(Cells.Title(test.Plan));
        var lines = test
            .Figures.GroupBy(figure =>
                showsAll || figure.Verdict is Verdict.Erratum or Verdict.Differs
                    ? (figure.Name, figure.Verdict)
                    : (figure.Figure.Figure.Name, figure.Verdict)
            )
            .Select(group =>
                group.ToList() is [var only]
                    ? new Cell[] { only.Name, Cells.Print(only.Printed), Computed(only), only.Word, Note(only) }
                    :
                    [
                        group.Key.Name,
                        Wording.Count(group.Count(), "cell"),
                        "",
                        group.First().Word,
                        Cells.Needs(group.SelectMany(cell => cell.Figure.OtherNeeds).Distinct()),
                    ]
            );
        yield return test.Figures.Count == 0
            ? new Paragraph("It publishes nothing.")
            : new Table(
                ["figure", Column.Numeric("published"), Column.Numeric("computed"), "verdict", "note"],
                [.. lines]
            ).WithoutEmptyColumns();
        foreach (var figure in test.Figures.Where(figure => showsWitnesses && figure.Witness is not null))
        {
            var result = ValueText.Of(new NumberValue(figure.Witness!.Result), figure.Figure.Figure.Kind, 8);
            yield return new Paragraph($"Witness for {figure.Name}: these values give {result}, printed as {figure.Printed.Text}.");
            yield return new Table(
                ["stand-in", Column.Numeric("printed"), Column.Numeric("moved to")],
                [
                    .. figure.Witness.Moves.Select(move =>
                        new Cell[]
                        {
                            move.Name,
                            Cells.Print(move.StandIn.Printed),
                            ValueText.Of(new NumberValue(move.Value), move.StandIn.Figure.Kind, 10),
                        }
                    ),
                ]
            );
        }
    }
}
