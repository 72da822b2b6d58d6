using Wacc.Language.Plans;

namespace Wacc.Engine.Comparison;

/// <summary>How the rules of two methodologies or decisions differ. It reads no data.</summary>
internal sealed class RuleComparison
{
    public RuleComparison(Plan left, Plan right)
    {
        (Left, Right) = (new(left, right), new(right, left));
        var (ourUsed, theirUsed) = (Used(left), Used(right));
        var (ourEnds, theirEnds) = (LooseEnds(left, ourUsed, right, theirUsed), LooseEnds(right, theirUsed, left, ourUsed));
        List<string> names =
        [
            .. StandardName.All.Select(standard => standard.Name),
            .. ourEnds.Intersect(theirEnds).Order(StringComparer.Ordinal),
        ];
        var figures = names.Select(name => (Ours: left.Find(name), Theirs: right.Find(name))).ToList();
        SlotPairing.Run(
            Left,
            Right,
            [
                .. figures
                    .Where(pair => pair.Ours?.IsSlot() == false && pair.Theirs?.IsSlot() == false)
                    .Select(pair => (pair.Ours!.Definition!, pair.Theirs!.Definition!)),
            ]
        );
        Differences = WithBasis(Merged([.. figures.SelectMany(pair => Compare(pair.Ours, pair.Theirs))]));
        (OnlyLeft, OnlyRight) = (Unmatched(Left, ourEnds, Right, theirEnds), Unmatched(Right, theirEnds, Left, ourEnds));
    }

    public Side Left { get; }

    public Side Right { get; }

    /// <summary>In the order of a parameter table.</summary>
    public IReadOnlyList<RuleDifference> Differences { get; }

    /// <summary>Rules that feed no standard figure and that the other side lacks, such as cross-checks.</summary>
    public IReadOnlyList<string> OnlyLeft { get; }

    public IReadOnlyList<string> OnlyRight { get; }

    /// <summary>Both say what their <c>wacc</c> is, and it is not the same.</summary>
    public bool DifferInBasis => Left.Plan.Basis is { } ours && Right.Plan.Basis is { } theirs && ours != theirs;

    private static HashSet<string> Names(Plan plan, IEnumerable<Node> roots, Func<Node, IEnumerable<Node>> next) =>
        [.. new ListNode(plan.Syntax.Location, Kind.Any, [.. roots]).Walk(next).Select(node => node.Named()?.Name).OfType<string>()];

    private static HashSet<string> Used(Plan plan) =>
        Names(plan, plan.Figures.Select(figure => figure.Definition).OfType<Node>(), node => node.Operands);

    // Rules that feed no standard figure, and that one side at least does not use at all.
    private static List<string> LooseEnds(Plan plan, HashSet<string> used, Plan other, HashSet<string> usedThere)
    {
        var feeding = Names(plan, plan.Figures.Where(Nodes.IsStandard).Select(Nodes.Reference), Nodes.Parts);
        return
        [
            .. plan
                .Figures.Where(figure =>
                    figure is { Role: Role.Rule, Definition: not CellNode }
                    && !feeding.Contains(figure.Name)
                    && (!used.Contains(figure.Name) || (other.Find(figure.Name) is not null && !usedThere.Contains(figure.Name)))
                )
                .Select(figure => figure.Name),
        ];
    }

    private static List<string> Unmatched(Side side, List<string> ends, Side other, List<string> theirEnds)
    {
        var theirs = theirEnds.Select(name => other.Read().Of(other.Plan.Find(name)!.Reference())).ToHashSet();
        return
        [
            .. ends.Where(name => other.Plan.Find(name) is null && !theirs.Contains(side.Read().Of(side.Plan.Find(name)!.Reference()))),
        ];
    }

    // A helper or a function that feeds several standard figures is still one change.
    private static List<RuleDifference> Merged(List<RuleDifference> lines)
    {
        var tellers = lines.OrderBy(line => line.Facet != Facet.Formula).ToList();
        var told = lines.ToLookup(line => line.Causes.Count == 0 ? line : tellers.First(teller => teller.Causes.IsSupersetOf(line.Causes)));
        return
        [
            .. lines
                .Where(told.Contains)
                .Select(line =>
                    line with
                    {
                        Left = line.Left with
                        {
                            Hosts = [.. told[line].Where(same => same.Facet == line.Facet).SelectMany(same => same.Left.Hosts).Distinct()],
                        },
                        Right = line.Right with
                        {
                            Hosts = [.. told[line].Where(same => same.Facet == line.Facet).SelectMany(same => same.Right.Hosts).Distinct()],
                        },
                        AlsoFeeds = [.. told[line].Select(same => same.Name).Except([line.Name])],
                    }
                ),
        ];
    }

    private IEnumerable<RuleDifference> Compare(Figure? ours, Figure? theirs)
    {
        if (ours is null || theirs is null)
        {
            static Stance Say(Figure? figure) => figure is null ? Stance.Undefined : Summary.Of(figure);
            return (ours ?? theirs) is { } figure ? [new(figure.Name, Facet.Presence, Say(ours), Say(theirs))] : [];
        }

        var lines = new FigureComparison(Left, ours, Right, theirs).Differences().ToList();
        if (lines.Count > 0 && IsOnlyRearranged(ours, theirs))
        {
            lines.Clear();
        }

        return (SourceComparison.Of(Left, ours, Right, theirs), lines) switch
        {
            (null, _) => lines,
            (var described, [{ Facet: Facet.Source } read, .. var rest]) => rest.Prepend(
                read with
                {
                    Left = read.Left.And(described.Left),
                    Right = read.Right.And(described.Right),
                    Causes = read.Causes.Count == 0 ? read.Causes : read.Causes.Union(described.Causes).ToHashSet(),
                }
            ),
            (var described, _) => lines.Prepend(described),
        };
    }

    // One rule may name a standard figure where the other spells that figure out.
    private bool IsOnlyRearranged(Figure ours, Figure theirs)
    {
        var (one, other) = (Left.InFull, Right.InFull);
        return one.Of(ours.Reference()) == other.Of(theirs.Reference())
            && ours.FiguresBeneath()
                .Concat(theirs.FiguresBeneath())
                .Where(figure => Left.IsCommon(figure) && Right.IsCommon(figure))
                .All(figure => one.Of(Left.Plan.Find(figure.Name)!.Reference()) == other.Of(Right.Plan.Find(figure.Name)!.Reference()));
    }

    // The basis says what the headline is, so it goes with the headline's formula.
    private List<RuleDifference> WithBasis(List<RuleDifference> lines)
    {
        if (DifferInBasis && Left.Plan.Wacc is { } ours && Right.Plan.Wacc is { } theirs)
        {
            var index = lines.FindIndex(line => line is { Name: "wacc", Facet: Facet.Formula });
            if (index < 0)
            {
                lines.Add(
                    new(
                        "wacc",
                        Facet.Formula,
                        Stance.Of($"{Left.Plan.Basis}", ours, [ours]),
                        Stance.Of($"{Right.Plan.Basis}", theirs, [theirs])
                    )
                );
            }
            else
            {
                static Stance Based(Stance stance, Side side) => stance with { Text = $"{side.Plan.Basis}: {stance.Text}" };
                lines[index] = lines[index] with { Left = Based(lines[index].Left, Left), Right = Based(lines[index].Right, Right) };
            }
        }

        return lines;
    }
}
