namespace Wacc.Language.Functions;

/// <summary>The functions that are implemented in C#. Closed-form finance is in <c>methodologies/std</c> instead.</summary>
internal static class Builtins
{
    /// <summary>By topic, the most used first: a group is set up only when those before it lack a name.</summary>
    public static IReadOnlyList<(string Topic, Func<IReadOnlyList<Builtin>> Functions)> Groups { get; } =
    [
        ("Statistics", () => StatisticFunctions.All),
        ("Betas", () => BetaFunctions.All),
        ("Numbers", () => NumberFunctions.All),
        ("Series", () => SeriesFunctions.All),
        ("Tables, dates and ratings", () => TableFunctions.All),
        ("More statistics", () => SampleFunctions.All),
        ("Picking from lists and columns", () => ListFunctions.All),
        ("Intervals and fitted lines", () => InferenceFunctions.All),
        ("Cash flows, bonds and curves", () => ValuationFunctions.All),
        ("Random draws", () => DrawFunctions.All),
    ];

    public static IEnumerable<Builtin> All => Groups.SelectMany(group => group.Functions());

    public static Builtin? Find(string name) => All.FirstOrDefault(function => function.Name == name);
}
