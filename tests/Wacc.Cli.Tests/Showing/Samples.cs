using System.Globalization;

namespace Wacc.Cli.Tests.Showing;

/// <summary>Scripts for the tests of <c>explain</c> and <c>report</c>. All data that they write are synthetic.</summary>
internal static class Samples
{
    /// <summary>Text that is a formula in a spreadsheet, and markup in HTML, SVG, Markdown, OxyPlot and a terminal.</summary>
    public const string Hostile = "=1+1 <script>alert(1)</script> </svg> &amp; [a](b) *c* x_{1} {0} \u001b[31m \u202E";

    /// <summary>
    /// Two years of month ends. The yield rises from 1.0% by 0.1 a month, and lacks June 2020. The market gains 2% and loses 1% by turns;
    /// peer <c>Pn</c>'s return is the market's times 0.5 + n / 10, which is so its beta. Its gearing is 20% + 10% × (n mod 6), and betas repeat after ten.
    /// </summary>
    public static string Market(Scratch scratch, int peers = 6, string decision = "")
    {
        var months = Enumerable.Range(0, 24).Select(month => new DateOnly(2019, 2, 1).AddMonths(month).AddDays(-1)).ToList();
        string Price(int month, double beta) =>
            Enumerable
                .Range(1, month)
                .Aggregate(100.0, (price, i) => price * (1 + (beta * (i % 2 == 0 ? -0.01 : 0.02))))
                .ToString("R", CultureInfo.InvariantCulture);
        void Write(string name, string heading, Func<int, string> cells) =>
            scratch.Write(name, $"date,{heading}\n" + string.Concat(months.Select((date, month) => $"{date:O},{cells(month)}\n")));
        var keys = Enumerable.Range(0, peers).ToList();
        Write("yields.csv", "yield", month => month == 17 ? "" : FormattableString.Invariant($"{1 + (month / 10m)}"));
        Write("market.csv", "close", month => Price(month, 1));
        Write("prices.csv", string.Join(',', keys.Select(n => $"P{n}")), month =>
            string.Join(',', keys.Select(n => Price(month, 0.5 + (n % 10 / 10.0))))
        );
        scratch.Write("peers.csv", "ticker,gearing\n" + string.Concat(keys.Select(n => $"P{n},{20 + (10 * (n % 6))}%\n")));
        return scratch.Write(
            "market.wacc",
            $$"""
            methodology m "A synthetic market" {
              basis nominal vanilla
              source bond_yield: rate series "Ten-year yield"
              source prices: price panel
              source market: price series
              input candidates: table(ticker: text, gearing: rate)
              input equity_risk_premium: rate
              peers = candidates
                screen low_debt: candidates.gearing < 65%
              risk_free_rate = mean(bond_yield) over 1 year
                uplift easing by 40 bp
                cap 3%
                cite "Section 3.1"
              peers.equity_beta = beta(prices[peers.ticker], market) over 2 years
              peers.asset_beta = unlever(peers.equity_beta, peers.gearing)
              asset_beta = median(peers.asset_beta)
              gearing = mean(peers.gearing)
              equity_beta = relever(asset_beta, gearing)
              cost_of_equity = risk_free_rate + equity_beta * equity_risk_premium
              wacc = (1 - gearing) * cost_of_equity + gearing * (risk_free_rate + 1%)
            }
            decision d "Synthetic decision" under m {
              as of 2020-12-31
              data bond_yield = "yields.csv" in percent
              data prices = "prices.csv"
              data market = "market.csv"
              data candidates = "peers.csv"
              published equity_risk_premium = 5.0%
              {{decision}}
            }
            """
        );
    }

    /// <summary>Deutsche Telekom's beta and the German yield in 2010, whose values and counts are in expected.tsv.</summary>
    public static string RealData(Scratch scratch) =>
        scratch.Write(
            "real.wacc",
            $$"""
            methodology m {
              source bond_yield: rate series
              source share: price series
              source market: price series
              risk_free_rate = mean(bond_yield) over 10 years
              equity_beta = beta(share, market) over 5 years daily
              wacc = risk_free_rate + equity_beta * 5%
            }
            decision d under m {
              as of 2010-06-30
              data bond_yield = "{{Repository.Shared("data/yields/eurostat_irt_lt_mcby_m.tsv")}}" column "DE"
              data share = "{{Repository.Shared("data/prices/deutsche_telekom_yahoo_1996_2019.csv")}}"
              data market = "{{Repository.Shared("data/prices/stoxx600_yfinance.csv")}}"
            }
            """
        );

    /// <summary><see cref="Hostile"/> as a title, a citation, a note, a row's key and a text figure.</summary>
    public static string HostileScript(Scratch scratch)
    {
        scratch.Write("peers.csv", $"name,spread\n\"{Hostile}\",1%\nplain,2%\n");
        return scratch.Write(
            "hostile.wacc",
            $$"""
            methodology m "{{Hostile}}" {
              input peers: table(name: text, spread: rate) "{{Hostile}}"
              input base: rate
              label = "{{Hostile}}"
              wacc = base + mean(peers.spread)
                cite "{{Hostile}}"
                note "{{Hostile}}"
            }
            decision d "{{Hostile}}" under m {
              as of 2020-12-31
              data peers = "peers.csv"
              given base = 4%
              uncertain base ~ uniform(3%, 5%)
            }
            """
        );
    }

    public static string Chain(int links) =>
        $"methodology m {{\n  r0 = 1%\n{string.Concat(Enumerable.Range(1, links).Select(i => $"  r{i} = r{i - 1} + r{i - 1} * 0.0001\n"))}  wacc = r{links}\n}}\ndecision d under m {{\n}}\n";
}
