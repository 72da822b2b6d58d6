using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Puts one side of a difference into words. The words depend on that side alone, so a comparison reads the same both ways.</summary>
internal static class Summary
{
    private const int FormulaWidth = 110;

    /// <summary>A whole rule, for where the other side has none to set against it.</summary>
    public static Stance Of(Figure figure)
    {
        if (figure.IsSlot())
        {
            return Stance.Of(
                figure.Title is null || figure.Role == Role.Rule ? Words.Slot(figure) : $"an input: {figure.Title}",
                figure,
                [figure]
            );
        }

        var features = Feature
            .Of(figure, Nodes.IsStandard)
            .Where(feature =>
                feature.Facet is not (Facet.Source or Facet.Statistic)
                && (feature.Facet != Facet.Frequency || Words.SamplingOf((WindowNode)feature.Node) is not null)
            );
        return Stance.Of(
            string.Join("; ", features.Select(Words.Of).Distinct().Prepend(Of(new Spot(figure, figure.Definition!), figure).Text)),
            figure,
            [figure]
        );
    }

    public static Stance Of(Spot spot, Figure figure)
    {
        if (spot.IsFunction && OwnFunction.Of(spot.Formula) is { } function)
        {
            return new(
                Titled(spot.Formula, $"{function}"),
                [spot.Host],
                function.Location,
                function.Citations.Count > 0 ? function.Citations : figure.Citations
            );
        }

        var formula = spot.Host.IsSlot() ? Words.Slot(spot.Host) : FormulaText.Of(spot.Formula, FormulaWidth);
        var text = Titled(spot.Formula, spot.Host == figure ? formula : $"{spot.Host.Name}{(spot.Host.IsSlot() ? ":" : " =")} {formula}");
        return Stance.Of(spot.Host == figure ? text + EarlierDeflation(figure) : text, figure, [spot.Host]);
    }

    /// <param name="all">The figure's features in the facet.</param>
    /// <param name="surplus">Those that the other side lacks. Null if the sides have the same ones, and apply them to different things.</param>
    public static Stance Of(Facet facet, Figure figure, IReadOnlyList<Feature> all, IReadOnlyList<Feature>? surplus)
    {
        var isExchanged = Facet.Estimation.HasFlag(facet);
        var shown = surplus is null || (isExchanged && surplus.Count == 0) ? all : surplus;
        if (shown.Count == 0)
        {
            return Stance.Of(all.Count == 0 ? Words.Absent(facet) : $"no further {facet.Word()}", figure, []);
        }

        // Where a rule has several windows, say, each is shown with what it applies to.
        var isAmbiguous = surplus is null || (isExchanged && facet != Facet.Source && all.Select(Words.Of).Distinct().Count() > 1);

        // A table stands for its columns.
        var named = shown.Where(feature =>
            facet != Facet.Source || !shown.Any(table => table.Node.Named()!.Name == feature.Node.Named()!.Rows?.Name)
        );
        var texts = named
            .GroupBy(Words.Of)
            .Select(group =>
                isAmbiguous && facet != Facet.Source ? $"{group.Key} ({string.Join(", ", group.Select(Subject).Distinct())})" : group.Key
            );
        var hosts = shown.Select(feature => facet == Facet.Source ? feature.Node.Named()! : feature.Host);
        return Stance.Of(string.Join("; ", texts), figure, hosts, shown[0].Node.Location);
    }

    // A real rate that takes out no inflation itself is made of rates that did.
    private static string EarlierDeflation(Figure figure) =>
        figure.Name.StartsWith("real_", StringComparison.Ordinal)
        && figure.Definition is { } rule
        && Words.Technique(rule) is null
        && Conversion.MethodsIn(figure.Reference().Beneath().Select(node => node.Rule()).OfType<Node>()) is [_, ..] methods
            ? $", on rates that are real already ({string.Join(", ", methods)})"
            : "";

    private static string Subject(Feature feature) =>
        feature.Node switch
        {
            WindowNode window => FormulaText.Of(window.Series, 0),
            _ => Treatment.Of(feature.Node) is null ? FormulaText.Of(feature.Node.Operands[0], 0) : feature.Host.Name,
        };

    private static string Titled(Node formula, string text) => Words.Technique(formula) is { } technique ? $"{technique}: {text}" : text;
}
