using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests.Manual;

/// <summary>Every script in the manual compiles, every command prints what the page shows, and every link leads somewhere.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> Pages => Page.Where(_ => true);

    public static TheoryData<string> PagesWithExamples =>
        Page.Where(page => page.Blocks.Any(block => block.Language is "wacc" or "console"));

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void Scripts_compile_and_commands_print_what_is_shown(string page) => Follow(new(page));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files_and_headings(string page)
    {
        var links = Link().Matches(new Page(page).Text).Select(match => (Path: match.Groups[1].Value, Anchor: match.Groups[2].Value));
        Assert.All(links, link =>
        {
            var file = Repository.File(link.Path == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Path));
            Assert.True(Path.Exists(file), $"{link.Path} does not exist.");
            Assert.True(
                link.Anchor == "" || File.ReadLines(file).Any(line => line.StartsWith('#') && Anchor(line) == link.Anchor),
                $"{link.Path} has no heading {link.Anchor}."
            );
        });
    }

    [Fact]
    public void The_front_page_lists_every_page() =>
        Assert.All(Page.All.Where(page => page.Name != "README.md"), page =>
            Assert.Contains($"({page.Name})", new Page("README.md").Text, StringComparison.Ordinal)
        );

    private static string Anchor(string heading) =>
        string.Concat(
            heading
                .TrimStart('#', ' ')
                .Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_')
                .Select(c => c == ' ' ? '-' : char.ToLowerInvariant(c))
        );

    private static void Follow(Page page)
    {
        using var folder = new ReadersFolder();
        foreach (var (language, file, text) in page.Blocks)
        {
            if (language == "wacc")
            {
                Call.Wacc("check", folder.Write(file == "" ? "block.wacc" : file, text)).Exits(0);
            }
            else if (language == "console")
            {
                var commands = Command().Matches(text);
                Assert.Equal(text, string.Concat(commands.Select(command => command.Value)));
                foreach (Match command in commands)
                {
                    Compare(command.Groups[1].Value, command.Groups[2].Value.TrimEnd('\n'), folder.Run(command.Groups[1].Value));
                }
            }
        }
    }

    // A line of "…" stands for any lines. Messages may be shown before the result or after it.
    private static void Compare(string command, string shown, Call call)
    {
        var pattern = string.Concat(
            shown.Split('\n').Select(line => line.Trim() == "…" ? @"(?:.*\n)*?" : Regex.Escape(line.TrimEnd()) + @" *\n")
        );
        var matches =
            shown == ""
                ? call.ExitCode != 2
                : new[] { call.Error + call.Output, call.Output + call.Error }.Any(text => Regex.IsMatch(text, $@"\A{pattern}\n*\z"));
        Assert.True(matches, $"wacc {command}\nThe page shows:\n{shown}\n\nIt printed:\n{call.Error}{call.Output}");
    }

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"^\$ wacc ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command();
}
