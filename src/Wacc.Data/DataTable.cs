namespace Wacc.Data;

internal enum CellType
{
    Number,
    Rate,
    Text,
    Date,
    Boolean,
}

/// <param name="Lines">Each row's line in the file, from 1.</param>
internal sealed record DataTable(IReadOnlyList<DataColumn> Columns, IReadOnlyList<int> Lines, IReadOnlyList<DataWarning> Warnings);

/// <param name="Name">The heading in lower snake case, without its unit.</param>
/// <param name="Cells">Doubles (rates as fractions), strings, <see cref="DateOnly"/> or booleans; null where empty.</param>
internal sealed record DataColumn(string Name, CellType Type, IReadOnlyList<object?> Cells);
