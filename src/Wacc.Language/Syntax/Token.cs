using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>A word of a script. After a slip is repaired, <paramref name="Text"/> is what was meant.</summary>
/// <param name="Type">One of the constants of <see cref="WaccLexer"/>.</param>
internal sealed record Token(int Type, int Start, int End, string Text)
{
    /// <summary>A name, or a keyword that may serve as one.</summary>
    public bool IsWord => Type is >= USE and <= NAME;

    public bool IsOperator => Type is (>= PLUS and <= COMPARISON) or AND or OR or NOT;

    public bool Opens => Type is LPAREN or LBRACKET;

    public bool Closes => Type is RPAREN or RBRACKET;

    /// <summary>What it adds to the number of open brackets.</summary>
    public int Nesting =>
        Opens ? 1
        : Closes ? -1
        : 0;

    /// <summary>Whether a value can end with this token.</summary>
    public bool EndsValue => IsWord || Closes || Type is NUMBER or PERCENT or DATE or STRING or TRUE or FALSE;

    public bool IsDeclarationKeyword => Type is >= USE and <= CSHARP;

    public bool IsStatementKeyword => Type is >= USE and <= ERRATUM;

    public Location In(SourceText source) => new(source, Start, End);
}
