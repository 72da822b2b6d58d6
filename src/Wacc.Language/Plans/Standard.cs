using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;

namespace Wacc.Language.Plans;

/// <summary>A <c>standard</c> block, compiled. Its conditions name standard figures, which stand for those of whatever is checked.</summary>
internal sealed record Standard(BlockSyntax Syntax, IReadOnlyList<Requirement> Requirements, IReadOnlyList<Diagnostic> Diagnostics)
{
    public string Name => Syntax.Name.Text;
}

internal sealed record Requirement(RequirementSyntax Syntax, Node Condition)
{
    public string Name => Syntax.Name.Text;
}
