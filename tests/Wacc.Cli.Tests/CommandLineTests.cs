using System.Xml.Linq;

namespace Wacc.Cli.Tests;

public sealed class CommandLineTests
{
    [Theory]
    [InlineData("WACC0501", "Did you mean 'bk3_10_098'?", "run", "bk3_10_089")]
    [InlineData("WACC0503", "bk3_10_098", "run", "bnetza_2010")]
    [InlineData("WACC0210", "does not exist", "run", "absent.wacc")]
    [InlineData("WACC0303", "25%", "run", "bk3_10_098", "--set", "inflation=25")]
    [InlineData("WACC0201", "Did you mean 'inflation'?", "run", "bk3_10_098", "--set", "inflaton=2%")]
    [InlineData("WACC0212", "no step 'qe'", "run", "bk3_10_098", "--without", "qe")]
    [InlineData("WACC0504", "2021-03-31", "run", "bk3_10_098", "--as-of", "30.06.2010")]
    [InlineData("WACC0504", "NAME=FILE", "run", "bk3_10_098", "--data", "yields.csv")]
    [InlineData("WACC0402", "does not exist", "run", "bk3_10_098", "--data", "bund_yield=absent.csv#DE in decimals")]
    [InlineData("WACC0505", "Did you mean 'run'?", "rnu")]
    [InlineData("WACC0505", "Did you mean '--witness'?", "test", "--witnes")]
    [InlineData("WACC0505", "markdown", "list", "--format", "xml")]
    [InlineData("WACC0505", "wacc run --help", "run")]
    public void A_wrong_call_exits_2_with_one_message_and_no_result(string code, string words, params string[] arguments)
    {
        var call = Call.Wacc(arguments).Exits(2);

        Assert.Equal("", call.Output);
        Assert.Contains(
            words,
            Assert.Single(call.Error.Split('\n'), line => line.Contains("error WACC", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
        Assert.Contains(code, call.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("list")]
    public void A_full_disk_behind_standard_output_is_no_fault_of_the_tool(string argument)
    {
        using var error = new StringWriter();
        using var full = new FullDisk();

        Assert.Equal(2, Program.Run([argument], new(full, error, () => false)));
        Assert.Contains("WACC0507: Standard output could not be written, and may be cut short", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_with_several_decisions_needs_a_name() =>
        Assert.Contains(
            "script.wacc#b",
            Call.OnScript("methodology m {\nx = 1\n}\ndecision a under m {\n}\ndecision b under m {\n}", "run").Exits(2).Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void Run_shows_what_it_can_and_exits_2_without_a_wacc()
    {
        var call = Call.OnScript(
                "methodology m {\ninput a: rate\nb = 2%\nwacc = a + b\n}\ndecision d under m {\n}",
                "run",
                "--format",
                "json"
            )
            .Exits(2);

        Assert.Equal(0.02, call.Figure("b"));
        Assert.Contains("WACC0405: 'd' gives no wacc without a.", call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_headline_that_is_changed_fails_the_test_in_JUnit_too()
    {
        using var scratch = new Scratch();
        var script = scratch.Write("x.wacc", "decision changed extends opta_2011 {\npublished wacc = 6.06%\n}");

        Call.Wacc("test", script, "--junit", scratch.PathOf("x.xml")).Exits(1);

        var failure = Assert.Single(XDocument.Load(scratch.PathOf("x.xml")).Descendants("failure"));
        Assert.Equal("wacc", failure.Parent!.Attribute("name")!.Value);
    }

    [Fact]
    public void A_data_flag_takes_spaces_a_column_and_clauses()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("rates in percent #2.csv", "date,Great Britain,Other\n2020-01,0.01,9\n2020-02,0.03,9\n");
        const string Script =
            "methodology m {\nsource r: rate series\nx = mean(r) over 2 months\n}\ndecision d under m {\nas of 2020-02-29\n}";

        Assert.Equal(
            0.02,
            Call.OnScript(Script, "run", "--format", "json", "--data", $"r={file}#Great Britain in decimals").Exits(0).Figure("x"),
            14
        );
    }

    [Theory]
    [InlineData("text", "=1+1 <script>\uFFFD[31m")]
    [InlineData("csv", "'=1+1 <script>\uFFFD[31m")]
    [InlineData("markdown", "=1+1 &lt;script&gt;\uFFFD\\[31m")]
    public void Text_stays_text(string format, string expected) =>
        Assert.Contains(
            expected,
            Call.OnScript("methodology m {\nx = \"=1+1 <script>\e[31m\"\n}\ndecision d under m {\n}", "run", "--format", format)
                .Exits(0)
                .Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void New_never_overwrites()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("mine.wacc", "precious");

        Assert.Contains("WACC0510", Call.Wacc("new", scratch.PathOf("mine")).Exits(2).Error, StringComparison.Ordinal);
        Assert.Equal("precious", File.ReadAllText(file));
    }

    [Fact]
    public void New_writes_a_formatted_script_that_runs_at_once_from_every_bundled_methodology()
    {
        using var scratch = new Scratch();
        foreach (
            var from in Language
                .Library.BlockNames.Where(name => Language.Library.FindBlock(name)!.Kind == Language.Syntax.BlockKind.Methodology)
                .Append("bk3_10_098")
                .Append(null)
        )
        {
            var file = scratch.PathOf($"My {from}.wacc");
            var next = Call.Wacc(["new", file, .. from is null ? [] : new[] { "--from", from }])
                .Exits(0)
                .Error.Split("wacc run ")[1]
                .Trim();

            Call.Wacc("run", next).Exits(0);
            Call.Wacc("test", file).Exits(0);
            Call.Wacc("fmt", "--check", file).Exits(0);
        }
    }

    [Theory]
    [InlineData("run")]
    [InlineData("test")]
    [InlineData("check")]
    [InlineData("explain")]
    [InlineData("sweep")]
    [InlineData("diff", "bk3_10_098")]
    [InlineData("check", "--against", "ec_notice_2019")]
    [InlineData("check", "--allow-csharp")]
    public void CSharp_in_a_used_file_runs_only_with_leave(string command, params string[] rest)
    {
        using var scratch = new Scratch();
        var mark = scratch.PathOf("ran");
        scratch.Write(
            "f.wacc",
            $"csharp function f(x: number): rate {{ System.IO.File.WriteAllText(@\"{mark}\", \"\"); return x / 100; }}"
        );
        var script = scratch.Write(
            "m.wacc",
            "use \"f.wacc\"\nmethodology m {\nwacc = f(5)\n}\ndecision d under m {\npublished wacc = 5%\n}"
        );

        var call = Call.Wacc([command, script, .. rest]);

        Assert.False(File.Exists(mark));
        Assert.True(
            rest.Contains("--allow-csharp") || (call.Error + call.Output).Contains("--allow-csharp", StringComparison.Ordinal),
            call.Error + call.Output
        );
        Call.Wacc("run", script, "--allow-csharp").Exits(0);
        Assert.True(File.Exists(mark));
    }

    private sealed class FullDisk : StringWriter
    {
        public override void Write(string? value) => throw new IOException("No space left on device");
    }
}
