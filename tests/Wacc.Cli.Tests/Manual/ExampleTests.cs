using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests.Manual;

/// <summary>The scripts in <c>examples/</c>, found by pattern, and the example in each command's help.</summary>
public sealed class ExampleTests
{
    public static TheoryData<string> Scripts =>
        [.. Directory.GetFiles(Repository.File("examples"), "*.wacc").Select(file => Path.GetFileName(file))];

    public static TheoryData<string> Commands => [.. Call.Commands];

    [Theory]
    [MemberData(nameof(Scripts))]
    public void An_example_has_no_error_and_reproduces_what_it_publishes(string name)
    {
        var file = Repository.File($"examples/{name}");
        Call.Wacc("check", file, "--allow-csharp").Exits(0);
        if (File.ReadLines(file).Any(line => line.StartsWith("decision ", StringComparison.Ordinal)))
        {
            Call.Wacc("test", file, "--allow-csharp").Exits(0);
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Each_command_has_an_example_that_is_a_valid_call(string command)
    {
        var example = Regex.Match(Call.Wacc(command, "--help").Exits(0).Output, $@"Example: wacc ({command}\b.*)").Groups[1].Value;
        Assert.NotEmpty(example);
        using var folder = new ReadersFolder();

        // An example may name the user's own file, which is not here. Its flags must all exist.
        var call = folder.Run(example);
        Assert.True(call.ExitCode != 2 || call.Error.Contains("does not exist", StringComparison.Ordinal), call.Error);
    }
}
