namespace Wacc.Language.Functions;

/// <summary>The functions that are implemented in C#. Closed-form finance is in <c>methodologies/std</c> instead.</summary>
internal static class Builtins
{
    /// <summary>By topic, the most used first: a group is set up only when those before it lack a name.</summary>
    public static IReadOnlyList<FunctionGroup> Groups { get; } =
    [
        new("Statistics", () => StatisticFunctions.All),
        new("Betas", () => BetaFunctions.All),
        new("Numbers", () => NumberFunctions.All),
        new("Series", () => SeriesFunctions.All),
        new("Tables, dates and ratings", () => TableFunctions.All),
        new("More statistics", () => SampleFunctions.All),
        new("Picking from lists and columns", () => ListFunctions.All),
        new("Intervals and fitted lines", () => InferenceFunctions.All),
        new("Cash flows, bonds and curves", () => ValuationFunctions.All),
        new("Random draws", () => DrawFunctions.All),
    ];

    public static IEnumerable<Builtin> All => Groups.SelectMany(group => group.Functions());

    public static Builtin? Find(string name) => All.FirstOrDefault(function => function.Name == name);
}

internal sealed record FunctionGroup(string Topic, Func<IReadOnlyList<Builtin>> Functions);
