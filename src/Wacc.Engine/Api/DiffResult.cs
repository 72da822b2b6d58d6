using Wacc.Engine.Comparison;

namespace Wacc;

/// <summary>How two models differ.</summary>
public sealed class DiffResult
{
    internal DiffResult(Difference difference, IReadOnlyList<Message> warnings)
    {
        Rules = [.. difference.Rules.Differences.Select(rule => new RuleChange(rule))];
        Gap = difference.Bridge is { } bridge ? new(bridge) : null;
        Warnings = warnings;
    }

    /// <summary>Each facet of a rule that differs.</summary>
    public IReadOnlyList<RuleChange> Rules { get; }

    /// <summary>Null unless both are decisions with a WACC in common.</summary>
    public Gap? Gap { get; }

    /// <inheritdoc cref="RunResult.Warnings"/>
    public IReadOnlyList<Message> Warnings { get; }
}

/// <summary>One way in which the rule for a figure differs.</summary>
public sealed class RuleChange
{
    internal RuleChange(RuleDifference rule) =>
        (Name, Facet, Left, Right) = (rule.Name, rule.Facet.Word(), rule.Left.Text, rule.Right.Text);

    /// <summary>The figure.</summary>
    public string Name { get; }

    /// <summary>Such as <c>window</c> or <c>smoothing</c>.</summary>
    public string Facet { get; }

    /// <summary>What the left side does, in words.</summary>
    public string Left { get; }

    /// <summary>What the right side does, in words.</summary>
    public string Right { get; }
}

/// <summary>The bridge from one decision's figure to another's. Rates are fractions.</summary>
public sealed class Gap
{
    internal Gap(Bridge bridge)
    {
        (On, Left, Right) = (bridge.On, bridge.Left, bridge.Right);
        Parts = bridge.Parts.ToDictionary(part => part.Name, part => part.Value);
        Unpriced = [.. bridge.Unpriced.Select(line => line.Name).Distinct()];
    }

    /// <summary>The figure that is compared.</summary>
    public string On { get; }

    /// <summary>Its value on the left.</summary>
    public double Left { get; }

    /// <summary>Its value on the right.</summary>
    public double Right { get; }

    /// <summary>What each differing input or rule is worth. They sum to <see cref="Right"/> less <see cref="Left"/>.</summary>
    public IReadOnlyDictionary<string, double> Parts { get; }

    /// <summary>The figures whose rules differ but could not be priced, because a print stood in.</summary>
    public IReadOnlyList<string> Unpriced { get; }
}
