using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests;

/// <summary>One call of the command line, made in this process. Give it full paths: tests share one working folder.</summary>
internal sealed record Call(int ExitCode, string Output, string Error)
{
    /// <summary>As the help lists them.</summary>
    public static IEnumerable<string> Commands =>
        Regex
            .Matches(Wacc("--help").Output.Split("Commands:")[1], @"^  (\w+)", RegexOptions.Multiline)
            .Select(match => match.Groups[1].Value);

    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static Call Wacc(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var code = Program.Run(arguments, new(output, error, () => false));
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>For what a shared process cannot vary: the working folder, the locale, the heap.</summary>
    public static Call InOwnProcess(string[] arguments, Action<ProcessStartInfo> prepare)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [typeof(Program).Assembly.Location, .. arguments]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        prepare(start);
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());

        // Only so that a hang fails the test instead of stopping the suite.
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill();
            Assert.Fail($"wacc {string.Join(' ', arguments)} never ended.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Calls a command on a script that is written to a temporary file.</summary>
    public static Call OnScript(string script, string command, params string[] flags)
    {
        using var scratch = new Scratch();
        return Wacc([command, scratch.Write("script.wacc", script), .. flags]);
    }

    /// <summary>Fails with the call's messages unless it ended with this code.</summary>
    public Call Exits(int code)
    {
        Assert.True(ExitCode == code, $"Exit code {ExitCode}, not {code}.\n{Error}{Output}");
        return this;
    }

    /// <summary>A figure's value in the JSON of <c>run</c>.</summary>
    public double Figure(string name) => Json.GetProperty("figures").GetProperty(name).Number("value");
}
