using System.Text;

namespace Wacc.Data.Cells;

/// <summary>Compares and quotes headings without culture data.</summary>
internal static class Words
{
    private const string Accented = "àáâãäåāăąçćčďđèéêëēėęěìíîïīįıİłľĺļñńňņòóôõöøőŕřśšşșťţțùúûüūůűųýÿźżžάέήίϊΐόύώς";
    private const string Plain = "aaaaaaaaacccddeeeeeeeeiiiiiiiillllnnnnooooooorrsssstttuuuuuuuuyyzzzαεηιιιουωσ";

    /// <summary>In lower case, without its accent, and of ordinary width.</summary>
    public static char Fold(char c)
    {
        c = char.ToLowerInvariant(Narrow(c));
        return c > 127 && Accented.IndexOf(c) is >= 0 and var at ? Plain[at] : c;
    }

    public static char Narrow(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c;

    public static bool HasDigit(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (char.IsAsciiDigit(c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Only the folded letters and digits, to look up in a vocabulary.</summary>
    public static string Squash(ReadOnlySpan<char> text) => string.Concat(Split(text));

    /// <summary>The runs of folded letters and digits.</summary>
    public static List<string> Split(ReadOnlySpan<char> text)
    {
        var (words, word) = (new List<string>(), new StringBuilder());
        for (var i = 0; i <= text.Length; i++)
        {
            if (i < text.Length && char.IsLetterOrDigit(text[i]))
            {
                word.Append(Fold(text[i]));
            }
            else if (word.Length > 0 && !(i < text.Length && IsCombiningAccent(text[i])))
            {
                words.Add(word.ToString());
                word.Clear();
            }
        }

        return words;
    }

    /// <summary>A name without regard to case, accents, spaces and underscores. Signs count: BBB- is not BBB, nor 1.5 15.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        for (var i = 0; i < name.Length; i++)
        {
            var endsAbbreviation = name[i] == '.' && (i + 1 == name.Length || name[i + 1] == ' ');
            if (!char.IsWhiteSpace(name[i]) && name[i] is not ('_' or '*') && !endsAbbreviation && !IsCombiningAccent(name[i]))
            {
                key.Append(Fold(name[i]));
            }
        }

        return key.ToString();
    }

    /// <summary>A file's text for a message: short, on one line, and harmless to a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"'{Printable(text.Length > 80 ? $"{text[..77]}..." : text)}'";

    public static string Printable(ReadOnlySpan<char> text)
    {
        var characters = text.ToArray();
        for (var i = 0; i < characters.Length; i++)
        {
            characters[i] = char.IsControl(characters[i]) ? ' ' : characters[i];
        }

        return new(characters);
    }

    /// <summary>The first few names, quoted.</summary>
    public static string List(IEnumerable<string> names)
    {
        const int Shown = 10;
        var all = names.Distinct().ToList();
        return string.Join(", ", all.Take(Shown).Select(name => Quote(name))) + (all.Count > Shown ? $" and {all.Count - Shown} more" : "");
    }

    /// <summary>The names in order of likeness to the one wanted: by the pairs of neighbouring letters that they share.</summary>
    public static IEnumerable<string> Nearest(IEnumerable<string> names, string wanted)
    {
        var pairs = Pairs(wanted);
        return names.OrderByDescending(name => Pairs(name) is var own ? own.Count(pairs.Contains) / (double)(own.Count + pairs.Count) : 0);
    }

    /// <summary>Whether a list of words, with a space before and after each, holds this one.</summary>
    public static bool IsIn(string word, string list) => word.Length > 0 && list.Contains($" {word} ", StringComparison.Ordinal);

    private static HashSet<string> Pairs(string name)
    {
        var padded = $" {Squash(name)} ";
        return [.. Enumerable.Range(0, padded.Length - 1).Select(i => padded.Substring(i, 2))];
    }

    public static bool IsCombiningAccent(char c) => c is >= '\u0300' and <= '\u036F';
}
