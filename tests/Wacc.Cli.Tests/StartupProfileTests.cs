using System.Diagnostics;

namespace Wacc.Cli.Tests;

public class StartupProfileTests
{
    [Theory]
    [InlineData("run", "run bk3_10_098")]
    [InlineData("history-files-json", "history my.wacc#a --format json")]
    [InlineData(null, "lsp")]
    [InlineData(null, "--help")]
    [InlineData(null, "../run")]
    public void Notes_are_named_by_the_kind_of_call_and_never_by_its_text(string? name, string call) => Assert.Equal(name, StartupProfile.NameOf(call.Split(' ')));

    [Fact]
    public void A_call_gives_the_same_with_no_notes_whole_notes_cut_notes_and_nowhere_to_keep_them()
    {
        using var scratch = new Scratch();
        var (expected, folder) = (Call.Wacc("run", "bk3_10_098").Output, scratch.PathOf("wacc/startup"));

        Assert.Equal(expected, Run(scratch.Folder));
        Assert.Equal(expected, Run(scratch.Folder));
        string[] notes = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];
        Assert.Equal(Environment.ProcessorCount > 1 ? ["run"] : [], notes.Select(Path.GetFileName));

        Array.ForEach(notes, path => File.WriteAllBytes(path, File.ReadAllBytes(path)[..1001]));
        Assert.Equal(expected, Run(scratch.Folder));
        Assert.Equal(expected, Run(scratch.Write("a file", "")));
    }

    private static string Run(string cache)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location, "run", "bk3_10_098"])
        {
            RedirectStandardOutput = true,
            Environment = { ["XDG_CACHE_HOME"] = cache, ["LOCALAPPDATA"] = cache, ["WACC_NO_STARTUP_PROFILE"] = "" },
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}
