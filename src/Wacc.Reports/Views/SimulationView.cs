using System.Text.Json;
using Wacc.Engine.WhatIf;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;
using static System.FormattableString;

namespace Wacc.Reports.Views;

/// <summary>The distribution of each figure. Text leaves out those that are the same at every draw.</summary>
internal sealed class SimulationView(SimulationResult result) : IView
{
    private static readonly string[] Fields = ["mean", "sd", "p05", "p50", "p95", "min", "max"];
    private static readonly string[] Headings = ["mean", "sd", "5%", "median", "95%", "published", "draws below it"];

    public Document Document()
    {
        var table = new Table(
            ["figure", .. Headings.Select(Column.Numeric)],
            [
                .. result
                    .Figures.Where(one => one.Varies || one == result.Headline)
                    .Select(one =>
                        (Cell[])
                            [
                                one.Figure.Name,
                                .. Numbers(one).Take(5).Select(number => Cells.Rounded(number, one.Figure.Kind)),
                                Cells.Print(one.Figure.Print?.At(null)),
                                one.ShareBelowPublished is { } share ? ValueText.Fixed(share, true, 1) : "",
                            ]
                    ),
            ]
        );
        var invalid = result.Invalid == 0 ? "" : Invariant($" {result.Invalid:N0} are invalid, and every statistic leaves them out.");
        var drawn = result.Drawn.Count == 0 ? "" : $" of {Wording.List(result.Drawn.Select(line => line.Figure.Name))}";
        return new([
            new Heading(Cells.Title(result.Plan)),
            new Paragraph(Invariant($"{result.Draws:N0} draws{drawn}, with seed {result.Seed}.{invalid}")),
            table.WithoutEmptyColumns(),
        ]);
    }

    public Table Records() =>
        new(
            ["figure", .. Fields.Select(Column.Numeric), "published", "share_below_published", "valid_draws"],
            [
                .. result.Figures.Select(one =>
                    (Cell[])
                        [
                            one.Figure.Name,
                            .. Numbers(one).Select(number => new Cell("", number)),
                            new("", one.Published),
                            new("", one.ShareBelowPublished),
                            new("", result.Draws - result.Invalid),
                        ]
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("decision", result.Plan.Name);
        json.WriteNumber("draws", result.Draws);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("invalid", result.Invalid);
        json.WriteStrings("uncertain", result.Drawn.Select(line => line.Figure.Name));
        json.WriteMap(
            "figures",
            result.Figures,
            one => one.Figure.Name,
            one =>
            {
                var numbers = Numbers(one);
                for (var i = 0; i < numbers.Length; i++)
                {
                    json.WriteNumber(Fields[i], numbers[i]);
                }

                if (one is { Published: { } published, ShareBelowPublished: { } share })
                {
                    json.WriteNumber("published", published);
                    json.WriteNumber("shareBelowPublished", share);
                }
            }
        );
    }

    private static double[] Numbers(Distribution one) => [one.Mean, one.Deviation, one.P05, one.P50, one.P95, one.Least, one.Greatest];
}
