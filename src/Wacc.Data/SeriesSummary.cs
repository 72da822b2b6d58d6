using Wacc.Estimation.TimeSeries;

namespace Wacc.Data;

/// <summary>How one series of a file is read.</summary>
/// <param name="Mean">As the file writes it: 4.2 for a yield in percent.</param>
/// <param name="Unit">The unit that the file or a clause states, if either does.</param>
/// <param name="Gaps">Runs of missing periods; in daily data, those longer than a week.</param>
/// <param name="IsDefault">Whether a <c>data</c> line without <c>column</c> reads this series.</param>
/// <param name="Options">The clauses that pick this series.</param>
internal sealed record SeriesSummary(
    string Name,
    Frequency Frequency,
    DateOnly First,
    DateOnly Last,
    int Count,
    double Mean,
    Unit? Unit,
    IReadOnlyList<Gap> Gaps,
    IReadOnlyList<DataWarning> Warnings,
    bool IsDefault,
    ReadOptions Options)
{
    /// <summary>What follows the file's name in a <c>data</c> line; empty if nothing need.</summary>
    public string Clauses => string.Join(' ', new[]
    {
        Options.Sheet is null ? null : $"sheet {Quoted(Options.Sheet)}",
        Options.Column is null ? null : $"column {Quoted(Options.Column)}",
        Options.Unit is { } unit ? Cells.Units.Clause(unit) : null,
        Options.DateOrder switch { DateOrder.DayFirst => "dates day first", DateOrder.MonthFirst => "dates month first", _ => null },
        Options.DecimalMark switch { DecimalMark.Point => "decimal point", DecimalMark.Comma => "decimal comma", _ => null },
        Options.Encoding is null ? null : $"encoding {Quoted(Options.Encoding)}",
    }.OfType<string>());

    /// <summary>As a script writes text: a quotation mark is doubled, and a backslash is itself.</summary>
    public static string Quoted(string text) => '"' + text.Replace("\"", "\"\"") + '"';
}

/// <summary>The observations on either side of a hole.</summary>
internal sealed record Gap(DateOnly After, DateOnly Before);
