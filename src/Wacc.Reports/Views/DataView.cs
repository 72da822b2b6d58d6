using System.Text.Json;
using Wacc.Data;
using Wacc.Engine.Results;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>The series of a file, and the line that binds one.</summary>
internal sealed class DataView(FileDescription file) : IView
{
    private const int MostGaps = 10;

    public Document Document()
    {
        var first = file.Series[0];
        var isChosen = first.IsDefault || file.Series.Count == 1;
        var gaps = first.Gaps.Select(gap => $"between {gap.After:O} and {gap.Before:O}");
        return new([
            Records().WithoutEmptyColumns(),
            .. isChosen && first.Gaps.Count > 0
                ? [new Paragraph($"'{first.Name}' has no values {Wording.List(gaps, most: MostGaps)}.")]
                : Array.Empty<Block>(),
            .. first.HoldsLaterClose
                ?
                [
                    new Paragraph(
                        "Each row is taken to start its week, and to hold the close of the Friday after. If it ends its week, add `weeks ending`."
                    ),
                ]
                : Array.Empty<Block>(),
            new Paragraph(
                isChosen
                    ? $"To read '{first.Name}' in a script that lies in this folder:"
                    : "To read one, name it. For a panel, leave `column` out, or let it name the field."
            ),
            new Code(Line(file.Path, first.Options)),
        ]);
    }

    public Table Records() =>
        new(
            [
                "name",
                "sheet",
                "frequency",
                "first",
                "last",
                Column.Numeric("count"),
                Column.Numeric("mean"),
                "unit",
                Column.Numeric("gaps"),
            ],
            [
                .. file.Series.Select(series =>
                    new Cell[]
                    {
                        series.Name,
                        series.Options.Sheet,
                        FrequencyOf(series),
                        $"{series.First:O}",
                        $"{series.Last:O}",
                        Count(series.Count),
                        Cells.Of(new NumberValue(series.Mean), Kind.Number),
                        UnitOf(series) ?? "not stated",
                        Count(series.Gaps.Count),
                    }
                ),
            ]
        );

    public void WriteJson(Utf8JsonWriter json) => json.WriteObjects("series", file.Series, series =>
        {
            json.WriteString("name", series.Name);
            json.WriteString("frequency", FrequencyOf(series));
            json.WriteDate("first", series.First);
            json.WriteDate("last", series.Last);
            json.WriteNumber("count", series.Count);
            json.WriteNumber("mean", series.Mean);
            json.WriteString("unit", UnitOf(series));
            json.WriteBoolean("default", series.IsDefault);
            json.WriteString("clauses", series.Options.Clauses);
            json.WriteObjects("gaps", series.Gaps, gap =>
            {
                json.WriteDate("after", gap.After);
                json.WriteDate("before", gap.Before);
            });
            json.WriteStrings("warnings", series.Warnings.Select(warning => warning.Message));
        });

    public static string Line(string path, ReadOptions options) => $"data NAME = {ReadOptions.Quoted(path)} {options.Clauses}".TrimEnd();

    private static Cell Count(int count) => Cells.Of(new NumberValue(count), Kind.Number);

    private static string FrequencyOf(SeriesSummary series) => series.Frequency.ToString().ToLowerInvariant();

    private static string? UnitOf(SeriesSummary series) =>
        series.Unit switch
        {
            Unit.Percent => "percent",
            Unit.Decimals => "decimals",
            Unit.BasisPoints => "bp",
            _ => null,
        };
}
