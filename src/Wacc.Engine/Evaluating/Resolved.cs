using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>Where a figure's value comes from.</summary>
internal enum Origin
{
    Computed,
    Given,
    AsPrinted,
    Set,
}

/// <summary>A figure's value, or that of one row of a column.</summary>
/// <param name="Value"><see cref="Unavailable"/> if it can be neither computed nor stood in for.</param>
/// <param name="Needs">What is lacking, if the print stands in or there is no value.</param>
internal sealed record Resolved(Figure Figure, string? Row, Value Value, Origin Origin, IReadOnlyList<string> Needs)
{
    public string Name => Figure.NameAt(Row);

    public bool IsMissing => Value is Unavailable;

    public bool StoodIn => Origin == Origin.AsPrinted;

    /// <summary>Null also for a parent decision's print that did not stand in: it says nothing about this decision's value.</summary>
    public Printed? Printed => Figure.Print is { } print && (print.IsCheck || StoodIn) ? print.At(Row) : null;

    /// <summary>What is lacking, other than the figure itself or its table.</summary>
    public IReadOnlyList<string> OtherNeeds => [.. Needs.Where(need => need != Figure.Name && need != Figure.Rows?.Name)];

    /// <summary>The word for its origin in every output.</summary>
    public string OriginWord =>
        IsMissing
            ? "missing"
            : Origin switch
            {
                Origin.Computed => "computed",
                Origin.Given => "given",
                Origin.AsPrinted => "as-printed",
                _ => "set",
            };
}
