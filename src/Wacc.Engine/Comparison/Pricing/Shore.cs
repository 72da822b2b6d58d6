using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>The decision at one end of a bridge, as it was evaluated.</summary>
/// <param name="on">The figure that is compared.</param>
internal sealed class Shore(Side side, Evaluation evaluation, string? on = null)
{
    private readonly Dictionary<Figure, IReadOnlyList<Resolved>> cells = [];

    public Side Side => side;

    public Plan Plan => side.Plan;

    /// <summary>Its <c>wacc</c> stands for the figure that is compared.</summary>
    public bool IsRenamed => on is not null && Plan.Find(on) is null;

    /// <summary>A figure by name. A <c>wacc</c> answers to the standard name of its basis, unless another figure has that name.</summary>
    public static Figure? Find(Plan plan, string name) => plan.Find(name) ?? (plan.Basis?.FigureName == name ? plan.Wacc : null);

    /// <summary>The name by which the other side knows a figure.</summary>
    public string KeyOf(Figure figure) =>
        IsEarlier(figure) ? KeyOf($"previous({figure.Name})")
        : IsRenamed && figure == Plan.Wacc ? on!
        : KeyOf(figure.Name);

    /// <summary>A figure of the decision that this one comes after.</summary>
    public bool IsEarlier(Figure figure) => Plan.Find(figure.Name) != figure;

    /// <summary>The figure that a node reads, in this decision or the one before it.</summary>
    public Figure? FigureOf(Node node) => node is PreviousNode previous ? Plan.Previous?.Find(previous.Name) : node.Named();

    /// <summary>A figure's one value, or a column's values. None for a series, or where only a branch that was not taken needs it and it fails.</summary>
    public IReadOnlyList<Resolved> Cells(Figure figure) => cells.GetValueOrDefault(figure) ?? (cells[figure] = Resolve(figure));

    public bool StoodIn(Figure figure) => Cells(figure).Any(cell => cell.StoodIn);

    /// <summary>A print took the place of its rule.</summary>
    public bool IsBypassed(Figure figure) => figure.Role == Role.Rule && !IsEarlier(figure) && StoodIn(figure);

    /// <summary>Whether the other side has a figure of that name with the same values.</summary>
    public bool HasValuesOf(Shore other, Figure figure) =>
        other.Plan.Find(figure.Name) is { } twin
        && Cells(figure)
            .Select(cell => (cell.Row, Reading.Of(cell.Value)))
            .SequenceEqual(other.Cells(twin).Select(cell => (cell.Row, Reading.Of(cell.Value))));

    /// <summary>Whether a source or a column that both sides have holds other data on the other side, or is read at another date.</summary>
    public bool HasOtherDataThan(Shore other, Figure figure) =>
        figure.IsSlot()
        && other.Plan.Find(figure.Name) is { } twin
        && (
            figure.Kind.Sort is Sort.Series or Sort.Panel
                ? Plan.AsOf != other.Plan.AsOf
                    || (
                        (figure.Definition, twin.Definition) is (DataNode ours, DataNode theirs)
                        && Slots.Binding(ours.Data) != Slots.Binding(theirs.Data)
                    )
                : figure.Rows is not null
                    && (
                        figure.Rows.Parent is null && twin.Rows is { Parent: null }
                            ? !HasValuesOf(other, figure)
                            : Cells(figure)
                                .Join(
                                    other.Cells(twin),
                                    cell => cell.Row,
                                    cell => cell.Row,
                                    (a, b) => Reading.Of(a.Value) != Reading.Of(b.Value)
                                )
                                .Contains(true)
                    )
        );

    /// <summary>The inputs and stand-ins to which the other side gives other values, by name.</summary>
    /// <param name="orNone">Also those that only one side gives a value.</param>
    public IEnumerable<Figure> GivenOtherwise(Shore other, bool orNone = false)
    {
        static bool HasValue(Shore shore, Figure figure) => shore.Cells(figure).Any(cell => !cell.IsMissing);
        static bool IsGiven(Shore shore, Figure figure) =>
            figure.Kind.IsSingle && (figure.IsSlot() || (figure.Print is not null && shore.StoodIn(figure))) && HasValue(shore, figure);
        bool Differs(Figure ours, Figure theirs) =>
            (IsGiven(this, ours), IsGiven(other, theirs)) switch
            {
                (true, true) => !HasValuesOf(other, ours),
                (false, false) => false,
                _ => orNone && !(HasValue(this, ours) && HasValue(other, theirs)),
            };
        return Plan
            .Figures.Where(figure => other.Plan.Find(figure.Name) is { } twin && Differs(figure, twin))
            .OrderBy(figure => figure.Name, StringComparer.Ordinal);
    }

    /// <summary>A figure's value when others are given these values. Null if it then has none.</summary>
    public Value? With(Figure figure, Dictionary<Figure, Value> values)
    {
        try
        {
            return
                evaluation.Session.With((_, other, _) => values.GetValueOrDefault(other)).Of(Plan).Resolve(figure)
                    is { IsMissing: false } found
                ? found.Value
                : null;
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    private string KeyOf(string name) => side.IsPaired(name) && !side.IsGuessed(name) ? side.Identity(name) : name;

    private List<Resolved> Resolve(Figure figure)
    {
        var owner = IsEarlier(figure) ? evaluation.Earlier()! : evaluation;
        try
        {
            return (!figure.Kind.IsSingle && figure.Kind.Sort != Sort.Table)
                || (owner.Plan.Templates.Contains(figure) && figure.Print is null)
                    ? []
                : figure.Rows is { } rows ? [.. owner.RowsOf(rows)?.Select(row => owner.Resolve(figure, row)) ?? []]
                : [owner.Resolve(figure)];
        }
        catch (DiagnosticException)
        {
            return [];
        }
    }
}
