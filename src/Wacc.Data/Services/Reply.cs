using System.Text;
using System.Text.Json;
using System.Xml;

namespace Wacc.Data.Services;

/// <summary>A server's complete answer.</summary>
internal sealed record Reply(int Status, byte[] Body, TimeSpan? RetryAfter = null)
{
    private const int LongestNotice = 64 * 1024;

    public bool IsSuccess => Status is >= 200 and < 300;

    public bool MayPass => Status is 408 or 429 or (>= 500 and not 501);

    /// <summary>The body's first character after any byte-order mark and space, or null if there is none.</summary>
    public char? Opening => Content.IsEmpty ? null : (char)Content[0];

    private ReadOnlySpan<byte> Content => Body.AsSpan().TrimStart(Encoding.UTF8.Preamble).TrimStart(" \t\r\n"u8);

    /// <summary>The status, and the server's own words if it gave any.</summary>
    public override string ToString()
    {
        var words = Opening switch
        {
            '<' => Element("faultstring") ?? Element("Text"),
            '{' => JsonWords(),
            _ => Encoding.UTF8.GetString(Content[..Math.Min(Content.Length, LongestNotice)]),
        };
        return FormattableString.Invariant($"HTTP {Status}")
            + (string.IsNullOrWhiteSpace(words) ? "" : $", \"{ForeignText.Clean(words)}\"");
    }

    /// <summary>The first text directly inside an XML element of this local name, in any namespace.</summary>
    public string? Element(string name)
    {
        if (Opening != '<' || Body.Length > LongestNotice)
        {
            return null;
        }

        try
        {
            using var xml = XmlReader.Create(new MemoryStream(Content.ToArray()), new() { DtdProcessing = DtdProcessing.Prohibit });
            for (var inside = false; xml.Read(); inside = xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                if (inside && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                {
                    return xml.Value.Trim();
                }
            }

            return null;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private string? JsonWords()
    {
        try
        {
            using var json = JsonDocument.Parse(Content.ToArray());
            var root = json.RootElement;
            return root.TryGetProperty("detail", out var words) || root.TryGetProperty("title", out words) ? words.ToString() : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
