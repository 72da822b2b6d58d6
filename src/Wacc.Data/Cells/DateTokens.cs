namespace Wacc.Data.Cells;

/// <summary>Cuts a date into up to three numbers, and a shape such as <c>n-m-n</c> without its punctuation: "nmn".</summary>
/// <remarks>In a shape, n is a number, m a month's name, r a Roman numeral, and M, D, Q, W and Y the letters of 2020M01D31, 2020Q1, 2020W05 and 2020JJ00.</remarks>
internal ref struct DateTokens(Span<char> shape, Span<long> values, Span<int> digits)
{
    public const int Capacity = 5;

    private const string Fillers =
        " of de del st nd rd th er r mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday "
        + "montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche ";

    private readonly Span<char> shape = shape;
    private readonly Span<long> values = values;
    private readonly Span<int> digits = digits;
    private int length;
    private int count;

    public readonly ReadOnlySpan<char> Shape => shape[..length];

    /// <summary>The numbers and named months, in order.</summary>
    public readonly ReadOnlySpan<long> Values => values[..count];

    public readonly ReadOnlySpan<int> Digits => digits[..count];

    public bool TryRead(ReadOnlySpan<char> text)
    {
        for (var at = 0; at < text.Length;)
        {
            var start = at;
            if (char.IsAsciiDigit(text[at]))
            {
                var value = 0L;
                for (; at < text.Length && char.IsAsciiDigit(text[at]) && at - start < 15; at++)
                {
                    value = (value * 10) + (text[at] - '0');
                }

                if (!TryAdd('n', value, at - start))
                {
                    return false;
                }
            }
            else if (char.IsLetter(text[at]))
            {
                while (at < text.Length && (char.IsLetter(text[at]) || Words.IsCombiningAccent(text[at])))
                {
                    at++;
                }

                if (!TryAddWord(Words.Squash(text[start..at])))
                {
                    return false;
                }
            }
            else if (at++ == 0 || !(char.IsWhiteSpace(text[start]) || text[start] is '-' or '/' or '.' or ',' or '\'' or ':' or '‑' or '–'))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryAddWord(string word) =>
        word switch
        {
            "m" or "mm" => TryAdd('M'),
            "jj" => TryAdd('Y'),
            "i" or "ii" or "iii" or "iv" => TryAdd('r', word == "iv" ? 4 : word.Length),
            "d" => TryAdd('D'),
            "w" => TryAdd('W'),
            "q" or "t" or "k" or "qtr" or "quarter" or "quartal" or "trim" or "trimestre" => TryAdd('Q'),
            _ => MonthNames.Find(word) is > 0 and var month ? TryAdd('m', month) : Words.IsIn(word, Fillers),
        };

    private bool TryAdd(char kind, long value = -1, int width = 0)
    {
        if (length == Capacity)
        {
            return false;
        }

        shape[length++] = kind;
        if (value >= 0)
        {
            (values[count], digits[count]) = (value, width);
            count++;
        }

        return true;
    }
}
