namespace Wacc.Data;

/// <summary>What a series measures, which decides how it is scaled and checked.</summary>
internal enum Quantity
{
    Rate,
    Price,
    Number,
}

/// <summary>How a file writes rates: four percent is 4, 0.04 or 400.</summary>
internal enum Unit
{
    Percent,
    Decimals,
    BasisPoints,
}

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Whether the date of a weekly row starts or ends the week whose last value it holds.</summary>
internal enum WeekDating
{
    Starting,
    Ending,
}

/// <summary>The clauses of a <c>data</c> line. Null leaves the matter to the file.</summary>
internal sealed record ReadOptions(
    string? Sheet = null,
    string? Column = null,
    Unit? Unit = null,
    DateOrder? DateOrder = null,
    DecimalMark? DecimalMark = null,
    string? Encoding = null,
    WeekDating? Weeks = null
)
{
    /// <summary>What follows the file's name in a <c>data</c> line; empty if nothing need.</summary>
    public string Clauses =>
        string.Join(
            ' ',
            new[]
            {
                Sheet is null ? null : $"sheet {Quoted(Sheet)}",
                Column is null ? null : $"column {Quoted(Column)}",
                Unit is { } unit ? Cells.Units.Clause(unit) : null,
                DateOrder switch
                {
                    Data.DateOrder.DayFirst => "dates day first",
                    Data.DateOrder.MonthFirst => "dates month first",
                    _ => null,
                },
                DecimalMark switch
                {
                    Data.DecimalMark.Point => "decimal point",
                    Data.DecimalMark.Comma => "decimal comma",
                    _ => null,
                },
                Weeks switch
                {
                    WeekDating.Starting => "weeks starting",
                    WeekDating.Ending => "weeks ending",
                    _ => null,
                },
                Encoding is null ? null : $"encoding {Quoted(Encoding)}",
            }.OfType<string>()
        );

    /// <summary>As a script writes text: a quotation mark is doubled, and a backslash is itself.</summary>
    public static string Quoted(string text) => '"' + text.Replace("\"", "\"\"") + '"';
}
