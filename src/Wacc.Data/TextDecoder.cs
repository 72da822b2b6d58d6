using System.Text;
using System.Text.Unicode;

namespace Wacc.Data;

/// <summary>Turns the bytes of a script or a data file into text.</summary>
internal static class TextDecoder
{
    private const string Fallback = "windows-1252";
    private const int Sample = 4096;

    /// <summary>A byte-order mark decides; then <paramref name="encoding"/>; then UTF-16 or UTF-8 if the bytes fit; else Windows-1252.</summary>
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="DataException">The file is binary, or is not in the encoding that it or the caller names.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string name, string? encoding = null) => Decode(bytes, name, encoding, out _);

    /// <summary>As <see cref="Decode(ReadOnlySpan{byte}, string, string?)"/>, but without a copy if the file is UTF-8 already.</summary>
    /// <param name="guessed">Whether nothing settled the encoding, so that letters outside ASCII may be wrong.</param>
    public static ArraySegment<byte> ToUtf8(byte[] bytes, string name, string? encoding, out bool guessed)
    {
        guessed = false;
        var isUtf8 = encoding is null && bytes.AsSpan().IndexOf((byte)0) < 0 && Utf8.IsValid(bytes);
        var start = Marked(bytes).Length;
        return isUtf8 && !IsBinary(Encoding.UTF8.GetString(bytes, 0, Math.Min(bytes.Length, Sample)))
            ? new ArraySegment<byte>(bytes, start, bytes.Length - start)
            : Encoding.UTF8.GetBytes(Decode(bytes, name, encoding, out guessed));
    }

    /// <summary>Text in the encoding that a file is read in, with that file's byte-order mark.</summary>
    public static byte[] EncodeLike(ReadOnlySpan<byte> file, string text)
    {
        var (marked, markLength) = Marked(file);
        return [.. file[..markLength], .. (marked ?? Unmarked(file) ?? Named(Fallback, "")).GetBytes(text)];
    }

    private static string Decode(ReadOnlySpan<byte> bytes, string name, string? encoding, out bool guessed)
    {
        var named = encoding is null ? null : Named(encoding, name);
        var (marked, markLength) = Marked(bytes);
        var known = marked ?? named ?? Unmarked(bytes);
        var chosen = known ?? Named(Fallback, name);
        guessed = known is null;
        try
        {
            var text = chosen.GetString(bytes[markLength..]);
            return IsBinary(text) ? throw new DataException($"{name} is a binary file, not text.") : text;
        }
        catch (DecoderFallbackException e)
        {
            var line = bytes[..Math.Clamp(e.Index + markLength, 0, bytes.Length)].Count((byte)'\n') + 1;
            throw new DataException(
                $"{name}, line {line}: the text is not valid {chosen.WebName}. The file is damaged or in another encoding."
            );
        }
    }

    private static (Encoding? Encoding, int Length) Marked(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (new UTF8Encoding(false, true), 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
            _ => (null, 0),
        };

    /// <summary>UTF-16 shows itself by a zero in every other byte of its digits and Latin letters.</summary>
    private static Encoding? Unmarked(ReadOnlySpan<byte> bytes)
    {
        var (pairs, even, odd) = (Math.Min(bytes.Length, Sample) / 2, 0, 0);
        for (var i = 0; i < pairs; i++)
        {
            even += bytes[2 * i] == 0 ? 1 : 0;
            odd += bytes[(2 * i) + 1] == 0 ? 1 : 0;
        }

        if (Math.Max(even, odd) * 2 > pairs && Math.Min(even, odd) * 10 < pairs)
        {
            return new UnicodeEncoding(bigEndian: even > odd, false, true);
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : null;
    }

    private static Encoding Named(string encoding, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var label = encoding.Trim().ToLowerInvariant();
        label =
            label.StartsWith("cp125", StringComparison.Ordinal) ? "windows-" + label[2..]
            : label == "utf8" ? "utf-8"
            : label;
        try
        {
            return Encoding.GetEncoding(label, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new DataException($"{name}: '{encoding}' is not a known encoding. Examples are \"utf-8\" and \"windows-1250\".");
        }
    }

    private static bool IsBinary(string text)
    {
        var sample = text.AsSpan(0, Math.Min(text.Length, Sample));
        var controls = 0;
        foreach (var c in sample)
        {
            controls += c is < '\t' or (> '\r' and < ' ' and not '\x1A') ? 1 : 0;
        }

        return text.Contains('\0') || (controls > 4 && controls * 25 > sample.Length);
    }
}
