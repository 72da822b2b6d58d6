using Antlr4.Runtime;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;
using Wacc.Language.Values;
using static Wacc.Language.Syntax.WaccParser;

namespace Wacc.Language.Syntax;

/// <summary>Turns the parse tree of an expression into syntax.</summary>
internal sealed class ExpressionBuilder(SourceText source, List<Diagnostic> diagnostics)
{
    /// <summary>In the order of <see cref="DayOfWeek"/>.</summary>
    public static readonly string[] Days = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

    /// <summary>The table whose rows follow the statement that is being built.</summary>
    public Expression? Table { get; set; }

    public Location At(ParserRuleContext context) =>
        new(source, context.Start.StartIndex, Math.Max(context.Start.StartIndex, context.Stop.StopIndex + 1));

    public Location At(IToken token) => new(source, token.StartIndex, token.StopIndex + 1);

    public NameSyntax Name(ParserRuleContext context) =>
        new(At(context), context.Start == context.Stop ? context.Start.Text : context.GetText());

    public Expression Build(ParserRuleContext context) =>
        context switch
        {
            NameContext => Name(context),
            NumberContext => Literals.Number(
                At(context),
                context.Start.Text,
                context.ChildCount > 1 ? context.Stop.Text : null,
                diagnostics
            ),
            AtomContext or DataWordContext { Start.Type: STRING } => Atom(context.Start),
            PrimaryContext { Start.Type: TABLE_OPEN } => Table ?? new BadExpression(At(context)),
            _ when context.ChildCount == 1 => Build((ParserRuleContext)context.children[0]),
            ExpressionContext expression => Window(expression),
            ChoiceContext choice => new ChoiceSyntax(
                At(context),
                Build(choice.choice(0)),
                Build(choice.choice(1)),
                Build(choice.choice(2))
            ),
            NegationContext negation => new OperationSyntax(At(context), "not", [Build(negation.negation())]),
            SignedContext signed => Signed(signed),
            PostfixContext postfix => postfix
                .suffix()
                .Aggregate(Build(postfix.primary()), (owner, suffix) => Suffix(owner, suffix, At(postfix).Through(At(suffix)))),
            PrimaryContext { Start.Type: LPAREN } primary => Build(primary.expression(0)),
            PrimaryContext primary => new ListSyntax(At(context), [.. primary.expression().Select(Build)]),
            _ => Ambiguity(context) ?? Chain(context),
        };

    public ArgumentSyntax Argument(ArgumentContext context)
    {
        var first = Build(context.expression(0));
        return context.ChildCount == 1 ? new(null, first)
            : first is NameSyntax name ? new(name, Build(context.expression(1)))
            : new(null, Bad(Messages.Unexpected(At(context.COLON().Symbol), "':'", null, "Only a parameter's name stands before ':'.")));
    }

    /// <summary>A literal, a name (good only as a heading), a bad expression, or null for an empty cell.</summary>
    public Expression? Cell(CellContext context) =>
        context switch
        {
            { ChildCount: 0 } => null,
            { ChildCount: 1 } => Build(context),
            { Start.Type: PLUS or MINUS } => Literals.Signed(At(context), context.Start.Type == MINUS, Build(context.number()))
                ?? (Expression)Bad(Messages.BadNumber(At(context), "cannot have a sign")),
            { Start.Text: "rating" } => Atom(context.STRING().Symbol),
            _ => Bad(Messages.Misplaced(At(context), "a formula", "in a rule for the column, not in a cell")),
        };

    private Expression Atom(IToken token) =>
        token.Type switch
        {
            DATE => Literals.Date(At(token), diagnostics),
            STRING => new LiteralSyntax(At(token), new TextValue(Literals.Unquote(token.Text))),
            _ => new LiteralSyntax(At(token), BooleanValue.Of(token.Type == TRUE)),
        };

    private Expression Signed(SignedContext context)
    {
        var (operand, negative) = (Build(context.signed()), context.Start.Type == MINUS);
        return Literals.Signed(At(context), negative, operand) ?? (negative ? new OperationSyntax(At(context), "-", [operand]) : operand);
    }

    private Expression Suffix(Expression owner, SuffixContext suffix, Location at) =>
        (suffix.Start.Type, owner) switch
        {
            (DOT, _) => new MemberSyntax(at, owner, Name(suffix.name())),
            (LBRACKET, _) => new IndexSyntax(at, owner, Build(suffix.expression())),
            (_, NameSyntax function) => new CallSyntax(at, function, [.. suffix.argument().Select(Argument)]),
            _ => Bad(Messages.Unexpected(At(suffix.Start), "'('", null, "To multiply, write '*' before it.")),
        };

    private BadExpression? Ambiguity(ParserRuleContext context)
    {
        string Part(int index) => At((ParserRuleContext)context.children[index * 2]).Text;
        return context switch
        {
            PowerContext { Start.Type: MINUS } => Bad(
                Messages.TwoReadings(At(context), $"({Part(0)})^{Part(1)}", $"-({Part(0)[1..].Trim()}^{Part(1)})")
            ),
            PowerContext { ChildCount: > 3 } => Bad(
                Messages.TwoReadings(At(context), $"({Part(0)}^{Part(1)})^{Part(2)}", $"{Part(0)}^({Part(1)}^{Part(2)})")
            ),
            ComparisonContext { ChildCount: > 3 } => Bad(
                Messages.Unexpected(
                    At(context),
                    "a chain of comparisons",
                    null,
                    $"Write {Part(0)} {context.children[1].GetText()} {Part(1)} and {Part(1)} {context.children[3].GetText()} {Part(2)}."
                )
            ),
            _ => null,
        };
    }

    // Operands with operators between them, grouped from the left.
    private Expression Chain(ParserRuleContext context)
    {
        var result = Build((ParserRuleContext)context.children[0]);
        for (var i = 1; i < context.ChildCount; i += 2)
        {
            var (symbol, right) = (context.children[i].GetText(), (ParserRuleContext)context.children[i + 1]);
            result = new OperationSyntax(At(context).Through(At(right)), symbol == "<>" ? "!=" : symbol, [result, Build(right)]);
        }

        return result;
    }

    private Expression Window(ExpressionContext context)
    {
        Expression? Part(ParserRuleContext? part) => part is null ? null : Build(part);
        var (body, range) = (Build(context.choice()), context.range());
        if (range is null && context.COVERING() is { } covering)
        {
            return Bad(Messages.Misplaced(At(covering.Symbol), "'covering'", "after a window: over 5 years monthly covering 80%"));
        }

        var clause = At((ParserRuleContext)context.children[1]).Through(At(context));
        var sampling = context.sampling() is { } words ? Sample(words) : null;
        return new WindowSyntax(
            At(context),
            body,
            clause,
            Part(range?.length),
            Part(range?.first),
            Part(range?.last),
            sampling,
            Part(context.sum())
        );
    }

    private Sampling Sample(SamplingContext context)
    {
        var frequency = context.Start.Text[0] switch
        {
            'd' => Frequency.Daily,
            'w' => Frequency.Weekly,
            'm' => Frequency.Monthly,
            'q' => Frequency.Quarterly,
            _ => Frequency.Yearly,
        };
        var sampling = new Sampling(frequency, Average: context.AVERAGE() is not null);
        if (context.name() is not { } day)
        {
            return sampling;
        }

        var index = Array.IndexOf(Days, day.Start.Text.ToLowerInvariant());
        if (frequency != Frequency.Weekly || index < 0)
        {
            diagnostics.Add(
                index < 0
                    ? Messages.UnknownKeyword(At(day), Wording.Nearest(day.Start.Text, Days), "a day of the week")
                    : Messages.Misplaced(At(day), "a weekday", "after 'weekly on'")
            );
            return sampling;
        }

        return sampling with
        {
            WeekEnd = (DayOfWeek)index,
        };
    }

    private BadExpression Bad(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        return new(diagnostic.Location!);
    }
}
