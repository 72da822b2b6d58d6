using Wacc.Language.Binding;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language;

/// <summary>A script with all that it uses. Each block is bound on first use. The command line, the editor and the tests all ask this.</summary>
/// <remarks>Use it from one thread at a time. The plans that it gives are immutable and may be shared.</remarks>
/// <param name="main">Null for the bundled library alone.</param>
internal sealed class Compilation(SourceText? main, IScriptHost host)
{
    private readonly Dictionary<BlockSyntax, Scope> scopes = new(ReferenceEqualityComparer.Instance);
    private readonly List<BlockSyntax> building = [];
    private readonly List<Scope> binding = [];
    private IReadOnlyList<Diagnostic>? diagnostics;
    private long operations;

    public ScriptSet Scripts { get; } = new(main, host);

    public IScriptHost Host => host;

    /// <summary>Those outside any block, written in wacc, that have been checked and have no fault.</summary>
    public HashSet<FunctionSyntax> SoundFunctions { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The blocks of the main file, or of the whole library if there is none.</summary>
    public IEnumerable<BlockSyntax> Blocks => main is null ? Library.Trees.SelectMany(tree => tree.Blocks) : Scripts.Trees[0].Blocks;

    /// <summary>Everything that is wrong or doubtful in the script and those that it uses.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        diagnostics ??= Diagnostic.InOrder([.. Scripts.Diagnostics, .. Scripts.Trees.SelectMany(Check)]);

    public BlockSyntax? Find(string name) => Scripts.FindBlock(null, name);

    /// <summary>The plan of a methodology or a decision. It may be evaluated only if neither it nor the compilation has an error.</summary>
    public Plan Bind(BlockSyntax block, Overrides? flags = null) =>
        Bind(flags is { IsEmpty: false } ? new(ScopeOf(block), flags) : ScopeOf(block));

    /// <summary>The errors and warnings of binding everything that one file declares.</summary>
    public IEnumerable<Diagnostic> Check(SyntaxTree tree) =>
        tree.Declarations.SelectMany(member =>
            member switch
            {
                _ when operations > Limits.Operations && main is not null =>
                [
                    Messages.OverLimit(new(main, 0, 0), "operations in all the blocks of a script", Limits.Operations),
                ],
                BlockSyntax { Kind: not BlockKind.Standard } block =>
                [
                    .. Bind(block).Diagnostics,
                    .. Scripts.Diagnostics.Count == 0 ? Lints.Of(Bind(block)) : [],
                ],
                BlockSyntax standard => Binder.BindStandard(this, standard).Diagnostics,
                FunctionSyntax function => Binder.Check(this, function),
                _ => [],
            }
        );

    public Scope ScopeOf(BlockSyntax block)
    {
        if (!scopes.TryGetValue(block, out var scope))
        {
            building.Add(block);
            scope = scopes[block] = Build(block);
            building.RemoveAt(building.Count - 1);
            operations += scope.Entries.Count;
        }

        return scope;
    }

    public Plan Bind(Scope scope)
    {
        if (scope.Plan is null)
        {
            binding.Add(scope);
            var binder = new Binder(this, scope);
            scope.Plan = binder.Bind();
            operations += scope.Flags is null ? binder.Operations : 0;
            binding.RemoveAt(binding.Count - 1);
        }

        return scope.Plan;
    }

    /// <summary>The plan that another one reads while it is being bound, or null after a diagnostic.</summary>
    public Plan? BindOther(Scope scope, Location at, List<Diagnostic> faults)
    {
        var start = binding.IndexOf(scope);
        if (start < 0 && binding.Count < Limits.DeclarationDepth)
        {
            return Bind(scope);
        }

        faults.Add(
            start < 0
                ? TooDeep(at)
                : Messages.Cycle(at, [.. binding.Skip(start).Select(link => link.Block.Name.Text), scope.Block.Name.Text])
        );
        return null;
    }

    private static Diagnostic TooDeep(Location at) =>
        Messages.OverLimit(at, "blocks that build on or read each other in a chain", Limits.DeclarationDepth);

    private Scope Build(BlockSyntax block)
    {
        var faults = new List<Diagnostic>();
        var (parent, methodology) = (Parent(block.Extends, block.Kind, faults), Parent(block.Under, BlockKind.Methodology, faults));
        var after = Resolve(block.After, BlockKind.Decision, faults);
        var isSpoilt = (block.Extends is not null && parent is null) || (block.Under is not null && methodology is null);
        var beneath = methodology ?? parent;
        if (methodology is not null && parent is not null)
        {
            // The parent's own lines, over another methodology.
            faults.AddRange(parent.Diagnostics);
            beneath = parent
                .Layers.Where(layer => layer.Block.Kind == BlockKind.Decision)
                .Aggregate(methodology, (below, layer) => new(below, layer.Block, null, layer.After, [], layer.IsSpoilt));
        }

        return new(beneath, block, methodology?.Block, after, faults, isSpoilt);
    }

    private Scope? Parent(NameSyntax? name, BlockKind kind, List<Diagnostic> faults)
    {
        if (Resolve(name, kind, faults) is not { } block)
        {
            return null;
        }

        var start = building.FindIndex(link => ReferenceEquals(link, block));
        if (
            start < 0
            && building.Count < Limits.DeclarationDepth
            && ScopeOf(block) is var scope
            && scope.Layers.Count() < Limits.DeclarationDepth
        )
        {
            return scope;
        }

        faults.Add(
            start < 0
                ? TooDeep(name!.Location)
                : Messages.Cycle(name!.Location, [.. building.Skip(start).Select(link => link.Name.Text), name.Text])
        );
        return null;
    }

    private BlockSyntax? Resolve(NameSyntax? name, BlockKind kind, List<Diagnostic> faults)
    {
        var block = name is null ? null : Scripts.FindBlock(name.Location.Source, name.Text);
        if (name is not null && block?.Kind != kind && (block is not null || !Scripts.HasGaps))
        {
            var nearest = block is null ? Wording.Nearest(name.Text, Scripts.BlockNames(name.Location.Source)) : null;
            faults.Add(Messages.UnknownBlock(name.Location, kind.ToString().ToLowerInvariant(), block?.Keyword, nearest));
        }

        return block?.Kind == kind ? block : null;
    }
}
