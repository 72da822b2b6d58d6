using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Finds the differences that lie beneath a printed figure that stood in, and so could not be priced.</summary>
internal static class Swallowed
{
    public static IReadOnlyList<Unpriced> Find(Swaps swaps)
    {
        List<StandIn> standIns = [.. StandIns(swaps, swaps.Left, swaps.Right), .. StandIns(swaps, swaps.Right, swaps.Left)];
        List<string> Names(IEnumerable<StandIn> some) =>
            [.. some.Select(standIn => standIn.Figure.Name).Distinct().Order(StringComparer.Ordinal)];

        // Where two prints differ, their own line holds the worth of all that lies beneath them. Where they are equal, nothing does.
        var equal = standIns.FindAll(standIn => standIn.IsEqual);
        var rules = swaps
            .Rules.Differences.Where(line => line.Facet != Facet.Presence)
            .Select(line => new Unpriced(
                line.Name,
                line.Facet.Word(),
                Names((swaps.IsPriced(line) ? equal : standIns).Where(standIn => Hides(standIn, line))),
                swaps.IsPriced(line)
            ));
        var values = swaps
            .Left.GivenOtherwise(swaps.Right)
            .Select(figure => new Unpriced(
                figure.Name,
                "value",
                Names(
                    equal.Where(standIn => standIn.Figure.Name != figure.Name && standIn.Beneath.Any(other => other.Name == figure.Name))
                ),
                swaps.ReachedNames.Contains(figure.Name)
            ));
        var dated = equal.Where(standIn =>
            swaps.Left.Plan.AsOf != swaps.Right.Plan.AsOf && standIn.Beneath.Any(figure => figure.Kind.Sort is Sort.Series or Sort.Panel)
        );
        return
        [
            .. rules
                .Concat(values)
                .Append(new("as_of", "date", Names(dated), IsPartly: false))
                .Where(unpriced => unpriced.StandIns.Count > 0),
        ];
    }

    // A source may feed other figures too, and their prints are beside the point.
    private static bool Hides(StandIn standIn, RuleDifference line) =>
        standIn.Beneath.Overlaps(line.Left.Hosts.Concat(line.Right.Hosts))
        && line.AlsoFeeds.Append(line.Name)
            .Any(name =>
                standIn.Beneath.Any(figure => figure.Name == name)
                || standIn.Plan.Find(name)?.FiguresBeneath().Contains(standIn.Figure) == true
            );

    private static IEnumerable<StandIn> StandIns(Swaps swaps, Shore shore, Shore other) =>
        swaps
            .Reached(shore)
            .Where(figure => !shore.IsEarlier(figure) && !figure.IsSlot() && !swaps.IsComputed(shore, figure))
            .Select(figure => new StandIn(shore.Plan, figure, [.. figure.FiguresBeneath()], shore.HasValuesOf(other, figure)));

    /// <param name="Beneath">The figure and all that its rule would have been computed from.</param>
    /// <param name="IsEqual">The other side has the same value for it.</param>
    private sealed record StandIn(Plan Plan, Figure Figure, HashSet<Figure> Beneath, bool IsEqual);
}
