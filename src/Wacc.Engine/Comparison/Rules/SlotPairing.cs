using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Finds which source or input of one plan is which of the other: by its name, or else by the part that it plays in the rules.</summary>
internal static class SlotPairing
{
    // Each pass takes a fingerprint of the rule for each slot, so the cost grows with the square of their number.
    private const int MostSlotsByRole = 60;

    /// <param name="rules">The rules that are compared with each other.</param>
    public static void Run(Side left, Side right, IReadOnlyList<(Node Left, Node Right)> rules)
    {
        var theirs = Declared(right.Plan).ToHashSet();
        foreach (var slot in Declared(left.Plan).Where(theirs.Contains))
        {
            Pair(left, slot, right, slot, isGuess: false);
        }

        Facet?[] passes = [Facet.None, Facet.Window | Facet.Frequency | Facet.Statistic | Facet.Steps, null];
        foreach (var ignored in passes)
        {
            foreach (var rule in rules)
            {
                while (PairSome(left, right, rule, ignored))
                {
                    // Each pair that is found tells the remaining slots further apart.
                }
            }
        }
    }

    private static IEnumerable<string> Declared(Plan plan) =>
        plan.Figures.SelectMany(figure =>
            figure.IsSlot()
                ? [figure.Name]
                : figure.Definition!.Descendants(_ => false).OfType<PreviousNode>().Select(node => Slots.NameOf(node)!)
        );

    private static void Pair(Side left, string ours, Side right, string theirs, bool isGuess)
    {
        var identity = string.Join(" or ", new[] { ours, theirs }.Distinct().Order(StringComparer.Ordinal));
        left.Pair(ours, identity, isGuess);
        right.Pair(theirs, identity, isGuess);
    }

    // With nothing to ignore given, the formulas differ, and only a slot that is alone of its kind on each side can be paired.
    private static bool PairSome(Side left, Side right, (Node Left, Node Right) rule, Facet? ignored)
    {
        List<Node> Open(Side side, Node root) => [.. side.SlotsBeneath(root).Where(node => !side.IsPaired(Slots.NameOf(node)!))];
        var (ours, theirs) = (Open(left, rule.Left), Open(right, rule.Right));
        if (ours.Count == 0 || theirs.Count == 0 || Math.Max(ours.Count, theirs.Count) > MostSlotsByRole)
        {
            return false;
        }

        var (ourRoles, theirRoles) = (Roles(left, rule.Left, ours, ignored), Roles(right, rule.Right, theirs, ignored));
        var matches = ourRoles
            .Where(role => theirRoles.Contains(role.Key))
            .OrderBy(role => role.Key)
            .Select(role => (Ours: role.ToList(), Theirs: theirRoles[role.Key].ToList()))
            .ToList();
        var sure = matches.FindAll(match => match is ([_], [_]));
        var chosen = sure.Count > 0 || ignored is null ? sure : [.. matches.Take(1)];
        chosen.ForEach(match => Pair(left, match.Ours[0], right, match.Theirs[0], isGuess: ignored is null));
        return chosen.Count > 0;
    }

    // A slot's role is what the rule comes to when that slot is told apart from the other open ones.
    private static ILookup<ulong, string> Roles(Side side, Node rule, List<Node> open, Facet? ignored)
    {
        ulong Role(Node slot)
        {
            var kind = $"{slot.GetType().Name} {slot.Kind.Sort} {slot.Rows is null} {(slot.Kind.IsSingle ? "" : slot.Kind.Style)}";
            string Identity(string name) =>
                name == Slots.NameOf(slot) ? "this"
                : side.IsPaired(name) ? side.Identity(name)
                : "open";
            return Fingerprint.Of(kind, ignored is { } facets ? side.Read(facets, Identity).Of(rule) : Fingerprint.Zero).Number;
        }

        return open.ToLookup(Role, slot => Slots.NameOf(slot)!);
    }
}
