using Wacc.Engine.Loading;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Engine.Authoring;

/// <summary>The text of a new script: a methodology, and one decision that runs at once.</summary>
internal static class Starter
{
    private static readonly DateOnly DefaultDate = new(2025, 12, 31);

    /// <param name="from">A bundled methodology or decision to build on.</param>
    /// <exception cref="DiagnosticException">There is no such thing, or the name is unfit.</exception>
    public static string Write(string fileName, string? from)
    {
        var name = string.Concat(fileName.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : '_'));
        name = name is [var first, ..] && char.IsAsciiLetter(first) ? name : $"method_{name}";
        if (!fileName.Any(char.IsLetterOrDigit) || SyntaxTree.Parse(new($"methodology {name} {{\n}}\n", name)).Diagnostics.Count > 0)
        {
            throw new DiagnosticException(Messages.BadFlag("wacc new", fileName, "a name such as my_method"));
        }

        if (from is null)
        {
            return FromScratch(name);
        }

        var workspace = new Workspace();
        var target = Target.Find(workspace, from);
        var plan = target.File is null
            ? target.DecisionOrMethodology()
            : throw new DiagnosticException(Messages.BadFlag("--from", from, "a bundled name"));
        return Extending(Library.FindBlock(name) is null ? name : $"my_{name}", plan, target, workspace);
    }

    private static string FromScratch(string name) =>
        $$"""
            # A methodology holds the rules. A decision applies them at a date, with that date's figures.
            # The figures here are made up: replace them with yours.

            methodology {{name}} "My method" {
              basis nominal pre_tax

              # A source is a series from a file. An input is a figure that each decision supplies.
              source bond_yield: rate series "Ten-year government bond yield"
              input equity_risk_premium: rate
              input asset_beta: number
              input gearing: rate
              input debt_premium: rate
              input tax_rate: rate

              # A rule's steps follow it, one to a line: uplift, adjust, cap, floor, smooth, round, cite.
              risk_free_rate = mean(bond_yield) over 5 years monthly
                cite "Where the rule is laid down"
              equity_beta = relever(asset_beta, gearing)
              cost_of_equity = risk_free_rate + equity_beta * equity_risk_premium
              cost_of_debt = risk_free_rate + debt_premium
              nominal_pre_tax_wacc = (1 - gearing) * cost_of_equity / (1 - tax_rate) + gearing * cost_of_debt
              wacc = nominal_pre_tax_wacc
            }

            decision {{name}}_2025 "My decision" under {{name}} {
              as of 2025-12-31

              # `given` is exact.
              given equity_risk_premium = 5.5%
              given asset_beta = 0.48
              given gearing = 40%
              given debt_premium = 1.2%
              given tax_rate = 25%

              # `published` is a printed figure. This one stands in until its source is bound:
              # data bond_yield = "yields.csv"
              published risk_free_rate = 2.50%

              # This one can be computed, so `wacc test` checks it.
              published wacc = 7.00%
            }

            """;

    private static string Extending(string name, Plan plan, Target target, Workspace workspace)
    {
        var (parent, date) = (plan.Methodology!.Name.Text, plan.AsOf ?? DefaultDate);
        var placeholders = new Placeholders(new(plan, new(null)) { AsOf = date });
        var model =
            plan.IsDecision ? plan
            : placeholders.Suffice && !placeholders.Earlier.Any() ? null
            : LatestComplete(plan.Syntax, target, workspace);
        placeholders = model is null ? placeholders : new(workspace.Evaluate(model));
        var earlier = placeholders.Earlier.ToList();
        var links = (model is null ? "" : $" extends {model.Name}") + $" under {name}" + (earlier.Count == 0 ? "" : $" after {name}_before");
        string[] lines =
        [
            $"# Builds on {parent}. `wacc show {parent}` prints its rules.",
            "",
            $"methodology {name} \"My method\" extends {parent} {{",
            "  # A rule here replaces the one of the same name, as in:",
            "  # equity_risk_premium = 5.5%",
            "}",
            "",
            .. DecisionBefore(name, date.AddYears(-1), earlier),
            $"decision {name}_decision \"My decision\"{links} {{",
            model is null
                ? $"  as of {date:O}"
                : $"  # It has the date and the figures of {model.Name}. A line here replaces one of those.",
            .. Section(
                "These figures are made up. Replace each with yours, or remove it to have its rule computed.",
                placeholders.Figures.Select(figure => $"  given {figure.Key.Name} = {figure.Value}")
            ),
            .. Section(
                "To compute the rules from files, bind their sources:",
                plan.Figures.Where(figure => figure.Role == Role.Source).Select(source => $"  # data {source.Name} = \"{source.Name}.csv\"")
            ),
            "}",
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string[] DecisionBefore(string name, DateOnly date, List<string> figures) =>
        figures.Count == 0
            ? []
            :
            [
                "# The method smooths, so it needs a decision before yours. Its figures are made up.",
                $"decision {name}_before under {name} {{",
                $"  as of {date:O}",
                .. figures.Select(figure => $"  given {figure}"),
                "}",
                "",
            ];

    private static string[] Section(string comment, IEnumerable<string> lines) => lines.Any() ? ["", $"  # {comment}", .. lines] : [];

    private static Plan? LatestComplete(BlockSyntax methodology, Target target, Workspace workspace) =>
        target
            .DecisionsUnder(methodology)
            .Select(block => target.Compilation.Bind(block))
            .OrderBy(decision => decision.AsOf)
            .LastOrDefault(decision => new Placeholders(workspace.Evaluate(decision)) is { Suffice: true, Figures.Count: 0 });
}
