using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests.Manual;

/// <summary>A page of the manual, and its fenced blocks.</summary>
internal sealed partial record Page(string Name)
{
    public static IEnumerable<Page> All =>
        Directory
            .GetFiles(Repository.File("docs"), "*.md")
            .Select(file => $"docs/{Path.GetFileName(file)}")
            .Append("README.md")
            .Order()
            .Select(name => new Page(name));

    public string Text => File.ReadAllText(Repository.File(Name));

    /// <summary>In order. A <c>wacc</c> block whose fence names a file, as in <c>```wacc method.wacc</c>, is that file for the commands after it.</summary>
    public IEnumerable<(string Language, string File, string Text)> Blocks =>
        Fence().Matches(Text).Select(match => (match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value));

    public static TheoryData<string> Where(Func<Page, bool> wanted) => [.. All.Where(wanted).Select(page => page.Name)];

    [GeneratedRegex(@"^```(\w+) ?(\S*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
