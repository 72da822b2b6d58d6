using Wacc.Language.Plans;

namespace Wacc.Language.Functions;

/// <summary>Works out whether a result is shown as a rate: <c>(1 + n) / (1 + i) - 1</c> is, and <c>beta / (1 - gearing)</c> is not.</summary>
internal static class Styles
{
    public static Style Sum(Style a, Style b) =>
        (a, b) switch
        {
            (Style.Neutral, Style.Rate or Style.Scaled) => Style.Factor,
            (Style.Factor, Style.Neutral) or (Style.Neutral, Style.Factor) or (Style.Factor, Style.Factor) => Style.Scaled,
            (Style.Factor, Style.Rate or Style.Scaled) => Style.Factor,
            _ => Common(a, b),
        };

    public static Style Product(Style a, Style b) =>
        (a, b) switch
        {
            (Style.Price, _) or (_, Style.Price) => Style.Price,
            (Style.Neutral, _) => b,
            (_, Style.Neutral) => a,
            (Style.Factor, _) => b,
            (_, Style.Factor) => a,
            (Style.Plain, Style.Plain) => Style.Plain,
            _ => Style.Scaled,
        };

    public static Style Quotient(Style a, Style b) =>
        (a, b) switch
        {
            (Style.Price, _) => Style.Price,
            (Style.Neutral, Style.Factor) => Style.Factor,
            (_, Style.Neutral or Style.Factor) => a,
            (Style.Rate or Style.Scaled, Style.Plain) => Style.Scaled,
            _ => Style.Plain,
        };

    /// <summary>For alternatives, bounds and the items of a list.</summary>
    public static Style Common(Style a, Style b) =>
        (a, b) switch
        {
            _ when a == b => a,
            (Style.Neutral, _) => b,
            (_, Style.Neutral) => a,
            (Style.Rate, Style.Scaled) or (Style.Scaled, Style.Rate) => Style.Rate,
            (Style.Price, _) or (_, Style.Price) => Style.Price,
            (Style.Rate, Style.Plain) or (Style.Plain, Style.Rate) => Style.Scaled,
            _ => Style.Plain,
        };

    /// <summary>A number in the style of the first argument, or of its items.</summary>
    public static Kind LikeFirst(IReadOnlyList<Kind> arguments) => new(Sort.Number, arguments[0].Element.Style);

    /// <summary>One item of the first argument.</summary>
    public static Kind Item(IReadOnlyList<Kind> arguments) => arguments[0].Element;

    /// <summary>A list of items like those of the first argument.</summary>
    public static Kind Items(IReadOnlyList<Kind> arguments) => Kind.ListOf(arguments[0].Element);

    public static Kind LikeBoth(IReadOnlyList<Kind> arguments) => new(Sort.Number, Common(arguments[0].Style, arguments[1].Style));
}
