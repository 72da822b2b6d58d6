using System.Globalization;
using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests;

/// <summary>Swaps words and numbers in real scripts, so that many still compile, and takes those through every command.</summary>
public sealed partial class FuzzTests
{
    private static readonly string[] Numbers =
    [
        "0",
        "0%",
        "1",
        "100%",
        "-1",
        "-100%",
        "1e300",
        "1e-300",
        "0.5",
        "99999",
        "[1, 2]",
        "[]",
        "\"x\"",
        "true",
    ];

    private static readonly string[] Scripts =
    [
        "examples/peer_group.wacc",
        "examples/uncertain_wacc.wacc",
        "methodologies/agcom/agcom_2015.wacc",
        "methodologies/cnmc/cnmc_2014.wacc",
        "methodologies/opta/opta_2010.wacc",
        "methodologies/switzerland/swiss_2021.wacc",
        "methodologies/fibre/acm_2015_fibre.wacc",
    ];

    [Fact]
    public void A_changed_script_gives_a_result_or_a_message_and_never_a_defect()
    {
        using var scratch = new Scratch();
        var rounds = int.Parse(Environment.GetEnvironmentVariable("WACC_FUZZ_ROUNDS") ?? "60", CultureInfo.InvariantCulture);
        var (defects, evaluated) = (new List<string>(), 0);
        for (var seed = 0; seed < rounds; seed++)
        {
            var source = Repository.File(Scripts[seed % Scripts.Length]);
            var text = File.ReadAllText(source).Replace("\"data/", $"\"{Repository.File("examples/data")}/", StringComparison.Ordinal);
            var name = "#" + Decision().Match(text).Groups[1].Value;
            var (changed, change) = Mutate(text, new(seed));
            var (before, after) = (scratch.Write("before.wacc", text) + name, scratch.Write("after.wacc", changed) + name);
            string[][] calls =
            [
                ["run", after, "--tables"],
                ["test", after, "--witness"],
                ["explain", after],
                ["sweep", after],
                ["diff", before, after],
                ["check", after, "--against", "ec_notice_2019"],
                ["simulate", after, "--draws", "50", "--seed", "1"],
                ["history", after, "--from", "2023-12-31", "--to", "2024-12-31"],
                ["report", after, "-o", scratch.PathOf("x.html")],
                ["export", after, "-o", scratch.PathOf("x.xlsx")],
            ];
            var compiles = Call.Wacc("check", after).ExitCode == 0;
            evaluated += compiles ? 1 : 0;
            defects.AddRange(
                calls
                    .Take(compiles ? calls.Length : 1)
                    .Select(call => (Command: call[0], Call.Wacc(call).Error))
                    .Where(call => call.Error.Contains("WACC0509", StringComparison.Ordinal))
                    .Select(call => $"seed {seed}, {call.Command}, {Path.GetFileName(source)}, {change}: {call.Error.Split("WACC0509")[1]}")
            );
        }

        Assert.True(defects.Count == 0, string.Concat(defects));
        Assert.InRange(evaluated, rounds / 10, rounds);
    }

    private static (string Text, string Change) Mutate(string text, Random random)
    {
        var words = Word().Matches(text).Where(match => match.Groups[1].Success).ToList();
        var word = words[random.Next(words.Count)];
        var alike = words.FindAll(other => char.IsLetter(other.Value[0]) == char.IsLetter(word.Value[0]));
        var replacement = random.Next(2) == 0 ? Numbers[random.Next(Numbers.Length)] : alike[random.Next(alike.Count)].Value;
        return (
            text[..word.Index] + replacement + text[(word.Index + word.Length)..],
            $"{word.Value} to {replacement} on line {text.AsSpan()[..word.Index].Count('\n') + 1}"
        );
    }

    [GeneratedRegex(@"^decision (\w+)", RegexOptions.Multiline)]
    private static partial Regex Decision();

    // Comments and text are skipped, and so is a line's first word.
    [GeneratedRegex("""#.*|"[^"\n]*"|^ *\w+|(\d[\d._-]*%?|[a-z]\w*(?:\.\w+)?)""", RegexOptions.Multiline)]
    private static partial Regex Word();
}
