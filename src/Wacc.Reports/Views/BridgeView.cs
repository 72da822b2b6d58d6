using System.Text.Json;
using Wacc.Engine.Comparison;
using Wacc.Engine.Evaluating;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>The part of a <see cref="DiffView"/> that prices the differences.</summary>
internal static class BridgeView
{
    private const string NotPriced = "not priced: stood in";

    public static IEnumerable<Block> Blocks(Difference difference)
    {
        var (left, right) = (difference.Left, difference.Right);
        var bases = difference.Rules.DifferInBasis
            ? $"The headlines differ in basis: {left.Name} is {left.Basis}, and {right.Name} is {right.Basis}."
            : null;
        if (difference.Bridge is not { } bridge)
        {
            yield return new Paragraph(
                $"{bases} Nothing is priced, since there is no WACC of one basis that both can give. --on names another figure.".TrimStart()
            );
            yield break;
        }

        yield return new Heading(
            $"From {Cells.Rounded(bridge.Left, bridge.Kind).Text} to {Cells.Rounded(bridge.Right, bridge.Kind).Text}: {bridge.On}"
        );
        if (bases is not null)
        {
            yield return new Paragraph(
                $"{bases} {(bridge.On == "wacc" ? "This gap does not compare like with like." : $"They are compared on {bridge.On}.")}"
            );
        }

        Cell[] total =
        [
            "gap",
            "",
            Cells.Rounded(bridge.Left, bridge.Kind),
            Cells.Rounded(bridge.Right, bridge.Kind),
            Worth(bridge, bridge.Right - bridge.Left),
            "",
        ];
        yield return bridge.Parts.Count == 0
            ? new Paragraph(bridge.Unpriced.Count == 0 ? "Nothing that reaches it differs." : "No difference could be priced.")
            : new Table(
                [
                    "figure",
                    "differs in",
                    Column.Numeric("from"),
                    Column.Numeric("to"),
                    Column.Numeric("worth"),
                    Column.Numeric("standard error"),
                ],
                [
                    .. bridge.Parts.Select(part =>
                        new[]
                        {
                            part.Name,
                            Cause(part),
                            Own(part, figure => figure.Left),
                            Own(part, figure => figure.Right),
                            Worth(bridge, part.Value),
                            part.StandardError is { } error ? Worth(bridge, error).Text.TrimStart('+') : "",
                        }
                    ),
                    total,
                ]
            ).WithoutEmptyColumns();
        if (bridge.Parts.Count > 1 && bridge.Parts.Any(part => part.Facets != Facet.None))
        {
            yield return new Paragraph(
                "A rule's line is what it does to the same inputs. A change in what it reads is on that figure's line."
            );
        }

        if (bridge.Parts.Any(MixesRuleAndData))
        {
            yield return new Paragraph(
                "A line that also names data holds the effect of other data or another date too. To price the rule alone, give both sides the same."
            );
        }

        if (bridge.SampledOrders is { } orders)
        {
            yield return new Paragraph(
                $"With so many differences, {orders} orders of swapping were sampled, with a fixed seed. The parts still sum to the gap."
            );
        }

        if (bridge.Unpriced.Count > 0)
        {
            yield return new Table(
                ["figure", "differs in", "worth"],
                [
                    .. bridge
                        .Unpriced.GroupBy(line => (line.Name, line.IsPartly))
                        .Select(lines =>
                            new Cell[]
                            {
                                lines.Key.Name,
                                string.Join(", ", lines.Select(line => line.What).Distinct()),
                                Why(lines.First() with { StandIns = [.. lines.SelectMany(line => line.StandIns).Distinct()] }),
                            }
                        ),
                ]
            );
        }
    }

    /// <summary>Section, name, facet, left, right and value.</summary>
    public static IEnumerable<Cell[]> Records(Bridge bridge) =>
        [
            .. bridge.Parts.Select(part =>
                new[]
                {
                    "part",
                    part.Name,
                    Cause(part),
                    Own(part, figure => figure.Left),
                    Own(part, figure => figure.Right),
                    new Cell("", part.Value),
                }
            ),
            ["gap", bridge.On, "", new("", bridge.Left), new("", bridge.Right), new("", bridge.Right - bridge.Left)],
            .. bridge.Unpriced.Select(line => new Cell[] { "unpriced", line.Name, line.What, "", "", Why(line) }),
        ];

    public static void WriteJson(Utf8JsonWriter json, Bridge bridge)
    {
        json.WriteString("on", bridge.On);
        json.WriteNumber("left", bridge.Left);
        json.WriteNumber("right", bridge.Right);
        json.WriteString("method", bridge.SampledOrders is null ? "exact" : "sampled");
        json.WriteObjects("parts", bridge.Parts, part =>
        {
            json.WriteString("name", part.Name);
            json.WriteNumber("value", part.Value);
            json.WriteString("differsIn", Cause(part));
            if (part.StandardError is { } error)
            {
                json.WriteNumber("standardError", error);
            }
        });
        json.WriteObjects("unpriced", bridge.Unpriced, line =>
        {
            json.WriteString("name", line.Name);
            json.WriteString("differsIn", line.What);
            json.WriteString("reason", Why(line));
            json.WriteStrings("standIns", line.StandIns);
        });
    }

    /// <summary>A change in basis points, or for a figure that is no rate, in its own unit.</summary>
    public static Cell Worth(Bridge bridge, double change)
    {
        var size = bridge.Kind.IsRate ? Math.Abs(change) * 1e4 : Math.Abs(change);
        var text = size is > 1e-10 and < 0.05 || !bridge.Kind.IsRate ? ValueText.Trimmed(size, false) : ValueText.Fixed(size, false, 1);
        return new(
            (
                size <= 1e-10 ? ""
                : change < 0 ? "-"
                : "+"
            )
                + text
                + (bridge.Kind.IsRate ? " bp" : ""),
            change
        );
    }

    /// <summary>What differs: facets of the rule, or else where the values came from.</summary>
    public static string Cause(BridgePart part)
    {
        var sides = part.Figures.SelectMany(figure => new[] { figure.Left, figure.Right }).ToList();
        var isValue =
            sides.TrueForAll(side => side.Origin != Origin.Computed) || part.Name.StartsWith("previous(", StringComparison.Ordinal);
        var causes = (part.RestsOnPrint ? part.Facets & ~Facet.Source : part.Facets)
            .Each()
            .Select(facet => facet.Word())
            .Concat(
                part.RestsOnPrint ? ["printed values"]
                : MixesRuleAndData(part) ? ["data"]
                : []
            )
            .DefaultIfEmpty(isValue ? "value" : "data");
        return string.Join(", ", causes) + (part.Carries.Count == 0 ? "" : $" (with {Wording.List(part.Carries)})");
    }

    private static bool MixesRuleAndData(BridgePart part) =>
        part is { HoldsData: true, RestsOnPrint: false, Facets: not (Facet.None or Facet.Source) };

    private static string Why(Unpriced line) => $"{(line.IsPartly ? "in part " : "")}{NotPriced} ({Wording.List(line.StandIns, most: 3)})";

    private static Cell Own(BridgePart part, Func<(string Name, Resolved Left, Resolved Right), Resolved> side) =>
        part.Figures is [var only] ? Cells.Rounded(side(only)) : "";
}
