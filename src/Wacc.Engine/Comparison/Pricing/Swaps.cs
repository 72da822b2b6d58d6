using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>Finds the figures that can be swapped between two decisions, and what each is computed from.</summary>
internal sealed class Swaps
{
    private readonly Dictionary<Shore, Dictionary<string, Figure>> reached = [];
    private readonly Dictionary<(Shore, string), HashSet<Figure?>> feeders = [];
    private readonly HashSet<string> bypassed;
    private readonly Dictionary<string, Swap> byKey;

    /// <param name="on">The figure that is compared.</param>
    public Swaps(RuleComparison rules, Evaluation left, Evaluation right, string on)
    {
        (Rules, On, Left, Right) = (rules, on, new(rules.Left, left, on), new(rules.Right, right, on));

        // Where a print stands in on one side, the other side's rule has nothing to be swapped with: the two values are swapped as they are.
        var (ours, theirs) = (Reach(Left, _ => true), Reach(Right, _ => true));
        bypassed =
        [
            .. ours.Keys.Where(key =>
                theirs.ContainsKey(key)
                && IsNumber(Left, ours[key])
                && IsNumber(Right, theirs[key])
                && (Left.IsBypassed(ours[key]) || Right.IsBypassed(theirs[key]))
            ),
        ];
        foreach (var shore in new[] { Left, Right })
        {
            reached[shore] = Reach(shore, figure => IsComputed(shore, figure));
        }

        byKey = reached[Left]
            .Keys.Where(key => key == on || (reached[Right].TryGetValue(key, out var other) && CanSwap(reached[Left][key], other)))
            .ToDictionary(key => key, key => new Swap(key, new(Left, reached[Left][key]), new(Right, reached[Right][key])));
        foreach (var swap in byKey.Values)
        {
            Trace(Left, swap.Left);
            Trace(Right, swap.Right);
        }

        foreach (var line in rules.Differences.Where(line => line.Facet != Facet.Presence && IsPriced(line)))
        {
            foreach (
                var swap in byKey.Values.Where(swap =>
                    swap.Left.Helpers.Overlaps(line.Left.Hosts) || swap.Right.Helpers.Overlaps(line.Right.Hosts)
                )
            )
            {
                swap.Differences.Add(line);
            }
        }

        All =
        [
            .. byKey
                .Values.OrderBy(Place)
                .ThenBy(swap => StandardName.Find(swap.Name) is not null)
                .ThenBy(swap => swap.Name, StringComparer.Ordinal),
        ];
    }

    public RuleComparison Rules { get; }

    public string On { get; }

    public Shore Left { get; }

    public Shore Right { get; }

    /// <summary>In the order of a parameter table, which is the same whichever side comes first.</summary>
    public IReadOnlyList<Swap> All { get; }

    public Swap Result => byKey[On];

    /// <summary>The two results go by different names, so their rules have not been compared with each other.</summary>
    public bool IsRenamed => Left.IsRenamed || Right.IsRenamed;

    /// <summary>The names of the figures whose values reach the result, on either side.</summary>
    public IReadOnlySet<string> ReachedNames => field ??= Reached(Left).Concat(Reached(Right)).Select(figure => figure.Name).ToHashSet();

    /// <summary>The figures whose values reach the result.</summary>
    public IEnumerable<Figure> Reached(Shore shore) => reached[shore].Values;

    /// <summary>Whether the result was computed through a figure's rule, and not from a print or a value in its place.</summary>
    public bool IsComputed(Shore shore, Figure figure) => !shore.IsBypassed(figure) && !bypassed.Contains(shore.KeyOf(figure));

    /// <summary>Whether the rules that differ were computed on both sides.</summary>
    public bool IsPriced(RuleDifference line)
    {
        bool IsLive(Shore shore, Stance stance) =>
            stance.Hosts.Count == 0
            || stance.Hosts.Any(host =>
                reached[shore].ContainsKey(shore.KeyOf(host))
                && (host.IsSlot() || IsComputed(shore, host))
                && !shore.Cells(host).Any(cell => cell.IsMissing)
            );
        return !(IsRenamed && line.Name == "wacc") && IsLive(Left, line.Left) && IsLive(Right, line.Right);
    }

    private static bool IsNumber(Shore shore, Figure figure) =>
        figure is { Rows: null, Kind.IsSingle: true } && shore.Cells(figure) is [{ IsMissing: false }];

    // The standard figure that it is or feeds.
    private int Place(Swap swap) =>
        StandardName.All.ToList().FindIndex(standard => standard.Name == swap.Name) is var own and >= 0
            ? own
            : StandardName.All.TakeWhile(standard => !Feeds(standard.Name, swap.Left.Figure, swap.Right.Figure)).Count();

    private Dictionary<string, Figure> Reach(Shore shore, Func<Figure, bool> enter) =>
        Shore
            .Find(shore.Plan, On)!
            .Reference()
            .Beneath(enter)
            .Select(shore.FigureOf)
            .OfType<Figure>()
            .DistinctBy(shore.KeyOf)
            .ToDictionary(shore.KeyOf);

    private bool CanSwap(Figure ours, Figure theirs)
    {
        static bool IsRestated(Plan plan, Figure figure) =>
            plan.Templates.Contains(figure) || (figure.Definition?.AwaitsWindow == true && plan.Restaters(figure).Any());
        if (
            !IsNumber(Left, ours)
            || !IsNumber(Right, theirs)
            || ours.Kind.Sort != theirs.Kind.Sort
            || IsRestated(Left.Plan, ours)
            || IsRestated(Right.Plan, theirs)
        )
        {
            return false;
        }

        if (ours.IsStandard() && theirs.IsStandard())
        {
            return ours.Name != "wacc" || !Rules.DifferInBasis;
        }

        // A name that is not standard may mean two things. It is taken for one if it feeds the same figure, and its rules agree or are what differs.
        return Left.IsEarlier(ours)
            || (
                StandardName.All.Select(standard => standard.Name).Append(On).Any(name => Feeds(name, ours, theirs))
                && (
                    ours.IsSlot()
                    || theirs.IsSlot()
                    || bypassed.Contains(ours.Name)
                    || Rules.Left.Read().Of(ours.Reference()) == Rules.Right.Read().Of(theirs.Reference())
                    || Rules.Differences.Any(line => line.Left.Hosts.Contains(ours) || line.Right.Hosts.Contains(theirs))
                )
            );
    }

    private bool Feeds(string name, Figure ours, Figure theirs)
    {
        HashSet<Figure?> Feeders(Shore shore) =>
            feeders.GetValueOrDefault((shore, name))
            ?? (
                feeders[(shore, name)] = [
                    .. Shore.Find(shore.Plan, name)?.Definition?.Beneath(other => !shore.Side.IsCommon(other)).Select(shore.FigureOf) ?? [],
                ]
            );
        return Feeders(Left).Contains(ours) && Feeders(Right).Contains(theirs);
    }

    private void Trace(Shore shore, Route route)
    {
        bool IsOther(Figure figure) => figure != route.Figure && byKey.ContainsKey(shore.KeyOf(figure));
        var nodes = shore.IsEarlier(route.Figure)
            ? []
            : route.Figure.Reference().Beneath(figure => !IsOther(figure) && IsComputed(shore, figure));
        foreach (var figure in nodes.Select(shore.FigureOf).OfType<Figure>())
        {
            if (IsOther(figure))
            {
                route.Needs[byKey[shore.KeyOf(figure)]] = figure;
            }
            else if (!shore.IsEarlier(figure))
            {
                route.Helpers.Add(figure);
            }
        }
    }
}
