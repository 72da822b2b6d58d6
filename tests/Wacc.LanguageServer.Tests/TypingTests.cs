using System.Text.Json;

namespace Wacc.LanguageServer.Tests;

/// <summary>Help within one script, most of it half written.</summary>
public class TypingTests(Editor editor) : IClassFixture<Editor>
{
    private const string Rules = """
        methodology m {
          source yield: rate series
          input peers: table(ticker: text, gearing: rate)
          input premium: rate "The premium, see [this](x)"
          kept = peers
          fit = regress(yield, yield) over 1 year
          wacc = premium + 1%
            cite "Notice, point 7"
            round to 0.1%
        }

        """;

    [Fact]
    public async Task A_slip_is_underlined_as_it_is_typed_and_its_fix_clears_it()
    {
        const string text = "decision d {\r\n  note \"😀\"\r\n  x = if \"😀\" == \"ü\" then 4,07% else 1%\r\n}";
        await editor.Type("main.wacc", text);

        var diagnostic = Assert.Single(await editor.Shows("main.wacc", "WACC0106"));
        var fix = Assert.Single((await editor.AskAbout("codeAction", text)).Items());
        var mended = fix.GetProperty("edit").GetProperty("changes").GetProperty(editor.UriOf("main.wacc")).Applied(text);

        Assert.Contains("then «4,07»%", diagnostic.Marks(text), StringComparison.Ordinal);
        Assert.Equal(text.Replace("4,07", "4.07", StringComparison.Ordinal), mended);
        await editor.Type("main.wacc", mended);
        await editor.Shows("main.wacc");
    }

    [Theory]
    [InlineData("decision d {\n x = 1 +\n y = z\n", "WACC0109", "WACC0101", "WACC0201")]
    [InlineData("decision d {\n tax_rate = 95%\n}", "WACC0451")]
    [InlineData("decision d {\n source y: rate series\n data y = \"lost.csv\"\n}", "WACC0402")]
    public async Task Faults_of_every_stage_are_shown(string text, params string[] codes)
    {
        await editor.Type("main.wacc", text);

        Assert.Equal(codes.Length, (await editor.Shows("main.wacc", codes)).Count);
    }

    [Fact]
    public async Task Csharp_is_never_run()
    {
        var proof = editor.Save("proof.txt", "untouched");
        var text =
            $"csharp function f(x: number): number {{ System.IO.File.Delete(@\"{proof}\"); return x; }}\ndecision d {{\n  ‸y = f(1)\n}}";

        var hover = await editor.AskAt("hover", text);

        Assert.DoesNotContain("In `d`", hover.GetProperty("contents").Text("value"), StringComparison.Ordinal);
        Assert.All(await editor.Shows("main.wacc", "WACC0213", "WACC0259"), note =>
            Assert.Equal(3, note.GetProperty("severity").GetInt32())
        );
        Assert.True(File.Exists(proof));
    }

    [Theory]
    [InlineData("‸", "methodology", "given")]
    [InlineData("decision d under ‸", "m", "given")]
    [InlineData("decision d under ec‸ {\n}", "ec_2019", "bk3_10_098")]
    [InlineData("decision d under m ‸", "after", "m")]
    [InlineData("decision d under m {\n pub‸", "published", "mean")]
    [InlineData("methodology n {\n ‸\n}", "input", "published")]
    [InlineData("decision d under m {\n given ‸\n}", "premium", "mean")]
    [InlineData("decision d under m {\n data ‸\n}", "yield", "premium")]
    [InlineData("decision d under m {\n data yield = \"y.csv\" in ‸\n}", "percent", "sheet")]
    [InlineData("decision d under m {\n x = 2 * pre‸\n}", "premium", "given")]
    [InlineData("decision d under m {\n x = 2 *\n  ‸\n}", "unlever", "given")]
    [InlineData("decision d under m {\n x = mean(kept.‸\n}", "gearing", "premium")]
    [InlineData("decision d under m {\n x = fit.‸\n}", "r_squared", "premium")]
    [InlineData("decision d under m {\n x = regress(yield, yield).‸\n}", "r_squared", "premium")]
    [InlineData("decision d under m {\n x = bk3_10_098.‸\n}", "wacc", "mean")]
    [InlineData("decision d under m {\n x = unlever(1, 40%, ‸\n}", "debt_beta:", "weight:")]
    [InlineData("decision d under m {\n x = mean(yield) ‸\n}", "over", "premium")]
    [InlineData("decision d under m {\n x = mean(yield) over 5 ‸\n}", "years", "premium")]
    [InlineData("methodology n {\n input x: ‸\n}", "rate series", "mean")]
    [InlineData("standard s {\n require r: ‸\n}", "has_uplift", "premium")]
    [InlineData("methodology n {\n x = ‸\n}", "mean", "has_uplift")]
    [InlineData("function f(first, second: 2) = ‸", "second", "premium")]
    public async Task Completion_offers_what_fits_the_place(string text, string offered, string withheld)
    {
        var labels = (await editor.AskAt("completion", Rules + text)).Items().ConvertAll(item => item.Text("label"));

        Assert.Contains(offered, labels);
        Assert.DoesNotContain(withheld, labels);
    }

    [Theory]
    [InlineData("# a comment.‸")]
    [InlineData("decision d {\n note \"text.‸\"\n}")]
    [InlineData("decision d {\n x = 0.‸\n}")]
    public async Task Completion_is_silent_in_text_and_numbers(string text) =>
        Assert.Empty((await editor.AskAt("completion", text)).Items());

    [Theory]
    [InlineData("x = unlever(‸", "equity_beta")]
    [InlineData("x = unlever(max(1, 2), mean([1, 2]) ‸", "gearing: share")]
    [InlineData("x = unlever(1, 40%,\n tax: (1 + ‸", "tax: 0%")]
    [InlineData("x = quantile([1, 2], ‸)", "probability")]
    [InlineData("x = 1\n adjust blume(‸", "weight: 0.67")]
    public async Task Signature_help_marks_the_argument_that_is_being_typed(string lines, string expected)
    {
        var help = await editor.AskAt("signatureHelp", $"decision d {{\n {lines}\n}}");

        var signature = help.GetProperty("signatures")[0];
        var span = signature.GetProperty("parameters")[help.GetProperty("activeParameter").GetInt32()].GetProperty("label");
        Assert.Equal(expected, signature.Text("label")[span[0].GetInt32()..span[1].GetInt32()]);
    }

    [Theory]
    [InlineData(
        "given premium = 4.26%\n published wa‸cc = 5.3%",
        "wacc = premium + 1%\n  round to 0.1%",
        "Source: Notice, point 7",
        "**5.3%** · computed · published 5.3%: exact"
    )]
    [InlineData("published pre‸mium = 4.0%", @"see \[this\](x)", "**4.0%** · as-printed")]
    [InlineData("x = wa‸cc", "**missing** · needs premium")]
    [InlineData("given peers = table {\n ticker | gear‸ing\n \"A\" | 40%\n }", "- A: **40%** · given")]
    [InlineData("x = to_re‸al(5%, 2%)", "(1 + nominal) / (1 + inflation) - 1", "Fisher")]
    [InlineData("x = std‸ev([1, 2])", "stdev(values)", "n − 1")]
    [InlineData("gi‸ven premium = 1%", "An exact value")]
    public async Task Hover_gives_the_rule_the_citation_and_the_value(string lines, params string[] parts)
    {
        var hover = await editor.AskAt("hover", $"{Rules}decision d under m {{\n {lines}\n}}");

        Assert.All(parts, part => Assert.Contains(part, hover.GetProperty("contents").Text("value"), StringComparison.Ordinal));
    }

    [Fact]
    public async Task Hints_give_each_value_and_verdict()
    {
        const string expected = """
            methodology m«values of d» {
              input a: rate«= 2.0% as-printed»
              input t: table«= 2 rows as-printed»
              t.twice = t.v * 2
              b = a * 3«= 6%»
              c = a * 2«replaced»
              e = b + 1%
                cap 6.5%«= 6.5%»
              wacc = b + c«= 7%»
            }
            decision d«wacc = 7%» under m {
              given c = 1%
              published a = 2.0%«as-printed»
              published b = 6.1%«6% within-rounding»
              published e = 9%«6.5% differs»
              published t = table {
                k | v | twice
                1 | 1.0 | 2.0«1 exact, 1 as-printed»
                2 | 2.0 | 5.0«1 as-printed, twice 4 differs»
              }
            }
            """;
        var text = string.Concat(expected.Split('«', '»').Where((_, i) => i % 2 == 0));

        var hints = (await editor.AskAbout("inlayHint", text))
            .Items()
            .Select(hint => (At: Replies.Offset(text, hint.GetProperty("position")), Label: hint.Text("label")));

        Assert.Equal(
            expected,
            hints.OrderByDescending(hint => hint.At).Aggregate(text, (shown, hint) => shown.Insert(hint.At, $"«{hint.Label}»"))
        );
    }

    [Fact]
    public async Task A_value_follows_its_data_file()
    {
        const string text = "decision d {\n as of 2020-01-03\n source y: rate series\n data y = \"y.csv\"\n ‸x = latest(y)\n}";
        foreach (var yield in new[] { "2.5", "3.75" })
        {
            editor.Save("y.csv", $"date,yield\n2020-01-01,1\n2020-01-02,1\n2020-01-03,{yield}\n");

            Assert.Contains(
                $"**{yield}%**",
                (await editor.AskAt("hover", text)).GetProperty("contents").Text("value"),
                StringComparison.Ordinal
            );
        }
    }

    [Fact]
    public async Task The_outline_nests_statements_in_their_blocks()
    {
        var blocks = (await editor.AskAbout("documentSymbol", Rules + "decision d under m {\n given premium =")).Items();

        Assert.Equal(
            ["m: yield peers premium kept fit wacc", "d: premium"],
            blocks.Select(block =>
                $"{block.Text("name")}: {string.Join(' ', block.GetProperty("children").Items().Select(child => child.Text("name")))}"
            )
        );
    }

    [Theory]
    [InlineData("decision d{x=5.0%}", "decision d {\n  x = 5.0%\n}\n")]
    [InlineData("decision d{x=", "decision d{x=")]
    public async Task Formatting_changes_only_a_script_that_parses(string text, string expected) =>
        Assert.Equal(expected, (await editor.AskAbout("formatting", text)).Applied(text));

    [Fact]
    public async Task Every_request_is_answered_wherever_typing_stops()
    {
        var sample = File.ReadAllText(Repository.File("tests/Wacc.Language.Tests/Samples/forms.wacc"));
        var step = Environment.GetEnvironmentVariable("WACC_FUZZ_ROUNDS") is null ? 41 : 1;
        for (var end = 0; end < sample.Length; end += step)
        {
            foreach (var method in new[] { "completion", "signatureHelp", "hover", "definition" })
            {
                await editor.AskAt(method, sample[..end] + "‸");
                await editor.AskAt(method, sample.Remove(end, 1).Insert(end, "‸"));
            }

            Assert.Equal(JsonValueKind.Array, (await editor.AskAbout("documentSymbol", sample[..end])).ValueKind);
            Assert.Equal(JsonValueKind.Array, (await editor.AskAbout("inlayHint", sample.Remove(end, 1))).ValueKind);
        }
    }
}
