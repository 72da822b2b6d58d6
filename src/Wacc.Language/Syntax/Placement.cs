using Wacc.Language.Diagnostics;

namespace Wacc.Language.Syntax;

/// <summary>Which statement may stand in which block, and which step may follow which statement.</summary>
internal static class Placement
{
    public static Diagnostic? Check(Member member, BlockKind block)
    {
        var (what, where) = (member, block) switch
        {
            (RequirementSyntax, not BlockKind.Standard) => ("'require'", "in a standard"),
            (BasisSyntax or SlotSyntax or RuleSyntax, BlockKind.Standard) => (
                "this line",
                "in a methodology; a standard holds 'require' lines"
            ),
            (AsOfSyntax or DataSyntax or GivenSyntax or PublishedSyntax or UncertainSyntax or IncompleteSyntax, not BlockKind.Decision) => (
                "this line",
                $"in a decision; a {block.ToString().ToLowerInvariant()} holds rules and no year's numbers"
            ),
            _ => (null, ""),
        };
        return what is null ? null : Messages.Misplaced(member.Location, what, where);
    }

    /// <param name="owner">The statement that the step follows, if any.</param>
    public static Diagnostic? Check(StepSyntax step, Member? owner)
    {
        var where = (step.Kind, owner) switch
        {
            (_, BadMember) => null,
            (StepKind.Erratum, not PublishedSyntax or PublishedSyntax { Value: TableSyntax }) => "after a single published figure",
            (StepKind.About, not (RuleSyntax or SlotSyntax or GivenSyntax or BlockSyntax)) => "after a rule, a source or an input",
            (_, not RuleSyntax) when step.ChangesValue => "after a rule, such as 'name = …'",
            (_, null) => "after the statement that it is about",
            _ => null,
        };
        return where is null ? null : Messages.Misplaced(step.Location, $"'{step.Keyword}'", where);
    }
}
