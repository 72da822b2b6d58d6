using Wacc.Engine.Evaluating;
using Wacc.Engine.Replication;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.LanguageServer.Features;

/// <summary>Values and verdicts in a few plain words, for hovers and hints.</summary>
internal static class Brief
{
    public static string Value(Resolved value) =>
        value is { StoodIn: true, Value: NumberValue, Printed: { } print } ? print.Text : ValueText.Of(value.Value, value.Figure.Kind);

    /// <summary>A print that stands in is never shown as if it were computed.</summary>
    public static string Marked(Resolved value) => value.StoodIn ? $"{Value(value)} {value.OriginWord}" : Value(value);

    public static string? Why(Resolved value, FigureVerdict? verdict) =>
        verdict?.Reason ?? (value.OtherNeeds.Count > 0 ? $"needs {Wording.List(value.OtherNeeds)}" : null);
}
