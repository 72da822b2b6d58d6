using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Groups the swaps that differ into lines, and prices each line by evaluating mixtures of the two decisions.</summary>
internal sealed class Attribution
{
    private readonly Swaps swaps;
    private readonly HashSet<Swap> differing;
    private readonly Dictionary<Swap, HashSet<Swap>> beneath;
    private readonly bool leansLeft;
    private List<List<Swap>> lines;

    public Attribution(Swaps swaps)
    {
        this.swaps = swaps;
        differing = [.. swaps.All.Where(swap => swap.Differences.Exists(line => line.Facet != Facet.Source) || swap.DiffersInEffect())];
        beneath = swaps.All.ToDictionary(swap => swap, Closure);
        lines = [.. swaps.All.Where(differing.Contains).Select(swap => new List<Swap> { swap })];

        // What does not differ may be taken from either side. The choice must not depend on which was named first.
        leansLeft =
            (Number(swaps.Result.Left.Own.Value), swaps.Left.Plan.Name).CompareTo(
                (Number(swaps.Result.Right.Own.Value), swaps.Right.Plan.Name)
            ) <= 0;
        foreach (var swap in swaps.All.Where(differing.Contains))
        {
            // One side derives a from b and the other b from a; or one change, such as a screen, feeds several figures.
            Join(
                swaps.All.Where(other =>
                    other == swap
                    || (beneath[swap].Contains(other) && beneath[other].Contains(swap))
                    || (swap.Differences.Exists(line => line.Facet != Facet.Source) && other.Differences.SequenceEqual(swap.Differences))
                )
            );
        }

        Join(lines.Skip(Shapley.MostCauses - 1).SelectMany(line => line));
    }

    public (IReadOnlyList<BridgePart> Parts, int? SampledOrders) Price()
    {
        while (true)
        {
            var mixtures = new Mixtures(lines, beneath, leansLeft);
            var (values, errors) = Shapley.Of(lines.Count, set =>
                mixtures.ValueOf(swaps.Result, set) is NumberValue result ? result.Number : 0
            );
            if (mixtures.Failed is not { } failed)
            {
                var parts = lines
                    .Select((line, i) => Part(line, values[i], errors?[i]))
                    .Where(part =>
                        part.Value != 0 || part.Facets != Facet.None || part.Figures.Any(figure => figure.Left.Value != figure.Right.Value)
                    );
                return ([.. parts], errors is null ? null : Shapley.SampledOrders);
            }

            // One side's rule cannot take the other's values, so it moves together with them.
            Join(beneath[failed].Append(failed));
        }
    }

    private static double Number(Value value) => ((NumberValue)value).Number;

    private static HashSet<Swap> Closure(Swap swap)
    {
        var (found, pending) = (new HashSet<Swap>(), new Stack<Swap>(swap.Needs));
        while (pending.TryPop(out var next))
        {
            foreach (var need in found.Add(next) ? next.Needs : [])
            {
                pending.Push(need);
            }
        }

        return found;
    }

    private BridgePart Part(List<Swap> line, double value, double? error) =>
        new(
            [.. line.Where(differing.Contains).Select(swap => (swap.Name, swap.Left.Own, swap.Right.Own))],
            value,
            error,
            line.SelectMany(swap => swap.Differences)
                .Aggregate(
                    swaps.IsRenamed && line.Contains(swaps.Result) && differing.Contains(swaps.Result) ? Facet.Formula : Facet.None,
                    (all, difference) => all | difference.Facet
                )
        )
        {
            Carries =
            [
                .. StandardName
                    .All.Select(standard => standard.Name)
                    .Except(line.Select(swap => swap.Name))
                    .Intersect(line.SelectMany(swap => swap.Left.Helpers.Concat(swap.Right.Helpers)).Select(figure => figure.Name)),
            ],
            HoldsData = line.Exists(swap =>
                swap.Left.Helpers.Any(figure =>
                    swap.Right.Helpers.Any(twin => twin.Name == figure.Name) && swaps.Left.HasOtherDataThan(swaps.Right, figure)
                )
            ),
            RestsOnPrint = line.Exists(swap => swap.Left.Helpers.Any(swaps.Left.StoodIn) || swap.Right.Helpers.Any(swaps.Right.StoodIn)),
        };

    private void Join(IEnumerable<Swap> members)
    {
        var joined = members.ToHashSet();
        joined.UnionWith([.. lines.Where(joined.Overlaps).SelectMany(line => line)]);
        if (joined.Overlaps(differing))
        {
            var order = swaps.All.ToList();
            lines =
            [
                .. lines
                    .Where(line => !joined.Overlaps(line))
                    .Append(order.FindAll(joined.Contains))
                    .OrderBy(line => order.IndexOf(line[0])),
            ];
        }
    }
}
