using Wacc.Language.Text;

namespace Wacc.Language.Syntax;

/// <summary>A statement as written, with the steps that follow it.</summary>
internal abstract record Member(Location Location)
{
    public IReadOnlyList<StepSyntax> Steps { get; init; } = [];

    /// <summary>The statement and its steps.</summary>
    public Location Extent => Steps is [.., var last] && last.Location.End > Location.End ? Location.Through(last.Location) : Location;

    public IReadOnlyList<string> Citations => Texts(StepKind.Cite);

    public IReadOnlyList<string> Notes => Texts(StepKind.Note);

    public IReadOnlyList<string> Texts(StepKind kind) =>
        Steps.Count == 0 ? [] : [.. Steps.Where(step => step.Kind == kind).Select(step => step.Text!)];
}

/// <summary>A statement about one name. A column's name has its table's in front: <c>peers.gearing</c>.</summary>
internal abstract record NamedMember(Location Location, NameSyntax Name) : Member(Location);

internal sealed record UseSyntax(Location Location, string Path) : Member(Location);

internal enum BlockKind
{
    Methodology,
    Decision,
    Standard,
}

/// <summary>A methodology, a decision or a standard. Its own steps are the citations and notes that open it.</summary>
/// <param name="IsSpoilt">Its first line did not parse, so what it builds on is not known.</param>
internal sealed record BlockSyntax(
    Location Location,
    BlockKind Kind,
    NameSyntax Name,
    string? Title,
    NameSyntax? Extends,
    NameSyntax? Under,
    NameSyntax? After,
    bool IsSpoilt = false
) : NamedMember(Location, Name)
{
    public IReadOnlyList<Member> Members { get; init; } = [];

    public string Keyword => Kind.ToString().ToLowerInvariant();
}

/// <summary>A function written in wacc, with a <paramref name="Body"/>, or in C#, with <paramref name="Code"/> (braces included).</summary>
internal sealed record FunctionSyntax(
    Location Location,
    NameSyntax Name,
    IReadOnlyList<ParameterSyntax> Parameters,
    KindSyntax? Result,
    Expression? Body,
    Location? Code = null
) : NamedMember(Location, Name);

/// <summary>A parameter of a function, or a column of a declared table.</summary>
internal sealed record ParameterSyntax(NameSyntax Name, KindSyntax? Kind, Expression? Default = null);

/// <param name="Words">As in <c>rate</c>, <c>price panel</c> or <c>table</c>.</param>
internal sealed record KindSyntax(Location Location, string Words, IReadOnlyList<ParameterSyntax>? Columns = null);

internal sealed record BasisSyntax(Location Location, NameSyntax Terms, NameSyntax Tax) : Member(Location);

/// <summary>A <c>source</c> or an <c>input</c>. The kind is null if the line did not parse.</summary>
internal sealed record SlotSyntax(Location Location, NameSyntax Name, bool IsSource, KindSyntax? Kind, string? Title)
    : NamedMember(Location, Name);

internal sealed record RuleSyntax(Location Location, NameSyntax Name, KindSyntax? Kind, Expression Value) : NamedMember(Location, Name);

internal sealed record AsOfSyntax(Location Location, DateOnly Date) : Member(Location);

/// <param name="Path">A file, relative to the script; with a <paramref name="Service"/>, the key of a series there.</param>
internal sealed record DataSyntax(Location Location, NameSyntax Name, string? Service, string Path, DataClauses Clauses)
    : NamedMember(Location, Name);

internal sealed record GivenSyntax(Location Location, NameSyntax Name, Expression Value) : NamedMember(Location, Name);

internal sealed record PublishedSyntax(Location Location, NameSyntax Name, Expression Value) : NamedMember(Location, Name);

internal sealed record UncertainSyntax(Location Location, NameSyntax Name, Expression Distribution) : NamedMember(Location, Name);

internal sealed record RequirementSyntax(Location Location, NameSyntax Name, string? Title, Expression Condition)
    : NamedMember(Location, Name);

/// <summary>Says that a decision is known not to give a <c>wacc</c>, and why.</summary>
internal sealed record IncompleteSyntax(Location Location, string Reason) : Member(Location);

/// <summary>A statement that did not parse and names nothing. It takes the steps that follow it.</summary>
internal sealed record BadMember(Location Location) : Member(Location);

internal enum StepKind
{
    Uplift,
    Adjust,
    Cap,
    Floor,
    Smooth,
    Screen,
    Round,

    // These leave the value alone.
    Cite,
    Note,
    About,
    Erratum,
}

/// <param name="Facts">The <c>name: value</c> pairs of <c>about</c>.</param>
internal sealed record StepSyntax(
    Location Location,
    StepKind Kind,
    NameSyntax? Name,
    Expression? Value,
    string? Text,
    IReadOnlyList<ArgumentSyntax> Facts
) : Member(Location)
{
    public bool ChangesValue => Kind < StepKind.Cite;

    public string Keyword => Kind.ToString().ToLowerInvariant();
}
