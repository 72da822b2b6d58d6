using Wacc.Language.Diagnostics;
using Wacc.Language.Text;

namespace Wacc.Language.Syntax;

/// <summary>One parsed file. A file with faults still gives a tree, with placeholders where statements did not parse.</summary>
/// <param name="Tokens">Every token as written, comments and line ends included.</param>
internal sealed record SyntaxTree(
    SourceText Source,
    IReadOnlyList<Token> Tokens,
    IReadOnlyList<Member> Declarations,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public IEnumerable<BlockSyntax> Blocks => Declarations.OfType<BlockSyntax>();

    public static SyntaxTree Parse(SourceText source)
    {
        if (source.Text.Length > Limits.ScriptCharacters)
        {
            return new(source, [], [], [Messages.OverLimit(new(source, 0, 0), "characters in a script", Limits.ScriptCharacters)]);
        }

        var (tokens, diagnostics) = (Tokenizer.Read(source), new List<Diagnostic>());
        var declarations = new ScriptParser(source, tokens, diagnostics).Script();
        if (diagnostics.Count > Limits.SyntaxErrors)
        {
            var shown = Diagnostic.InOrder(diagnostics).Take(Limits.SyntaxErrors).ToList();
            return new(
                source,
                tokens,
                [],
                [.. shown, Messages.OverLimit(shown[^1].Location, "errors in a script; the rest are not shown", Limits.SyntaxErrors)]
            );
        }

        return new(source, tokens, declarations, Diagnostic.InOrder(diagnostics));
    }

    /// <summary>Parses <c>name = value</c> from a flag.</summary>
    /// <exception cref="DiagnosticException">It does not parse.</exception>
    public static GivenSyntax ParseSetting(SourceText source) => ParseFragment(source, parser => parser.Setting());

    /// <summary>Parses the clauses of a <c>data</c> line from a flag.</summary>
    /// <exception cref="DiagnosticException">They do not parse.</exception>
    public static DataClauses ParseDataClauses(SourceText source) => ParseFragment(source, parser => parser.Clauses());

    private static T ParseFragment<T>(SourceText source, Func<ScriptParser, T?> parse)
    {
        var diagnostics = new List<Diagnostic>();
        var fragment = parse(new(source, Tokenizer.Read(source), diagnostics));
        DiagnosticException.ThrowIfAnyError(diagnostics);
        return fragment!;
    }
}
