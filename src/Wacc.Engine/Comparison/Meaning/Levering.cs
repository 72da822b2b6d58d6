using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>A move between an asset beta and an equity beta.</summary>
/// <param name="Method"><c>miller</c>, <c>hamada</c> or <c>miles_ezzell</c>.</param>
/// <param name="DebtBeta">Null where the formula has none, which is a debt beta of zero.</param>
/// <param name="UnleversAt">The gearing, where it is known to be an unlevering.</param>
internal sealed record Levering(string Method, Node Beta, Node? DebtBeta, Node? UnleversAt = null)
{
    public const string Miller = "miller",
        Hamada = "hamada",
        MilesEzzell = "miles_ezzell";

    public string Words =>
        Method switch
        {
            Miller => "Miller, without tax",
            Hamada => "Hamada, with tax",
            _ => "Miles–Ezzell",
        };

    /// <summary>What a call of one of the bundled levering functions does.</summary>
    public static Levering? Of(Node node) =>
        (node.KnownFunction(), node.CallArguments()) switch
        {
            ("unlever" or "relever", [var beta, var gearing, var debt, var tax]) => new(
                tax.Constant() is NumberValue { Number: 0 } ? Miller : Hamada,
                beta,
                debt,
                node.KnownFunction() == "unlever" ? gearing : null
            ),
            ("unlever_miles_ezzell" or "relever_miles_ezzell", [var beta, var gearing, .., var debt]) => new(
                MilesEzzell,
                beta,
                debt,
                node.KnownFunction() == "unlever_miles_ezzell" ? gearing : null
            ),
            _ => null,
        };
}
