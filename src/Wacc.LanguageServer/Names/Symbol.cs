using Wacc.Language.Binding;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Names;

/// <summary>What a name stands for.</summary>
/// <param name="Key">The same in every compilation that includes the file.</param>
/// <param name="Definition">Null for what is built in.</param>
internal abstract record Symbol(string Key, Location? Definition)
{
    public static string KeyOf(Location at) => $"{at.Source.Key}:{at.Start}";
}

internal sealed record BlockSymbol(BlockSyntax Block) : Symbol(KeyOf(Block.Name.Location), Block.Name.Location);

/// <param name="Name">For a column, with its table's in front.</param>
internal sealed record FigureSymbol(Scope Scope, string Name, Location? Definition) : Symbol(KeyIn(Scope.Block, Name), Definition)
{
    public static string KeyIn(BlockSyntax block, string name) => $"{KeyOf(block.Name.Location)}/{name}";
}

internal sealed record FunctionSymbol(Callable Function) : Symbol(Function.Key, Function.Syntax?.Name.Location);

internal sealed record ParameterSymbol(Callable Function, int Index)
    : Symbol($"{Function.Key}/{Index}", Function.Syntax?.Parameters[Index].Name.Location);

/// <summary>A name where it is written.</summary>
internal sealed record Occurrence(Location Location, Symbol Symbol)
{
    public bool IsDefinition => Location == Symbol.Definition;
}
