using System.Text;

namespace Wacc.Data.Grids;

internal static class Separators
{
    /// <summary>The comma comes last, since it also occurs inside the numbers, keys and titles of files that use another.</summary>
    private const string Candidates = "\t;|,";
    private const int SampleLines = 100;
    private const int SampleLength = 300;

    /// <summary>The first candidate that most lines hold outside quotes; a space for columns of figures with nothing else between them.</summary>
    public static char Detect(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'s', (byte)'e', (byte)'p', (byte)'=', var stated, ..] && Candidates.Contains((char)stated))
        {
            return (char)stated;
        }

        // Lines that start with a digit are data, and outvote a preamble of prose.
        var (inAll, inData) = (new int[Candidates.Length], new int[Candidates.Length]);
        var (lines, dataLines, spaced) = (0, 0, 0);
        for (var rest = text; !rest.IsEmpty && lines < SampleLines;)
        {
            var end = rest.IndexOf((byte)'\n') is >= 0 and var found ? found : rest.Length - 1;
            var line = Encoding.UTF8.GetString(rest[..Math.Min(end + 1, SampleLength)]).AsSpan().Trim(" \r\n");
            rest = rest[(end + 1)..];
            if (line is [] or ['#', ..])
            {
                continue;
            }

            var isData = line.TrimStart('"') is [>= '0' and <= '9', ..];
            var held = Held(line);
            (lines, dataLines) = (lines + 1, dataLines + (isData ? 1 : 0));
            spaced += isData && held == 0 && line.Contains(' ') ? 1 : 0;
            for (var i = 0; i < Candidates.Length; i++)
            {
                inAll[i] += (held >> i) & 1;
                inData[i] += isData ? (held >> i) & 1 : 0;
            }
        }

        return spaced * 2 > dataLines && spaced * 4 > lines ? ' ' : Commonest(dataLines > 1 && dataLines * 3 >= lines ? inData : inAll);
    }

    private static char Commonest(int[] counts)
    {
        var most = Math.Max(Math.Max(counts[0], counts[1]), Math.Max(counts[2], counts[3]));
        for (var i = 0; i < counts.Length; i++)
        {
            if (most > 0 && counts[i] * 5 >= most * 3)
            {
                return Candidates[i];
            }
        }

        return ',';
    }

    /// <summary>A bit for each candidate that the line holds outside quotes.</summary>
    private static int Held(ReadOnlySpan<char> line)
    {
        var (held, quoted) = (0, false);
        foreach (var c in line)
        {
            quoted ^= c == '"';
            held |= !quoted && !char.IsAsciiDigit(c) && Candidates.IndexOf(c) is >= 0 and var i ? 1 << i : 0;
        }

        return held;
    }
}
