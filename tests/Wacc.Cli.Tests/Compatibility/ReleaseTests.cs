using System.Text.Json;

namespace Wacc.Cli.Tests.Compatibility;

/// <summary>What worked with a release still works. The frozen lock file is in the tests of Wacc.Data.</summary>
public sealed class ReleaseTests
{
    public static TheoryData<string> Versions => [.. Release.Versions];

    [Theory]
    [MemberData(nameof(Versions))]
    public void Its_scripts_still_give_their_values_and_verdicts(string version)
    {
        var now = Figures(Call.OnScript(Release.Read(version, "scripts.wacc"), "test", "--format", "json").Exits(0).Json);

        Assert.All(Figures(JsonDocument.Parse(Release.Read(version, "test.json")).RootElement), then =>
        {
            var (value, figure) = (then.Value.GetProperty("value"), now[then.Key]);
            Assert.Equal(then.Value.Text("verdict"), figure.Text("verdict"));
            Assert.True(
                value.ValueKind == JsonValueKind.Number
                    ? Math.Abs(value.GetDouble() - figure.Number("value"))
                        <= 1e-12 * Math.Max(1, Math.Abs(value.GetDouble()))
                    : JsonElement.DeepEquals(value, figure.GetProperty("value"))
            );
        });
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Its_names_functions_flags_and_JSON_fields_are_all_still_there(string version) =>
        Assert.Empty(Release.Read(version, "surface.txt").Split('\n').Except(Release.Surface()));

    private static Dictionary<string, JsonElement> Figures(JsonElement test) =>
        test.Items("decisions")
            .SelectMany(decision =>
                decision
                    .Items("figures")
                    .Select(figure => ($"{decision.GetProperty("decision")}.{figure.GetProperty("name")}", figure))
            )
            .ToDictionary();
}
