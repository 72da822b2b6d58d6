using System.Globalization;

namespace Wacc.Data.Services;

internal static class ForeignText
{
    private const int Longest = 300;

    /// <summary>Text from a server or a lock file as one short line, with nothing that a terminal would obey.</summary>
    public static string Clean(string text)
    {
        var head = text.Length > Longest ? text[..Longest] + "..." : text;
        return string.Concat(head.Select(c => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format ? ' ' : c)).Trim();
    }
}
