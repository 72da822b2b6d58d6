using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests.Manual;

/// <summary>A copy of the checkout's scripts, in which commands run as a reader would type them.</summary>
internal sealed partial class ReadersFolder : IDisposable
{
    private readonly Scratch scratch = new();

    public ReadersFolder()
    {
        foreach (
            var file in new[] { "examples", "methodologies" }.SelectMany(folder =>
                Directory.GetFiles(Repository.File(folder), "*", SearchOption.AllDirectories)
            )
        )
        {
            var relative = Path.GetRelativePath(Repository.Root, file);
            if (!relative.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            {
                scratch.Write(relative, File.ReadAllBytes(file));
            }
        }
    }

    public string Write(string name, string text) => scratch.Write(name, text);

    /// <param name="line">What follows <c>wacc</c>, quoted as for a shell.</param>
    public Call Run(string line)
    {
        string[] arguments =
        [
            .. Word()
                .Matches(line.Replace("\\\n", " ", StringComparison.Ordinal))
                .Select(word => string.Concat(word.Groups["part"].Captures)),
        ];
        return Call.InOwnProcess(arguments, start => start.WorkingDirectory = scratch.Folder);
    }

    public void Dispose() => scratch.Dispose();

    [GeneratedRegex("""(?:'(?<part>[^']*)'|"(?<part>[^"]*)"|(?<part>[^\s'"]+))+""")]
    private static partial Regex Word();
}
