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

/// <summary>The clauses of a <c>data</c> line. Null leaves the matter to the file.</summary>
internal sealed record ReadOptions(
    string? Sheet = null,
    string? Column = null,
    Unit? Unit = null,
    DateOrder? DateOrder = null,
    DecimalMark? DecimalMark = null,
    string? Encoding = null);
