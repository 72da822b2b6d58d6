using System.Text;
using Antlr4.Runtime.Tree;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccParser;

namespace Wacc.Language.Formatting;

/// <summary>Decides which neighbours on a line have a space between them.</summary>
internal sealed class Spacing(SourceText source)
{
    private readonly StatementParser parser = new(source, []);

    // The offsets of signs, and of brackets that follow a name. Only the parser can tell `cap -1%` from `cap - 1%`.
    private readonly HashSet<int> signs = [],
        suffixes = [];

    /// <summary>Learns the role of each token of a statement that is known to parse.</summary>
    public void Read(Statement statement, bool isDeclaration)
    {
        if (!statement.IsRow)
        {
            Recovery.SettleFirstWord(source, statement, []);
        }

        var pending = new Stack<IParseTree>();
        pending.Push(parser.Parse<Antlr4.Runtime.ParserRuleContext>(statement.Tokens, p => statement.IsRow ? p.row()
                : isDeclaration ? p.declaration()
                : p.member())!);
        while (pending.TryPop(out var node))
        {
            switch (node)
            {
                case ITerminalNode { Symbol.Type: PLUS or MINUS, Parent: SignedContext or CellContext } sign:
                    signs.Add(sign.Symbol.StartIndex);
                    break;
                case ITerminalNode { Symbol.Type: LPAREN or LBRACKET, Parent: not PrimaryContext } bracket:
                    suffixes.Add(bracket.Symbol.StartIndex);
                    break;
            }

            for (var i = 0; i < node.ChildCount; i++)
            {
                pending.Push(node.GetChild(i));
            }
        }
    }

    public string Join(List<Token> tokens)
    {
        var text = new StringBuilder();
        for (var i = 0; i < tokens.Count; i++)
        {
            text.Append(i == 0 || Touch(tokens[i - 1], tokens[i]) ? "" : " ").Append(tokens[i].Text);
        }

        return text.ToString();
    }

    private bool Touch(Token left, Token right) =>
        left.Opens
        || left.Type is DOT
        || signs.Contains(left.Start)
        || right.Closes
        || right.Type is DOT or COMMA or COLON or PERCENT
        || suffixes.Contains(right.Start);
}
