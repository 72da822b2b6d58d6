using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Binding;

/// <summary>A script and those that it uses. A file sees its own names, then those of the files that it uses, then the bundled ones.</summary>
/// <remarks>Names never flow the other way, so a script cannot change the meaning of one that it uses, or of a bundled one.</remarks>
internal sealed class ScriptSet
{
    private readonly IScriptHost host;
    private readonly List<SyntaxTree> trees = [];
    private readonly List<Diagnostic> diagnostics = [];
    private readonly Dictionary<SourceText, Dictionary<string, NamedMember>> visible = [];
    private readonly List<SourceText> loading = [];

    public ScriptSet(SourceText? main, IScriptHost host)
    {
        this.host = host;
        if (main is not null)
        {
            Load(main);
        }
    }

    /// <summary>The main file first.</summary>
    public IReadOnlyList<SyntaxTree> Trees => trees;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>A file could not be read or a declaration was lost, so a name that is not found may well exist.</summary>
    public bool HasGaps { get; private set; }

    public BlockSyntax? FindBlock(SourceText? from, string name) =>
        Visible(from)?.GetValueOrDefault(name) as BlockSyntax ?? Library.FindBlock(name);

    /// <summary>A function of the user's own files.</summary>
    public FunctionSyntax? FindFunction(SourceText? from, string name) => Visible(from)?.GetValueOrDefault(name + "()") as FunctionSyntax;

    public IEnumerable<string> BlockNames(SourceText? from) => Own<BlockSyntax>(from).Concat(Library.BlockNames);

    public IEnumerable<string> FunctionNames(SourceText? from) => Own<FunctionSyntax>(from).Concat(Library.FunctionNames);

    private IEnumerable<string> Own<T>(SourceText? from)
        where T : NamedMember => Visible(from)?.Values.OfType<T>().Select(member => member.Name.Text) ?? [];

    // A flag, or the caller, sees what the main file sees.
    private Dictionary<string, NamedMember>? Visible(SourceText? from) =>
        from is { IsBundled: true } || trees.Count == 0 ? null
        : from is not null && visible.TryGetValue(from, out var names) ? names
        : visible[trees[0].Source];

    private Dictionary<string, NamedMember> Load(SourceText source)
    {
        var tree = SyntaxTree.Parse(source);
        trees.Add(tree);
        diagnostics.AddRange(tree.Diagnostics);
        HasGaps |= tree.Declarations.Any(member => member is BadMember);
        var names = visible[source] = [];
        loading.Add(source);
        foreach (var member in tree.Declarations.OfType<UseSyntax>().SelectMany(Use).Concat(tree.Declarations.OfType<NamedMember>()))
        {
            var key = member.Name.Text + (member is FunctionSyntax ? "()" : "");
            if (!names.TryAdd(key, member) && !ReferenceEquals(names[key], member))
            {
                diagnostics.Add(Messages.DefinedTwice(member.Name.Location, member.Name.Text, names[key].Name.Location));
            }
        }

        loading.RemoveAt(loading.Count - 1);
        return names;
    }

    private IEnumerable<NamedMember> Use(UseSyntax use)
    {
        var from = use.Location.Source;
        var path = from.Resolve(use.Path);
        try
        {
            if (loading.FindIndex(source => source.Path == path) is var start and >= 0)
            {
                throw new DiagnosticException(
                    Messages.Cycle(use.Location, [.. loading.Skip(start).Select(source => source.Name), loading[start].Name])
                );
            }

            return trees.Find(tree => tree.Source.Path == path) is { } known ? visible[known.Source].Values
                : trees.Count < Limits.UsedFiles ? Load(host.ReadScript(path, from.NameOf(use.Path))).Values
                : throw new DiagnosticException(Messages.OverLimit(use.Location, "files that a script uses", Limits.UsedFiles));
        }
        catch (DiagnosticException failure)
        {
            diagnostics.AddRange(failure.Diagnostics.Select(d => d with { Location = use.Location }));
            HasGaps = true;
            return [];
        }
    }
}
