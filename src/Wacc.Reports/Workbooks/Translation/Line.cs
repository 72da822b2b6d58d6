using Wacc.Language.Plans;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>One row of the inputs or the calculation.</summary>
/// <param name="Cell">Null for the rule of a table, a column, a list or a series, whose cells are on another sheet.</param>
/// <param name="Text">The rule, or where the value comes from.</param>
/// <param name="IsFigure">The row of the figure itself, and not of a step or a part of its rule.</param>
internal sealed record Line(Plan Plan, Figure Figure, string Label, Slot? Cell, string Text, bool IsFigure = true)
{
    public bool IsConstant => Cell is { Formula: null };
}
