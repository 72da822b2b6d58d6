namespace Wacc.Data.Files;

/// <summary>Bounds, well above real use, that keep a hostile file from taking all memory or time. docs/data.md lists them.</summary>
internal static class Limits
{
    /// <summary>For a file, and for all that an archive or workbook unpacks to.</summary>
    public const int Bytes = 150_000_000;
    public const int Rows = 8_000_000;
    public const int Columns = 20_000;

    /// <summary>For the cells that a file holds; rows times columns, with the cells that short rows leave out, may be twice this.</summary>
    public const int Cells = 30_000_000;
    public const int Series = 100_000;
    public const int Parts = 2_000;
    public const int TableCells = 2_000_000;

    public static void Check(long count, int limit, string name, string what)
    {
        if (count > limit)
        {
            throw new DataException(FormattableString.Invariant($"{name} is too large: the limit is {limit:N0} {what}."));
        }
    }
}
