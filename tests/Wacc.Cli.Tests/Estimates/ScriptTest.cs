using System.Globalization;
using System.Text.Json;

namespace Wacc.Cli.Tests.Estimates;

/// <summary>A folder with a script and its data, run as a user would run it.</summary>
public abstract class ScriptTest : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static JsonElement Json(params string[] arguments) => Call.Wacc(arguments).Exits(0).Json;

    /// <summary>The figures that are single numbers.</summary>
    private protected static Dictionary<string, double> Figures(string script, params string[] flags) =>
        Json(["run", script, "--format", "json", .. flags])
            .GetProperty("figures")
            .EnumerateObject()
            .Where(figure => figure.Value.GetProperty("value").ValueKind == JsonValueKind.Number)
            .ToDictionary(figure => figure.Name, figure => figure.Value.Number("value"));

    private protected static string Warnings(string script) => Call.Wacc("run", script).Exits(0).Error;

    /// <summary>The first error, without the line of the script that it quotes. A fault of wacc's own does not count.</summary>
    private protected static string Refusal(string script)
    {
        var error = Call.Wacc("run", script).Exits(2).Error.Split('\n').First(line => line.Contains("error WACC"));
        Assert.DoesNotContain("WACC0509", error);
        return error;
    }

    /// <summary>The tolerance is relative, unless zero is expected.</summary>
    private protected static void AssertClose(double expected, double actual, double tolerance) =>
        Assert.Equal(expected, actual, tolerance * (expected == 0 ? 1 : Math.Abs(expected)));

    private protected static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private protected string Script(string rules, string data = "", string asOf = "2025-12-31") =>
        Scratch.Write("script.wacc", $"methodology m {{\n{rules}\n}}\n\ndecision d under m {{\nas of {asOf}\n{data}\n}}\n");
}
