using System.Globalization;
using Wacc.Data.Grids;

namespace Wacc.Data.Cells;

/// <summary>The fast way through the usual column: bare numbers, read straight from the file's bytes.</summary>
internal static class PlainNumbers
{
    private const int ExactDigits = 15;
    private const int MaxDigits = 40;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>False if a cell is anything else, or if every mark could be a thousands separator.</summary>
    public static bool TryRead(Grid grid, int[] rows, int column, DecimalMark mark, double[] values)
    {
        var seenDecimals = 0L;
        for (var i = 0; i < rows.Length; i++)
        {
            var cell = grid.Bytes(rows[i], column);
            if (TryParse(cell, out values[i], out var decimals, mark == DecimalMark.Point ? '.' : ','))
            {
                seenDecimals |= 1L << decimals;
            }
            else if (cell.IsEmpty || Numeral.IsMissing(grid[rows[i], column]))
            {
                values[i] = double.NaN;
            }
            else
            {
                return false;
            }
        }

        return (seenDecimals & ~1L) != 1L << 3 || grid.HoldsNoCommas;
    }

    /// <summary>Up to 15 digits and a power of ten are both exact, so one division rounds correctly.</summary>
    public static bool TryParse(ReadOnlySpan<byte> cell, out double value, out int decimals, char mark = '.')
    {
        (value, decimals) = (0, 0);
        var start = cell.Length > 0 && cell[0] == '-' ? 1 : 0;
        var (digits, point) = (0L, -1);
        for (var i = start; i < cell.Length; i++)
        {
            var digit = cell[i] - '0';
            if ((uint)digit <= 9)
            {
                digits = (digits * 10) + digit;
            }
            else if (cell[i] == mark && point < 0)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }

        var count = cell.Length - start - (point < 0 ? 0 : 1);
        if (count == 0 || count > (mark == '.' ? MaxDigits : ExactDigits))
        {
            return false;
        }

        decimals = point < 0 ? 0 : cell.Length - point - 1;
        value =
            count <= ExactDigits
                ? (start == 0 ? digits : -digits) / PowersOfTen[decimals]
                : double.Parse(cell, CultureInfo.InvariantCulture);
        return true;
    }
}
