using Wacc.Language;
using Wacc.Language.Functions;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Names;

/// <summary>A function as an editor shows it, whether it is written in a script or built in.</summary>
/// <param name="Parameters">Each with its kind or its default.</param>
/// <param name="Doc">Markdown.</param>
internal sealed record Callable(
    string Name,
    IReadOnlyList<(string Name, string Label)> Parameters,
    string Doc,
    FunctionSyntax? Syntax = null
)
{
    private static readonly Callable Previous = new(
        "previous",
        [("figure", "figure")],
        "A figure of the decision named by `after`, unrounded."
    );

    public string Key => Syntax is null ? Name : Symbol.KeyOf(Syntax.Name.Location);

    public string Signature => $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Label))})";

    /// <summary>Looks where the binder looks: in the block, the user's files, the library and the built-ins.</summary>
    public static Callable? Find(Compilation compilation, BlockSyntax? block, SourceText from, string name) =>
        (Own(compilation, block).GetValueOrDefault(name) ?? compilation.Scripts.FindFunction(from, name) ?? Library.FindFunction(name))
            is { } written
            ? Of(written)
        : BuiltIn(block).FirstOrDefault(function => function.Name == name) is { } builtin
            ? new(name, [.. builtin.Parameters.Select(parameter => (parameter.Name, parameter.ToString()))], builtin.Doc)
        : name == Previous.Name ? Previous
        : null;

    public static IEnumerable<Callable> All(Compilation compilation, BlockSyntax? block, SourceText from) =>
        Own(compilation, block)
            .Keys.Concat(compilation.Scripts.FunctionNames(from))
            .Concat(BuiltIn(block).Select(builtin => builtin.Name))
            .Append(Previous.Name)
            .Distinct()
            .Select(name => Find(compilation, block, from, name))
            .OfType<Callable>();

    public static Callable Of(FunctionSyntax function) =>
        new(
            function.Name.Text,
            [.. function.Parameters.Select(parameter => (parameter.Name.Text, Label(parameter)))],
            Markdown.Remarks(function.Notes, function.Citations),
            function
        );

    public int IndexOf(string parameter) => Parameters.Select(known => known.Name).ToList().IndexOf(parameter);

    private static Dictionary<string, FunctionSyntax> Own(Compilation compilation, BlockSyntax? block) =>
        block is null ? [] : compilation.ScopeOf(block).Functions;

    private static IEnumerable<Builtin> BuiltIn(BlockSyntax? block) =>
        block?.Kind == BlockKind.Standard ? Questions.All.Concat(Builtins.All) : Builtins.All;

    private static string Label(ParameterSyntax parameter) =>
        (parameter.Kind?.Words ?? parameter.Default?.Location.Text) is { } more ? $"{parameter.Name.Text}: {more}" : parameter.Name.Text;
}
