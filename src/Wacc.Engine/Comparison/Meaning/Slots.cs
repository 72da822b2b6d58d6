using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Where values enter a plan: its sources and inputs, and what it reads of the previous decision.</summary>
internal static class Slots
{
    /// <summary>The name of the slot that a node reads, or null if it reads none.</summary>
    public static string? NameOf(Node node) =>
        node switch
        {
            FigureNode reference when reference.Figure.IsSlot() => reference.Figure.Name,
            PreviousNode previous => $"previous({previous.Name})",
            _ => null,
        };

    /// <summary>The same for two <c>data</c> lines that read the same thing, wherever their scripts lie.</summary>
    public static string Binding(DataSyntax data) =>
        $"{data.Service} {(data.Service is null ? data.Location.Source.Resolve(data.Path) : data.Path)} {data.Clauses}";

    /// <summary>A <c>data</c> line, from its file onwards.</summary>
    public static string BindingText(DataSyntax data) =>
        data.Location.Text[(data.Location.Text.IndexOf('=', StringComparison.Ordinal) + 1)..].Trim();

    public static string FactText(Fact fact) =>
        $"{fact.Name.Replace('_', ' ')}: {(fact.Value.Value is TextValue text ? text.Text : ValueText.Of(fact.Value.Value, fact.Value.Kind))}";
}
