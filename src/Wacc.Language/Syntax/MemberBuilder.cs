using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;
using static Wacc.Language.Syntax.WaccParser;

namespace Wacc.Language.Syntax;

/// <summary>Turns the parse tree of a statement into syntax.</summary>
internal sealed class MemberBuilder(ExpressionBuilder expressions, List<Diagnostic> diagnostics)
{
    public static IReadOnlyList<string> Services { get; } = ["ecb", "eurostat", "bundesbank"];

    public Member Build(ParserRuleContext statement)
    {
        var context = (ParserRuleContext)statement.children[0];
        var at = expressions.At(context);
        return context switch
        {
            UseContext use => new UseSyntax(at, Text(use.STRING())!),
            HeaderContext header => Header(at, header),
            FunctionContext f => new FunctionSyntax(
                at,
                Name(f.name()),
                [.. f.parameter().Select(Parameter)],
                KindOf(f.kind()),
                Value(f.expression())
            ),
            CsharpFunctionContext f => new FunctionSyntax(
                at,
                Name(f.name()),
                [.. f.field().Select(Field)],
                KindOf(f.kind()),
                null,
                expressions.At(f.Stop)
            ),
            BasisContext basis => new BasisSyntax(at, Name(basis.name(0)), Name(basis.name(1))),
            SlotContext slot => new SlotSyntax(
                at,
                Name(slot.name()),
                slot.keyword.Type == SOURCE,
                KindOf(slot.kind()),
                Text(slot.STRING())
            ),
            DefinitionContext rule => new RuleSyntax(at, RuleName(rule), KindOf(rule.kind()), Value(rule.expression())),
            AsOfContext => Literals.Date(expressions.At(context.Stop), diagnostics) is LiteralSyntax { Value: DateValue day }
                ? new AsOfSyntax(at, day.Date)
                : new BadMember(at),
            DataContext data => Data(at, data),
            SupplyContext { keyword.Type: GIVEN } given => new GivenSyntax(at, Name(given.target()), Value(given.expression())),
            SupplyContext published => new PublishedSyntax(at, Name(published.target()), Value(published.expression())),
            UncertainContext uncertain => new UncertainSyntax(at, Name(uncertain.target()), Value(uncertain.postfix())),
            RequireContext require => new RequirementSyntax(at, Name(require.name()), Text(require.STRING()), Value(require.expression())),
            IncompleteContext incomplete => new IncompleteSyntax(at, Text(incomplete.STRING())!),
            _ => Step(at, (StepContext)context),
        };
    }

    public DataClauses Clauses(DataWordContext[] words) => DataClauses.Read([.. words.Select(Value)], diagnostics);

    private static string? Text(ITerminalNode? quoted) => quoted is null ? null : Literals.Unquote(quoted.GetText());

    private BlockSyntax Header(Location at, HeaderContext header)
    {
        var kind = header.keyword.Type switch
        {
            METHODOLOGY => BlockKind.Methodology,
            DECISION => BlockKind.Decision,
            _ => BlockKind.Standard,
        };
        NameSyntax? Link(int type)
        {
            var links = header.link().Where(link => link.keyword.Type == type).ToList();
            if (links is [_, var second, ..])
            {
                diagnostics.Add(Messages.Repeated(expressions.At(second), $"'{second.keyword.Text}'"));
            }
            else if (links is [var link] && type != EXTENDS && kind != BlockKind.Decision)
            {
                diagnostics.Add(
                    Messages.Misplaced(
                        expressions.At(link),
                        $"'{link.keyword.Text}'",
                        "in a decision; to build on other rules, write 'extends'"
                    )
                );
                return null;
            }

            return links is [var first, ..] ? Name(first.name()) : null;
        }

        return new(at, kind, Name(header.name()), Text(header.STRING()), Link(EXTENDS), Link(UNDER), Link(AFTER));
    }

    private NameSyntax RuleName(DefinitionContext rule) =>
        rule.name() is { } column
            ? new(expressions.At(rule.Start).Through(expressions.At(column)), $"{rule.Start.Text}.{column.Start.Text}")
            : new(expressions.At(rule.Start), rule.Start.Text);

    private ParameterSyntax Parameter(ParameterContext parameter) =>
        (parameter.expression() is { } value ? Value(value) : null) switch
        {
            NameSyntax word when Kind.Words.Contains(word.Text) => new(Name(parameter.name()), new(word.Location, word.Text)),
            var fallback => new(Name(parameter.name()), null, fallback),
        };

    private ParameterSyntax Field(FieldContext field) => new(Name(field.name()), KindOf(field.kind()));

    private KindSyntax? KindOf(KindContext? kind) =>
        kind is null
            ? null
            : new(
                expressions.At(kind.Start).Through(expressions.At(kind.name()[^1])),
                string.Join(' ', kind.name().Select(word => word.Start.Text)),
                kind.LPAREN() is null ? null : [.. kind.field().Select(Field)]
            );

    private DataSyntax Data(Location at, DataContext data)
    {
        var service = data.name(1) is { } word ? Name(word) : null;
        if (service is not null && !Services.Contains(service.Text))
        {
            diagnostics.Add(
                Messages.UnknownKeyword(
                    service.Location,
                    Wording.Nearest(service.Text, Services),
                    "a file in quotes, or " + Wording.List(Services, "or")
                )
            );
        }

        return new(at, Name(data.name(0)), service?.Text, Text(data.STRING())!, Clauses(data.dataWord()));
    }

    private StepSyntax Step(Location at, StepContext step)
    {
        var kind = step.keyword.Type switch
        {
            UPLIFT => StepKind.Uplift,
            ADJUST => StepKind.Adjust,
            CAP => StepKind.Cap,
            FLOOR => StepKind.Floor,
            SMOOTH => StepKind.Smooth,
            SCREEN => StepKind.Screen,
            ROUND => StepKind.Round,
            CITE => StepKind.Cite,
            NOTE => StepKind.Note,
            ABOUT => StepKind.About,
            _ => StepKind.Erratum,
        };
        var (name, value) = (step.name(), step.expression());
        return new(
            at,
            kind,
            name is null ? null : Name(name),
            value is null ? null : Value(value),
            Text(step.STRING()),
            [.. step.argument().Select(expressions.Argument)]
        );
    }

    private NameSyntax Name(ParserRuleContext context) => expressions.Name(context);

    private Expression Value(ParserRuleContext context) => expressions.Build(context);
}
