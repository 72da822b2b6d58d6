using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Plans;

/// <summary>What declares a figure.</summary>
internal enum Role
{
    Rule,
    Input,
    Source,

    /// <summary>A column that a table has from the one it was taken from. Its rule is a <see cref="FigureNode"/> for that column.</summary>
    Inherited,

    /// <summary>Only the decision's <c>given</c> or <c>published</c> line.</summary>
    Undeclared,
}

/// <summary>A named value of a plan: a number, a series, a table, or a table's column such as <c>peers.gearing</c>.</summary>
/// <param name="rows">For a column, the rows that it has a value for.</param>
internal sealed class Figure(string name, Role role, Kind kind, RowSet? rows, Location location)
{
    public string Name => name;

    public Role Role => role;

    public Kind Kind => kind;

    public RowSet? Rows => rows;

    /// <summary>Its name where it is declared.</summary>
    public Location Location => location;

    /// <summary>Its rule with all steps, or what the decision supplies in place of it. Null if there is neither.</summary>
    public Node? Definition { get; init; }

    /// <summary>The formula of its rule or its <c>given</c>, without steps.</summary>
    public Location? Written { get; init; }

    /// <summary>The definition is the decision's <c>given</c> or <c>data</c>, not a rule.</summary>
    public bool IsSupplied { get; init; }

    /// <summary>A flag supplied the definition.</summary>
    public bool IsSet { get; init; }

    public Print? Print { get; init; }

    /// <summary>The description that follows a source or an input.</summary>
    public string? Title { get; init; }

    public IReadOnlyList<string> Citations { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What <c>about</c> declares: facts that no formula shows, such as a bond's maturity.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <summary>The last part of a column's name.</summary>
    public string ShortName => name[(name.IndexOf('.', StringComparison.Ordinal) + 1)..];

    /// <summary>The steps of its rule, top to bottom.</summary>
    public IEnumerable<StepNode> Steps
    {
        get
        {
            var steps = new Stack<StepNode>();
            for (var node = Definition; node is StepNode step; node = step.Input)
            {
                steps.Push(step);
            }

            return steps;
        }
    }

    /// <summary>The name of one of its values: <c>wacc</c>, or <c>peers.gearing[KPN]</c>.</summary>
    public string NameAt(string? row) => row is null ? name : $"{name}[{row}]";

    public override string ToString() => name;
}

internal sealed record Fact(string Name, ConstantNode Value);

/// <summary>What a regulator printed for a figure.</summary>
/// <param name="Cells">By row key; a single figure has one, under the empty key.</param>
/// <param name="Decision">The decision that has the <c>published</c> line.</param>
/// <param name="IsCheck">False if it is inherited: it may stand in, but nothing is checked against it.</param>
internal sealed record Print(PublishedSyntax Syntax, IReadOnlyDictionary<string, Printed> Cells, BlockSyntax Decision, bool IsCheck)
{
    public string? Erratum => Syntax.Texts(StepKind.Erratum) is { Count: > 0 } reasons ? string.Join(' ', reasons) : null;

    public Printed? At(string? row) => Cells.GetValueOrDefault(row ?? "");
}

/// <param name="LastDigit">What one unit of a number's last printed digit is worth.</param>
/// <param name="Leeway">How far the truth may lie on either side: half the last digit, or 0 if the print is exact.</param>
internal sealed record Printed(Location Location, Value Value, double LastDigit = 0, double Leeway = 0)
{
    /// <summary>As printed, such as <c>4.07%</c>.</summary>
    public string Text => Location.Text;
}
