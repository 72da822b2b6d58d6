using System.Text.Json;
using Wacc.Engine.Conformance;
using Wacc.Language.Text;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>Each requirement of a standard, as met, broken or unknown. What is broken comes first.</summary>
internal sealed class AssessmentView(IReadOnlyList<Assessment> assessments, DiagnosticsView diagnostics) : IView
{
    private static readonly Status[] Order = [Status.Broken, Status.Unknown, Status.Met];

    private IEnumerable<(Assessment Of, Ruling Ruling)> All =>
        assessments.SelectMany(assessment => assessment.Rulings.Select(ruling => (assessment, ruling)));

    public Document Document() => new([.. assessments.SelectMany(Blocks)]);

    public Table Records() =>
        new(
            ["subject", "standard", "requirement", "status", "found", "required", "file", "line", "cite"],
            [
                .. All.Select(pair =>
                    new Cell[]
                    {
                        pair.Of.Plan.Name,
                        pair.Of.Standard.Name,
                        pair.Ruling.Requirement.Name,
                        pair.Ruling.Word,
                        pair.Ruling.Found,
                        pair.Ruling.Required,
                        pair.Ruling.Location?.Source.Name,
                        $"{pair.Ruling.Location?.Line}",
                        pair.Ruling.Cite,
                    }
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        diagnostics.WriteJson(json);
        json.WriteObjects("requirements", All, pair =>
        {
            var (assessment, ruling) = pair;
            json.WriteString("name", ruling.Requirement.Name);
            json.WriteString("status", ruling.Word);
            json.WriteString(
                "reason",
                $"Found: {ruling.Found}{(ruling.Location is { } at ? $" ({Place(at)})" : "")}. Required: {ruling.Required}."
            );
            json.WriteString("cite", ruling.Cite);
            json.WriteString("subject", assessment.Plan.Name);
            json.WriteString("found", ruling.Found);
            json.WriteString("required", ruling.Required);
            if (ruling.Location is { } location)
            {
                json.WriteString("file", location.Source.Name);
                json.WriteNumber("line", location.Line);
            }
        });
    }

    private static string Place(Location at) => $"{at.Source.Name}:{at.Line}";

    private static IEnumerable<Block> Blocks(Assessment assessment)
    {
        var standard = assessment.Standard;
        yield return new Heading(
            $"{assessment.Plan.Name} against {standard.Name}{(standard.Syntax.Title is { } title ? $": {title}" : "")}"
        );
        foreach (var rulings in assessment.Rulings.GroupBy(ruling => ruling.Status).OrderBy(group => Array.IndexOf(Order, group.Key)))
        {
            yield return rulings.Key == Status.Broken
                ? new Table(["broken", "", ""], [.. rulings.SelectMany(Details)])
                : new Table(
                    [rulings.First().Word, rulings.Key == Status.Met ? "required" : "because"],
                    [
                        .. rulings.Select(ruling =>
                            new Cell[] { ruling.Requirement.Name, ruling.Status == Status.Met ? ruling.Required : ruling.Found }
                        ),
                    ]
                );
        }

        yield return new Paragraph(
            string.Join(
                ", ",
                Order.Select(status =>
                    $"{assessment.Rulings.Count(ruling => ruling.Status == status)} {status.ToString().ToLowerInvariant()}"
                )
            )
        );
    }

    private static IEnumerable<Cell[]> Details(Ruling ruling)
    {
        var places = ruling
            .Evidence.Select(evidence => evidence.Location)
            .OfType<Location>()
            .GroupBy(at => at.Source.Name, at => at.Line)
            .Select(file => $"{file.Key}:{string.Join(", ", file.Distinct().Order())}");
        (string Label, string Text)[] lines =
        [
            ("required", ruling.Required),
            ("found", ruling.Found),
            ("at", string.Join("; ", places)),
            ("cited", ruling.Cite),
        ];
        return lines
            .Where(line => line.Text != "")
            .Select((line, i) => new Cell[] { i == 0 ? ruling.Requirement.Name : "", line.Label, line.Text });
    }
}
