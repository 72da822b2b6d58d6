using System.Text.Json;
using Wacc.Engine.WhatIf;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>The ranking of what moves a figure most.</summary>
internal sealed class SensitivityView(SensitivityResult result) : IView
{
    private static readonly string[] Fields = ["value", "low", "high", "atLow", "atHigh", "swing", "slope"];
    private static readonly string[] Headings = ["value", "low", "high", "at low", "at high", "swing"];

    public Document Document()
    {
        var table = new Table(
            ["figure", .. Headings.Select(Column.Numeric), "note"],
            [
                .. result.Drivers.Select(driver =>
                    (Cell[])
                        [
                            driver.Figure.Name,
                            .. new[] { driver.Value, driver.Low, driver.High }.Select(value => Cells.Rounded(value, driver.Figure.Kind)),
                            Result(driver.AtLow),
                            Result(driver.AtHigh),
                            Swing(driver.Swing),
                            Note(driver),
                        ]
                ),
            ]
        );
        return new([
            new Heading(Cells.Title(result.Plan)),
            new Paragraph(
                $"{result.On.Name} is {Result(result.Base).Text}. Each figure is moved down and up by {ValueText.Trimmed(result.By, true)} of its size, one at a time."
            ),
            table.WithoutEmptyColumns(),
        ]);
    }

    public Table Records() =>
        new(
            ["figure", "value", "low", "high", "at_low", "at_high", "swing", "slope", "note"],
            [
                .. result.Drivers.Select(driver =>
                    (Cell[])[driver.Figure.Name, .. Numbers(driver).Select(number => new Cell("", number)), Note(driver)]
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("decision", result.Plan.Name);
        json.WriteString("on", result.On.Name);
        json.WriteNumber("value", result.Base);
        json.WriteNumber("by", result.By);
        json.WriteObjects("drivers", result.Drivers, driver =>
        {
            json.WriteString("name", driver.Figure.Name);
            foreach (var (field, number) in Fields.Zip(Numbers(driver)))
            {
                json.WriteValue(field, number is { } known ? new NumberValue(known) : Blank.Cell);
            }

            json.WriteBoolean("stoodIn", driver.IsSwallowed);
        });
    }

    private static double?[] Numbers(Driver driver) =>
        [driver.Value, driver.Low, driver.High, driver.AtLow, driver.AtHigh, driver.Swing, driver.Slope];

    private static string Note(Driver driver) =>
        driver switch
        {
            { IsSwallowed: true, AtLow: null, AtHigh: null } => "not priced: stood in",
            { Swing: null } => "invalid",
            { IsSwallowed: true } => "partly stood in",
            _ => "",
        };

    private Cell Result(double? number) => number is { } known ? Cells.Rounded(known, result.On.Kind) : "";

    private Cell Swing(double? swing) =>
        swing is not { } known ? ""
        : result.On.Kind.ShowsAsRate(result.Base) ? new Cell(ValueText.Fixed(known * 10_000, false, 1) + " bp", known)
        : Cells.Rounded(known, Kind.Number, 3);
}
