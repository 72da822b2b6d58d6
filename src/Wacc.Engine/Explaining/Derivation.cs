using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Explaining;

/// <summary>How one figure got its value from the figures that it names. It is read from the evaluation; nothing is calculated.</summary>
/// <param name="Rule">As the script has it, on one line and without its steps. Null if there is no formula.</param>
/// <param name="Workings">One for each of the subject's rows.</param>
/// <param name="Uses">None where the print stands in, since it replaces the whole rule.</param>
internal sealed record Derivation(
    Subject Subject,
    string? Rule,
    IReadOnlyList<(StepNode Step, string Text)> Steps,
    IReadOnlyList<Working> Workings,
    IReadOnlyList<Part> Parts,
    IReadOnlyList<Screening> Screens,
    BoundFile? File,
    IReadOnlyList<Subject> Uses
)
{
    public Figure Figure => Subject.Figure;

    public static Derivation Of(Subject subject) => new Deriver(subject).Derive();
}

/// <summary>The arithmetic of one value.</summary>
/// <param name="Filled">The rule with values in place of names. Null if the rule was not run, or has nothing to fill in.</param>
internal sealed record Working(Resolved Result, string? Filled, IReadOnlyList<StepTaken> Steps);

/// <param name="Filled">As in <c>cap 55%</c>, with the argument's value.</param>
/// <param name="Previous">For smoothing, the earlier decision's value.</param>
internal sealed record StepTaken(StepNode Step, string Filled, Value Before, Value After, bool IsSkipped, Value? Previous);

/// <summary>A call inside a rule that needs a word of its own: a statistic of series or columns, or a function written in wacc.</summary>
/// <param name="Row">The row for which it was made, if it differs from row to row.</param>
internal sealed record Part(Node Call, string? Row, string Text, Value Value)
{
    /// <summary>For a function written in wacc, its body with the values filled in.</summary>
    public string? Body { get; init; }

    public Sample? Sample { get; init; }

    /// <summary>For a statistic of a column, that column's formula and values.</summary>
    public (string Name, ListValue Cells)? Column { get; init; }

    /// <summary>The rows that a statistic left out for an empty cell.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];
}

/// <param name="Fallen">Each row that failed, with the condition filled in.</param>
internal sealed record Screening(StepNode Step, string Condition, int Before, IReadOnlyList<(string Row, string Why)> Fallen);

/// <param name="Name">The file's path from where the user stands, or a service and its key.</param>
internal sealed record BoundFile(string Name, DataClauses Clauses, string Sha256);
