using Antlr4.Runtime;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Turns text into tokens, line ends and comments included. It never fails: what it cannot place is a STRAY token.</summary>
internal static class Tokenizer
{
    public static List<Token> Read(SourceText source)
    {
        var lexer = new WaccLexer(new AntlrInputStream(source.Text), TextWriter.Null, TextWriter.Null);
        var tokens = new List<Token>();
        var awaitsCode = false;
        for (var next = lexer.NextToken(); next.Type != TokenConstants.EOF; next = lexer.NextToken())
        {
            var (type, start, end) = (next.Type, next.StartIndex, next.StopIndex + 1);
            if (type == LBRACE && awaitsCode)
            {
                (type, end) = SkipCode(lexer) is { } codeEnd ? (CODE, codeEnd) : (LBRACE, end);
                awaitsCode = false;
            }
            else if (type is FUNCTION or METHODOLOGY or DECISION or EQUALS)
            {
                awaitsCode = type == FUNCTION && tokens is [.., { Type: CSHARP }];
            }

            tokens.Add(new(type, start, end, source.Text[start..end]));
        }

        return tokens;
    }

    // The end of the brace that closes a C# body, or null if the file ends first.
    private static int? SkipCode(WaccLexer lexer)
    {
        lexer.PushMode(CSharpBody);
        var depth = 1;
        for (var next = lexer.NextToken(); next.Type != TokenConstants.EOF; next = lexer.NextToken())
        {
            depth += next.Type switch
            {
                CODE_OPEN => 1,
                CODE_CLOSE => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                lexer.PopMode();
                return next.StopIndex + 1;
            }
        }

        return null;
    }
}
