using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Evaluates decisions that take some lines from the right side and the rest from the left.</summary>
/// <param name="beneath">All that each swap depends on, on either side.</param>
/// <param name="leansLeft">Which side gives what is the same on both.</param>
internal sealed class Mixtures(List<List<Swap>> lines, Dictionary<Swap, HashSet<Swap>> beneath, bool leansLeft)
{
    private readonly Dictionary<Swap, ulong> own = beneath.Keys.ToDictionary(swap => swap, swap => Bits(lines, [swap]));
    private readonly Dictionary<Swap, ulong> relevant = beneath.ToDictionary(
        entry => entry.Key,
        entry => Bits(lines, [entry.Key, .. entry.Value])
    );
    private readonly Dictionary<(Swap, ulong), Value?> known = [];
    private readonly HashSet<Swap> failures = [];

    /// <summary>The first swap, in their order, that had no value in some mixture although all that it needs had one.</summary>
    public Swap? Failed => beneath.Keys.FirstOrDefault(failures.Contains);

    /// <param name="set">A bit for each line that is taken from the right.</param>
    public Value? ValueOf(Swap swap, ulong set)
    {
        set &= relevant[swap];
        if (set == 0 || set == relevant[swap])
        {
            return (relevant[swap] == 0 ? leansLeft : set == 0) ? swap.Left.Own.Value : swap.Right.Own.Value;
        }

        if (!known.TryGetValue((swap, set), out var value))
        {
            var route = (own[swap] == 0 ? leansLeft : (set & own[swap]) == 0) ? swap.Left : swap.Right;
            if (route.Needs.Keys.All(need => ValueOf(need, set) is not null) && (value = route.Given(need => ValueOf(need, set)!)) is null)
            {
                failures.Add(swap);
            }

            known[(swap, set)] = value;
        }

        return value;
    }

    private static ulong Bits(List<List<Swap>> lines, HashSet<Swap> swaps) =>
        lines.Select((line, i) => swaps.Overlaps(line) ? 1UL << i : 0).Aggregate(0UL, (all, bit) => all | bit);
}
