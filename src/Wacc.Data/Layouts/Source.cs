using Wacc.Data.Cells;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Layouts;

/// <summary>One series of a file, found but not yet read.</summary>
/// <param name="Name">Unique in its sheet.</param>
/// <param name="Key">Its key in a panel: the name without the field.</param>
/// <param name="Labels">All that the file calls it.</param>
/// <param name="Period">What its dates name, such as months; daily for plain dates.</param>
internal sealed record Source(
    string Name,
    string Key,
    Role Role,
    List<string> Labels,
    Unit? Unit,
    DatedRows Dates,
    int Column,
    Frequency Period
)
{
    /// <summary>Whether the file also has this series at a finer frequency.</summary>
    public bool IsCoarser { get; init; }

    /// <summary>What a reader should know about how the series was chosen.</summary>
    public string? Caution { get; init; }

    public bool HasValues => Array.Exists(Dates.Rows, row => !Numeral.IsMissing(Dates.Block.Grid[row, Column]));
}
