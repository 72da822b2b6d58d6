using Wacc.Engine.Results;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.LanguageServer.Names;

namespace Wacc.LanguageServer.Documents;

/// <summary>One script, compiled as the command line would compile it.</summary>
internal sealed class Analysis(Compilation compilation, SyntaxTree tree, Outcomes outcomes)
{
    public Compilation Compilation => compilation;

    public SyntaxTree Tree => tree;

    public SourceText Source => tree.Source;

    public Outcomes Outcomes => outcomes;

    /// <summary>Those of `wacc check`.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= Source.IsBundled ? [] : Checker.Of(new(compilation, Source.Name, null));

    /// <summary>The script's decisions that have no error, and so can be evaluated.</summary>
    public IEnumerable<Plan> Decisions => tree.Blocks.SelectMany(Evaluable);

    public NameIndex Names => field ??= new(compilation, [tree]);

    /// <summary>The block around an offset. One that is never closed goes on until the next declaration.</summary>
    public BlockSyntax? BlockAt(int offset) =>
        tree.Declarations.LastOrDefault(member => member.Location.Start < offset) is BlockSyntax block
        && (offset < block.Location.End || !IsClosed(block))
            ? block
            : null;

    /// <summary>Where a block's figures have values: in itself if it is a decision, else in the script's decisions under it.</summary>
    public IEnumerable<Plan> DecisionsShowing(BlockSyntax block) =>
        block.Kind == BlockKind.Decision
            ? Evaluable(block)
            : Decisions.Where(plan => compilation.ScopeOf(plan.Syntax).Layers.Any(layer => ReferenceEquals(layer.Block, block)));

    private IEnumerable<Plan> Evaluable(BlockSyntax block) =>
        block.Kind == BlockKind.Decision
        && compilation.Scripts.Diagnostics.Count == 0
        && compilation.Bind(block) is var plan
        && !plan.Diagnostics.Any(d => d.IsError)
            ? [plan]
            : [];

    private bool IsClosed(BlockSyntax block)
    {
        var types = tree
            .Tokens.Where(token => token.Start >= block.Location.Start && token.End <= block.Location.End)
            .Select(token => token.Type)
            .ToList();
        return types[^1] == WaccLexer.RBRACE
            && types.Count(type => type == WaccLexer.RBRACE) >= types.Count(type => type == WaccLexer.LBRACE);
    }
}
