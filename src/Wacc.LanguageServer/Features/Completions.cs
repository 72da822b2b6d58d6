using Wacc.Language.Binding;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Names;
using Wacc.LanguageServer.Protocol;
using static Wacc.Language.Syntax.WaccLexer;

namespace Wacc.LanguageServer.Features;

/// <summary>What may be written at a place. The editor filters it by the letters typed.</summary>
internal sealed class Completions(Analysis analysis, int offset)
{
    private readonly Cursor cursor = Cursor.At(analysis.Tree, offset);
    private readonly BlockSyntax? block = analysis.BlockAt(offset);

    private Plan? Plan => block is { Kind: not BlockKind.Standard } ? analysis.Compilation.Bind(block) : null;

    private IEnumerable<Figure> Figures => Plan?.Figures.Where(figure => !figure.Name.Contains('.', StringComparison.Ordinal)) ?? [];

    /// <summary>The most likely first.</summary>
    public List<CompletionItem> List() =>
        [
            .. (cursor.InText ? [] : Candidates())
                .DistinctBy(item => (item.Label, item.Kind))
                .Select((item, rank) => item with { SortText = $"{rank:0000}" }),
        ];

    private static IEnumerable<CompletionItem> Words(params IEnumerable<string> words) =>
        words.Select(word => new CompletionItem(word, CompletionKind.Keyword));

    private static IEnumerable<CompletionItem> Keywords(Places place) =>
        Keyword
            .All.Where(keyword => keyword.Places.HasFlag(place))
            .Select(keyword => new CompletionItem(keyword.Words, CompletionKind.Keyword, keyword.Example, new(keyword.Doc)));

    private static IEnumerable<CompletionItem> StandardNames() =>
        StandardName.All.Select(name => new CompletionItem(name.Name, CompletionKind.Variable, name.Label));

    private static CompletionItem Item(Figure figure) =>
        new(
            figure.ShortName,
            figure.Rows is null ? CompletionKind.Variable : CompletionKind.Field,
            figure.Kind.ToString(),
            new(Hovers.Remarks(figure))
        );

    private IEnumerable<CompletionItem> Candidates() =>
        cursor.Before switch
        {
            [] => Openings(),
            [.., { IsWord: true } owner, { Type: DOT }] => Members(owner.Text),
            [.., { Type: RPAREN }, { Type: DOT }] => Parts(),
            [{ Type: METHODOLOGY or DECISION or STANDARD } keyword, .. var header] when !header.Exists(token => token.Type == EQUALS) =>
                Header(keyword, header),
            [{ Type: BASIS }] => Words("real", "nominal"),
            [{ Type: BASIS }, { IsWord: true }] => Words("pre_tax", "post_tax", "vanilla"),
            [{ Type: SOURCE or INPUT }] => StandardNames(),
            [{ Type: SOURCE or INPUT }, { IsWord: true }, .. var rest] => rest is [.., { Type: COLON }] ? Words(Checks.KindNames) : [],
            [{ Type: DATA }] => Figures.Where(figure => !figure.Kind.IsSingle).Select(Item),
            [{ Type: DATA }, { IsWord: true }, { Type: EQUALS }] => Words(MemberBuilder.Services),
            [{ Type: DATA }, { IsWord: true }, .., var last] => Words(
                DataClauses.Forms.TryGetValue(last.Text, out var form)
                    ? form[0].Where(choice => !choice.Contains(' ', StringComparison.Ordinal))
                    : DataClauses.Forms.Keys
            ),
            [{ Type: GIVEN or PUBLISHED or UNCERTAIN }] => Figures.Select(Item),
            [.., { Type: TILDE }] => Words("uniform", "normal", "triangular"),
            [{ Type: UPLIFT or SCREEN or FUNCTION or REQUIRE }] or [.., { Type: DOT }] => [],
            [{ Type: ADJUST }] => Functions(),
            [.., { Type: NUMBER }] => Words("years", "months", "weeks", "days", "bp").Concat(Continuations()),
            [.., { Type: FREQUENCY }, { Type: ON }] => Words(ExpressionBuilder.Days),
            [.., { Type: NAME or UNIT or FREQUENCY or PERCENT or DATE or STRING } or { Closes: true }] => Continuations(),
            _ => Values(),
        };

    private IEnumerable<CompletionItem> Openings() =>
        block?.Kind switch
        {
            null => Keywords(Places.Script),
            BlockKind.Standard => Keywords(Places.Standard),
            var kind =>
            [
                .. Keywords(kind == BlockKind.Decision ? Places.Decision : Places.Methodology),
                .. Figures.Select(Item),
                .. StandardNames(),
            ],
        };

    private IEnumerable<CompletionItem> Header(Token keyword, List<Token> header) =>
        header switch
        {
            [] => [],
            [_, .., { Type: UNDER }] => Blocks("methodology"),
            [_, .., { Type: EXTENDS or AFTER }] => Blocks(keyword.Text),
            _ => keyword.Type == DECISION ? Words("under", "after", "extends") : Words("extends"),
        };

    private IEnumerable<CompletionItem> Blocks(string keyword) =>
        analysis
            .Compilation.Scripts.BlockNames(analysis.Source)
            .Select(name => analysis.Compilation.Scripts.FindBlock(analysis.Source, name))
            .OfType<BlockSyntax>()
            .Where(other => other.Keyword == keyword && !ReferenceEquals(other, block))
            .Select(other => new CompletionItem(other.Name.Text, CompletionKind.Module, other.Title));

    private IEnumerable<CompletionItem> Members(string owner) =>
        Plan?.Find(owner) switch
        {
            { Kind.Sort: Sort.Table } table => Plan.ColumnsOf(table).Select(Item),
            { } figure => figure.Kind.Fields?.Select(Part) ?? [],
            null => analysis.Compilation.Scripts.FindBlock(analysis.Source, owner) is { Kind: BlockKind.Decision } decision
                ? analysis.Compilation.Bind(decision).Figures.Where(figure => figure is { Rows: null, Kind.IsSingle: true }).Select(Item)
                : [],
        };

    // After `regress(…).`: the call is the one that is open just before its last bracket.
    private IEnumerable<CompletionItem> Parts() =>
        (cursor with { Before = cursor.Before[..^2] }).Call() is { } call && Language.Functions.Builtins.Find(call.Function) is { } function
            ? function.Result([.. function.Parameters.Select(_ => Kind.Any)]).Fields?.Select(Part) ?? []
            : [];

    private static CompletionItem Part(Field part) => new(part.Name, CompletionKind.Field, part.Kind.ToString());

    private static IEnumerable<CompletionItem> Continuations() =>
        Keywords(Places.Expression)
            .Concat(
                Words("daily", "weekly", "monthly", "quarterly", "yearly", "average", "ending", "to", "on", "then", "else", "and", "or")
            );

    private IEnumerable<CompletionItem> Values()
    {
        var callee =
            cursor.Before[^1].Type is LPAREN or COMMA && cursor.Call() is { } call
                ? Callable.Find(analysis.Compilation, block, analysis.Source, call.Function)
                : null;
        var arguments = callee?.Parameters.Select(parameter => new CompletionItem(
            parameter.Name + ":",
            CompletionKind.Property,
            parameter.Label
        )) ?? [];
        var parameters = cursor
            .Before.TakeWhile(token => cursor.Before[0].Type == FUNCTION && token.Type != EQUALS)
            .Zip(cursor.Before.Skip(1))
            .Where(pair => pair is ({ Type: LPAREN or COMMA }, { IsWord: true }))
            .Select(pair => new CompletionItem(pair.Second.Text, CompletionKind.Variable));
        var figures = block is { Kind: BlockKind.Standard } ? StandardNames() : Figures.Select(Item);
        return
        [
            .. parameters,
            .. figures,
            .. arguments,
            .. Functions(),
            .. Words("if", "not", "true", "false", "table", "as_of"),
            .. Blocks("decision"),
        ];
    }

    private IEnumerable<CompletionItem> Functions() =>
        Callable
            .All(analysis.Compilation, block, analysis.Source)
            .Select(function => new CompletionItem(function.Name, CompletionKind.Function, function.Signature, new(function.Doc)));
}
