using Wacc.Engine.Loading;
using Wacc.Language.Syntax;

namespace Wacc.Engine.Results;

/// <summary>One block of the bundled library.</summary>
/// <param name="BuildsOn">A decision's methodology, or what a methodology extends.</param>
/// <param name="Headline">The <c>wacc</c> that a decision prints.</param>
internal sealed record CatalogueEntry(BlockSyntax Block, string? BuildsOn, DateOnly? AsOf, string? Headline)
{
    /// <summary>Each methodology followed by its decisions in order of date, then the standards.</summary>
    public static IReadOnlyList<CatalogueEntry> All(Workspace workspace)
    {
        var entries = workspace.Bundled.Blocks.Select(block => Describe(workspace, block)).ToList();
        var places = entries.Select((entry, i) => (entry.Block.Name.Text, i)).ToDictionary();
        return
        [
            .. entries
                .OrderBy(entry => entry.Block.Kind == BlockKind.Standard)
                .ThenBy(entry => places[(entry.Block.Kind == BlockKind.Decision ? entry.BuildsOn : null) ?? entry.Block.Name.Text])
                .ThenBy(entry => entry.Block.Kind)
                .ThenBy(entry => entry.AsOf),
        ];
    }

    private static CatalogueEntry Describe(Workspace workspace, BlockSyntax block)
    {
        if (block.Kind != BlockKind.Decision)
        {
            return new(block, block.Extends?.Text, null, null);
        }

        var scope = workspace.Bundled.ScopeOf(block);
        return new(
            block,
            scope.Methodology?.Name.Text,
            scope.AsOf,
            scope.Entries.GetValueOrDefault("wacc")?.Published?.Value.Location.Text
        );
    }
}
