using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Features;

/// <summary>Diagnostics as an editor shows them, and their fixes.</summary>
internal static class Problems
{
    // C# is no fault of the script: the editor just never compiles or runs it.
    private static readonly string[] AboutCSharp = ["WACC0213", "WACC0259"];

    /// <summary>A script's own, and the first error of each other file, which is shown where this one leads there.</summary>
    public static List<Problem> Of(Analysis analysis, IEnumerable<Diagnostic> diagnostics)
    {
        var isOwn = diagnostics.Distinct().ToLookup(diagnostic => diagnostic.Location?.Source == analysis.Source);
        var foreign = isOwn[false]
            .Where(diagnostic => diagnostic.IsError)
            .DistinctBy(diagnostic => diagnostic.Location?.Source)
            .Select(error =>
                error with
                {
                    Location = Entrance(analysis, error.Location),
                    Message = error.Location is null ? error.Message : $"{error.Location}: {error.Message}",
                }
            );
        return [.. isOwn[true].Concat(foreign).OrderBy(d => d.Location!.Start).ThenBy(d => d.Code, StringComparer.Ordinal).Select(Of)];
    }

    public static List<CodeAction> Fixes(Analysis analysis, string uri, TextRange range) =>
        [
            .. analysis
                .Diagnostics.Where(diagnostic =>
                    diagnostic.Fix is not null && diagnostic.Location?.Source == analysis.Source && range.Touches(diagnostic.Location)
                )
                .Select(diagnostic => new CodeAction(
                    diagnostic.Fix switch
                    {
                        "" => "Remove it",
                        " " => "Write a plain space",
                        var fix => $"Write {fix}",
                    },
                    [Of(diagnostic)],
                    new(new Dictionary<string, List<TextEdit>> { [uri] = [new(TextRange.Of(diagnostic.Location!), diagnostic.Fix!)] })
                )),
        ];

    private static Problem Of(Diagnostic diagnostic) =>
        new(
            TextRange.Of(diagnostic.Location!),
            AboutCSharp.Contains(diagnostic.Code) ? ProblemSeverity.Information
                : diagnostic.IsError ? ProblemSeverity.Error
                : ProblemSeverity.Warning,
            diagnostic.Code,
            diagnostic.Message
        );

    private static Location Entrance(Analysis analysis, Location? foreign)
    {
        var uses = analysis.Tree.Declarations.OfType<UseSyntax>().ToList();
        var use = foreign?.Source.Path is null
            ? null
            : uses.Find(line => analysis.Source.Resolve(line.Path) == foreign.Source.Path) ?? uses.FirstOrDefault();
        return use?.Location
            ?? analysis.Tree.Blocks.FirstOrDefault(block => block.Kind == BlockKind.Decision)?.Name.Location
            ?? new(analysis.Source, 0, 0);
    }
}
