namespace Wacc.LanguageServer.Protocol;

/// <summary>Editors name files by URI.</summary>
internal static class FileUri
{
    /// <summary>Null for a buffer that is no file.</summary>
    // VS Code escapes the colon of a Windows drive, which Uri would then not recognise.
    public static string? ToPath(string uri) =>
        Uri.TryCreate(uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase), UriKind.Absolute, out var parsed) && parsed.IsFile
            ? Path.GetFullPath(parsed.LocalPath)
            : null;

    // Uri's own conversion takes a '%' in a name for an escape.
    public static string Of(string path)
    {
        var escaped = string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString))
            .Replace("%3A", ":", StringComparison.Ordinal);
        return escaped switch
        {
            ['/', '/', ..] => "file:",
            ['/', ..] => "file://",
            _ => "file:///",
        } + escaped;
    }
}
