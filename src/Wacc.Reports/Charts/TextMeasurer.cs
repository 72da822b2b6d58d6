using OxyPlot;

namespace Wacc.Reports.Charts;

/// <summary>Estimates text in Arial, a little generously, with no font installed. OxyPlot's own estimate is too narrow, and labels get cut.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    public static double Width(string text, double fontSize = Look.FontSize) =>
        fontSize
        * text.Sum(character =>
            character switch
            {
                ' ' or '.' or ',' or ':' or ';' or 'i' or 'j' or 'l' or 'f' or 't' or 'I' or '[' or ']' => 0.3,
                'r' or '-' or '(' or ')' or '"' => 0.36,
                'm' or 'w' or 'M' or 'W' or '%' or '@' => 0.92,
                >= '\u2000' => 1,
                _ => char.IsUpper(character) ? 0.73 : 0.58,
            }
        );

    // The height is that above the baseline, by which OxyPlot aligns text.
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Width(text ?? "", fontSize), fontSize * 0.8);
}
