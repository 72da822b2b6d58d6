using Wacc.Language.Functions;
using Wacc.Language.Syntax;

namespace Wacc.Language.Tests.Functions;

public class FunctionReferenceTests
{
    [Fact]
    public void The_page_is_what_the_declarations_give() => GeneratedFiles.IsCurrent("docs/functions.md", FunctionReference.Page());

    // A run takes the bundled functions on trust.
    [Fact]
    public void Every_function_of_the_standard_library_is_sound()
    {
        var compilation = new Compilation(null, host: null!);
        Assert.NotEmpty(FunctionReference.StandardLibrary);
        Assert.All(FunctionReference.StandardLibrary, tree =>
            Assert.Empty(tree.Diagnostics.Concat(compilation.Check(tree)).Select(fault => fault.ToString()))
        );
    }

    [Fact]
    public void No_name_is_declared_twice_and_each_is_documented()
    {
        var written = Library.Trees.SelectMany(tree => tree.Declarations.OfType<FunctionSyntax>()).Select(function => function.Name.Text);
        Assert.Distinct(Builtins.All.Select(function => function.Name).Concat(written));
        Assert.All(Builtins.All, function => Assert.EndsWith(".", function.Doc, StringComparison.Ordinal));
    }
}
