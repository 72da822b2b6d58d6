using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Language.Plans;

/// <summary>Writes a node back as a formula of the language.</summary>
/// <param name="replace">Gives the text for a node, such as its value, or null to have it written out.</param>
internal sealed class Formula(Func<Node, string?>? replace = null)
{
    private const int Tightest = 9,
        MostNodes = 2000;
    private int written;

    public static string Of(Node node, Func<Node, string?>? replace = null) => new Formula(replace).Write(node, 0);

    /// <summary>A step as a script says it, without its input: <c>uplift qe by 40 bp</c>.</summary>
    public static string OfStep(StepNode step, Func<Node, string?>? replace = null)
    {
        var formula = new Formula(replace);
        var argument = step.Step == StepKind.Adjust ? formula.Call(step.Argument, skip: 1) : formula.Write(step.Argument, 0);
        return step.Step switch
        {
            StepKind.Uplift => $"uplift {step.Name} by {argument}",
            StepKind.Screen => $"screen {step.Name}: {argument}",
            StepKind.Smooth => $"smooth exponentially {argument}",
            StepKind.Round => $"round to {argument}",
            _ => $"{step.Step.ToString().ToLowerInvariant()} {argument}",
        };
    }

    /// <summary>As in <c>over 5 years weekly</c>.</summary>
    public static string OfWindow(WindowTerms terms, Func<Node, string?>? replace = null) => new Formula(replace).Window(terms);

    private static int Precedence(CallNode call) =>
        call.Function.Name switch
        {
            "or" => 1,
            "and" => 2,
            "not" => 3,
            "+" or "-" => call.Operands.Count == 2 ? 5 : 6,
            "*" or "/" => 6,
            "^" => 7,
            _ => 4,
        };

    private string Write(Node node, int outer)
    {
        var (text, precedence) =
            ++written > MostNodes ? ("…", Tightest)
            : replace?.Invoke(node) is { } given ? (given, Tightest)
            : Spell(node);
        return precedence < outer || (outer > 5 && text.StartsWith('-')) ? $"({text})" : text;
    }

    private (string Text, int Precedence) Spell(Node node) =>
        node switch
        {
            CallNode { Function.IsOperator: true } call => (Operation(call), Precedence(call)),
            ChoiceNode choice => ($"if {Write(choice.Condition, 1)} then {Write(choice.Then, 1)} else {Write(choice.Else, 0)}", 0),
            WindowNode window => ($"{Write(window.Series, 1)} {Window(window.Terms)}", 0),
            StepNode step => Spell(step.Body),
            GatherNode gather => replace?.Invoke(gather.Column) is { } given ? (given, Tightest) : Spell(gather.Column),
            _ => (Primary(node), Tightest),
        };

    private string Primary(Node node) =>
        node switch
        {
            ConstantNode constant => constant.Text ?? ValueText.Of(constant.Value, constant.Kind, 10),
            FigureNode reference => reference.Figure.Name,
            RestatedNode restated => restated.Figure.Name,
            ForeignNode foreign => $"{foreign.Plan.Name}.{foreign.Figure.Name}",
            PreviousNode previous => $"previous({previous.Name})",
            AsOfNode => "as_of",
            DataNode data => $"{data.Data.Service} {ValueText.Of(new TextValue(data.Data.Path))}".TrimStart(),
            CellNode cell => $"{cell.Rows!.Name}.{cell.Column}",
            FieldNode field => $"{Write(field.Record, Tightest)}.{field.Name}",
            PanelSeriesNode series => $"{Write(series.Panel, Tightest)}[{Write(series.Key, 0)}]",
            LookupNode lookup => $"{Write(lookup.Column, Tightest)}[{Write(lookup.Key, 0)}]",
            ListNode list => $"[{string.Join(", ", list.Operands.Select(item => Write(item, 0)))}]",
            ScreenNode screen => Write(screen.Table, 0),
            CallNode { Operands: [ConstantNode { Value: RatingValue } rating], Kind.Sort: Sort.Rating } => Primary(rating),
            CallNode or FunctionNode => Call(node, skip: 0),
            _ => "?",
        };

    private string Operation(CallNode call)
    {
        var (symbol, precedence) = (call.Function.Name, Precedence(call));
        return call.Operands is [var left, var right]
            ? $"{Write(left, symbol == "^" ? precedence + 1 : precedence)} {symbol} {Write(right, precedence + 1)}"
            : $"{symbol}{(symbol == "not" ? " " : "")}{Write(call.Operands[0], symbol == "not" ? precedence : Tightest)}";
    }

    // Optional arguments are named, and left out where they have their default.
    private string Call(Node node, int skip)
    {
        var (name, parameters) = node switch
        {
            FunctionNode call => (
                call.Name,
                call.Function.Parameters.Select(p => (p.Name.Text, p.Default is not null, (p.Default as LiteralSyntax)?.Value))
            ),
            CallNode call => (call.Function.Name, call.Function.Parameters.Select(p => (p.Name, p.Default is not null, p.Default))),
            _ => ("?", []),
        };
        if (node is CallNode { Function.IsVariadic: true, Operands: [ListNode { Operands.Count: > 1 } list] })
        {
            return $"{name}({string.Join(", ", list.Operands.Skip(skip).Select(item => Write(item, 0)))})";
        }

        var arguments = parameters
            .Zip(node.Operands)
            .Skip(skip)
            .Where(pair => pair.Second is not ConstantNode constant || constant.Value != pair.First.Item3)
            .Select(pair => (pair.First.Item2 ? $"{pair.First.Item1}: " : "") + Write(pair.Second, 0));
        return $"{name}({string.Join(", ", arguments)})";
    }

    private string Window(WindowTerms terms)
    {
        string? Part(string word, Node? part) => part is null ? null : $"{word} {Write(part, 5)}";
        string?[] parts =
        [
            Part("over", terms.Length),
            Part("from", terms.First),
            Part(terms.First is null ? "ending" : "to", terms.Last),
            terms.Sampling?.ToString(),
            Part("covering", terms.Covering),
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
