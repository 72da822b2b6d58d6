using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.Language.Syntax;

/// <summary>Puts statements together into blocks, tables and rules with their steps.</summary>
internal sealed class ScriptParser
{
    private readonly SourceText source;
    private readonly List<Diagnostic> diagnostics;
    private readonly List<Statement> statements;
    private readonly StatementParser parser;
    private readonly ExpressionBuilder expressions;
    private readonly MemberBuilder members;
    private int next;

    public ScriptParser(SourceText source, List<Token> tokens, List<Diagnostic> diagnostics)
    {
        (this.source, this.diagnostics) = (source, diagnostics);
        statements = Statement.Read(source, tokens, diagnostics);
        parser = new(source, diagnostics);
        expressions = new(source, diagnostics);
        members = new(expressions, diagnostics);
    }

    private Statement? Next => next < statements.Count && diagnostics.Count <= Limits.SyntaxErrors ? statements[next] : null;

    private List<Token> AllTokens => [.. statements.SelectMany(statement => statement.Tokens)];

    public List<Member> Script()
    {
        var declarations = new List<Member>();
        var astray = false;
        while (Next is { } statement)
        {
            Recovery.SettleFirstWord(source, statement, diagnostics);
            if (statement.First is { IsDeclarationKeyword: true } or { Type: FUNCTION or CITE or NOTE })
            {
                var member = Read(statement.First.Type is CITE or NOTE ? p => p.member() : p => p.declaration());
                Append(declarations, member is BlockSyntax header ? Block(header, statement) : member, null);
                astray &= member is StepSyntax;
                continue;
            }

            // One lost header or extra brace strands every line after it.
            if (!astray && !statement.IsSpoilt)
            {
                diagnostics.Add(
                    statement.First.Type == RBRACE
                        ? Messages.Unexpected(At(statement), "'}'", null, "No '{' is open.")
                        : Messages.Misplaced(At(statement), "this line", "between the braces of a methodology, a decision or a standard")
                );
            }

            (astray, next) = (true, next + 1);
            declarations.Add(new BadMember(At(statement)));
        }

        return declarations;
    }

    /// <summary>The whole text as <c>name = value</c>, or null after a diagnostic.</summary>
    public GivenSyntax? Setting() =>
        diagnostics.Count == 0 && parser.Parse(AllTokens, p => p.setting()) is { } setting
            ? new(source.Whole, expressions.Name(setting.target()), expressions.Build(setting.expression()))
            : null;

    /// <summary>The whole text as the clauses of a <c>data</c> line, or null after a diagnostic.</summary>
    public DataClauses? Clauses() =>
        diagnostics.Count == 0 && parser.Parse(AllTokens, p => p.dataClauses()) is { } clauses ? members.Clauses(clauses.dataWord()) : null;

    private BlockSyntax Block(BlockSyntax header, Statement opening)
    {
        var body = new List<Member> { header };
        while (Next is { First.Type: not RBRACE } statement)
        {
            Recovery.SettleFirstWord(source, statement, diagnostics);
            if (statement.First.IsDeclarationKeyword)
            {
                break;
            }

            Append(body, Read(p => p.member()), header.Kind);
        }

        var end = Close(opening, reported: opening.Last.Type != LBRACE);
        var isSpoilt = header.IsSpoilt || body.Exists(member => member is BadMember);
        return (BlockSyntax)body[0] with { Location = header.Location.Through(end), Members = body[1..], IsSpoilt = isSpoilt };
    }

    private void Append(List<Member> siblings, Member member, BlockKind? block)
    {
        var fault =
            member is StepSyntax step ? Placement.Check(step, siblings.LastOrDefault())
            : block is { } kind ? Placement.Check(member, kind)
            : null;
        if (fault is not null)
        {
            diagnostics.Add(fault);
        }
        else if (member is StepSyntax follower)
        {
            siblings[^1] = siblings[^1] with { Steps = [.. siblings[^1].Steps, follower] };
            return;
        }

        siblings.Add(fault is null ? member : new BadMember(member.Location));
    }

    private Member Read(Func<WaccParser, Antlr4.Runtime.ParserRuleContext> rule)
    {
        var statement = statements[next++];
        expressions.Table = statement.Last.Type == TABLE_OPEN ? Table(statement) : null;
        var context = statement.IsSpoilt ? null : parser.Parse(statement.Tokens, rule);
        var member = context is null ? Recovery.Placeholder(source, statement) : members.Build(context);
        if (statement.Last.Type == LBRACE && member is not BlockSyntax)
        {
            SkipBraces();
        }

        return member;
    }

    // What stands between the braces of a line that did not parse cannot be judged.
    private void SkipBraces()
    {
        for (var depth = 1; depth > 0 && Next is { First.IsDeclarationKeyword: false } statement; next++)
        {
            depth += statement.Last.Type switch
            {
                LBRACE or TABLE_OPEN => 1,
                RBRACE => -1,
                _ => 0,
            };
        }
    }

    private Expression Table(Statement opening)
    {
        var rows = new List<Statement>();
        for (; Next is { IsRow: true } row; next++)
        {
            rows.Add(row);
        }

        var end = Close(opening, reported: false);
        return new TableBuilder(source, parser, expressions, diagnostics).Build(end with { Start = opening.Last.Start }, rows);
    }

    // Takes the closing brace, and returns the place of the last thing that was read.
    private Location Close(Statement opening, bool reported)
    {
        if (Next is { First.Type: RBRACE })
        {
            next++;
        }
        else if (
            !reported
            && diagnostics.Count <= Limits.SyntaxErrors
            && !diagnostics.Exists(d => d.Location?.End == statements[next - 1].Last.End && Next is null)
        )
        {
            diagnostics.Add(Messages.Unclosed(new(source, opening.Last.End - 1, opening.Last.End), "}"));
        }

        return At(statements[next - 1]);
    }

    private Location At(Statement statement) => statement.In(source);
}
