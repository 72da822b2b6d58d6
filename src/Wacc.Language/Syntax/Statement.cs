using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>The tokens of one statement or table row, or a lone closing brace. Comments and line ends are not among them.</summary>
/// <param name="IsSpoilt">A fault in it has been reported, so it is not to be parsed.</param>
internal sealed record Statement(List<Token> Tokens, bool IsRow, bool IsSpoilt)
{
    public Token First => Tokens[0];

    public Token Last => Tokens[^1];

    /// <summary>It opens with a name that it defines, even if that is spelt like a keyword.</summary>
    public bool IsDefinition => Tokens is [{ IsWord: true }, { Type: EQUALS or DOT or COLON }, ..];

    public bool IsStep => First.Type is >= UPLIFT and <= ERRATUM && !IsDefinition && !IsRow;

    /// <summary>A row's tokens, cut at each '|'.</summary>
    public List<List<Token>> Cells
    {
        get
        {
            List<List<Token>> cells =
            [
                [],
            ];
            foreach (var token in Tokens)
            {
                if (token.Type == PIPE)
                {
                    cells.Add([]);
                }
                else
                {
                    cells[^1].Add(token);
                }
            }

            return cells;
        }
    }

    public static List<Statement> Read(SourceText source, IReadOnlyList<Token> tokens, List<Diagnostic> diagnostics) =>
        new StatementSplitter(source, new Slips(source, tokens, diagnostics).Repair(), diagnostics).Split();

    public Location In(SourceText source) => new(source, First.Start, Last.End);
}
