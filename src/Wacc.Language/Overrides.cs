using Wacc.Language.Syntax;

namespace Wacc.Language;

/// <summary>What the flags of one call change. They change the target alone, never a decision that it reads.</summary>
/// <param name="Supplies">A <see cref="GivenSyntax"/> for each <c>--set</c>, and a <see cref="DataSyntax"/> for each <c>--data</c>.</param>
/// <param name="Without">The names of steps to leave out.</param>
internal sealed record Overrides(IReadOnlyList<NamedMember> Supplies, DateOnly? AsOf, IReadOnlyList<string> Without)
{
    public static Overrides None { get; } = new([], null, []);

    public bool IsEmpty => Supplies.Count == 0 && AsOf is null && Without.Count == 0;
}
