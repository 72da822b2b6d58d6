using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>A place where a rule moves between nominal and real terms, recognised by its algebra.</summary>
/// <param name="Method">Null if inflation enters in some other way.</param>
internal sealed record Conversion(Node Node, string? Method, string Words)
{
    public const string Fisher = "fisher",
        Subtraction = "subtraction";

    private static readonly NodeSearch OtherThanInflation = new(
        node =>
            node is FigureNode { Figure: var figure }
                ? figure.Name != "inflation" && (figure.IsStandard() || figure.IsSlot())
                : node is not (ConstantNode or CallNode or WrapperNode),
        Nodes.PartsUnlessStandard
    );

    /// <summary>The conversions in one rule, not in the figures that it names.</summary>
    public static IReadOnlyList<Conversion> In(Node rule)
    {
        var (one, other) = (Fingerprint.Of("inflation"), Fingerprint.Of("another inflation"));
        Reading At(Fingerprint inflation, string rest) =>
            new(node =>
                node.Named() is not { } figure ? null
                : figure.Name == "inflation" ? inflation
                : IsInflationAlone(node) ? null
                : Fingerprint.Of(rest + figure.Name)
            );
        var (first, second, elsewhere) = (At(one, ""), At(other, ""), At(one, "another "));
        var found = new Dictionary<Node, Conversion>();

        // Undoing a conversion leaves something that no longer depends on inflation.
        bool Undoes(Node node, Func<Fingerprint, Fingerprint, Fingerprint> undo) =>
            undo(first.Of(node), one).HasValueOf(undo(second.Of(node), other));
        Conversion? Recognise(Node node) =>
            node.KnownFunction() is "to_real" or "to_nominal" ? new(node, Fisher, "Fisher equation")
            : first.Of(node).HasValueOf(second.Of(node)) ? null
            : first.Of(node).HasValueOf(elsewhere.Of(node)) ? new(node, null, "inflation enters in another way")
            : Undoes(node, (x, rate) => (Fingerprint.One + x) * (Fingerprint.One + rate))
            || Undoes(node, (x, rate) => (Fingerprint.One + x) / (Fingerprint.One + rate))
                ? new(node, Fisher, "Fisher equation")
            : Undoes(node, (x, rate) => x + rate) ? new(node, Subtraction, "inflation subtracted")
            : Undoes(node, (x, rate) => x - rate) ? new(node, Subtraction, "inflation added")
            : null;
        return
        [
            .. rule.Walk(node =>
                    (Recognise(node) is { } conversion && found.TryAdd(node, conversion)) || node.Named() is not null ? [] : node.Parts()
                )
                .ToList()
                .Select(found.GetValueOrDefault)
                .OfType<Conversion>(),
        ];
    }

    /// <summary>The words for each recognised method that some rules use, once each.</summary>
    public static List<string> MethodsIn(params IEnumerable<Node> rules) =>
        [.. rules.SelectMany(In).Where(found => found.Method is not null).Select(found => found.Words).Distinct()];

    /// <summary>A helper rule such as <c>deflator = 1 + inflation</c>, which is part of the conversions that use it.</summary>
    public static bool IsInflationAlone(Node name) =>
        !name.Named()!.IsStandard() && name.Rule() is { } rule && !OtherThanInflation.FindsIn(rule);
}
