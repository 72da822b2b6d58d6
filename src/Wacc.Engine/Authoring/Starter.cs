using Wacc.Engine.Loading;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Engine.Authoring;

/// <summary>The text of a new script: a methodology, and one decision that runs at once.</summary>
internal static class Starter
{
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
            ? target.Bind(target.One(BlockKind.Decision, BlockKind.Methodology))
            : throw new DiagnosticException(Messages.BadFlag("--from", from, "a bundled name"));
        return Extending(Library.FindBlock(name) is null ? name : $"my_{name}", plan, workspace);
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

    private static string Extending(string name, Plan plan, Workspace workspace)
    {
        var parent = plan.Methodology!.Name.Text;
        var placeholders = new Placeholders(new(plan, new(null)) { AsOf = plan.AsOf ?? new(2025, 12, 31) });
        var model =
            plan.IsDecision ? plan
            : placeholders.Suffice && !placeholders.Earlier.Any() ? null
            : LatestComplete(workspace, plan.Syntax);
        placeholders = model is null ? placeholders : new(workspace.Evaluate(model));
        var lines = placeholders.Figures.Select(figure => $"  given {figure.Key.Name} = {figure.Value}\n");
        var sources = plan
            .Figures.Where(figure => figure.Role == Role.Source)
            .Select(source => $"  # data {source.Name} = \"{source.Name}.csv\"\n");
        var earlier = string.Concat(placeholders.Earlier.Select(line => $"  given {line}\n"));
        var before =
            earlier == ""
                ? ""
                : $"# The method smooths, so it needs a decision before yours. Its figures are made up.\ndecision {name}_before under {name} {{\n  as of {(plan.AsOf ?? new(2025, 12, 31)).AddYears(-1):O}\n{earlier}}}\n\n";
        return $$"""
                # Builds on {{parent}}. `wacc show {{parent}}` prints its rules.

                methodology {{name}} "My method" extends {{parent}} {
                  # A rule here replaces the one of the same name, as in:
                  # equity_risk_premium = 5.5%
                }

                {{before}}decision {{name}}_decision "My decision"{{(model is null ? "" : $" extends {model.Name}")}} under {{name}}{{(
                    earlier == "" ? "" : $" after {name}_before"
                )}} {

                """
            + (
                model is null
                    ? "  as of 2025-12-31\n"
                    : $"  # It has the date and the figures of {model.Name}. A line here replaces one of those.\n"
            )
            + (
                lines.Any()
                    ? "\n  # These figures are made up. Replace each with yours, or remove it to have its rule computed.\n"
                        + string.Concat(lines)
                    : ""
            )
            + (sources.Any() ? "\n  # To compute the rules from files, bind their sources:\n" + string.Concat(sources) : "")
            + "}\n";
    }

    private static Plan? LatestComplete(Workspace workspace, BlockSyntax methodology) =>
        workspace
            .Bundled.Blocks.Where(block =>
                block.Kind == BlockKind.Decision && ReferenceEquals(workspace.Bundled.ScopeOf(block).Methodology, methodology)
            )
            .Select(block => workspace.Bundled.Bind(block))
            .OrderBy(decision => decision.AsOf)
            .LastOrDefault(decision => new Placeholders(workspace.Evaluate(decision)) is { Suffice: true, Figures.Count: 0 });
}
