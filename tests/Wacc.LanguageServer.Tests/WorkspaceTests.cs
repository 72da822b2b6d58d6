using StreamJsonRpc;

namespace Wacc.LanguageServer.Tests;

/// <summary>Names across files. Each test has its own server and folder.</summary>
public sealed class WorkspaceTests : IAsyncLifetime, IDisposable
{
    private const string RulesFile = "my rules #1/ü.wacc";

    private const string Rules = """
        function twice(x, extra: 0) = 2 * x + extra
        methodology m {
          input premium: rate
          input candidates: table(ticker: text, spread: rate)
          peers = candidates
            screen low: spread < 5%
          peers.wide = twice(peers.spread, extra: 1%)
          wacc = premium + mean(peers.wide)  # premium
        }
        methodology unrelated {
          premium = 1%
        }
        """;

    private const string Decisions = $$"""
        use "{{RulesFile}}"
        decision a under m {
          published premium = 4%
          published candidates = table {
            ticker | spread
            "A"    | 1%
          }
        }
        decision b extends a {
          premium = a.premium + twice(1%)
        }
        """;

    private readonly Editor editor = new();

    public WorkspaceTests() => editor.Save(RulesFile, Rules);

    public Task InitializeAsync() => editor.InitializeAsync();

    public Task DisposeAsync() => editor.DisposeAsync();

    public void Dispose() => editor.Dispose();

    [Fact]
    public async Task A_used_file_is_read_from_its_buffer_until_that_is_closed()
    {
        await editor.Type("main.wacc", Decisions);
        await editor.Shows("main.wacc");

        await editor.Type(RulesFile, Rules.Replace("2 * x", "2 × x", StringComparison.Ordinal));
        var diagnostic = Assert.Single(await editor.Shows("main.wacc", "WACC0103"));
        Assert.StartsWith($"«use \"{RulesFile}\"»", diagnostic.Marks(Decisions), StringComparison.Ordinal);

        await editor.Tell("textDocument/didClose", new { textDocument = new { uri = editor.UriOf(RulesFile) } });
        await editor.Shows(RulesFile);
        await editor.Shows("main.wacc");
    }

    [Fact]
    public async Task Definitions_are_found_in_a_used_file()
    {
        foreach (
            var (before, expected) in new[]
            {
                ("under ", "methodology «m»"),
                ("published ", "input «premium»"),
                ("ticker | ", "text, «spread»:"),
                ("+ ", "function «twice»"),
                ("use ", "«»function"),
            }
        )
        {
            var definition = await editor.AskAt("definition", Mark(Decisions, before));

            Assert.Equal(editor.UriOf(RulesFile), definition.Text("uri"));
            Assert.Contains(expected, definition.Marks(Rules), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_bundled_definition_opens_as_a_read_only_file_that_goes_with_the_server()
    {
        var definition = await editor.AskAt("definition", "decision d under ec_‸2019 {\n}");
        var file = new FileInfo(new Uri(definition.Text("uri")).LocalPath);

        Assert.True(file.IsReadOnly);
        Assert.Contains("methodology «ec_2019»", definition.Marks(File.ReadAllText(file.FullName)), StringComparison.Ordinal);
        var uses = await editor.Ask(
            "textDocument/references",
            new { textDocument = definition, position = definition.GetProperty("range").GetProperty("start") }
        );
        Assert.Contains(editor.UriOf("main.wacc"), uses.Items().Select(use => use.Text("uri")));

        await editor.Ask("shutdown", null);
        Assert.Equal(0, await editor.Exit());
        Assert.False(File.Exists(file.FullName));
    }

    [Fact]
    public async Task An_exit_without_a_shutdown_has_code_1() => Assert.Equal(1, await editor.Exit());

    [Fact]
    public async Task References_reach_files_that_are_not_open()
    {
        editor.Save("main.wacc", Decisions);

        var uses = (await editor.AskAt("references", Mark(Rules, "input "), RulesFile)).Items();

        Assert.Equal(
            [(editor.UriOf(RulesFile), 2), (editor.UriOf("main.wacc"), 3)],
            uses.CountBy(use => use.Text("uri")).Select(count => (count.Key, count.Value))
        );
    }

    [Fact]
    public async Task A_rename_changes_each_use_and_no_namesake()
    {
        editor.Save("main.wacc", Decisions);
        foreach (
            var (before, old) in new[]
            {
                ("input ", "premium"),
                ("low: ", "spread"),
                ("  peers.", "wide"),
                ("function ", "twice"),
                ("twice(x, ", "extra"),
                ("mean(", "peers"),
            }
        )
        {
            var changes = (await editor.AskAt("rename", Mark(Rules, before), RulesFile, "fresh")).GetProperty("changes");

            string After(string name, string text) =>
                changes.TryGetProperty(editor.UriOf(name), out var edits) ? edits.Applied(text) : text;
            var unrelated = Rules.IndexOf('#', StringComparison.Ordinal);
            Assert.Equal(Rules[..unrelated].Replace(old, "fresh", StringComparison.Ordinal) + Rules[unrelated..], After(RulesFile, Rules));
            Assert.Equal(Decisions.Replace(old, "fresh", StringComparison.Ordinal), After("main.wacc", Decisions));
        }
    }

    [Fact]
    public async Task A_rename_that_could_change_a_result_is_refused()
    {
        (string Text, string Name, string Why)[] cases =
        [
            ("decision d under m {\n given ‸premium = 1%\n}", "peers", "already in use"),
            ("decision d under m {\n given ‸premium = 1%\n}", "spread", "already in use"),
            ("decision d {\n ‸k = 1\n function f(x) = x * k\n}", "x", "already in use"),
            ("decision d {\n x = ‸twice(1)\n}", "mean", "already in use"),
            ("decision d {\n ‸x = 1\n}", "two words", "not a name"),
            ("decision d {\n ‸x = 25\n}", "gearing", "would cause an error"),
            ("decision d {\n ‸wacc = 5%\n}", "x", "standard name"),
            ("decision d {\n x = ‸blume(1)\n}", "y", "bundled library"),
            ("decision d {\n ‸k = 1\n y = k +\n}", "z", "does not parse"),
            ("decision d under m {\n data candidates = \"c.csv\"\n x = mean(peers.‸spread)\n}", "y", "data file"),
        ];
        foreach (var (text, name, why) in cases)
        {
            var refusal = await Assert.ThrowsAsync<RemoteInvocationException>(() =>
                editor.AskAt("rename", $"use \"{RulesFile}\"\n{text}", newName: name)
            );

            Assert.Contains(why, refusal.Message, StringComparison.Ordinal);
        }
    }

    private static string Mark(string text, string before) =>
        text.Insert(text.IndexOf(before, StringComparison.Ordinal) + before.Length, "‸");
}
