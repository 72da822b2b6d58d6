using Wacc.Engine.Comparison;
using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Explaining;

/// <summary>What is explained: a figure, a table, or some cells of a column. Its values have been computed.</summary>
/// <param name="Rows">For a column, the keys of its rows. Otherwise one null.</param>
/// <param name="Restated">Set where another rule's window reached the figure through its name.</param>
internal sealed record Subject(Evaluation Evaluation, Figure Figure, IReadOnlyList<string?> Rows, RestatedNode? Restated = null)
{
    public bool IsColumn => Rows is not [_];

    public Node? Definition => Restated?.Body ?? Figure.Definition;

    /// <summary>The same for all the cells of one column.</summary>
    public (Evaluation, Figure, RestatedNode?) Key => (Evaluation, Figure, Restated);

    /// <summary>The window that reached it, as in <c>over 5 years weekly</c>.</summary>
    public string? Window =>
        Restated?.Descendants(_ => false).Except(Figure.Definition!.Descendants(_ => false)).OfType<WindowNode>().FirstOrDefault()
            is { } window
            ? Formula.OfWindow(window.Terms)
            : null;

    /// <summary>Evaluates what a user names: <c>wacc</c>, <c>peers</c>, <c>peers.gearing</c> or <c>peers.gearing[KPN]</c>.</summary>
    /// <exception cref="DiagnosticException">There is no such thing, or it cannot be computed.</exception>
    public static Subject Named(Evaluation evaluation, string name)
    {
        var bracket = name.EndsWith(']') ? name.IndexOf('[', StringComparison.Ordinal) : -1;
        var figure = evaluation.Plan.Require(bracket < 0 ? name : name[..bracket]);
        if (evaluation.Plan.Templates.Contains(figure) && figure.Kind.Sort != Sort.Series)
        {
            var users = evaluation.Plan.Restaters(figure);
            throw new DiagnosticException(Messages.OnlyUnderWindow(figure.Name, [.. users.Select(user => user.Name)]));
        }

        IReadOnlyList<string?> rows =
            bracket >= 0 ? [Row(evaluation, figure, name[(bracket + 1)..^1])]
            : figure.Rows is null ? [null]
            : [.. evaluation.RowsOf(figure.Rows) ?? []];
        foreach (var row in rows)
        {
            evaluation.Resolve(figure, row);
        }

        return new(evaluation, figure, rows);
    }

    /// <summary>With its decision's name in front, if that is not <paramref name="home"/>.</summary>
    public string NameIn(Evaluation home) =>
        (Evaluation == home ? "" : $"{Evaluation.Plan.Name}.")
        + Figure.NameAt(IsColumn ? null : Rows[0])
        + (Window is { } window ? $" {window}" : "");

    public Resolved At(string? row) =>
        Restated is not null && Evaluation.Known(Restated, row) is { } value
            ? new(Figure, row, value, Origin.Computed, (value as Unavailable)?.Needs ?? [])
            : Evaluation.Known(Figure, row)!;

    private static string Row(Evaluation evaluation, Figure figure, string key)
    {
        if (figure.Rows is not { } rows)
        {
            throw new DiagnosticException(
                Messages.NoSuchCell(figure.Name, key, "it is no column. A cell is named as in peers.gearing[KPN].")
            );
        }

        var table = evaluation.ValueOf(rows.Table) as TableValue;
        key = key is ['"', .. var quoted, '"'] && table?.Has(key) != true ? quoted : key;
        return table?.Has(key) == true
            ? key
            : throw new DiagnosticException(
                Messages.NoSuchCell(
                    figure.Name,
                    key,
                    table is null ? $"the table '{rows.Name}' is missing."
                        : table.Dropped.FirstOrDefault(dropped => dropped.Row == key) is { } fell
                            ? $"that row fell to the screen '{fell.Screen}'. Explain '{rows.Name}' to see why."
                        : $"the rows are {Wording.List(table.Rows.DefaultIfEmpty("none"))}.{Wording.Suggest(Wording.Nearest(key, table.Rows))}"
                )
            );
    }
}
