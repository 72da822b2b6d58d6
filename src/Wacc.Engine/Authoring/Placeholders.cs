using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;

namespace Wacc.Engine.Authoring;

/// <summary>Made-up values for the figures that keep a plan from giving its <c>wacc</c>, as near to the inputs as a single number will do.</summary>
internal sealed class Placeholders
{
    private static readonly Dictionary<string, string> Usual = new()
    {
        ["risk_free_rate"] = "2.5%",
        ["real_risk_free_rate"] = "0.5%",
        ["equity_risk_premium"] = "5.5%",
        ["asset_beta"] = "0.5",
        ["debt_beta"] = "0.1",
        ["equity_beta"] = "0.8",
        ["gearing"] = "40%",
        ["debt_premium"] = "1.2%",
        ["cost_of_debt"] = "3.7%",
        ["cost_of_equity"] = "7%",
        ["tax_rate"] = "25%",
        ["inflation"] = "2%",
    };

    private readonly Evaluation evaluation;
    private readonly Dictionary<Figure, Dictionary<Figure, string>?> found = [];

    public Placeholders(Evaluation evaluation)
    {
        this.evaluation = evaluation;
        var wacc = evaluation.Plan.Wacc;
        var figures = wacc is null ? [] : For(wacc);
        (Suffice, Figures) = (figures is not null, figures ?? new() { [wacc!] = "6%" });
    }

    /// <summary>False if nothing short of the <c>wacc</c> itself can be made up.</summary>
    public bool Suffice { get; }

    public IReadOnlyDictionary<Figure, string> Figures { get; }

    /// <summary>The figures that smoothing would read from a decision before this one, where there is none.</summary>
    public IEnumerable<string> Earlier =>
        evaluation.Plan is { Previous: null, Wacc.Definition: { } rule } && Suffice
            ? rule.Descendants(figure => !Figures.ContainsKey(figure))
                .OfType<PreviousNode>()
                .Select(previous => $"{previous.Name} = {Usual.GetValueOrDefault(previous.Name, previous.Kind.IsRate ? "6%" : "1")}")
                .Distinct()
            : [];

    private Dictionary<Figure, string>? For(Figure figure) =>
        found.TryGetValue(figure, out var known) ? known : found[figure] = Find(figure);

    private Dictionary<Figure, string>? Find(Figure figure)
    {
        if (figure.Rows is not null)
        {
            return evaluation.RowsOf(figure.Rows)?.All(row => !evaluation.Resolve(figure, row).IsMissing) == true ? [] : null;
        }

        // A child does not inherit its parent's printed wacc.
        if (evaluation.Resolve(figure) is { IsMissing: false } resolved && !(resolved.StoodIn && figure.Name == "wacc"))
        {
            return [];
        }

        var parts = figure.Definition?.Descendants(_ => false).OfType<FigureNode>().Select(reference => For(reference.Figure)).ToList();
        return parts is not null && parts.TrueForAll(part => part is not null) ? parts.SelectMany(part => part!).Distinct().ToDictionary()
            : Usual.TryGetValue(figure.Name, out var value) ? new() { [figure] = value }
            : null;
    }
}
