using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;

namespace Wacc.Engine.Results;

/// <summary>Finds all that is wrong or doubtful in a script without its data files.</summary>
internal static class Checker
{
    /// <summary>The compiler's diagnostics; if none is an error, also those of evaluating each decision as far as it goes without data.</summary>
    public static IReadOnlyList<Diagnostic> Of(Target target)
    {
        var compilation = target.Compilation;
        var trees =
            target.File is not null ? []
            : target.Named is { } named ? [Language.Library.TreeOf(named)]
            : Language.Library.Trees;
        List<Diagnostic> found =
        [
            .. compilation.Diagnostics,
            .. trees.SelectMany(tree => tree.Diagnostics.Concat(compilation.Check(tree))),
        ];
        found.AddRange(
            compilation.Host is Workspace { AllowsCSharp: true }
                ? []
                : compilation
                    .Scripts.Trees.SelectMany(tree => tree.Declarations)
                    .SelectMany(member => (member as BlockSyntax)?.Members ?? [member])
                    .OfType<FunctionSyntax>()
                    .Where(function => function.Code is not null)
                    .Select(function => Messages.CSharpUnchecked(function.Name.Location))
        );
        var session = new Session(null);
        foreach (var block in found.Exists(d => d.IsError) ? [] : target.Blocks.Where(block => block.Kind == BlockKind.Decision))
        {
            try
            {
                DecisionResult.Of(session.Of(compilation.Bind(block)));
            }
            catch (DiagnosticException fault)
            {
                found.AddRange(fault.Diagnostics);
            }
        }

        return Diagnostic.InOrder([.. found, .. session.Warnings]);
    }
}
