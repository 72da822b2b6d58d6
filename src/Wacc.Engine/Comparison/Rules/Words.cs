using System.Globalization;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Says what a rule does as an economist would.</summary>
internal static class Words
{
    private const int ArgumentWidth = 50;

    public static string Of(Feature feature) =>
        (feature.Facet, feature.Node) switch
        {
            (Facet.Source, FigureNode slot) => Slot(slot.Figure),
            (Facet.Window, WindowNode window) => Range(window.Terms),
            (Facet.Frequency, WindowNode window) => SamplingOf(window)?.ToString() ?? "the data's own frequency",
            (Facet.Statistic, CallNode call) => Statistic(call),
            _ => Step(feature.Node),
        };

    /// <summary>What a rule does in a facet in which it has no feature.</summary>
    public static string Absent(Facet facet) =>
        facet switch
        {
            Facet.Source => "no data of its own",
            Facet.Frequency => "the data's own frequency",
            Facet.Smoothing => "not smoothed",
            Facet.Rounding => "not rounded",
            Facet.Bound => "no cap or floor",
            _ => $"no {facet.Word()}",
        };

    public static string Slot(Figure figure) =>
        figure switch
        {
            { Role: Role.Rule, Rows: null, Definition: { } given } => $"given as {Formula.Of(given)} in place of the rule",
            { Role: Role.Rule } => $"{figure.Name} as given",
            { Title: { } title } => title,
            { Role: Role.Source } => $"the source {figure.Name}",
            { Kind.Sort: Sort.Table } => $"the table {figure.Name}",
            _ => figure.Rows is not null ? figure.Name
            : figure.IsStandard() ? "an input"
            : $"the input {figure.Name}",
        };

    public static Sampling? SamplingOf(WindowNode window) =>
        (window.Series is WindowNode inner ? SamplingOf(inner) : null) ?? window.Terms.Sampling;

    public static string Range(WindowTerms terms)
    {
        var range =
            terms.First is { } first ? $"{Argument(first)} to {Argument(terms.Last!)}"
            : terms.Length is not { } length ? "no window"
            : terms.Last is { } last and not AsOfNode ? $"{Argument(length)} ending {Argument(last)}"
            : Argument(length);
        return terms.Covering is { } covering ? $"{range}, at least {Argument(covering)} filled" : range;
    }

    /// <summary>What a statistic runs over.</summary>
    public static string Scope(CallNode call) =>
        call.Operands[0] switch
        {
            GatherNode => "rows",
            { Kind.Sort: Sort.Series } => "time",
            _ => "items",
        };

    public static string Statistic(CallNode call)
    {
        var options = call
            .Function.Parameters.Zip(call.Operands)
            .Skip(call.Subjects().Count())
            .Where(pair => pair.First.Default is null || pair.Second.Constant() != pair.First.Default)
            .Select(pair => pair.First.Name == "weights" ? $"by {Argument(pair.Second)}" : $"({pair.First.Name}: {Argument(pair.Second)})");
        var name = call.Function.Name switch
        {
            "mean" => "arithmetic mean",
            "latest" => "latest value",
            "min" => "minimum",
            "max" => "maximum",
            "stdev" => "standard deviation",
            "beta" or "regress" => "OLS regression",
            "dimson_beta" or "dimson_regress" => "Dimson regression",
            var other => other.Replace('_', ' '),
        };
        var scope = call.Operands[0] is GatherNode { Column.Rows: { } rows } ? $"across {rows.Name}" : null;
        return string.Join(' ', new[] { name, scope }.Concat(options).OfType<string>());
    }

    public static string Step(Node node)
    {
        var treatment = Treatment.Of(node)!;
        var (arguments, label) = (treatment.Arguments.Select(Argument).ToList(), (node as StepNode)?.Name.Replace('_', ' '));
        return treatment.Name switch
        {
            _ when treatment.Facet == Facet.Adjustment => Adjustment(node is StepNode step ? step.Body : node, treatment.Name),
            "uplift" => $"{arguments[0]} for {label}",
            "screen" => $"{label}: {arguments[0]}",
            "cap" => $"at most {arguments[0]}",
            "floor" => $"at least {arguments[0]}",
            "clamp" => $"between {arguments[0]} and {arguments[1]}",
            "smooth" => $"smoothed exponentially, {arguments[0]} on the new value",
            "round_to" => $"rounded to {arguments[0]}",
            _ => $"rounded {treatment.Name["round_".Length..]} to {arguments[0]}",
        };
    }

    /// <summary>The name of the technique that a formula applies, if it has one.</summary>
    public static string? Technique(Node formula) =>
        formula.Named()?.IsStandard() == false && formula.Rule() is { } rule ? Technique(rule)
        : Treatment.Of(formula) is { Facet: not Facet.Adjustment } step ? Technique(step.Input)
        : Levering.Of(formula)?.Words ?? (Conversion.MethodsIn(formula) is [_, ..] words ? Wording.List(words) : null);

    private static string Adjustment(Node call, string name)
    {
        var names = call is FunctionNode own
            ? own.Function.Parameters.Select(p => p.Name.Text)
            : (call as CallNode)?.Function.Parameters.Select(p => p.Name) ?? [];
        var arguments = string.Join(
            ", ",
            names.Zip(call.CallArguments(), (parameter, value) => $"{parameter.Replace('_', ' ')} {Argument(value)}").Skip(1)
        );
        var title = call.KnownFunction() is "blume" or "vasicek"
            ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(name)
            : Technique(call) ?? name;
        var body = OwnFunction.Of(call) is { } function ? $", where {function}" : "";
        return (arguments.Length == 0 ? title : $"{title} ({arguments})") + body;
    }

    // In a unit that makes 60 months and 5 years read alike.
    private static string Argument(Node node) =>
        node.Constant() is DurationValue length ? length.Duration.ToString() : FormulaText.Of(node, ArgumentWidth);
}
