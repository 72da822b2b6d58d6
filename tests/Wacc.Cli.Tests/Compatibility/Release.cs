using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using Wacc.Language;
using Wacc.Language.Functions;

namespace Wacc.Cli.Tests.Compatibility;

/// <summary>
/// What one release promised, frozen as a zip that is never rewritten: its bundled scripts as one file, what they gave, and its surface.
/// With <c>WACC_ACCEPT=1</c>, a version that has no zip yet gets one.
/// </summary>
internal static partial class Release
{
    private static readonly string Folder = Repository.File("tests/Wacc.Cli.Tests/Compatibility/Releases");

    public static IEnumerable<string> Versions
    {
        get
        {
            var current = Path.Combine(Folder, $"{typeof(Program).Assembly.GetName().Version!.ToString(3)}.zip");
            if (GeneratedFiles.IsAccepting && !File.Exists(current))
            {
                Freeze(current);
            }

            return Directory.GetFiles(Folder, "*.zip").Select(file => Path.GetFileNameWithoutExtension(file));
        }
    }

    public static string Read(string version, string name)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(Folder, $"{version}.zip"));
        using var reader = new StreamReader(zip.GetEntry(name)!.Open());
        return reader.ReadToEnd();
    }

    /// <summary>A line for each bundled name, parameter of a function, flag of a command, and field of a JSON document.</summary>
    public static IEnumerable<string> Surface()
    {
        var example = Repository.File("examples/peer_group.wacc");
        string[][] calls =
        [
            ["run", example],
            ["run", "bk3c_16_017"],
            ["test", "opta_2010", "arcep_2013"],
            ["diff", "bk3_10_098", "opta_2010"],
            ["list"],
            ["diff", "bnetza_2010", "opta_2012", "ec_2019"],
            ["check", Repository.File("examples/theil_sen.wacc")],
            ["check", "bnetza_2010", "--against", "ec_notice_2019"],
            ["data", Repository.File("examples/data/synthetic_yields.csv")],
            ["explain", example, "risk_free_rate"],
            ["history", example, "--from", "2023-12-31", "--to", "2024-12-31", "--every", "year"],
            ["sweep", example],
            ["sweep", example, "--vary", "tax_rate=20%..30%:5%"],
            ["simulate", example, "--draws", "100", "--seed", "1"],
        ];
        return Library
            .BlockNames.Select(name => $"{Library.FindBlock(name)!.Keyword} {name}")
            .Concat(
                Library.FunctionNames.SelectMany(name =>
                    Library.FindFunction(name)!.Parameters.Select((parameter, i) => $"function {name} {i} {parameter.Name.Text}")
                )
            )
            .Concat(
                Builtins.All.SelectMany(function =>
                    function.Parameters.Select((parameter, i) => $"function {function.Name} {i} {parameter.Name}")
                )
            )
            .Concat(
                Call.Commands.SelectMany(command =>
                    Flag().Matches(Call.Wacc(command, "--help").Output).Select(flag => $"flag {command} {flag.Value}")
                )
            )
            .Concat(calls.SelectMany(call => Fields($"json {call[0]} ", Call.Wacc([.. call, "--format", "json"]).Json)))
            .Distinct();
    }

    private static IEnumerable<string> Fields(string path, JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .SelectMany(field =>
                    Fields($"{path}.{(path.EndsWith(".witness", StringComparison.Ordinal) ? "*" : field.Name)}", field.Value)
                ),
            JsonValueKind.Array => element.EnumerateArray().SelectMany(item => Fields($"{path}[]", item)),
            var kind => [$"{path} {(kind is JsonValueKind.True or JsonValueKind.False ? "Boolean" : kind)}"],
        };

    private static void Freeze(string file)
    {
        var scripts = string.Join('\n', Library.Trees.Select(tree => tree.Source.Text));
        Dictionary<string, string> entries = new()
        {
            ["scripts.wacc"] = scripts,
            ["test.json"] = Call.OnScript(scripts, "test", "--format", "json").Exits(0).Output,
            ["surface.txt"] = string.Join('\n', Surface()),
        };
        Directory.CreateDirectory(Folder);
        using var zip = ZipFile.Open(file, ZipArchiveMode.Create);
        foreach (var (name, text) in entries)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(text);
        }
    }

    [GeneratedRegex(@"(?<=^  (-\S+, )*)--?[a-z][\w-]*", RegexOptions.Multiline)]
    private static partial Regex Flag();
}
