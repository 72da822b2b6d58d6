using Wacc.Language.Syntax;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Features;

/// <summary>The blocks of a script and the named statements in each.</summary>
internal static class Outline
{
    public static List<DocumentSymbol> Of(IEnumerable<Member> members) => [.. members.OfType<NamedMember>().Select(Of)];

    private static DocumentSymbol Of(NamedMember member)
    {
        var (detail, kind) = member switch
        {
            BlockSyntax block => (block.Title ?? block.Keyword, OutlineKind.Module),
            FunctionSyntax => ("function", OutlineKind.Function),
            SlotSyntax slot => (slot.IsSource ? "source" : "input", OutlineKind.Field),
            RuleSyntax => (null, OutlineKind.Variable),
            RequirementSyntax => ("require", OutlineKind.Property),
            _ => (member.Location.Text.Split(' ', '\t')[0], OutlineKind.Constant),
        };
        return new(
            member.Name.Text,
            detail,
            kind,
            TextRange.Of(member.Extent),
            TextRange.Of(member.Name.Location),
            Of((member as BlockSyntax)?.Members ?? [])
        );
    }
}
