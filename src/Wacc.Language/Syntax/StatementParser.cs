using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Runs the generated parser over one statement, and stops at its first fault.</summary>
internal sealed class StatementParser(SourceText source, List<Diagnostic> diagnostics)
{
    private WaccParser? parser;

    /// <summary>The parse tree, or null after a diagnostic.</summary>
    public T? Parse<T>(List<Token> statement, Func<WaccParser, T> rule)
        where T : ParserRuleContext
    {
        var tokens = BracketChoices(WithoutLastCommas(statement));
        var words = new List<IToken>(tokens.Count + 1);
        foreach (var token in tokens)
        {
            words.Add(new CommonToken(token.Type, token.Text) { StartIndex = token.Start, StopIndex = token.End - 1 });
        }

        words.Add(new CommonToken(TokenConstants.EOF, ""));
        var stream = new CommonTokenStream(new ListTokenSource(words));
        parser ??= new(stream, TextWriter.Null, TextWriter.Null)
        {
            ErrorHandler = new StopAtFirstFault(),
            Interpreter = { PredictionMode = PredictionMode.SLL },
        };
        parser.TokenStream = stream;
        try
        {
            return rule(parser);
        }
        catch (SyntaxFault fault)
        {
            diagnostics.Add(SyntaxAdvice.Explain(source, tokens, Math.Min(fault.Index, tokens.Count), fault.Expected));
            return null;
        }
    }

    // A list that has an item on each line may end with a comma. Saying so in the grammar would need a second token of look-ahead.
    private static List<Token> WithoutLastCommas(List<Token> statement)
    {
        var tokens = statement;
        for (var i = tokens.Count - 2; i > 0; i--)
        {
            if (tokens[i].Type == COMMA && tokens[i + 1].Closes && tokens[i - 1].EndsValue)
            {
                tokens = [.. tokens[..i], .. tokens[(i + 1)..]];
            }
        }

        return tokens;
    }

    // `a + if c then 1 else 2` is read as `a + (if c then 1 else 2)`. Saying so in the grammar would make it ambiguous and slow to start.
    private static List<Token> BracketChoices(List<Token> statement)
    {
        var tokens = statement;
        for (var i = 1; i < tokens.Count; i++)
        {
            if (tokens[i].Type == IF && tokens[i - 1].IsOperator)
            {
                var end = EndOfChoice(tokens, i);
                var (first, last) = (tokens[i].Start, tokens[end - 1].End);
                tokens =
                [
                    .. tokens[..i],
                    new(LPAREN, first, first, "("),
                    .. tokens[i..end],
                    new(RPAREN, last, last, ")"),
                    .. tokens[end..],
                ];
            }
        }

        return tokens;
    }

    private static int EndOfChoice(List<Token> tokens, int start)
    {
        var (depth, awaited) = (0, 0);
        for (var i = start; i < tokens.Count; i++)
        {
            var token = tokens[i];
            depth += token.Nesting;
            awaited +=
                depth != 0 ? 0
                : token.Type == IF ? 2
                : token.Type is THEN or ELSE ? -1
                : 0;
            if (
                depth < 0
                || awaited < 0
                || (depth == 0 && (token.Type == COMMA || (token.Type is OVER or FROM or FREQUENCY && tokens[i - 1].EndsValue)))
            )
            {
                return i;
            }
        }

        return tokens.Count;
    }

    private sealed class SyntaxFault(int index, IntervalSet expected) : Exception
    {
        public int Index => index;

        public IReadOnlyList<int> Expected => [.. expected.ToList()];
    }

    private sealed class StopAtFirstFault : DefaultErrorStrategy
    {
        public override void ReportError(Parser recognizer, RecognitionException e) => throw Fault(recognizer);

        public override IToken RecoverInline(Parser recognizer) => throw Fault(recognizer);

        public override void Sync(Parser recognizer) { }

        private static SyntaxFault Fault(Parser recognizer) => new(recognizer.CurrentToken.TokenIndex, recognizer.GetExpectedTokens());
    }
}
