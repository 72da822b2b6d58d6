using Wacc.Engine.Loading;
using Wacc.Engine.Replication;
using Wacc.Language.Syntax;

namespace Wacc.Cli.Tests.LibraryTests;

/// <summary>What the bundled library holds, so that a new script is a new test.</summary>
internal static class Bundle
{
    public static IReadOnlyList<string> Decisions { get; } = [.. DecisionsOf(new Workspace().Bundled).Select(block => block.Name.Text)];

    /// <summary>The folder under <c>methodologies/</c> that a block is in.</summary>
    public static string Folder(BlockSyntax block) => block.Location.Source.Name.Split('/')[1];

    /// <summary>The verdicts on every decision of a file, or with no file on those of the library.</summary>
    public static IReadOnlyList<DecisionTest> Test(string? file = null)
    {
        var workspace = new Workspace();
        var target = Target.FindAll(workspace, file is null ? [] : [file])[0];
        return [.. DecisionsOf(target.Compilation).Select(block => DecisionTest.Of(workspace.Evaluate(target.Bind(block))))];
    }

    private static IEnumerable<BlockSyntax> DecisionsOf(Language.Compilation compilation) =>
        compilation.Blocks.Where(block => block.Kind == BlockKind.Decision);
}
