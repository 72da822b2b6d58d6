using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>What a parameter accepts. A column of single values given to any but the first four is taken row by row.</summary>
internal enum Takes
{
    /// <summary>A column, a list or a series of numbers, as a whole.</summary>
    Numbers,

    /// <summary>A column, a list or a series of anything, as a whole.</summary>
    Items,

    /// <summary>A list of numbers for each row of a table, such as <c>[t.a, t.b]</c>, as a whole.</summary>
    ManyLists,

    /// <summary>A column or a list of series, as a whole.</summary>
    ManySeries,
    Number,
    Series,
    Panel,
    Text,
    Date,
    Duration,
    Boolean,

    /// <summary>A rating, or text that spells one.</summary>
    Rating,
    Anything,
}

/// <summary>What a function does with an empty cell.</summary>
internal enum Blanks
{
    /// <summary>An empty argument gives an empty result; an empty cell in a whole column is an error.</summary>
    Refuse,

    /// <summary>Rows with an empty cell are left out of the column, with a warning.</summary>
    Drop,

    /// <summary>The implementation sees them.</summary>
    Keep,
}

/// <param name="Choices">The only texts that it accepts, if they are limited.</param>
internal sealed record Parameter(string Name, Takes Takes, Value? Default = null, IReadOnlyList<string>? Choices = null)
{
    /// <summary>A bare literal of one or more is refused, as it would be meant in percent.</summary>
    public bool IsRate { get; private init; }

    public bool TakesWhole => Takes <= Takes.ManySeries;

    public static Parameter Number(string name, double? fallback = null) =>
        new(name, Takes.Number, fallback is { } number ? new NumberValue(number) : null);

    public static Parameter Rate(string name, double? fallback = null) => Number(name, fallback) with { IsRate = true };

    public override string ToString() => Default is null ? Name : $"{Name}: {ValueText.Of(Default, IsRate ? Kind.Rate : null)}";
}

/// <summary>
/// The one declaration of an operator or a built-in function, read by the binder, the evaluator, the reference page, the editor and the
/// spreadsheet. An implementation refuses with an <see cref="Estimation.EstimationException"/>; the evaluator adds the rule and the place.
/// </summary>
/// <param name="Result">The kind of the result, from those of the arguments.</param>
internal sealed record Builtin(string Name, IReadOnlyList<Parameter> Parameters, Func<IReadOnlyList<Kind>, Kind> Result, string Doc)
{
    /// <summary>A function of numbers alone. It also applies item by item to lists, and date by date to series.</summary>
    public Func<double[], double>? Formula { get; init; }

    /// <summary>The implementation, where there is no <see cref="Formula"/>.</summary>
    public Func<Arguments, Value>? Implementation { get; init; }

    /// <summary>The Excel formula, with <c>{0}</c> for the first argument's cell or range. Null if a spreadsheet cannot express it.</summary>
    /// <remarks>Only functions of Excel 2007, and array arithmetic only inside SUMPRODUCT. A regression of returns is given the returns, not the prices.</remarks>
    public string? Spreadsheet { get; init; }

    /// <summary>For a result with parts, the <see cref="Spreadsheet"/> form of each part that has one.</summary>
    public Func<Arguments, Dictionary<string, string?>>? SpreadsheetParts { get; init; }

    /// <summary>A workbook needs no form for it: it picks cells, or lays out a column of its own formulas.</summary>
    public bool IsLaidOut { get; init; }

    public bool IsLiveInWorkbook => Spreadsheet is not null || SpreadsheetParts is not null || IsLaidOut;

    public Blanks Blanks { get; init; }

    /// <summary>Several arguments are taken as one list, so that <c>mean(a, b)</c> is <c>mean([a, b])</c>.</summary>
    public bool IsVariadic { get; init; }

    /// <summary>What is applied in turn to several arguments, as for <c>min(a, b, c)</c>.</summary>
    public Builtin? Pairwise { get; init; }

    /// <summary>It judges for itself how far a series reaches, and needs no window.</summary>
    public bool ReadsThinSeries { get; init; }

    public bool IsOperator { get; init; }

    /// <summary>For a <c>csharp function</c>, its body. Two such functions are the same only if this text is.</summary>
    public Text.Location? Code { get; init; }

    /// <summary>As in <c>quantile(values, probability)</c>.</summary>
    public string Signature => $"{Name}({string.Join(", ", Parameters)})";
}
