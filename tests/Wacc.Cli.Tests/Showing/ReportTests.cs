using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Wacc.Engine.Loading;
using Wacc.Language.Plans;

namespace Wacc.Cli.Tests.Showing;

public sealed class ReportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_bundled_decision_has_its_headline_verdicts_rules_and_charts()
    {
        var page = Report("a.html", "bk3_10_098");
        var text = Text(page);

        // Stehle (2016), Tables 1, 2 and 5.
        Assert.Contains("WACC (real, pre-tax) 7.88% Published: 7.88% exact", text);
        Assert.Contains("Real pre-tax WACC 6.93% 6.9307% 6.92% within-rounding", text);
        Assert.Contains("Risk-free rate 4.07% 4.07% as-printed", text);
        Assert.Contains("bnetza_2009_mobile 2009-01-20 5.87% 8.29% computed", text);
        Assert.Contains("weighted mean 1.70%", text);
        Assert.Contains("No data file was read.", text);
        Assert.Superset(
            new HashSet<string> { "What moves WACC most", "WACC, from decision to decision", "Peers: spread" },
            Charts(page).Keys.ToHashSet()
        );
    }

    [Fact]
    public void Every_bundled_decision_gives_a_page_with_each_of_its_rules_and_citations()
    {
        var library = new Workspace().Bundled;
        foreach (var plan in library.Blocks.Where(block => block.Keyword == "decision").Select(block => library.Bind(block)))
        {
            var call = Call.Wacc("report", plan.Name, "-o", scratch.PathOf("a.html"));
            call.Exits(call.Error.Contains("WACC0405", StringComparison.Ordinal) ? 2 : 0);
            var text = Text(File.ReadAllText(scratch.PathOf("a.html")));

            Assert.DoesNotContain("cannot be drawn", text);
            Assert.All(
                plan.Figures.Where(figure => figure is { Role: Role.Rule, Definition: not CellNode })
                    .SelectMany(figure => figure.Citations.Append($" {figure.Name} ")),
                words => Assert.Contains(words, text)
            );
        }
    }

    [Fact]
    public void A_run_from_files_shows_its_screens_its_data_and_a_scatter_for_each_beta()
    {
        var page = Report("a.html", Samples.Market(scratch));
        var text = Text(page);

        Assert.Contains("low_debt candidates.gearing < 65% 6 P5", text);
        Assert.Contains("Shaded: 2020-01-01 to 2020-12-31, mean 2.75%.", text);
        Assert.Contains("23 monthly returns, 2019-01-31 to 2020-12-31. The line's slope is the raw beta, 0.700.", text);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch.PathOf("prices.csv")))), text);
        Assert.Equal(5, Charts(page).Keys.Count(title => title.StartsWith("Returns of", StringComparison.Ordinal)));
        Assert.Equal(
            23,
            Charts(page)["Returns of prices[\"P2\"] on market"].Descendants().Count(element => element.Name.LocalName == "ellipse")
        );
    }

    [Fact]
    public void The_shading_covers_the_window_and_the_line_stops_at_the_decisions_date()
    {
        var script = Samples.Market(scratch);
        File.AppendAllText(scratch.PathOf("yields.csv"), "2021-01-31,9\n2021-02-28,9\n");
        var chart = Charts(Report("a.html", script))["Ten-year yield (bond_yield)"];

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        var shade = chart
            .Descendants()
            .Single(element =>
                element.Name.LocalName == "rect" && element.Attribute("style")?.Value.Contains("opacity", StringComparison.Ordinal) == true
            );
        var (left, width) = (Number(shade.Attribute("x")!.Value), Number(shade.Attribute("width")!.Value));
        var places = chart
            .Descendants()
            .Attributes("points")
            .MaxBy(points => points.Value.Length)!
            .Value.Split(' ')
            .Select(point => Number(point.Split(',')[0]))
            .ToList();
        Assert.Equal((23, 11), (places.Count, places.Count(x => x > left + 1 && x < left + width + 1)));
    }

    [Fact]
    public void A_pair_has_the_rule_comparison_and_a_waterfall_with_the_parts_that_diff_gives()
    {
        var page = Report("a.html", "bk3_10_098", "bk3c_16_017");
        var gap = Call.Wacc("diff", "bk3_10_098", "bk3c_16_017", "--format", "json").Json.GetProperty("gap");

        var labels = Charts(page)["WACC, from A: bk3_10_098 to B: bk3c_16_017"].Descendants().Select(element => element.Value).ToList();
        Assert.Superset(new HashSet<string> { "7.88%", "5.63%" }, labels.ToHashSet());
        Assert.All(
            gap.Items("parts")
                .Select(part => part.Number("value") * 1e4)
                .Where(part => Math.Abs(part) > 1),
            part => Assert.Contains(part.ToString("+0.0 bp;-0.0 bp", CultureInfo.InvariantCulture), labels)
        );
        Assert.Contains("The rules, where they differ", Text(page));
    }

    [Fact]
    public void Two_methodologies_are_compared_without_a_gap()
    {
        var text = Text(Report("a.html", "bnetza_2010", "ec_2019"));

        Assert.Contains("The rules, where they differ", text);
        Assert.DoesNotContain("The gap", text);
    }

    [Fact]
    public void A_page_says_what_the_call_changed_and_what_was_warned_of()
    {
        var text = Text(Report("a.html", "bk3_10_098", "--set", "inflation=2%", "--as-of", "2011-06-30"));

        Assert.Contains("Changed for this report: --set inflation=2% --as-of 2011-06-30", text);
        Assert.Contains("(WACC0450)", text);
    }

    [Fact]
    public void The_same_input_gives_the_same_page_in_any_locale()
    {
        var script = Samples.Market(scratch);
        var (first, culture) = (Report("a.html", script), (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "\u2212");
        CultureInfo.CurrentCulture = culture;

        Assert.Equal(first, Report("b.html", script));
        Assert.DoesNotMatch("(src|href)=\"[^#]|url\\([^#]|@import", first);
    }

    [Fact]
    public void Text_stays_text_in_the_page_and_its_charts()
    {
        var page = Report("a.html", Samples.HostileScript(scratch));

        Assert.Contains("<h1>=1+1 &lt;script&gt;alert(1)&lt;/script&gt; &lt;/svg&gt; &amp;amp; ", page);
        Assert.DoesNotMatch("<script|[\u001b\u202E]", page);
        Assert.Contains(Charts(page)["Peers: spread"].Descendants(), element =>
            element.Value.StartsWith("=1+1 <script>alert(1)", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_failed_call_leaves_every_file_as_it_was()
    {
        var (script, old) = (Samples.Market(scratch), scratch.Write("old.html", "old"));
        var text = File.ReadAllText(script);

        Assert.Contains("is no .html file", Call.Wacc("report", script, "-o", script).Exits(2).Error);
        Assert.Contains("its folder does not exist", Call.Wacc("report", script, "-o", scratch.PathOf("none/a.html")).Exits(2).Error);
        Call.Wacc("report", script, "--as-of", "2025-01-01", "-o", old).Exits(2);
        Assert.Equal((text, "old"), (File.ReadAllText(script), File.ReadAllText(old)));
    }

    [Fact]
    public void Many_peers_and_long_chains_give_a_page_that_says_what_it_leaves_undrawn()
    {
        Assert.Contains("The first 30 of 125 regressions are drawn.", Report("a.html", Samples.Market(scratch, peers: 150)));
        Assert.Equal(5002, Regex.Count(Report("b.html", scratch.Write("chain.wacc", Samples.Chain(5000))), "<article"));
    }

    [Theory]
    [InlineData("history", "--from 2020-08-31 --every month --on risk_free_rate", "risk_free_rate")]
    [InlineData("sweep", "--vary equity_risk_premium=4%..6%:1% --vary gearing=30%..50%:10%", "gearing = 40%")]
    [InlineData("sweep", "--vary equity_risk_premium=4%..6%:1% --on wacc --on equity_beta", "equity_beta (right)")]
    [InlineData("sweep", "--by 20%", "20% higher")]
    [InlineData("simulate", "--draws 2000", "2000 draws with seed 1.")]
    public void What_if_commands_write_their_chart_and_still_their_table(string command, string flags, string label)
    {
        string[] call =
        [
            command,
            Samples.Market(scratch, decision: "uncertain equity_risk_premium ~ uniform(4%, 6%)"),
            .. flags.Split(' '),
        ];

        Assert.Equal(Call.Wacc(call).Exits(0).Output, Call.Wacc([.. call, "--chart", scratch.PathOf("c.svg")]).Exits(0).Output);
        Assert.Contains(
            label,
            XDocument.Load(scratch.PathOf("c.svg")).Descendants(XName.Get("text", "http://www.w3.org/2000/svg")).Select(text => text.Value)
        );
    }

    [Fact]
    public void A_chart_of_its_own_names_the_flags_that_shaped_it()
    {
        Call.Wacc("sweep", "bk3_10_098", "--set", "inflation=2%", "--chart", scratch.PathOf("c.svg")).Exits(0);

        Assert.Contains("Changed by --set inflation=2%.", File.ReadAllText(scratch.PathOf("c.svg")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_title_stays_text_in_a_chart_of_its_own()
    {
        Call.Wacc("history", Samples.HostileScript(scratch), "--from", "2018-12-31", "--chart", scratch.PathOf("c.svg")).Exits(0);

        var elements = XDocument.Load(scratch.PathOf("c.svg")).Descendants().ToList();
        Assert.DoesNotContain(elements, element => element.Name.LocalName == "script");
        Assert.Contains(elements, element =>
            element.Name.LocalName == "text" && element.Value.StartsWith("d: =1+1 <script>alert(1)</script>", StringComparison.Ordinal)
        );
    }

    [FactNeeding("chromium", Needs.Shared)]
    public async Task Chromium_shows_pages_whole_on_a_desk_and_a_phone_and_prints_them_on_A4()
    {
        Report("bundled.html", "bk3_10_098");
        Report("real.html", Samples.RealData(scratch));
        Report("pair.html", "bk3_10_098", "opta_2010");
        var hostile = Report("hostile.html", Samples.HostileScript(scratch));
        scratch.Write("spoilt.html", hostile.Replace("viewBox=\"0 0", "viewBox=\"60 0", StringComparison.Ordinal));
        var browser = new Browser(scratch);

        var faults = await browser.Inspect("bundled.html", "real.html", "pair.html", "hostile.html", "spoilt.html");
        Assert.Contains("spoilt.html at 375 cuts off", faults);
        Assert.Equal(["inspected"], faults.Split('\n').Where(fault => !fault.StartsWith("spoilt", StringComparison.Ordinal)));
        var sheets = await browser.Print("bundled.html");
        Assert.InRange(sheets.Count, 4, 12);
        Assert.All(sheets, sheet => Assert.Equal((210, 297), sheet));
    }

    private static string Text(string page) =>
        Regex.Replace(
            WebUtility.HtmlDecode(Regex.Replace(page.Replace("<wbr>", "", StringComparison.Ordinal), "<[^>]*>", " ")),
            @"\s+",
            " "
        );

    /// <summary>By title, and the wide one where there are two.</summary>
    private static Dictionary<string, XElement> Charts(string page) =>
        Regex
            .Matches(page, "<svg.*?</svg>")
            .Select(svg => XElement.Parse(svg.Value))
            .DistinctBy(svg => svg.Elements().First().Value)
            .ToDictionary(svg => svg.Elements().First().Value);

    private string Report(string name, params string[] arguments)
    {
        Call.Wacc(["report", .. arguments, "-o", scratch.PathOf(name)]).Exits(0);
        return File.ReadAllText(scratch.PathOf(name));
    }
}
