using System.Text;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Tests.Functions;

/// <summary>Writes docs/functions.md from the declarations.</summary>
internal static class FunctionReference
{
    private const string Introduction = """
        # Functions

        This page is generated from the declarations. To rewrite it, run `WACC_ACCEPT=1 dotnet test tests/Wacc.Language.Tests --filter FunctionReference`.

        - `name: value` is a default. Any argument may be given by name.
        - A function of single values works row by row on columns. Most also work item by item on lists, and date by date on series.
        - `values` is a column, a list, or a series in its window. A statistic leaves out empty cells, with a warning; `npv` and `irr` refuse them.
        - A function of your own with the same name takes the place of one here.
        - `previous(figure)` reads a figure of the decision named by `after`.

        A citation names one of these. "Named in" and "described in" mean that it prints no formula, and the textbook's is used.

        | cited as | publication |
        |---|---|
        | Brattle 2016 | Harris, Caldwell, Bazzucchi and Lo Passo, *Review of approaches to estimate a reasonable rate of return for investments in telecoms networks in regulatory proceedings and options for EU harmonization* |
        | NERA 2012 | NERA Economic Consulting, *Cost of Capital for KPN's Wholesale Fixed Line Telecom Services* |
        | Stehle 2016 | Stehle, *Setting the Telecom WACC: Procedures and Estimates of the German Network Regulator Bundesnetzagentur* |
        | Stehle and Betzer 2021 | Stehle and Betzer, *Report on the Risk-free Rate when Determining the Cost of Equity and the Cost of Debt in Telecommunication Rate Regulation* |

        """;

    public static IEnumerable<SyntaxTree> StandardLibrary =>
        Library.Trees.Where(tree => tree.Source.Name.Contains("std/", StringComparison.Ordinal));

    public static string Page()
    {
        var page = new StringBuilder(Introduction);
        void Lines(params string[] lines) => page.AppendJoin('\n', lines).Append('\n');

        Lines("", "## Built in", "", "\"In a workbook\" says whether `wacc export` has a live formula for the function.");
        foreach (var (topic, functions) in Builtins.Groups)
        {
            Lines("", $"### {topic}", "", "| function | gives | in a workbook |", "|---|---|---|");
            Lines([
                .. functions().Select(f => $"| `{f.Signature}` | {f.Doc}{Choices(f)}{Parts(f)} | {(f.IsLiveInWorkbook ? "yes" : "no")} |"),
            ]);
        }

        Lines("", "## The standard library", "", "These are written in wacc, so `wacc explain` and `wacc export` show their formulas.");
        foreach (var tree in StandardLibrary)
        {
            var file = Path.GetFileName(tree.Source.Name);
            Lines("", $"### {file}", "", $"{tree.Source.Text.Split('\n')[0].TrimStart('#', ' ')} [Source](../methodologies/std/{file})");
            Lines([
                "",
                "| function | gives | formula | source |",
                "|---|---|---|---|",
                .. tree.Declarations.OfType<FunctionSyntax>().Select(Row),
            ]);
        }

        return page.ToString();
    }

    private static string Row(FunctionSyntax function)
    {
        var parameters = function.Parameters.Select(p => p.Default is null ? p.Name.Text : $"{p.Name.Text}: {p.Default.Location.Text}");
        var formula = string.Join(' ', function.Body!.Location.Text.Split('\n', StringSplitOptions.TrimEntries));
        return $"| `{function.Name.Text}({string.Join(", ", parameters)})` | {function.Notes.Single()} | `{formula}` | {string.Join("; ", function.Citations)} |";
    }

    private static string Choices(Builtin function) =>
        string.Concat(
            function
                .Parameters.Where(p => p.Choices is not null)
                .Select(p => $" `{p.Name}` is one of {string.Join(", ", p.Choices!.Select(choice => $"`\"{choice}\"`"))}.")
        );

    private static string Parts(Builtin function) =>
        function.Result([.. function.Parameters.Select(_ => Kind.Any)]) is { Sort: Sort.Record, Fields: { } fields }
        && !function.Doc.Contains("`.", StringComparison.Ordinal)
            ? $" Parts: {string.Join(", ", fields.Select(field => $"`.{field.Name}`"))}."
            : "";
}
