using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Works out what a statement is from its first words, even if the rest does not parse.</summary>
internal static class Recovery
{
    private static readonly Lazy<Dictionary<string, int>> Keywords = new(() =>
        Enumerable.Range(USE, ERRATUM - USE + 1).ToDictionary(type => DefaultVocabulary.GetLiteralName(type).Trim('\''))
    );

    /// <summary>Makes a keyword that opens a definition a name, and a misspelt keyword the keyword.</summary>
    public static void SettleFirstWord(SourceText source, Statement statement, List<Diagnostic> diagnostics)
    {
        switch (statement.Tokens)
        {
            case [var name, ..] when statement.IsDefinition:
                statement.Tokens[0] = name with { Type = NAME };
                break;
            case [{ Text: "as_of" or "asof" or "date" } word, { Type: DATE }]:
                diagnostics.Add(Messages.UnknownKeyword(word.In(source), "as of", ""));
                statement.Tokens[0] = word with { Type = OF };
                statement.Tokens.Insert(0, word with { Type = AS });
                break;
            case [{ Type: NAME } word, { IsWord: true } or { Type: STRING or NUMBER or DATE }, ..]
                when !statement.IsSpoilt && Wording.Nearest(word.Text, Keywords.Value.Keys) is { } keyword:
                diagnostics.Add(Messages.UnknownKeyword(word.In(source), keyword, ""));
                statement.Tokens[0] = word with { Type = Keywords.Value[keyword], Text = keyword };
                break;
        }
    }

    /// <summary>A member that defines what the statement was meant to define, so that its uses draw no further message.</summary>
    public static Member Placeholder(SourceText source, Statement statement)
    {
        var (tokens, at) = (statement.Tokens, statement.In(source));
        var start = statement.First.Type switch
        {
            NAME => 0,
            CSHARP => 2,
            _ => 1,
        };
        if (statement.IsStep)
        {
            return new StepSyntax(at, StepKind.Note, null, null, "", []);
        }

        if (start >= tokens.Count || !tokens[start].IsWord)
        {
            return new BadMember(at);
        }

        var end = tokens[start..] is [_, { Type: DOT }, { IsWord: true }, ..] ? start + 2 : start;
        var name = new NameSyntax(
            new(source, tokens[start].Start, tokens[end].End),
            string.Concat(tokens[start..(end + 1)].Select(token => token.Text))
        );
        var bad = new BadExpression(at);
        return statement.First.Type switch
        {
            METHODOLOGY => new BlockSyntax(at, BlockKind.Methodology, name, null, null, null, null, IsSpoilt: true),
            DECISION => new BlockSyntax(at, BlockKind.Decision, name, null, null, null, null, IsSpoilt: true),
            STANDARD => new BlockSyntax(at, BlockKind.Standard, name, null, null, null, null, IsSpoilt: true),
            FUNCTION or CSHARP => new FunctionSyntax(at, name, [], null, bad),
            SOURCE or INPUT => new SlotSyntax(at, name, statement.First.Type == SOURCE, null, null),
            GIVEN or DATA => new GivenSyntax(at, name, bad),
            PUBLISHED => new PublishedSyntax(at, name, bad),
            NAME when tokens is [_, { Type: COLON }, ..] && !tokens.Exists(token => token.Type == EQUALS) => Keyword.Find(name.Text) is null
                ? new SlotSyntax(at, name, false, null, null)
                : new BadMember(at),
            NAME when tokens.Count > end + 1 && tokens[end + 1].Type is EQUALS or COLON => new RuleSyntax(at, name, null, bad),
            _ => new BadMember(at),
        };
    }
}
