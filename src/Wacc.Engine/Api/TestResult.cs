using Wacc.Engine.Replication;

namespace Wacc;

/// <summary>The verdicts on a decision's published figures.</summary>
public sealed class TestResult
{
    internal TestResult(DecisionTest test, IReadOnlyList<Message> warnings) =>
        (Verdicts, Passes, Warnings) = (test.Figures.ToDictionary(figure => figure.Name, figure => figure.Word), !test.Fails, warnings);

    /// <summary>By figure: <c>exact</c>, <c>within-rounding</c>, <c>erratum</c>, <c>as-printed</c> or <c>differs</c>.</summary>
    public IReadOnlyDictionary<string, string> Verdicts { get; }

    /// <summary>No figure differs.</summary>
    public bool Passes { get; }

    /// <inheritdoc cref="RunResult.Warnings"/>
    public IReadOnlyList<Message> Warnings { get; }
}
