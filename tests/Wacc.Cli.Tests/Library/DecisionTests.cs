using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests.LibraryTests;

public class DecisionTests
{
    private static readonly string Snapshots = Repository.File("tests/Wacc.Cli.Tests/Library/Snapshots");

    public static TheoryData<string> Decisions => [.. Bundle.Decisions];

    [Theory]
    [MemberData(nameof(Decisions))]
    public Task A_decision_keeps_its_table_and_verdicts(string decision)
    {
        Call run = Call.Wacc("run", decision),
            test = Call.Wacc("test", decision).Exits(0);

        return Snapshot.Matches(
            $"$ wacc run {decision}\n{run.Output}{run.Error}exit {run.ExitCode}\n\n$ wacc test {decision}\n{test.Output}{test.Error}",
            Snapshots,
            decision
        );
    }

    [Fact]
    public void No_snapshot_outlives_its_decision() =>
        Assert.Empty(
            Directory.GetFiles(Snapshots, "*.verified.txt").Select(file => Path.GetFileName(file).Split('.')[0]).Except(Bundle.Decisions)
        );

    [Fact]
    public void The_library_draws_no_warning() =>
        Assert.Empty(
            new Engine.Loading.Workspace()
                .Bundled.Blocks.Select(block => block.Location.Source.Name)
                .Distinct()
                .SelectMany(file =>
                    Call.Wacc("check", Repository.File(file), "--format", "json").Exits(0).Json.Items("diagnostics")
                )
                .Select(diagnostic => diagnostic.ToString())
        );

    // Whatever one regulator does, a user's script can do: the engine knows none of them.
    [Fact]
    public void No_regulator_is_named_in_the_source()
    {
        string[] regulators = ["bnetza", "opta", "ofcom", "agcom", "arcep", "cnmc", "berec", "aeegsi"];
        var sources = Directory
            .GetFiles(Repository.File("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"));

        Assert.DoesNotContain(sources, file =>
            Regex.IsMatch(File.ReadAllText(file), $"(?<![a-z])({string.Join('|', regulators)})(?![a-z])", RegexOptions.IgnoreCase)
        );
    }

    [Theory]
    [InlineData("bnetza/bk3_10_098.wacc", "wacc = 7.88%", "wacc = 8.18%")]
    [InlineData("bnetza/bnetza_2015.wacc", "wacc = 5.63%", "wacc = 5.33%")]
    [InlineData("opta/opta_2010.wacc", "published wacc = 6.72%", "published wacc = 7.02%")]
    [InlineData("opta/opta_2011.wacc", "published wacc = 5.76%", "published wacc = 5.46%")]
    [InlineData("opta/opta_2012_2014.wacc", "published wacc = 5.10%", "published wacc = 5.40%")]
    public void A_headline_that_is_off_by_three_tenths_of_a_point_fails(string file, string printed, string wrong)
    {
        var script = File.ReadAllText(Repository.File($"methodologies/{file}"));

        Call.OnScript(script, "test").Exits(0);
        Call.OnScript(script.Replace(printed, wrong, StringComparison.Ordinal), "test").Exits(1);
    }

    // The mean of 120 months is from expected.tsv. The risk-free rate enters both costs, and three tenths of the estimate enter the WACC.
    [FactNeeding(Needs.Shared)]
    public void A_file_of_yields_takes_the_place_of_the_printed_risk_free_rate()
    {
        var printed = Call.Wacc("run", "BK3-10-098", "--format", "json").Exits(0);
        var measured = Call.Wacc(
                "run",
                "bk3_10_098",
                "--format",
                "json",
                "--data",
                $"bund_yield={Repository.Shared("data/yields/eurostat_irt_lt_mcby_m.tsv")}#DE"
            )
            .Exits(0);

        Assert.Equal(0.0402975, measured.Figure("risk_free_rate"), 1e-12);
        Assert.Equal(
            0.3 * ((0.44382799 * 1.44) + (0.49847888 * 1.04)) * (0.0402975 - 0.0407),
            measured.Figure("wacc") - printed.Figure("wacc"),
            1e-10
        );
    }
}
