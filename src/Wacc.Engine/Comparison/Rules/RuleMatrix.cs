using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>A facet of a figure in which not all agree, with what each does.</summary>
internal sealed record MatrixRow(string Name, Facet Facet, IReadOnlyList<Stance> Cells);

/// <summary>The rules of several methodologies side by side: a row wherever any two of them differ.</summary>
internal sealed record RuleMatrix(IReadOnlyList<Plan> Plans, IReadOnlyList<MatrixRow> Rows)
{
    public static RuleMatrix Of(IReadOnlyList<Plan> plans)
    {
        var pairs = plans.SelectMany((left, i) => plans.Skip(i + 1).Select(right => new RuleComparison(left, right))).ToList();
        var lines = pairs.SelectMany(pair => pair.Differences.Select(line => (Pair: pair, Line: line))).ToList();
        var order = StandardName.All.Select(standard => standard.Name).Union(lines.Select(entry => entry.Line.Name)).ToList();

        // A figure that some lack shows that in each of its rows, and needs a row of its own only if it has no other.
        var rows = lines
            .GroupBy(entry => (entry.Line.Name, entry.Line.Facet))
            .Where(row =>
                row.Key.Facet != Facet.Presence
                || lines.TrueForAll(entry => entry.Line.Name != row.Key.Name || entry.Line.Facet == Facet.Presence)
            )
            .OrderBy(row => order.IndexOf(row.Key.Name))
            .ThenBy(row => row.Key.Facet);
        return new(plans, [.. rows.Select(row => Row(plans, row.Key.Name, row.Key.Facet, [.. row]))]);
    }

    private static MatrixRow Row(
        IReadOnlyList<Plan> plans,
        string name,
        Facet facet,
        List<(RuleComparison Pair, RuleDifference Line)> lines
    )
    {
        var cells = plans.Distinct().ToDictionary(plan => plan, plan => Cell(plan, name, facet));

        // Where two differ and yet read alike, their own comparison has the words that tell them apart.
        var alike = lines.FindAll(entry => cells[entry.Pair.Left.Plan].Text == cells[entry.Pair.Right.Plan].Text);
        foreach (
            var (plan, stance) in alike.SelectMany(entry =>
                new[] { (entry.Pair.Left.Plan, entry.Line.Left), (entry.Pair.Right.Plan, entry.Line.Right) }
            )
        )
        {
            cells[plan] = cells[plan].Text.Contains(stance.Text, StringComparison.Ordinal)
                ? cells[plan]
                : stance with
                {
                    Text = $"{cells[plan].Text}; {stance.Text}",
                };
        }

        return new(name, facet, [.. plans.Select(plan => cells[plan])]);
    }

    private static Stance Cell(Plan plan, string name, Facet facet)
    {
        Stance Listed(Figure figure, List<Feature> features) => Summary.Of(facet, figure, features, features);
        return plan.Find(name) switch
        {
            null => Stance.Undefined,
            var figure when figure.IsSlot() && facet is not (Facet.Source or Facet.Presence) => Stance.Of("an input", figure, [figure]),
            var figure when figure.IsSlot() || facet == Facet.Presence => Summary.Of(figure),
            var figure when facet == Facet.Formula => Summary.Of(new Spot(figure, figure.Definition!), figure),
            var figure => Listed(figure, [.. Feature.Of(figure, Nodes.IsStandard).Where(feature => feature.Facet == facet)]),
        };
    }
}
