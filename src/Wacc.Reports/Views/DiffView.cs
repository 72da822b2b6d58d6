using System.Text.Json;
using Wacc.Engine.Comparison;
using Wacc.Language.Text;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>Two sets of rules side by side, and the bridge between two decisions.</summary>
/// <param name="hasFlags">Flags have changed the right side.</param>
internal sealed class DiffView(Difference difference, bool hasFlags = false) : IView
{
    private const int LongestWord = 34;
    private const string WithFlags = " with the flags";

    private RuleComparison Rules => difference.Rules;

    // An edited copy keeps its name, so the files tell the two apart; and a flag changes the right side.
    private (string Left, string Right) Labels =>
        (difference.Left, difference.Right) switch
        {
            var (left, right) when left.Name != right.Name || left == right => (left.Name, right.Name + (hasFlags ? WithFlags : "")),
            var (left, right) when left.Syntax.Location.Source != right.Syntax.Location.Source => (
                left.Syntax.Location.Source.Name,
                right.Syntax.Location.Source.Name + (hasFlags ? WithFlags : "")
            ),
            var (left, right) => (left.Name, right.Name + WithFlags),
        };

    public Document Document() =>
        new([
            new Heading($"{Labels.Left} against {Labels.Right}"),
            .. RuleBlocks(),
            .. difference is { AreDecisions: true, Errors: [] } ? BridgeView.Blocks(difference) : [],
            .. OtherValues(),
        ]);

    public IEnumerable<Block> RuleBlocks() =>
        [
            Rules.Differences.Count == 0 ? new Paragraph("The rules do not differ.") : RuleTable(),
            .. Aside(Labels.Left, Rules.OnlyLeft),
            .. Aside(Labels.Right, Rules.OnlyRight),
        ];

    public Block[] OtherValues() =>
        difference.OtherValues.Count == 0
            ? []
            : [new Paragraph($"Other values that differ: {Wording.List(difference.OtherValues, most: 6)}.")];

    public Table Records() =>
        new(
            ["section", "name", "facet", "left", "right", "value", "left_cite", "right_cite"],
            [
                .. Rules.Differences.Select(line =>
                    new Cell[]
                    {
                        "rule",
                        line.Name,
                        line.Facet.Word(),
                        line.Left.Text,
                        line.Right.Text,
                        "",
                        Cite(line.Left),
                        Cite(line.Right),
                    }
                ),
                .. difference.Bridge is { } bridge ? BridgeView.Records(bridge).Select(row => (Cell[])[.. row, "", ""]) : [],
            ]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("left", difference.Left.Name);
        json.WriteString("right", difference.Right.Name);
        json.WriteObjects("rules", Rules.Differences, line =>
        {
            json.WriteString("name", line.Name);
            json.WriteString("facet", line.Facet.Word());
            json.WriteString("left", line.Left.Text);
            json.WriteString("right", line.Right.Text);
            json.WriteStrings("leftCite", line.Left.Citations);
            json.WriteStrings("rightCite", line.Right.Citations);
            json.WriteString("leftAt", line.Left.Location?.ToString());
            json.WriteString("rightAt", line.Right.Location?.ToString());
            json.WriteStrings("alsoFeeds", line.AlsoFeeds);
        });
        json.WriteStrings("onlyLeft", Rules.OnlyLeft);
        json.WriteStrings("onlyRight", Rules.OnlyRight);
        json.WriteStrings("otherValues", difference.OtherValues);
        if (difference.Bridge is { } bridge)
        {
            json.WriteStartObject("gap");
            BridgeView.WriteJson(json, bridge);
            json.WriteEndObject();
        }
    }

    internal static string Cite(Stance stance) => string.Join("; ", stance.Citations);

    private static Block[] Aside(string side, IReadOnlyList<string> names) =>
        names.Count == 0 ? [] : [new Paragraph($"Only in {side}, and feeding no standard figure: {Wording.List(names, most: 6)}.")];

    // A figure's name heads its lines, and its citations close them.
    private Table RuleTable() =>
        new(
            ["", Labels.Left, Labels.Right],
            [
                .. Rules
                    .Differences.GroupBy(line => line.Name)
                    .SelectMany(lines =>
                    {
                        string Cites(Func<RuleDifference, Stance> side) =>
                            string.Join("; ", lines.SelectMany(line => side(line).Citations).Distinct());
                        var rows = lines
                            .Select(line =>
                                new Cell[]
                                {
                                    $"  {line.Facet.Word()}{(line.AlsoFeeds.Count == 0 ? "" : $" (also in {Wording.List(line.AlsoFeeds)})")}",
                                    Breakable(line.Left.Text),
                                    Breakable(line.Right.Text),
                                }
                            )
                            .Prepend([lines.Key, "", ""]);
                        var (left, right) = (Cites(line => line.Left), Cites(line => line.Right));
                        return left + right == "" ? rows : rows.Append(["  cited", left, right]);
                    }),
            ]
        );

    // A long call may break after its bracket.
    private static string Breakable(string text) =>
        string.Join(
            ' ',
            text.Split(' ')
                .Select(word =>
                    word.Length > LongestWord
                        ? word[..1]
                            + word[1..].Replace("(", "( ", StringComparison.Ordinal).Replace("[", "[ ", StringComparison.Ordinal).TrimEnd()
                        : word
                )
        );
}
