using System.Globalization;
using Wacc.Language.Formatting;
using Wacc.Language.Syntax;

namespace Wacc.Language.Tests;

/// <summary>Damages every script of the repository at random. WACC_FUZZ_ROUNDS makes the run longer.</summary>
public class FuzzTests
{
    private static readonly string[] Folders = ["methodologies", "examples", "tests/Wacc.Language.Tests/Samples"];

    private static readonly string[] Pieces =
    [
        "\n",
        "\r\n",
        "\n\n",
        " # c\n",
        "{",
        "}",
        "(",
        ")",
        "[",
        "]",
        ",",
        ".",
        ":",
        "|",
        "=",
        "-",
        "^",
        "%",
        "\"",
        "“",
        "–",
        "\u00A0",
        "\uD83D",
        "0",
        "1e308",
        "table {",
        "table",
        "if",
        "then",
        "else",
        "over",
        "over 1 year",
        "monthly",
        "as_of",
        "[]",
        "true",
        "\"A\"",
        "2020-02-29",
        "previous",
        "wacc",
        "\ncap 1%\n",
        "\nscreen s: true\n",
        "\nadjust mean\n",
        "\nsmooth exponentially 1%\n",
        "csharp function",
        "given",
        "published",
        "extends",
    ];

    [Fact]
    public void No_damage_makes_the_compiler_or_the_formatter_throw()
    {
        var scripts = Folders
            .Select(Repository.File)
            .Where(Directory.Exists)
            .Select(folder =>
                Directory
                    .GetFiles(folder, "*.wacc", SearchOption.AllDirectories)
                    .Order(StringComparer.Ordinal)
                    .Select(File.ReadAllText)
                    .ToList()
            )
            .Where(texts => texts.Count > 0)
            .ToList();
        var rounds = int.Parse(Environment.GetEnvironmentVariable("WACC_FUZZ_ROUNDS") ?? "1000", CultureInfo.InvariantCulture);
        var (failures, formatted) = (new Dictionary<string, string>(), 0);
        LargeStack.Run(() =>
        {
            for (var seed = 0; seed < rounds; seed++)
            {
                var random = new Random(seed);
                var text = Damage(Pick(Pick(scripts, random), random), random);
                try
                {
                    formatted += Check(text) ? 1 : 0;
                }
                catch (Exception failure)
                {
                    failures.TryAdd(failure.StackTrace![..Math.Min(400, failure.StackTrace!.Length)], $"Seed {seed}: {failure}");
                }
            }

            return formatted;
        });

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Values));
        Assert.InRange(formatted, rounds / 10, rounds * 9 / 10);
    }

    private static T Pick<T>(IReadOnlyList<T> items, Random random) => items[random.Next(items.Count)];

    private static string Damage(string text, Random random)
    {
        for (var times = random.Next(1, 4); times > 0 && Tokenizer.Read(new(text, "")) is { Count: > 0 } tokens; times--)
        {
            var token = Pick(tokens, random);
            var lines = text.Split('\n');

            // Swapping like for like still parses, and so reaches the binder.
            var alike = Pick(tokens.FindAll(other => other.Type == token.Type), random);
            var name = tokens.FindAll(other => other.Type == WaccLexer.NAME) is { Count: > 0 } names ? Pick(names, random) : token;
            text = random.Next(10) switch
            {
                0 => text[..token.Start] + text[token.End..],
                1 => text.Insert(token.Start, Pick(Pieces, random) + " "),
                2 => text[..token.Start] + Pick(Pieces, random) + text[token.End..],
                3 => text[..random.Next(text.Length)],
                4 => text.Insert(text.LastIndexOf('\n', token.Start) + 1, Pick(lines, random) + "\n"),
                5 => text.Insert(token.Start, Pick(Pieces[..4], random)),
                6 => text[..token.Start] + alike.Text + text[token.End..],
                _ => text[..name.Start] + Pick(tokens.FindAll(other => other.Type == name.Type), random).Text + text[name.End..],
            };
        }

        return text;
    }

    // Says whether the text parsed.
    private static bool Check(string text)
    {
        var compilation = Script.Compile(text);
        Assert.All(compilation.Diagnostics, d => Assert.InRange(d.Location!.End, d.Location.Start, d.Location.Source.Text.Length));
        var tree = compilation.Scripts.Trees[0];
        if (tree.Diagnostics.Count > 0)
        {
            return false;
        }

        var once = Formatter.Format(tree);
        var again = Script.Compile(once);
        Assert.Equal(once, Formatter.Format(again.Scripts.Trees[0]));
        Assert.Equal(compilation.Diagnostics.Select(d => d.Code), again.Diagnostics.Select(d => d.Code));
        Assert.Equal(Ink(text), Ink(once));
        return true;
    }

    // A comment inside `table {` moves to after the brace, so braces are left out too.
    private static string Ink(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character) && character != '{'));
}
