using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Binding;

/// <summary>Writes out calls of functions that are written in wacc, so that every view of the plan sees their formulas.</summary>
internal sealed partial class Binder
{
    private readonly Dictionary<FunctionSyntax, bool> sound = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<FunctionSyntax, Builtin?> coded = new(ReferenceEqualityComparer.Instance);
    private readonly List<FunctionSyntax> checking = [];

    private Node Expand(FunctionSyntax function, CallSyntax call, Node[] leading, Context context)
    {
        var (at, parameters) = (context.Site ?? call.Location, function.Parameters);
        if (checking.FindIndex(other => ReferenceEquals(other, function)) is var start and >= 0)
        {
            return checks.Fail(
                Messages.Cycle(call.Function.Location, [.. checking.Skip(start).Append(function).Select(link => link.Name.Text)])
            );
        }

        // The tests check the bundled functions, which saves every run from doing so.
        var isSound = function.Location.Source.IsBundled || compilation.SoundFunctions.Contains(function) || IsSound(function);
        if (
            !isSound
            || Match(call, leading, [.. parameters.Select(p => p.Name.Text)], i => parameters[i].Default is null, context)
                is not { } matched
        )
        {
            return new UnknownNode(at, Kind.Error);
        }

        if (function.Body is null)
        {
            return Apply(coded[function]!, at, matched!);
        }

        var inside = new Context([], at, IsLocal(function), context.Screened);
        Node[] arguments =
        [
            .. parameters.Select((parameter, i) => Pass(function, parameter, matched[i] ?? Bind(parameter.Default!, inside), inside)),
        ];

        // Checking one function does not write out the others that it calls, or a chain of them would take exponential time.
        var body =
            AnyError(arguments) ? new UnknownNode(at, Kind.Error)
            : checking.Count > 0 ? new UnknownNode(at, Kind.Any)
            : Bind(function.Body, inside);
        var result = function.Result is null ? body.Kind : checks.Read(function.Result);

        // A function of numbers serves series and lists too, and its declared result then says how those are shown.
        return body.Kind.Sort == Sort.Error
            ? body
            : new FunctionNode(
                at,
                result.Sort == Sort.Number && body.Kind.Element.Sort == Sort.Number ? Restyled(body.Kind, result.Style) : body.Kind,
                function,
                [.. arguments, body]
            );
    }

    private static Kind Restyled(Kind kind, Style style) =>
        kind with
        {
            Style = style,
            Item = kind.Item is null ? null : Restyled(kind.Item, style),
        };

    private Node Pass(FunctionSyntax function, ParameterSyntax parameter, Node argument, Context inside)
    {
        var what = $"'{parameter.Name.Text}' of '{function.Name.Text}'";
        var kind =
            parameter.Kind is not null ? checks.Read(parameter.Kind)
            : parameter.Default is LiteralSyntax { IsRate: true } ? Kind.Rate
            : Kind.Any;
        if (kind.Style == Style.Rate)
        {
            checks.DemandPercent(argument, what, least: 1);
        }

        var isNumeric = kind.Sort == Sort.Number && argument.Kind.Sort != Sort.Panel && argument.Kind.Element.Sort == Sort.Number;
        return inside.Parameters![parameter.Name.Text] = isNumeric ? argument : checks.Conform(argument, kind, what);
    }

    /// <summary>Checks a function once, apart from any call, so that a fault in it is reported there and only there.</summary>
    private bool IsSound(FunctionSyntax function)
    {
        if (function.Code is not null)
        {
            return (
                coded.TryGetValue(function, out var known)
                    ? known
                    : coded[function] = CSharpDeclaration.Bind(function, compilation.Host, checks)
            )
                is not null;
        }

        if (!sound.TryGetValue(function, out var isSound))
        {
            checking.Add(function);
            var inside = new Context([], null, IsLocal(function));
            var parts = new List<Node>();
            foreach (var parameter in function.Parameters)
            {
                parts.Add(
                    parameter.Default is not null
                        ? Bind(parameter.Default, inside)
                        : new UnknownNode(parameter.Name.Location, parameter.Kind is null ? Kind.Any : checks.Read(parameter.Kind))
                );
                inside.Parameters![parameter.Name.Text] = new UnknownNode(parameter.Name.Location, Kind.Any);
            }

            parts.Add(Bind(function.Body!, inside));
            parts.Add(new UnknownNode(function.Location, function.Result is null ? Kind.Any : checks.Read(function.Result)));
            isSound = sound[function] = checks.Unique(function.Parameters.Select(parameter => parameter.Name)) && !AnyError(parts);
            checking.RemoveAt(checking.Count - 1);
            if (isSound && !IsLocal(function))
            {
                compilation.SoundFunctions.Add(function);
            }
        }

        return isSound;
    }

    private bool IsLocal(FunctionSyntax function) => ReferenceEquals(scope.Functions.GetValueOrDefault(function.Name.Text), function);
}
