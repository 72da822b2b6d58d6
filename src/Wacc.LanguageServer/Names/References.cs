using Wacc.Language;
using Wacc.Language.Binding;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.LanguageServer.Names;

/// <summary>The names of many scripts. Blocks replace and read each other's figures by name, so such figures count as one.</summary>
internal sealed class References
{
    private readonly List<Occurrence> occurrences = [];
    private readonly List<FigureSymbol> figures = [];
    private readonly Dictionary<string, List<string>> links = [];
    private readonly HashSet<string> files = [];

    public IReadOnlyList<Occurrence> All => occurrences;

    public void Add(Compilation compilation, IEnumerable<SyntaxTree> trees)
    {
        var fresh = trees.Where(tree => files.Add(tree.Source.Key)).ToList();
        occurrences.AddRange(new NameIndex(compilation, fresh).Occurrences);
        foreach (var block in fresh.SelectMany(tree => tree.Blocks).Where(block => block.Kind != BlockKind.Standard))
        {
            Link(compilation, compilation.ScopeOf(block));
        }
    }

    public List<Occurrence> To(Symbol symbol)
    {
        var keys = Family(symbol);
        return occurrences.FindAll(name => keys.Contains(name.Symbol.Key));
    }

    /// <summary>The figure in each block that has it, whether or not the block writes its name.</summary>
    public List<FigureSymbol> FiguresLike(Symbol symbol)
    {
        var keys = Family(symbol);
        return figures.FindAll(figure => keys.Contains(figure.Key));
    }

    private HashSet<string> Family(Symbol symbol)
    {
        var (keys, pending) = (new HashSet<string>(), new Stack<string>([symbol.Key]));
        while (pending.TryPop(out var key))
        {
            if (keys.Add(key))
            {
                links.GetValueOrDefault(key)?.ForEach(pending.Push);
            }
        }

        return keys;
    }

    private void Link(Compilation compilation, Scope scope)
    {
        var plan = compilation.Bind(scope);
        var parent = scope.Block.Extends is { } name ? compilation.Scripts.FindBlock(name.Location.Source, name.Text) : null;
        var beneath = scope
            .Layers.Select(layer => layer.Block)
            .Append(parent)
            .Where(block => block is { Kind: not BlockKind.Standard })
            .Select(block => compilation.ScopeOf(block!))
            .ToList();
        foreach (var figure in plan.Figures)
        {
            var symbol = new FigureSymbol(scope, figure.Name, figure.Location);
            figures.Add(symbol);
            foreach (var other in beneath.Where(other => compilation.Bind(other).Find(figure.Name) is not null))
            {
                Link(symbol.Key, FigureSymbol.KeyIn(other.Block, figure.Name));
            }

            if (figure is { Role: Role.Inherited, Definition: FigureNode original })
            {
                Link(symbol.Key, FigureSymbol.KeyIn(scope.Block, original.Figure.Name));
            }

            foreach (var earlier in scope.After is null ? [] : figure.Definition?.Descendants(_ => false).OfType<PreviousNode>() ?? [])
            {
                Link(FigureSymbol.KeyIn(scope.Block, earlier.Name), FigureSymbol.KeyIn(scope.After!, earlier.Name));
            }
        }

        foreach (var function in scope.Functions.Values)
        {
            foreach (
                var replaced in beneath.Select(other => other.Functions.GetValueOrDefault(function.Name.Text)).OfType<FunctionSyntax>()
            )
            {
                Link(Symbol.KeyOf(function.Name.Location), Symbol.KeyOf(replaced.Name.Location));
            }
        }
    }

    private void Link(string one, string other)
    {
        foreach (var (from, to) in new[] { (one, other), (other, one) })
        {
            links.TryAdd(from, []);
            links[from].Add(to);
        }
    }
}
