using Wacc.Language.Plans;
using Wacc.Language.Text;

namespace Wacc.Engine.Comparison;

/// <summary>One facet in which the rules for a figure differ.</summary>
/// <param name="Name">The standard figure that it feeds first; or a figure that both sides have and that feeds no standard one.</param>
internal sealed record RuleDifference(string Name, Facet Facet, Stance Left, Stance Right)
{
    /// <summary>Other standard figures that the same helper rule or function feeds.</summary>
    public IReadOnlyList<string> AlsoFeeds { get; init; } = [];

    /// <summary>The places in the scripts that make the difference. They tell that two figures differ by one and the same change.</summary>
    public IReadOnlySet<Cause> Causes { get; init; } = new HashSet<Cause>();
}

/// <summary>A place on one side or on both, and what is written there if the place alone does not tell.</summary>
internal sealed record Cause(Location? Left, Location? Right, string Words = "");

/// <summary>What one side does.</summary>
/// <param name="Hosts">The figures in whose own rules it is written. Empty where the side does nothing of the kind.</param>
/// <param name="Location">Null where the side has no such figure.</param>
internal sealed record Stance(string Text, IReadOnlyList<Figure> Hosts, Location? Location, IReadOnlyList<string> Citations)
{
    public static Stance Undefined { get; } = new("not defined", [], null, []);

    public Stance And(Stance more) =>
        this with
        {
            Text = $"{Text}; {more.Text}",
            Hosts = [.. Hosts.Union(more.Hosts)],
            Citations = [.. Citations.Union(more.Citations)],
        };

    /// <summary>Cites the rules that are involved, or else the figure that they feed.</summary>
    public static Stance Of(string text, Figure figure, IEnumerable<Figure> hosts, Location? location = null)
    {
        List<Figure> all = [.. hosts.Distinct()];
        List<string> citations = [.. all.SelectMany(host => host.Citations).Distinct()];
        return new(text, all, location ?? (all.FirstOrDefault() ?? figure).Location, citations.Count > 0 ? citations : figure.Citations);
    }
}
