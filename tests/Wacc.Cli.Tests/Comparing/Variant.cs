using System.Text.Json;

namespace Wacc.Cli.Tests.Comparing;

/// <summary>A synthetic methodology and decision that no bundled script resembles by name, and copies of it with edits.</summary>
internal static class Variant
{
    public const string Script = """
        methodology m {
          basis real pre_tax
          source yields: rate series "Ten-year bond"
          source swaps: rate series "Ten-year swap"
          source prices: price panel
          source index: price series
          input firms: table(ticker: text, size: number, gearing: rate, spread: rate)
          input equity_risk_premium: rate
          input tax_rate: rate
          input inflation: rate
          input issuing: rate
          input hedging: rate

          function deflate(rate) = (1 + rate) / (1 + inflation) - 1

          average_yield = mean(yields) over 5 years weekly
          swap_check = latest(swaps)
          risk_free_rate = average_yield
            cite "Section 1"
          peers = firms
            screen large: firms.size > 10
          peers.raw = beta(prices[peers.ticker], index) over 2 years daily
          peers.unlevered = unlever(peers.raw, peers.gearing, debt_beta: 0.1)
          asset_beta = median(peers.unlevered)
          gearing = weighted_mean(peers.gearing, peers.size)
            cap 55%
          equity_beta = relever(asset_beta, gearing, debt_beta: 0.1)
          cost_of_equity = risk_free_rate + equity_beta * equity_risk_premium
          debt_premium = mean(peers.spread) + issuing - hedging
            uplift liquidity by 1%
            floor 0.5%
          cost_of_debt = risk_free_rate + debt_premium
          nominal_pre_tax_wacc = (1 - gearing) * cost_of_equity / (1 - tax_rate) + gearing * cost_of_debt
          real_pre_tax_wacc = deflate(nominal_pre_tax_wacc)
          wacc = real_pre_tax_wacc
        }
        """;

    public const string Decision = """

        decision d under m {
          as of 2020-12-31
          published average_yield = 2.00%
          published asset_beta = 0.50
          given equity_risk_premium = 5%
          given tax_rate = 25%
          given inflation = 2%
          given issuing = 0.2%
          given hedging = 0.1%
          given firms = table {
            ticker | size | gearing | spread
            "A"    | 30   | 40%     | 1%
            "B"    | 20   | 50%     | 2%
            "C"    | 5    | 90%     | 6%
          }
        }
        """;

    /// <param name="edits">As in <c>old => new ;; old => new</c>. Each must apply.</param>
    public static string Edit(string script, string edits) =>
        edits
            .Split(" ;; ", StringSplitOptions.RemoveEmptyEntries)
            .Select(edit => edit.Split(" => "))
            .Aggregate(script, (text, edit) =>
            {
                Assert.Contains(edit[0], text, StringComparison.Ordinal);
                return text.Replace(edit[0], edit[1], StringComparison.Ordinal);
            });

    public static Call Diff(string left, string right, params string[] flags)
    {
        using var scratch = new Scratch();
        return Call.Wacc(["diff", scratch.Write("left.wacc", left), scratch.Write("right.wacc", right), .. flags]);
    }

    public static JsonElement DiffJson(string left, string right, params string[] flags) =>
        Diff(left, right, ["--format", "json", .. flags]).Exits(0).Json;
}
