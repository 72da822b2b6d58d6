using Wacc.Engine.Evaluating;
using Wacc.Language.Binding;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Names;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Features;

/// <summary>What a name or a keyword means: its rule, notes and citations, and its value now.</summary>
internal static class Hovers
{
    private const int MostDecisions = 5,
        MostRows = 20,
        MostLines = 12;

    /// <summary>Reads the compilation now, and returns the part that evaluates.</summary>
    public static Func<Hover?> At(Analysis analysis, int offset)
    {
        if (analysis.Names.At(offset) is not { } name)
        {
            var hover = OnKeyword(analysis.Tree, offset);
            return () => hover;
        }

        var text = Describe(name.Symbol);
        var figure = name.Symbol as FigureSymbol;
        var decisions = figure is null ? [] : analysis.DecisionsShowing(figure.Scope.Block).TakeLast(MostDecisions).ToList();
        return () =>
            new(
                new(Markdown.Paragraphs([text, .. decisions.Select(plan => Values(analysis.Outcomes.Of(plan), figure!.Name))])),
                TextRange.Of(name.Location)
            );
    }

    public static string Remarks(Figure figure) =>
        Markdown.Remarks(
            new[] { figure.Title ?? StandardName.Find(figure.Name)?.Label }.OfType<string>().Concat(figure.Notes),
            figure.Citations
        );

    private static Hover? OnKeyword(SyntaxTree tree, int offset) =>
        tree.Tokens.FirstOrDefault(token => token.IsWord && token.Start <= offset && offset <= token.End) is { } word
        && Keyword.Find(word.Text) is { } keyword
            ? new(new(Markdown.Paragraphs(Markdown.Code(keyword.Example), keyword.Doc)), TextRange.Of(word.In(tree.Source)))
            : null;

    private static string Describe(Symbol symbol) =>
        symbol switch
        {
            BlockSymbol { Block: var block } => Markdown.Paragraphs(
                Markdown.Code($"{block.Keyword} {block.Name.Text}"),
                Markdown.Escape(block.Title ?? ""),
                Markdown.Remarks(block.Notes, block.Citations)
            ),
            FunctionSymbol { Function: var function } => Markdown.Paragraphs(
                Markdown.Code(function.Syntax is { Body: not null } written ? Quote([written.Location]) : function.Signature),
                function.Doc
            ),
            ParameterSymbol parameter => Markdown.Paragraphs(
                Markdown.Code(parameter.Function.Parameters[parameter.Index].Label),
                $"A parameter of `{parameter.Function.Name}`."
            ),
            _ => Describe((FigureSymbol)symbol),
        };

    private static string Describe(FigureSymbol symbol)
    {
        var (entry, figure) = (symbol.Scope.Entries.GetValueOrDefault(symbol.Name), symbol.Scope.Plan!.Find(symbol.Name));
        var lines = Statements(entry)
            .SelectMany(member => member.Steps.Where(step => step.ChangesValue).Select(step => step.Location).Prepend(member.Location))
            .ToList();
        return Markdown.Paragraphs(
            Markdown.Code(lines.Count > 0 ? Quote(lines) : symbol.Name),
            figure is null || figure.Kind.IsUnknown
                ? null
                : $"`{symbol.Name}` is {figure.Kind}{(figure.Rows is null ? "" : " in each row")}.",
            figure is null ? null : Remarks(figure),
            Markdown.Remarks(entry?.Published?.Notes ?? [], entry?.Published?.Citations ?? [])
        );
    }

    // A value that is given replaces a rule, but only fills an input.
    private static IEnumerable<Member> Statements(Entry? entry) =>
        new[] { entry is { Definition: RuleSyntax, Supply: not null } ? null : entry?.Definition, entry?.Supply }.OfType<Member>();

    private static string Quote(List<Location> statements)
    {
        var lines = statements.SelectMany(at => at.Text.ReplaceLineEndings("\n").Split('\n')).ToList();
        return string.Join("\n  ", lines.Take(MostLines).Select(line => line.Trim())) + (lines.Count > MostLines ? "\n  …" : "");
    }

    private static string? Values(Outcome outcome, string name)
    {
        string Line(Resolved value)
        {
            var verdict = outcome.VerdictOn(value);
            var parts = new[]
            {
                value.IsMissing ? null : value.OriginWord,
                verdict is null || value.StoodIn ? null : $"published {verdict.Printed.Text}: {verdict.Word}",
                Brief.Why(value, verdict),
            };
            return string.Join(" · ", parts.OfType<string>().Select(Markdown.Escape).Prepend($"**{Markdown.Escape(Brief.Value(value))}**"));
        }

        return outcome.ValuesOf(name) switch
        {
            [] => null,
            [{ Row: null } single] => $"In `{outcome.Plan.Name}`: {Line(single)}",
            var cells => $"In `{outcome.Plan.Name}`:"
                + string.Concat(cells.Take(MostRows).Select(cell => $"\n- {Markdown.Escape(cell.Row!)}: {Line(cell)}"))
                + (cells.Count > MostRows ? $"\n- {cells.Count - MostRows} more" : ""),
        };
    }
}
