using Wacc.Language.Values;

namespace Wacc.Reports.Workbooks.Grid;

/// <summary>What a node of the plan is in the workbook.</summary>
internal abstract record Piece
{
    /// <summary>Checks that must hold for it to be right. A cell that is computed from it shows #N/A once one fails.</summary>
    public IReadOnlyList<Slot> Guards { get; init; } = [];

    public virtual Piece Under(IEnumerable<Slot> guards) => guards.Any() ? this with { Guards = [.. Guards.Union(guards)] } : this;
}

/// <summary>A list, a column, the observations of a series, or a table's keys.</summary>
/// <param name="Labels">The key or the date of each item, if it has one.</param>
internal sealed record Vector(IReadOnlyList<Piece> Items, IReadOnlyList<Value>? Labels = null) : Piece;

/// <summary>A result with named parts.</summary>
internal sealed record Parts(IReadOnlyDictionary<string, Piece> Fields) : Piece;

/// <summary>What has no value: a source is not bound, or a rule refuses. Only a branch that is not taken leads a formula here.</summary>
/// <param name="Why">Ends the sentence "The other branch …".</param>
internal sealed record Absent(string Why) : Piece;
