using Wacc.Engine.Comparison;
using Wacc.Reports.Views;

namespace Wacc.Reports.Charts;

/// <summary>A bridge from one decision's figure to another's.</summary>
internal static class Waterfall
{
    private const int MostParts = 18;

    /// <summary>With what differs, so that "WACC (smoothing)" is not taken for a total.</summary>
    public static string Name(BridgePart part, Func<string, string> label) =>
        label(part.Name)
        + part.Facets.Each().ToList() switch
        {
            [] => "",
            [var only] => $" ({only.Word()})",
            _ => " (rules)",
        };

    public static Chart Of(Bridge bridge, string left, string right, Func<string, string> label)
    {
        var rest = bridge
            .Parts.OrderByDescending(part => Math.Abs(part.Value))
            .Skip(bridge.Parts.Count > MostParts ? MostParts - 1 : MostParts)
            .ToList();
        List<(string Name, double Value)> parts =
        [
            .. bridge.Parts.Except(rest).Select(part => (Name(part, label), part.Value)),
            .. rest.Count == 0 ? [] : new[] { ($"{rest.Count} others", rest.Sum(part => part.Value)) },
        ];
        List<double> levels = [bridge.Left];
        parts.ForEach(part => levels.Add(levels[^1] + part.Value));

        // From zero, a few basis points could not be seen.
        var span = levels.Max() - levels.Min();
        var foot = span > 0 ? Math.Max(0, levels.Min() - (0.6 * span)) : 0;
        Bar Total(int row, double value) => new(row, foot, value, Look.Navy, Cells.Rounded(value, bridge.Kind).Text);
        var steps = parts.Select(
            (part, i) =>
                new Bar(i + 1, levels[i], levels[i + 1], part.Value < 0 ? Look.Teal : Look.Rust, BridgeView.Worth(bridge, part.Value).Text)
        );
        var bars = new Bars(
            bridge.Kind,
            [left, .. parts.Select(part => part.Name), right],
            [Total(0, bridge.Left), .. steps, Total(parts.Count + 1, bridge.Right)]
        )
        {
            IsChained = true,
        };
        var note =
            "Each part is its average effect over the orders in which the differences can be swapped, so the parts sum to the gap."
            + (foot > 0 ? " The axis does not start at zero." : "")
            + (bridge.Unpriced.Count > 0 ? " Differences that a printed value hides are not drawn: see below." : "");
        return bars.Chart($"{label(bridge.On)}, from {left} to {right}", note);
    }
}
