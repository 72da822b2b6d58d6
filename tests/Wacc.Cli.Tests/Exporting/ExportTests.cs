using System.Text.RegularExpressions;
using Wacc.Cli.Tests.Estimates;

namespace Wacc.Cli.Tests.Exporting;

public sealed class ExportTests : ScriptTest
{
    /// <summary>Names that a spreadsheet reserves, text that looks like a formula, and formulas too long or too deep for Excel.</summary>
    internal static readonly string Awkward = $$"""
        methodology m "=1+1 <script>" {
          r = 2
          c = r + 1
          rc = c * 2
          r1c1 = rc - r
          tax1 = 25%
          xfd1048576 = 3
          wacc2020 = tax1 * xfd1048576
          sum = wacc2020 + 1
          rate = sum * 2
          database = rate + 1
          check_1 = database + r1c1
          größe = check_1 * 2
          {{new string('n', 50)}} = größe + 1
          t = table {
            name                  | x
            "=HYPERLINK(""x"")"   | 1
            "_x0041_"             | 2
            "@SUM(1)"             | 4
          }
          t_x = 10
          total = sum(t.x) + t_x
            cite "+cmd|' /C calc'!A0"
          picked = sum(if t.name == "_x0041_" then t.x else 0)
          long_text = if t.name["@SUM(1)"] == "{{new string('y', 300)}}" then 1 else 2
          negative = 0 - r ^ 2 + (-r) ^ 2 * (-3) ^ 2 - (c - r) / (r / c) + r ^ (c ^ r) + r ^ (-1) - (-(r ^ 2))
          tie = round_to((3.75% + 2.42%) / 2 * r / r, 0.01%) + round_to(39.285 * r / 2, 0.01) - round_to(-0.125 * r / 2, 0.25)
          function twice(x) = (x + x) / 1.9
          doubled = {{string.Concat(Enumerable.Repeat("twice(", 14))}}r{{new string(')', 14)}}
          nested = {{string.Concat(Enumerable.Repeat("abs(", 90))}}r{{new string(')', 90)}}
          wide = mean({{string.Join(", ", Enumerable.Range(1, 300).Select(i => $"r * {i}"))}})
          early = year(1871-01-01) + r
        }
        decision d "=1+1 <script>" under m {
        }
        """;

    [Fact]
    public void Figures_are_formulas_of_named_inputs_and_keep_their_values()
    {
        using var workbook = Export("bk3_10_098");

        Assert.Empty(workbook.SchemaFaults);
        Assert.Equal("risk_free_rate+equity_beta*equity_risk_premium", workbook.FormulaOf("cost_of_equity"));
        Assert.Equal("SUMPRODUCT(peers_spread,peers_firm_value)/SUM(peers_firm_value)", workbook.FormulaOf("debt_premium"));
        Assert.Contains("bnetza_2009_mobile_wacc", workbook.FormulaOf("wacc"));
        Assert.Null(workbook.FormulaOf("risk_free_rate"));
        Assert.Equal(0.0788, (double)workbook["wacc"], 0.00005);
        Assert.Contains(workbook.Texts, text => text.EndsWith("As printed: the rule needs bund_yield", StringComparison.Ordinal));
        Assert.EndsWith(
            "Table 1, row 5.",
            (string)workbook[workbook.Names["cost_of_equity"].Replace("!B", "!E", StringComparison.Ordinal)]
        );
        Assert.All(workbook.Cells.Values.Where(cell => cell.CellFormula is not null), cell => Assert.NotNull(cell.CellValue));
    }

    [Fact]
    public void A_function_is_written_out_without_its_idle_defaults()
    {
        using var workbook = Export(Script("equity_beta = 0.8\ngearing = 40%\nasset_beta = unlever(equity_beta, gearing)"));

        Assert.Equal("equity_beta*(1-gearing)", workbook.FormulaOf("asset_beta"));
    }

    [Fact]
    public void An_input_says_which_print_would_swallow_a_change()
    {
        using var workbook = Export(
            Script(
                "input a: rate\ninput b: rate\ninput idle: rate\ntotal = a + b\nwacc = total + a",
                "given a = 1%\ngiven idle = 1%\npublished total = 5.0%"
            )
        );

        Assert.Contains("Given. A change does not move total, for which a print stands in", workbook.Texts);
        Assert.Contains("Given. No formula here reads it", workbook.Texts);
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes()
    {
        string[] paths = [Scratch.PathOf("a.xlsx"), Scratch.PathOf("b.xlsx")];
        Array.ForEach(paths, path => Call.Wacc("export", "bk3c_16_017", "-o", path).Exits(0));

        Assert.Equal(File.ReadAllBytes(paths[0]), File.ReadAllBytes(paths[1]));
        using var zip = System.IO.Compression.ZipFile.OpenRead(paths[0]);
        Assert.All(zip.Entries, part => Assert.Equal(1980, part.LastWriteTime.Year));
    }

    [Fact]
    public void Text_stays_text_and_names_and_formulas_are_within_what_Excel_takes()
    {
        using var workbook = Export(Scratch.Write("awkward.wacc", Awkward));

        Assert.Empty(workbook.SchemaFaults);
        Assert.Equal("=1+1 <script>", workbook["Summary!A1"]);
        Assert.Equal("=HYPERLINK(\"x\")", workbook[workbook.RowOf("t_name", 0)]);
        Assert.DoesNotContain(workbook.Formulas, formula =>
            formula.Contains("HYPERLINK") || formula.Contains("cmd|") || formula.Contains("1+1")
        );
        Assert.All(["_r", "_c", "_rc", "_r1c1", "_tax1", "_xfd1048576", "_database", "wacc2020", "größe"], name =>
            Assert.Contains(name, workbook.Names)
        );
        Assert.Equal(10.0, workbook["t_x"]);
        Assert.Equal(4.0, workbook[workbook.RowOf("t_x_2", 2)]);
        Assert.All(workbook.Formulas, formula =>
        {
            var depth = 0;
            Assert.InRange(formula.Length, 1, 8192);
            Assert.InRange(
                formula.Max(symbol =>
                    depth +=
                        symbol == '(' ? 1
                        : symbol == ')' ? -1
                        : 0
                ),
                0,
                64
            );
            Assert.DoesNotMatch("[^\"]{256}\"", string.Concat(Regex.Matches(formula, "\"[^\"]*\"")));
        });
    }

    [Fact]
    public void Names_that_differ_only_in_case_stay_apart()
    {
        using var workbook = Export(Script("spread = 1\nSpread = 2\nboth = spread - Spread"));

        Assert.Equal("spread-Spread_2", workbook.FormulaOf("both"));
    }

    [Fact]
    public void What_a_spreadsheet_cannot_express_is_a_marked_value()
    {
        using var workbook = Export(Script("a = 3\nerror = median_standard_error([1, 2, a])"));

        Assert.Matches(@"^IF\(check_1,Inputs!B\d+,NA\(\)\)$", workbook.FormulaOf("error"));
        Assert.Equal(Math.Sqrt(14.0 / 27), (double)workbook["error"], 1e-12);
        Assert.Contains("A value, not a formula: median_standard_error([1, 2, a])", workbook.Texts);
    }

    [Fact]
    public void A_decision_that_gives_no_wacc_is_exported_with_a_warning()
    {
        var call = Call.Wacc("export", Script("input a: rate\nb = 2%\nwacc = a + b"), "-o", Scratch.PathOf("x.xlsx")).Exits(0);
        using var workbook = new Spreadsheet(Scratch.PathOf("x.xlsx"));

        Assert.Contains("WACC0830", call.Error);
        Assert.Contains(workbook.Texts, text => text.Contains("has no wacc"));
        Assert.DoesNotContain("wacc", workbook.Names);
    }

    [Fact]
    public void Neither_a_script_nor_its_data_is_overwritten()
    {
        var data = Scratch.PathOf("peers.xlsx");
        File.WriteAllText(data, "firm,beta\nA,0.5\n");
        var script = Script("input peers: table\nb = mean(peers.beta)", "data peers = \"peers.xlsx\"");

        Assert.Contains("WACC0820", Call.Wacc("export", script, "-o", script).Exits(2).Error);
        Assert.Contains("WACC0821", Call.Wacc("export", script, "-o", data).Exits(2).Error);
        Assert.Equal("firm,beta\nA,0.5\n", File.ReadAllText(data));
        Assert.Contains("WACC0507", Call.Wacc("export", script, "-o", Scratch.PathOf("absent/x.xlsx")).Exits(2).Error);
    }

    [Fact]
    public void A_sheet_refuses_a_cell_beyond_its_edge()
    {
        var fault = Assert.Throws<Language.Diagnostics.DiagnosticException>(() =>
            new Reports.Workbooks.Grid.Sheet("Series").Put(1, 16_385, new(null))
        );

        Assert.Equal("WACC0822", fault.Diagnostics[0].Code);
    }

    private Spreadsheet Export(string target)
    {
        Call.Wacc("export", target, "-o", Scratch.PathOf("x.xlsx")).Exits(0);
        return new(Scratch.PathOf("x.xlsx"));
    }
}
