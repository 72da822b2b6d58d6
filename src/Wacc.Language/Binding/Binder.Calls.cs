using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Binds calls of built-in functions, and matches arguments to parameters.</summary>
internal sealed partial class Binder
{
    /// <param name="leading">Arguments that come before the written ones: the value that <c>adjust</c> passes.</param>
    private Node Call(CallSyntax call, Node[] leading, Context context)
    {
        var (name, from, at) = (call.Function.Text, call.Location.Source, context.Site ?? call.Location);
        var own = (context.SeesFigures ? scope.Functions.GetValueOrDefault(name) : null) ?? compilation.Scripts.FindFunction(from, name);
        if (own is null && name == "previous")
        {
            return (leading, call.Arguments) is ([], [{ Name: null, Value: NameSyntax figure }])
                ? Previous(figure, at, null)
                : checks.Fail(Messages.WrongArguments(at, name, "'previous' takes the name of one figure", ["figure"]));
        }

        if (own is null && !from.IsBundled && compilation.Host.FindFunction(name) is { } registered)
        {
            return CallBuiltin(registered, call, leading, context);
        }

        if ((own ?? Library.FindFunction(name)) is { } function)
        {
            return Expand(function, call, leading, context);
        }

        if (((IsStandard ? Questions.Find(name) : null) ?? Builtins.Find(name)) is { } builtin)
        {
            return CallBuiltin(builtin, call, leading, context);
        }

        var known = Builtins
            .All.Concat(IsStandard ? Questions.All : [])
            .Select(other => other.Name)
            .Concat(compilation.Scripts.FunctionNames(from))
            .Concat(scope.Functions.Keys)
            .Append("previous");
        return compilation.Scripts.HasGaps
            ? new UnknownNode(at, Kind.Error)
            : checks.Fail(Messages.UnknownFunction(call.Function.Location, Synonym(name) ?? Wording.Nearest(name, known)));
    }

    private static string? Synonym(string name) =>
        name.ToUpperInvariant() switch
        {
            "AVERAGE" or "AVG" => "mean",
            "SLOPE" => "beta",
            "PERCENTILE" => "quantile",
            "GEOMEAN" => "geometric_mean",
            "ROUND" => "round_to",
            "LOG" => "ln",
            _ => null,
        };

    private Node CallBuiltin(Builtin function, CallSyntax call, Node[] leading, Context context)
    {
        var at = context.Site ?? call.Location;
        if (function.IsVariadic && leading.Length + call.Arguments.Count > 1 && call.Arguments.All(argument => argument.Name is null))
        {
            Node[] items = [.. leading, .. call.Arguments.Select(argument => Bind(argument.Value, context))];
            return
                function.Pairwise is { } pairwise
                && Alike([.. items.Where(item => item.Kind.IsSingle)], "each argument").Nodes is var single
                && !AnyError(single)
                ? items.Aggregate((left, right) => Apply(pairwise, at, [left, right]))
                : Apply(function, at, [List(at, items)]);
        }

        var parameters = function.Parameters;
        return
            Match(call, leading, [.. parameters.Select(parameter => parameter.Name)], i => parameters[i].Default is null, context)
                is { } arguments
            ? Apply(function, at, [.. arguments.Select((argument, i) => argument ?? Default(parameters[i].Default!, at))])
            : new UnknownNode(at, Kind.Error);
    }

    private static ConstantNode Default(Value value, Location at) =>
        new(
            at,
            value switch
            {
                NumberValue => new(Sort.Number, Style.Neutral),
                TextValue => Kind.Text,
                _ => Kind.Boolean,
            },
            value
        );

    /// <summary>An argument or null for each parameter; or null after a diagnostic.</summary>
    private Node?[]? Match(CallSyntax call, Node[] leading, IReadOnlyList<string> names, Func<int, bool> isRequired, Context context)
    {
        var matched = new Node?[names.Count];
        var function = call.Function.Text;
        var (position, sawName) = (0, false);
        Node[] values = [.. leading, .. call.Arguments.Select(argument => Bind(argument.Value, context))];
        for (var at = 0; at < values.Length; at++)
        {
            var (name, value) = (at < leading.Length ? null : call.Arguments[at - leading.Length].Name, values[at]);
            var index = name is null ? position++ : names.ToList().IndexOf(name.Text);
            var fault =
                name is null && sawName ? "an argument without a name cannot follow a named one"
                : index >= names.Count ? "there are too many arguments"
                : index >= 0 && matched[index] is not null ? $"'{names[index]}' is given twice"
                : null;
            if (index < 0 || fault is not null)
            {
                return Refuse<Node?[]>(
                    fault is null
                        ? Messages.UnknownArgument(name!.Location, function, Wording.Nearest(name.Text, names), names)
                        : Messages.WrongArguments(name?.Location ?? call.Location, function, fault, names)
                );
            }

            (matched[index], sawName) = (value, name is not null);
        }

        var missing = names.Where((_, i) => matched[i] is null && isRequired(i)).Select(name => $"'{name}'").ToList();
        return AnyError(matched) ? null
            : missing.Count == 0 ? matched
            : Refuse<Node?[]>(
                Messages.WrongArguments(
                    call.Location,
                    function,
                    $"{Wording.List(missing)} {(missing.Count == 1 ? "is" : "are")} missing",
                    names
                )
            );
    }

    private Node Apply(Builtin function, Location at, Node[] arguments)
    {
        // Columns that are taken whole go over the same rows, so that values and weights pair up.
        Node[] whole = [.. arguments.Where((argument, i) => IsWholeColumn(function.Parameters[i], argument))];
        if (AnyError(arguments) || !checks.LineUp(at, whole))
        {
            return new UnknownNode(at, Kind.Error);
        }

        var table = RowSet.Narrowest(whole) is { } rows ? RowsOf(rows, at) : null;
        Node[] operands =
        [
            .. arguments.Select(
                (argument, i) =>
                    Accept(
                        function,
                        function.Parameters[i],
                        IsWholeColumn(function.Parameters[i], argument) ? new GatherNode(argument.Location, argument, table!) : argument
                    )
            ),
        ];
        if (AnyError([table, .. operands]) || !checks.LineUp(at, operands))
        {
            return new UnknownNode(at, Kind.Error);
        }

        var kind = function.Result([.. operands.Select(operand => operand.Kind)]);
        var (onSeries, onLists) = (
            operands.Any(operand => operand.Kind.Sort == Sort.Series),
            operands.Any(operand => operand.Kind.Sort == Sort.List)
        );
        return function.Formula is null ? new CallNode(at, kind, function, operands)
            : onSeries && onLists ? checks.Fail(Messages.WrongOperands(at, function.Name, operands.Select(operand => operand.Kind), null))
            : new CallNode(
                at,
                onSeries ? kind with { Sort = Sort.Series }
                    : onLists ? Kind.ListOf(kind)
                    : Unsure(kind, operands),
                function,
                operands
            );
    }

    // Arithmetic on a function's parameter may turn out to be on a series or a list.
    private static Kind Unsure(Kind kind, Node[] operands) =>
        operands.Any(operand => operand.Kind.Sort == Sort.Any && operand.Rows is null) ? kind with { Sort = Sort.Any } : kind;

    private static bool IsWholeColumn(Parameter parameter, Node argument) =>
        parameter.TakesWhole
        && argument.Rows is not null
        && parameter.Takes switch
        {
            Takes.ManySeries => argument.Kind.Sort == Sort.Series,
            Takes.ManyLists => argument.Kind.Sort == Sort.List,
            _ => argument.Kind.IsSingle,
        };

    private Node Accept(Builtin function, Parameter parameter, Node argument)
    {
        var (kind, what) = (
            argument.Kind,
            function.IsOperator ? $"each side of '{function.Name}'" : $"'{parameter.Name}' of '{function.Name}'"
        );
        var isMany = kind.Sort is Sort.List or Sort.Series;
        Node Unless(bool fits, string wanted) =>
            fits || kind.IsUnknown
                ? argument
                : checks.Fail(Messages.WrongKind(argument.Location, what, wanted, kind.ToString(), Checks.Hint(kind, null)));
        if (parameter.IsRate)
        {
            checks.DemandPercent(argument, what, least: 1);
        }

        return parameter.Takes switch
        {
            Takes.Numbers => Unless(isMany && kind.Element.Fits(Sort.Number), "a series, a column or a list of numbers"),
            Takes.Items => Unless(isMany || kind.Sort == Sort.Table, "a series, a column, a list or a table"),
            Takes.ManyLists => Unless(
                kind.Item is { Sort: Sort.List } row && row.Element.Fits(Sort.Number),
                "columns in square brackets, such as [peers.a, peers.b]"
            ),
            Takes.ManySeries => Unless(
                kind.Sort == Sort.List && kind.Element.Fits(Sort.Series),
                "several series, such as prices[peers.ticker]"
            ),
            Takes.Number when function.Formula is not null && isMany => Unless(kind.Element.Fits(Sort.Number), "numbers"),
            Takes.Number => checks.Conform(argument, Kind.Number, what),
            Takes.Series => Unless(kind.Sort == Sort.Series, "a series"),
            Takes.Panel => Unless(kind.Sort == Sort.Panel, "a panel"),
            Takes.Text
                when parameter.Choices is { } choices
                    && argument is ConstantNode { Value: TextValue text }
                    && !choices.Contains(text.Text) => checks.Fail(
                Messages.UnknownChoice(argument.Location, parameter.Name, choices, Wording.Nearest(text.Text, choices))
            ),
            Takes.Text => checks.Conform(argument, Kind.Text, what),
            Takes.Date => checks.Conform(argument, Kind.Date, what),
            Takes.Duration => checks.Conform(argument, Kind.Duration, what),
            Takes.Boolean => checks.Conform(argument, Kind.Boolean, what),
            Takes.Rating => argument is not ConstantNode && kind.Sort == Sort.Text ? argument : checks.Conform(argument, Kind.Rating, what),
            _ => argument,
        };
    }
}
