namespace Wacc.Language.Text;

/// <summary>A script's text, and where it came from.</summary>
/// <param name="name">What messages call it: the path as the user gave it, a bundled file's name, or a flag.</param>
/// <param name="path">The full path, if it is a file on disk.</param>
internal sealed class SourceText(string text, string name, string? path = null, bool isBundled = false)
{
    private int[]? lineStarts;

    public string Text => text;

    public string Name => name;

    public string? Path => path;

    public bool IsBundled => isBundled;

    /// <summary>Tells one script from another, and is the same each time that it is read.</summary>
    public string Key => path ?? name;

    /// <summary>The folder that relative paths in the text start from.</summary>
    public string Folder => System.IO.Path.GetDirectoryName(path) ?? Environment.CurrentDirectory;

    public Location Whole => new(this, 0, text.Length);

    private int[] LineStarts => lineStarts ??= FindLineStarts();

    /// <summary>The full path of a file that the text names. Either slash separates folders.</summary>
    public string Resolve(string relative) => System.IO.Path.GetFullPath(Portable(relative), Folder);

    /// <summary>What messages call a file that the text names: its path from where the user stands.</summary>
    public string NameOf(string relative) =>
        System.IO.Path.Combine(path is null ? "" : System.IO.Path.GetDirectoryName(name) ?? "", Portable(relative));

    /// <summary>The line and column of an offset, both from 1. Columns count UTF-16 units.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }

    /// <summary>The inverse of <see cref="PositionOf"/>. A position past the end of its line or of the text is that end.</summary>
    public int OffsetOf(int line, int column) =>
        line > LineStarts.Length ? text.Length : LineStarts[line - 1] + Math.Min(column - 1, LineText(line).Length);

    /// <summary>A line, counted from 1, without its end.</summary>
    public string LineText(int line) =>
        text[LineStarts[line - 1]..(line < LineStarts.Length ? LineStarts[line] : text.Length)].TrimEnd('\r', '\n');

    private static string Portable(string path) => path.Replace('\\', '/').Replace('\0', '?');

    private int[] FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
