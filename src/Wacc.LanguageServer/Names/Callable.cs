using Wacc.Language;
using Wacc.Language.Binding;
using Wacc.Language.Functions;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Names;

/// <summary>A function as an editor shows it, whether it is written in a script or built in.</summary>
/// <param name="Parameters">Each with its kind or its default.</param>
/// <param name="Doc">Markdown.</param>
internal sealed record Callable(string Name, IReadOnlyList<(string Name, string Label)> Parameters, string Doc, FunctionSyntax? Syntax = null)
{
    private static readonly Callable Previous = new("previous", [("figure", "figure")], "A figure of the decision named by `after`, unrounded.");

    public string Key => Syntax is null ? Name : Symbol.KeyOf(Syntax.Name.Location);

    public string Signature => $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Label))})";

    /// <summary>Looks where the binder looks: in the block, the user's files, the library and the built-ins.</summary>
    public static Callable? Find(Compilation compilation, Scope? scope, SourceText from, string name) =>
        (scope?.Functions.GetValueOrDefault(name) ?? compilation.Scripts.FindFunction(from, name) ?? Library.FindFunction(name)) is { } written ? Of(written)
        : Builtins.Find(name) is { } builtin ? new(name, [.. builtin.Parameters.Select(parameter => (parameter.Name, parameter.ToString()))], builtin.Doc)
        : name == Previous.Name ? Previous
        : null;

    public static IEnumerable<Callable> All(Compilation compilation, Scope? scope, SourceText from) =>
        (scope?.Functions.Keys.AsEnumerable() ?? []).Concat(compilation.Scripts.FunctionNames(from)).Concat(Builtins.All.Select(builtin => builtin.Name))
            .Append(Previous.Name).Distinct().Select(name => Find(compilation, scope, from, name)).OfType<Callable>();

    public static Callable Of(FunctionSyntax function) =>
        new(function.Name.Text, [.. function.Parameters.Select(parameter => (parameter.Name.Text, Label(parameter)))], Markdown.Remarks(function.Notes, function.Citations), function);

    public int IndexOf(string parameter) => Parameters.Select(known => known.Name).ToList().IndexOf(parameter);

    private static string Label(ParameterSyntax parameter) =>
        (parameter.Kind?.Words ?? parameter.Default?.Location.Text) is { } more ? $"{parameter.Name.Text}: {more}" : parameter.Name.Text;
}
