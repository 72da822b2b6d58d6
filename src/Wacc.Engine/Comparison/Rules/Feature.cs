using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Engine.Comparison;

/// <summary>One thing that a rule does in one facet: a window, a statistic, an uplift, a source that it reads.</summary>
/// <param name="Host">The figure in whose own rule it is written.</param>
/// <param name="Origin">Where it is written: in that rule, or in a function of the script.</param>
internal sealed record Feature(Facet Facet, Node Node, Figure Host, Location Origin)
{
    /// <summary>What it needs besides the value or the series that it applies to.</summary>
    public IReadOnlyList<Node> Arguments =>
        Treatment.Of(Node)?.Arguments ?? (Facet == Facet.Statistic ? [.. Node.Operands.Except(Node.Subjects())] : []);

    /// <summary>Those of a figure's rule and of its helpers, in the order in which a value passes through them.</summary>
    /// <param name="isApart">Whether a figure that it names is compared on its own.</param>
    /// <param name="skipped">Parts of the rule to leave out.</param>
    public static IReadOnlyList<Feature> Of(Figure figure, Func<Figure, bool> isApart, IReadOnlySet<Node>? skipped = null)
    {
        var (features, seen) = (new List<Feature>(), new HashSet<Node>());
        void Visit(Node node, Figure host, Location? function)
        {
            if (!seen.Add(node) || skipped?.Contains(node) == true || (node is FigureNode reference && isApart(reference.Figure)))
            {
                return;
            }

            var treatment = Treatment.Of(node);
            var own =
                treatment is null && node is FunctionNode { Function: { Location.Source.IsBundled: false } called }
                    ? called.Location
                    : null;
            foreach (
                var part in own is not null ? node.Operands
                : treatment is null ? node.Parts()
                : [treatment.Input, .. treatment.Arguments]
            )
            {
                Visit(
                    part,
                    node.Named() ?? host,
                    node.Named() is not null ? null
                        : own is not null && part == node.Operands[^1] ? own
                        : function
                );
            }

            features.AddRange(FacetsOf(node, treatment).Each().Select(facet => new Feature(facet, node, host, function ?? node.Location)));
        }

        Visit(figure.Definition!, figure, null);
        return features;
    }

    /// <summary>The same for two features that do the same, to whatever value.</summary>
    public Fingerprint Key(Reading reading) =>
        (Facet, Node) switch
        {
            (Facet.Source, _) => reading.Of(Node),
            (Facet.Window, WindowNode window) => reading.OfRange(window.Terms),
            (Facet.Frequency, WindowNode window) => Fingerprint.Of($"{Words.SamplingOf(window)}"),
            (Facet.Statistic, CallNode call) => Fingerprint.Of(Words.Scope(call), reading.OfStatistic(call)),
            _ => Key(Treatment.Of(Node)!, reading),
        };

    // A script's own adjustment is known by what it does to a value, not by its name.
    private Fingerprint Key(Treatment treatment, Reading reading) =>
        Facet == Facet.Adjustment
            ? reading.With(treatment.Input, Fingerprint.Of("value"), Facet.Adjustment).Of(Node)
            : Fingerprint.Of(treatment.Name, treatment.Arguments.Select(reading.Of));

    private static Facet FacetsOf(Node node, Treatment? treatment) =>
        node switch
        {
            _ when treatment is not null => treatment.Facet,
            WindowNode { Terms.HasRange: true } => Facet.Window | Facet.Frequency,
            WindowNode => Facet.Frequency,
            FigureNode { Figure: var figure } when figure.IsSlot() => Facet.Source,
            _ => node.IsStatistic() ? Facet.Statistic : Facet.None,
        };
}
