using DocumentFormat.OpenXml.Spreadsheet;
using Csv = Wacc.Reports.Documents.Csv;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>The style sheet: one font and fill for each look, and a cell format for each combination that is used.</summary>
internal sealed class XlsxStyles
{
    private const uint FirstOwnFormat = 164;
    private const string Ink = "FF1A1A1A",
        Navy = "FF1F3864",
        Blue = "FF0000FF";
    private static readonly Look[] Looks = Enum.GetValues<Look>();
    private readonly OrderedDictionary<(Look Look, string Format, bool IsText, bool IsQuoted), int> used = new()
    {
        [(Look.Plain, NumberFormats.General, false, false)] = 0,
    };

    public uint IndexOf(Slot cell)
    {
        var isText = cell.Value is Language.Values.TextValue or Language.Values.RatingValue || cell.Look == Look.Alarm;

        // The quote prefix keeps such text from turning into a formula when its cell is edited.
        var key = (cell.Look, cell.Format, isText, isText && cell.Formula is null && Csv.LooksLikeFormula(Stored.Text(cell.Value!)));
        used.TryAdd(key, used.Count);
        return (uint)used[key];
    }

    public Stylesheet Build()
    {
        var formats = used.Keys.Select(style => style.Format).Distinct().Where(format => format != NumberFormats.General).ToList();
        return new(
            new NumberingFormats(
                formats.Select((format, i) => new NumberingFormat { NumberFormatId = FirstOwnFormat + (uint)i, FormatCode = format })
            ),
            new Fonts(Looks.Select(FontOf)),
            new Fills([
                new Fill(new PatternFill { PatternType = PatternValues.None }),
                new Fill(new PatternFill { PatternType = PatternValues.Gray125 }),
                .. Looks.Select(FillOf),
            ]),
            new Borders(new Border(), new Border(new BottomBorder(new Color { Rgb = "FFD9D9D9" }) { Style = BorderStyleValues.Thin })),
            new CellStyleFormats(
                new CellFormat
                {
                    NumberFormatId = 0,
                    FontId = 0,
                    FillId = 0,
                    BorderId = 0,
                }
            ),
            new CellFormats(
                used.Keys.Select(style => new CellFormat(AlignmentOf(style.Look, style.IsText))
                {
                    NumberFormatId = formats.IndexOf(style.Format) is >= 0 and var index ? FirstOwnFormat + (uint)index : 0,
                    FontId = (uint)style.Look,
                    FillId = Shade(style.Look) is null ? 0 : 2 + (uint)style.Look,
                    BorderId = style.Look is Look.Input or Look.StandIn or Look.Frozen ? 1u : 0,
                    FormatId = 0,
                    QuotePrefix = style.IsQuoted,
                    ApplyNumberFormat = true,
                    ApplyFont = true,
                    ApplyFill = true,
                    ApplyBorder = true,
                    ApplyAlignment = true,
                })
            ),
            new CellStyles(
                new CellStyle
                {
                    Name = "Normal",
                    FormatId = 0,
                    BuiltinId = 0,
                }
            )
        );
    }

    private static Font FontOf(Look look) =>
        new()
        {
            Bold = look is Look.Result or Look.Title or Look.Section or Look.Heading or Look.NumberHeading or Look.Alarm ? new() : null,
            Italic = look is Look.StandIn or Look.Frozen ? new() : null,
            FontSize = new()
            {
                Val = look switch
                {
                    Look.Title => 14,
                    Look.Section => 11,
                    Look.Remark or Look.Prose => 9,
                    _ => 10,
                },
            },
            Color = new()
            {
                Rgb = look switch
                {
                    Look.Input or Look.StandIn => Blue,
                    Look.Frozen => "FF5B2C83",
                    Look.Title or Look.Section => Navy,
                    Look.Heading or Look.NumberHeading => "FFFFFFFF",
                    Look.Remark or Look.Prose => "FF595959",
                    Look.Alarm => "FFC00000",
                    _ => Ink,
                },
            },
            FontName = new() { Val = "Arial" },
        };

    private static string? Shade(Look look) =>
        look switch
        {
            Look.Input => "FFFFF9DB",
            Look.StandIn => "FFFCE0C8",
            Look.Frozen => "FFE6DFF0",
            Look.Result => "FFDDE6F3",
            Look.Heading or Look.NumberHeading => Navy,
            _ => null,
        };

    private static Fill FillOf(Look look) =>
        new(new PatternFill(new ForegroundColor { Rgb = Shade(look) ?? "FFFFFFFF" }) { PatternType = PatternValues.Solid });

    private static Alignment AlignmentOf(Look look, bool isText)
    {
        var isLeft = look != Look.NumberHeading && (isText || look == Look.Label);
        return new()
        {
            Vertical = look is Look.Heading or Look.NumberHeading ? VerticalAlignmentValues.Bottom : VerticalAlignmentValues.Top,
            Horizontal = isLeft ? HorizontalAlignmentValues.Left : HorizontalAlignmentValues.Right,
            Indent = isLeft ? 1u : 0,
            WrapText = Slot.Wraps(look),
        };
    }
}
