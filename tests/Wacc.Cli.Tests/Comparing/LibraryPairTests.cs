using System.Text.RegularExpressions;
using Wacc.Engine.Comparison;
using Wacc.Engine.Conformance;
using Wacc.Engine.Loading;
using Wacc.Language;
using Wacc.Language.Binding;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli.Tests.Comparing;

/// <summary>What must hold for every script of the library, and for every pair of them.</summary>
public sealed partial class LibraryPairTests
{
    private readonly Workspace workspace = new();

    public static TheoryData<string> Methods => ["bnetza_2010", "opta_2012", "ec_2019", "brattle_2016", "cnmc_2014", "agcom"];

    [Theory]
    [InlineData("diff bnetza_2010 opta_2012")]
    [InlineData("diff bk3_10_098 opta_2010")]
    [InlineData("diff bk3_11_003 bk3c_16_017 --format markdown")]
    [InlineData("diff opta_2010 opta_2011 --format csv")]
    [InlineData("diff agcom cnmc_2014 ec_2019")]
    [InlineData("check bnetza_2010 --against ec_notice_2019")]
    [InlineData("check ec_2019 --against brattle_recommendations_2016")]
    public Task The_main_comparisons_read_as_they_did(string command)
    {
        var call = Call.Wacc(command.Split(' '));

        // Line numbers and last digits move with edits and machines that change nothing here.
        var text = Volatile().Replace(call.Output + call.Error, "");
        return Snapshot.Matches(
            $"$ wacc {command}\n{text}exit {call.ExitCode}\n",
            Repository.File("tests/Wacc.Cli.Tests/Comparing/Snapshots"),
            string.Join('-', command.Split(' ').Where(word => word[0] != '-'))
        );
    }

    [Fact]
    public void Nothing_differs_from_itself() => Assert.All(Plans(), plan => Assert.True(Compare(plan, plan).IsEmpty, plan.Name));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_pair_mirrors_sums_and_fits_the_page(bool decisions)
    {
        var plans = Plans().FindAll(plan => plan.IsDecision == decisions);
        Assert.All(plans.SelectMany((left, i) => plans.Skip(i + 1).Select(right => (left, right))), pair =>
        {
            var (there, back) = (Compare(pair.left, pair.right), Compare(pair.right, pair.left));
            Assert.Empty(there.Errors);
            Assert.Equal(
                there.Rules.Differences.Select(line => (line.Name, line.Facet, line.Left.Text, line.Right.Text)).Order(),
                back.Rules.Differences.Select(line => (line.Name, line.Facet, line.Right.Text, line.Left.Text)).Order()
            );
            Assert.DoesNotContain(there.Rules.Differences, line => line.Left.Text == line.Right.Text);
            Assert.Null(Array.Find(new DiffView(there).Render(Format.Text).Split('\n'), line => line.Length > PlainText.Width));
            Assert.Equal(there.Bridge?.On, back.Bridge?.On);
            if (there.Bridge is { } bridge)
            {
                Assert.Equal(bridge.Right - bridge.Left, bridge.Parts.Sum(part => part.Value), 1e-13);
                Assert.Equal(bridge.Parts.Select(part => part.Name), back.Bridge!.Parts.Select(part => part.Name));
                Assert.All(bridge.Parts.Zip(back.Bridge.Parts), parts => Assert.Equal(parts.First.Value, -parts.Second.Value, 1e-13));
            }
        });
    }

    [Fact]
    public void Every_script_can_be_judged_by_every_standard()
    {
        var standards = workspace
            .Bundled.Blocks.Where(block => block.Kind == BlockKind.Standard)
            .Select(block => Binder.BindStandard(workspace.Bundled, block))
            .ToList();

        Assert.Empty(standards.SelectMany(standard => standard.Diagnostics));
        Assert.All(standards.SelectMany(standard => Plans().SelectMany(plan => Assessment.Of(plan, standard).Rulings)), ruling =>
        {
            Assert.NotEmpty(ruling.Evidence);
            Assert.NotEmpty(ruling.Cite);
            Assert.True(ruling.Status != Status.Broken || ruling.Location is not null, ruling.Found);
        });
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Renaming_every_helper_source_and_column_changes_nothing(string name)
    {
        var plan = workspace.Bundled.Bind(Library.FindBlock(name)!);

        // A name that is also a word of the language or an argument cannot be renamed by a plain search.
        var names = plan
            .Figures.SelectMany(figure => figure.Name.Split('.'))
            .Where(word => StandardName.Find(word) is null && Builtins.Find(word) is null && word != "source")
            .ToHashSet();
        var renamed = Token()
            .Replace(plan.Syntax.Location.Source.Text, token => names.Contains(token.Value) ? "z_" + token.Value : token.Value);
        var comparison = new RuleComparison(plan, Compile(renamed, name)!);

        Assert.Empty(comparison.Differences.Select(line => $"{line.Name} {line.Left.Text}"));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void No_changed_number_or_operator_of_a_rule_is_missed(string name)
    {
        var plan = workspace.Bundled.Bind(Library.FindBlock(name)!);
        var (text, tried) = (plan.Syntax.Location.Source.Text, 0);
        var rules = plan
            .Syntax.Members.OfType<RuleSyntax>()
            .SelectMany(rule => rule.Steps.Where(step => step.ChangesValue).Select(step => step.Location).Append(rule.Value.Location))
            .ToList();
        foreach (
            var token in Token().Matches(text).Where(token => rules.Exists(rule => rule.Start <= token.Index && token.Index < rule.End))
        )
        {
            var other = token.Value switch
            {
                "+" => "-",
                "-" => "+",
                "*" => "/",
                "/" => "*",
                "mean" => "median",
                "daily" or "weekly" => "monthly",
                [>= '0' and <= '9', ..] => "1" + token.Value,
                _ => null,
            };
            if (other is not null && Compile(text.Remove(token.Index, token.Length).Insert(token.Index, other), name) is { } mutant)
            {
                var lines = new RuleComparison(plan, mutant).Differences;
                Assert.True(
                    lines.Count == 1,
                    $"Line {new Location(plan.Syntax.Location.Source, token.Index, token.Index).Line}, {token.Value}: {string.Join("; ", lines.Select(line => $"{line.Name} {line.Facet} {line.Right.Text}"))}"
                );
                tried++;
            }
        }

        Assert.InRange(tried, 10, 200);
    }

    [GeneratedRegex(@"""[^""\n]*""|#.*|\d{4}-\d\d-\d\d|[a-z_]\w*|\d[\d.]*|[-+*/]")]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=\.wacc):\d+(, \d+)*|(?<=\.\d{10})\d+")]
    private static partial Regex Volatile();

    private Plan? Compile(string text, string name)
    {
        var compilation = new Compilation(new(text, "copy.wacc"), workspace);
        var plan = compilation.Bind(compilation.Find(name)!);
        return compilation.Scripts.Diagnostics.Concat(plan.Diagnostics).Any(d => d.IsError) ? null : plan;
    }

    private List<Plan> Plans() =>
        [.. workspace.Bundled.Blocks.Where(block => block.Kind != BlockKind.Standard).Select(block => workspace.Bundled.Bind(block))];

    private Difference Compare(Plan left, Plan right) => Difference.Of(left, right, workspace.Evaluate);
}
