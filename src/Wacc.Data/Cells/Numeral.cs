using System.Globalization;

namespace Wacc.Data.Cells;

/// <summary>A cell read as a number both ways, since only its column can tell what 1.234 means.</summary>
/// <param name="Point">The value if the decimal mark is a point; NaN if the cell cannot be read so.</param>
/// <param name="Comma">The same for a decimal comma.</param>
/// <param name="Affix">What stood beside the digits, other than a sign: a unit, a currency, a flag or a multiplier.</param>
internal readonly record struct Numeral(double Point, double Comma, string? Affix = null)
{
    private const int MaxLength = 64;
    private const string Markers =
        " na nan null none nd nc nv ns nil nr missing nodata notavailable nat kw ka bd brak holiday bankholiday ";

    private static readonly Numeral None = new(double.NaN, double.NaN);

    public bool IsNumber => !double.IsNaN(Point) || !double.IsNaN(Comma);

    /// <summary>Whether a cell is empty or a publisher's mark for "no value", such as <c>.</c>, <c>: c</c> or <c>#N/A N/A</c>.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell switch
        {
            [] or "." or ".." or "..." or "…" or ":" or "-" or "--" or "---" or "–" or "—" or "−" or "x" or "X" or "/" or "·" or "_" =>
                true,
            [':', ' ' or '(', ..] => cell.Length <= 8 && !Words.HasDigit(cell),
            ['#', 'N', '/', 'A', ..] => true,
            _ => cell.Length <= 16 && !Words.HasDigit(cell) && Words.IsIn(Words.Squash(cell), Markers),
        };

    public static Numeral Parse(ReadOnlySpan<char> cell)
    {
        if (cell.Length is 0 or > MaxLength)
        {
            return None;
        }

        Span<char> buffer = stackalloc char[cell.Length];
        var (first, last) = (-1, -1);
        for (var i = 0; i < cell.Length; i++)
        {
            buffer[i] =
                cell[i] is '−' or '–' or '‐' or '‑' ? '-'
                : char.IsWhiteSpace(cell[i]) ? ' '
                : Words.Narrow(cell[i]);
            (first, last) = char.IsAsciiDigit(buffer[i]) ? (first < 0 ? i : first, i) : (first, last);
        }

        ReadOnlySpan<char> text = buffer;
        last += last == text.Length - 2 && text[^1] == '.' ? 1 : 0;
        first -= first > 0 && text[first - 1] is '.' or ',' ? 1 : 0;
        if (first < 0 || !Affixes.TryRead(text[..first], text[(last + 1)..], out var sign, out var affix))
        {
            return None;
        }

        var body = text[first..(last + 1)];
        return new(sign * Read(body, '.', ','), sign * Read(body, ',', '.'), affix);
    }

    /// <summary>Thousands must be grouped in threes, so that 4,5 is never 45.</summary>
    private static double Read(ReadOnlySpan<char> body, char mark, char otherMark)
    {
        Span<char> plain = stackalloc char[body.Length];
        var end = body.IndexOfAny(mark, 'e', 'E') is >= 0 and var found ? found : body.Length;
        var (length, group, grouped) = (0, 0, false);
        foreach (var c in body[..end])
        {
            if (char.IsAsciiDigit(c))
            {
                (plain[length++], group) = (c, group + 1);
            }
            else if (
                (c == otherMark || c is ' ' or '\'' or '’' or '_') && (grouped ? group == 3 : group is >= 1 and <= 3 && body[0] != '0')
            )
            {
                (group, grouped) = (0, true);
            }
            else
            {
                return double.NaN;
            }
        }

        if ((grouped && group != 3) || body[end..].Contains(otherMark))
        {
            return double.NaN;
        }

        body[end..].Replace(plain[length..], mark, '.');
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return
            double.TryParse(plain[..(length + body.Length - end)], Styles, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            ? value
            : double.NaN;
    }
}
