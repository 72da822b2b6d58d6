using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>How figures are shown in every view.</summary>
internal static class Cells
{
    /// <summary>As a parameter table has it: two decimals, or more if the print has more.</summary>
    public static Cell Rounded(Resolved figure) =>
        figure switch
        {
            { StoodIn: true, Needs.Count: > 0 } => Print(figure.Printed),
            { Value: NumberValue number } => Rounded(
                number.Number,
                figure.Figure.Kind,
                Math.Max(2, PrintedDecimals(figure, number.Number))
            ),
            _ => Of(figure.Value, figure.Figure.Kind),
        };

    public static Cell Rounded(double number, Kind kind, int decimals = 2)
    {
        var isRate = kind.ShowsAsRate(number);
        var size = Math.Abs(isRate ? number * 100 : number);
        var isFixed = size < 1e15 && (isRate ? size == 0 || size >= 0.005 : size >= 0.05 && size != Math.Floor(size));
        return new(isFixed ? ValueText.Fixed(number, isRate, decimals) : ValueText.Trimmed(number, isRate, Math.Max(4, decimals)), number);
    }

    /// <summary>Two more decimals than <see cref="Rounded(Resolved)"/>; empty if they would add nothing.</summary>
    public static Cell Unrounded(Resolved figure)
    {
        if (figure is not { StoodIn: false, Value: NumberValue { Number: var number } })
        {
            return "";
        }

        var (isRate, decimals) = (figure.Figure.Kind.ShowsAsRate(number), Math.Max(2, PrintedDecimals(figure, number)));
        var text = ValueText.Trimmed(number, isRate, decimals + 2);
        return text == ValueText.Trimmed(number, isRate, decimals) || text == Rounded(figure).Text
            ? ""
            : new Cell(ValueText.Fixed(number, isRate, decimals + 2), number);
    }

    /// <summary>Any value, with up to four decimals. Text has no quotes.</summary>
    public static Cell Of(Value value, Kind kind) =>
        value switch
        {
            TextValue or RatingValue => TableValue.KeyOf(value),
            Blank or Unavailable => "",
            _ => new Cell(ValueText.Of(value, kind), (value as NumberValue)?.Number),
        };

    /// <summary>With the digits that were printed.</summary>
    public static Cell Print(Printed? printed) =>
        printed switch
        {
            null => "",
            { Value: NumberValue number } => new Cell(printed.Text.Replace("_", "", StringComparison.Ordinal), number.Number),
            _ => Of(printed.Value, Kind.Any),
        };

    /// <summary>"needs bund_yield", or nothing.</summary>
    public static string Needs(IEnumerable<string> needs) => needs.Any() ? $"needs {Wording.List(needs, most: 4)}" : "";

    /// <summary>The name of a decision or a methodology, with its title.</summary>
    public static string Title(Plan plan) => plan.Title is null ? plan.Name : $"{plan.Name}: {plan.Title}";

    private static int PrintedDecimals(Resolved figure, double number) =>
        figure.Printed is { LastDigit: > 0 } printed
            ? Math.Min(12, (int)Math.Round(-Math.Log10(printed.LastDigit)) - (figure.Figure.Kind.ShowsAsRate(number) ? 2 : 0))
            : 0;
}
