using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Plans;

/// <summary>
/// A methodology or a decision, compiled: an immutable, typed graph of figures in which windows, functions and steps are still visible.
/// Every command is a walk over it.
/// </summary>
/// <param name="figures">Each after those that it uses.</param>
internal sealed class Plan(BlockSyntax syntax, IReadOnlyList<Figure> figures)
{
    private readonly Dictionary<string, Figure> byName = figures.ToDictionary(figure => figure.Name);

    public BlockSyntax Syntax => syntax;

    public string Name => syntax.Name.Text;

    public string? Title => syntax.Title;

    public bool IsDecision => syntax.Kind == BlockKind.Decision;

    public IReadOnlyList<Figure> Figures => figures;

    /// <summary>The methodology that a decision is under; for a methodology, itself.</summary>
    public BlockSyntax? Methodology { get; init; }

    public Basis? Basis { get; init; }

    public DateOnly? AsOf { get; init; }

    /// <summary>The decision named by <c>after</c>.</summary>
    public Plan? Previous { get; init; }

    /// <summary>Why the decision cannot give a <c>wacc</c>, if it says so.</summary>
    public string? Incomplete { get; init; }

    /// <summary>The <c>about</c> facts that open the block and those that it builds on.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];

    public IReadOnlyList<Uncertainty> Uncertainties { get; init; } = [];

    /// <summary>Figures that only make sense under a window that another rule gives them, and are not shown alone.</summary>
    public IReadOnlySet<Figure> Templates { get; init; } = new HashSet<Figure>();

    /// <summary>For a figure whose print predates a change to what it is computed from: those changes, in words.</summary>
    public IReadOnlyDictionary<Figure, IReadOnlyList<string>> ChangesSincePrint { get; init; } =
        new Dictionary<Figure, IReadOnlyList<string>>();

    /// <summary>Its own, and the errors of the decisions that it reads.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public Figure? Wacc => Find("wacc");

    public Figure? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>A figure that a user names in a call.</summary>
    /// <exception cref="DiagnosticException">There is none.</exception>
    public Figure Require(string name) =>
        Find(name) ?? throw new DiagnosticException(Messages.NoSuchFigure(null, Name, name, Wording.Nearest(name, byName.Keys)));

    /// <summary>A table's columns, stored and computed.</summary>
    public IEnumerable<Figure> ColumnsOf(Figure table) => figures.Where(figure => figure.Rows?.Name == table.Name);

    public override string ToString() => Name;
}

/// <summary>What <c>wacc</c> is.</summary>
/// <param name="Tax"><c>pre_tax</c>, <c>post_tax</c> or <c>vanilla</c>.</param>
internal sealed record Basis(bool IsReal, string Tax)
{
    /// <summary>The standard figure on this basis, such as <c>real_pre_tax_wacc</c>.</summary>
    public string FigureName => $"{(IsReal ? "real" : "nominal")}_{Tax}_wacc";

    public override string ToString() => $"{(IsReal ? "real" : "nominal")}, {Tax.Replace('_', '-')}";
}

/// <summary>An <c>uncertain</c> line.</summary>
/// <param name="Distribution"><c>uniform</c>, <c>normal</c> or <c>triangular</c>.</param>
internal sealed record Uncertainty(Location Location, Figure Figure, string Distribution, IReadOnlyList<Node> Parameters);
