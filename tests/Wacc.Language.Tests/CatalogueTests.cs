using System.Text.RegularExpressions;

namespace Wacc.Language.Tests;

/// <summary>Reads the catalogues from their source, since a message's code is not known until it is made, and some are in later projects.</summary>
public partial class CatalogueTests
{
    private static readonly List<string> Codes =
    [
        .. Directory
            .GetFiles(Repository.File("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file)))
            .Select(match => $"WACC0{match.Groups[1].Value}")
            .Order(StringComparer.Ordinal),
    ];

    [Fact]
    public void No_code_repeats() => Assert.Empty(Codes.CountBy(code => code).Where(count => count.Value > 1).Select(count => count.Key));

    [Fact]
    public void The_manual_has_an_entry_for_each_code_and_no_other()
    {
        var entries = Entry()
            .Matches(File.ReadAllText(Repository.File("docs/diagnostics.md")))
            .Select(match => match.Groups[1].Value)
            .ToList();

        Assert.Contains("WACC0201", Codes);
        Assert.Equal("", string.Join(' ', Codes.Except(entries).Concat(entries.Except(Codes))));
    }

    [GeneratedRegex(@"\b(?:Error|Warning)\(\s*(\d{3}),")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^\| (WACC\d{4}) \|", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
