namespace Wacc.Cli.Tests;

/// <summary>Each runs in a process of its own under a 1 GiB heap, where an overflow of the stack or the heap would show.</summary>
public sealed class LimitTests
{
    private static readonly Dictionary<string, (string Functions, string Rules)> Scripts = new()
    {
        ["nested brackets"] = ("", $"wacc = {new string('(', 50_000)}1%{new string(')', 50_000)}"),
        ["signs"] = ("", $"wacc = {new string('-', 50_000)}1%"),
        ["recursion"] = ("function f(x) = f(x)", "wacc = f(1%)"),
        ["doubling functions"] = (
            "function f0(x) = x\n" + Lines(60, i => $"function f{i}(x) = f{i - 1}(x) + f{i - 1}(x)"),
            "wacc = f60(1%)"
        ),
        ["doubling lists"] = ("", "l0 = [1, 1]\n" + Lines(60, i => $"l{i} = [l{i - 1}, l{i - 1}]")),
        ["uses itself"] = ("use \"script.wacc\"", "wacc = 1%"),
        ["binary"] = ("\0\0\0\u0001\u0002\0\0\0\0\0", ""),
        ["long chain"] = ("", Lines(400, i => $"r{i} = {string.Concat(Enumerable.Repeat("- ", 600))}r{i + 1}") + "r401 = 1%"),
        ["rows times rules"] = ("", "t = sequence(1, 100_000)\nt.c0 = t.number\n" + Lines(2000, i => $"t.c{i} = t.c{i - 1} + 1")),
        ["rows times rows"] = ("", "t = sequence(1, 100_000)\nt.place = rank(t.number, t.number)"),
        ["blocks times rules"] = (Lines(20_000, i => $"decision d{i} under m {{\n}}"), Lines(5000, i => $"r{i} = 1%")),
    };

    [Theory]
    [InlineData("nested brackets", "200 nested brackets")]
    [InlineData("signs", "words and signs in one statement")]
    [InlineData("recursion", "f -> f")]
    [InlineData("doubling functions", "once the functions are written out")]
    [InlineData("doubling lists", "lists within lists")]
    [InlineData("uses itself", "script.wacc -> script.wacc")]
    [InlineData("binary", "binary file")]
    [InlineData("long chain", "depend on each other in a chain")]
    [InlineData("rows times rules", "values in one decision")]
    [InlineData("rows times rows", "items that the functions")]
    [InlineData("blocks times rules", "all the blocks of a script")]
    public void Past_a_limit_there_is_one_message(string script, string words)
    {
        var call = Run(Scripts[script].Functions, Scripts[script].Rules, "run", "script.wacc").Exits(2);

        Assert.Contains(
            words,
            Assert.Single(call.Error.Split('\n'), line => line.Contains("error WACC", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("run")]
    [InlineData("explain")]
    [InlineData("sweep")]
    [InlineData("diff", "script.wacc")]
    public void Five_thousand_chained_rules_work_in_any_order(string command, params string[] rest)
    {
        var rules = "wacc = r5000\n" + Lines(5000, i => $"r{5001 - i} = r{5000 - i} + 0.001%") + "r0 = 1%";

        var call = Run("", rules, [command, "script.wacc", .. rest]).Exits(0);

        // 1% + 5,000 × 0.001%
        Assert.Matches(@"\b6(\.0+)?%", call.Output);
    }

    [Fact]
    public void A_price_file_of_100_MB_works()
    {
        using var scratch = new Scratch();
        using (var file = new StreamWriter(scratch.PathOf("prices.csv")))
        {
            file.WriteLine("date," + string.Join(',', Enumerable.Range(0, 1400).Select(i => $"S{i}")));
            for (var day = 0; day < 8000; day++)
            {
                file.WriteLine(
                    FormattableString.Invariant(
                        $"{new DateOnly(2000, 1, 1).AddDays(day):O}{string.Concat(Enumerable.Repeat($",{100 + (day % 2)}.0000", 1400))}"
                    )
                );
            }
        }

        var call = Run(
            "",
            "source p: price panel\nx = mean(p[\"S1399\"]) from 2010-01-01 to 2010-01-30",
            "run",
            "script.wacc",
            "--data",
            $"p={scratch.PathOf("prices.csv")}",
            "--format",
            "json"
        );

        Assert.InRange(new FileInfo(scratch.PathOf("prices.csv")).Length, 100_000_000, 110_000_000);
        Assert.Equal(100.5, call.Exits(0).Figure("x"), 12);
    }

    [Theory]
    [InlineData("de_DE.UTF-8", "Europe/Berlin")]
    [InlineData("tr_TR.UTF-8", "Pacific/Kiritimati")]
    public void The_locale_and_the_time_zone_change_nothing(string locale, string zone)
    {
        string[] arguments = ["run", Repository.File("examples/peer_group.wacc"), "--tables"];

        var call = Call.InOwnProcess(arguments, start =>
            (start.Environment["LC_ALL"], start.Environment["LANG"], start.Environment["TZ"]) = (locale, locale, zone)
        );

        Assert.Equal(Call.Wacc(arguments), call);
    }

    // The tool itself runs without cultures, but a program that hosts the library does not.
    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_culture_of_a_host_changes_nothing(string culture)
    {
        string[][] calls =
        [
            ["run", Repository.File("examples/peer_group.wacc"), "--tables"],
            ["explain", Repository.File("examples/peer_group.wacc")],
            ["test", "--all"],
            ["diff", "bk3_10_098", "opta_2010"],
            ["check", "bnetza_2010", "--against", "ec_notice_2019"],
            ["run", "BK3-10-098", "--set", "INFLATION=1%"],
        ];
        var expected = Array.ConvertAll(calls, Call.Wacc);

        // It flows to the call's own thread, and ends with this test.
        System.Globalization.CultureInfo.CurrentCulture = new(culture);

        Assert.Equal(expected, Array.ConvertAll(calls, Call.Wacc));
    }

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(1, count).Select(i => line(i) + "\n"));

    private static Call Run(string functions, string rules, params string[] arguments)
    {
        using var scratch = new Scratch();
        scratch.Write("script.wacc", $"{functions}\nmethodology m {{\n{rules}\n}}\ndecision d under m {{\n}}\n");
        return Call.InOwnProcess(arguments, start =>
            (start.WorkingDirectory, start.Environment["DOTNET_GCHeapHardLimit"]) = (scratch.Folder, "0x40000000")
        );
    }
}
