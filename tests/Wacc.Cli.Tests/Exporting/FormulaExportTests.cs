using System.Text.RegularExpressions;
using Wacc.Cli.Tests.Estimates;
using Wacc.Language.Functions;
using static System.FormattableString;

namespace Wacc.Cli.Tests.Exporting;

/// <summary>Scripts on synthetic data, but for the one on real prices and yields. They share one run of LibreOffice, which is slow to start.</summary>
public sealed class FormulaExportTests : IDisposable
{
    private const string Choices = """
        methodology m {
          source bond_yield: rate series
          input peers_in: table(firm: text, grade: rating, beta: number, spread: rate, size: number)
          input chosen: text
          input is_liquid: boolean
          input has_data: boolean
          input target: share
          input divisor: number
          input start: date
          peers = peers_in
            screen graded: peers_in.grade >= rating("BBB-")
            screen plausible: peers.levered < 3
          peers.levered = relever(peers.beta, 40%)
          middle = median(peers.levered)
          error = median_standard_error(peers.levered)
          upper = middle + 2 * error
          spread = weighted_mean(peers.spread, peers.size)
          own = peers_in.beta[chosen]
          base = if is_liquid then 2% else 3% + 25 bp
          observed = if has_data then (mean(bond_yield) over 1 year) else base
          shielded = if divisor != 0 then 1 / divisor else 0
          is_named = chosen == "a"
          due = year(start + 6 months)
          gearing = target
            cap 55%
          equity_beta = relever(own, target)
          wacc = base + gearing * 5%
            uplift extra by 40 bp
            round to 0.01%
        }
        decision d under m {
          as of 2020-12-31
          given chosen = "A"
          given is_liquid = true
          given has_data = false
          given target = 50%
          given divisor = 0
          given start = 2020-06-30
          given peers_in = table {
            firm | grade  | beta | spread | size
            "A"  | "A-"   | 0.5  | 1%     | 10
            "B"  | "BB"   | 0.9  | 4%     | 20
            "C"  | "Baa2" | 0.6  |        | 30
            "D"  | "BBB-" | 0.7  | 2%     | 40
            "E"  | "AA"   | 2.5  | 2%     | 50
          }
        }
        """;

    private readonly Recalculation office = new();

    public void Dispose() => office.Dispose();

    [FactNeeding("soffice")]
    public void LibreOffice_follows_the_engine_or_raises_the_alarm()
    {
        EveryFunction();
        ChangedInputs();
        AwkwardNamesAndFormulas();
        foreach (var file in Directory.GetFiles(Repository.File("examples"), "*.wacc").Order(StringComparer.Ordinal))
        {
            var decisions = File.ReadLines(file)
                .Where(line => line.StartsWith("decision ", StringComparison.Ordinal))
                .Select(line => $"{file}#{line.Split(' ')[1]}");
            foreach (var target in decisions.Where(target => Call.Wacc("run", target, "--allow-csharp").Output != ""))
            {
                office.Reproduces(office.Export(target, "--allow-csharp"), target, "--allow-csharp");
            }
        }

        office.Verify();
    }

    [FactNeeding("soffice", Needs.Shared)]
    public void LibreOffice_follows_a_run_from_real_prices_and_yields()
    {
        string Data(string name) => Repository.Shared($"data/{name}").Replace('\\', '/');
        var script = office.Scratch.Write(
            "real.wacc",
            $$"""
            methodology m {
              source bond_yield: rate series
              source daily_yield: rate series
              source dte: price series
              source orange: price series
              source bt: price series
              source pound: price series
              source market: price series
              input tax_rate: rate
              risk_free_rate = mean(bond_yield) over 10 years monthly
              dte_beta = beta(dte, market) over 2 years daily
              orange_beta = beta(orange, market) over 3 years weekly
              white = regress(dte, market, errors: "white") over 2 years weekly
              newey = regress(dte, market, errors: "newey_west", returns: "log") over 3 years monthly
              classical = regress(orange, market) over 2 years weekly on wednesday
              dimson = dimson_regress(orange, market) over 2 years weekly
              averaged = beta(orange, market) over 2 years monthly average
              bt_beta = beta(bt / pound, market) over 1 year weekly
              mixed = mean(daily_yield - bond_yield) over 2 years monthly average
              mixed_years = mean(daily_yield - bond_yield) over 3 years yearly average
              paired_years = covariance(daily_yield, bond_yield) over 4 years yearly average
              cut_short = mean((daily_yield over 2 years monthly average) - (bond_yield from 2020-01-15 to 2021-03-31))
              month_means = stdev(daily_yield) over 2 years monthly average
              last_month = latest(daily_yield) over 1 year monthly average
              together = correlation(daily_yield, bond_yield) over 3 years
              equity_beta = mean(dte_beta, orange_beta)
              wacc = pre_tax_wacc(capm(risk_free_rate, equity_beta, 5%), risk_free_rate + 1%, 40%, tax_rate)
                round to 0.01%
            }
            decision d under m {
              as of 2021-03-31
              data bond_yield = "{{Data("yields/eurostat_irt_lt_mcby_m.tsv")}}" column "DE"
              data daily_yield = "{{Data("yields/ecb_portal_aaa_spot_5y_daily.csv")}}"
              data dte = "{{Data("prices/deutsche_telekom_us_dates_2011_2021.csv")}}"
              data orange = "{{Data("prices/orange_close_only_2015_2026.csv")}}"
              data bt = "{{Data("prices/bt_yahoo_weekly.csv")}}"
              data pound = "{{Data("fx/ecb_eurofxref_hist.zip")}}" column "GBP"
              data market = "{{Data("prices/stoxx600_yfinance.csv")}}"
              given tax_rate = 30%
            }
            """
        );
        var workbook = office.Export(script);
        using var exported = new Spreadsheet(workbook);
        Assert.Matches(@"^AVERAGE\(Data!\S+\)$", exported.FormulaOf("risk_free_rate"));
        Assert.Matches(@"^SLOPE\(Series!\S+,Series!\S+\)$", exported.FormulaOf("dte_beta"));
        office.Reproduces(workbook, script);
        office.Follows(workbook, sheet => sheet.Type("tax_rate", 0.25), [script, "--set", "tax_rate=25%"]);

        // One price, changed in the workbook and in a copy of its file.
        var lines = File.ReadAllLines(Data("prices/orange_close_only_2015_2026.csv"));
        var line = Array.FindIndex(lines, text => text.StartsWith("2020-06-05", StringComparison.Ordinal));
        var price = double.Parse(lines[line].Split(',')[1], System.Globalization.CultureInfo.InvariantCulture);
        lines[line] = Invariant($"2020-06-05,{price * 1.1}");
        var cell = exported.Cells.Keys.Single(address =>
            address.StartsWith("Data!", StringComparison.Ordinal) && price.Equals(exported[address])
        );
        office.Follows(
            workbook,
            sheet => sheet.Type(cell, price * 1.1),
            [script, "--data", $"orange={office.Scratch.Write("orange.csv", string.Join('\n', lines))}"]
        );
        office.Verify();
    }

    private void EveryFunction()
    {
        Array.ForEach(FunctionCases.Files, file => office.Scratch.Write(file.Name, file.Text));
        var calls = FunctionCases
            .Values.Select(one => one.Call.Replace("20000", "50", StringComparison.Ordinal))
            .Concat([
                "fit_line(t.y, t.x, intercept: false)",
                "fit_line(t.y, t.x)",
                "least_squares(t.y, [t.x, t.weight])",
                "smoothed_mean(t.y, 100%)",
                "regress(prices[\"B\"], prices[\"M\"])",
            ]);
        var rules = string.Join('\n', calls.Select((call, i) => Invariant($"case_{i} = {call}")));
        var script = office.Scratch.Write(
            "functions.wacc",
            $"methodology m {{\n{FunctionCases.Rules}\n{rules}\n}}\ndecision d under m {{\nas of 2021-03-04\n{FunctionCases.Data}\n}}\n"
        );
        var workbook = office.Export(script);
        office.Reproduces(workbook, script);

        // The reference page says which functions are live.
        using var exported = new Spreadsheet(workbook);
        var frozen = exported
            .Texts.Select(text => Regex.Match(text, @"^(?:A value, not a formula: (\w+)\(|(\w+)\(.*: values, not formulas$)"))
            .Where(match => match.Success)
            .ToList();
        Assert.NotEmpty(frozen);
        Assert.All(frozen, match => Assert.False(Builtins.Find(match.Groups[1].Value + match.Groups[2].Value)!.IsLiveInWorkbook));
    }

    private void ChangedInputs()
    {
        var script = office.Scratch.Write("choices.wacc", Choices);
        var workbook = office.Export(script);
        var copies = 0;
        string[] Edited(string from, string to) =>
            [office.Scratch.Write(Invariant($"choices{++copies}.wacc"), Choices.Replace(from, to, StringComparison.Ordinal))];
        office.Reproduces(workbook, script);
        office.Follows(workbook, sheet => sheet.Type("is_liquid", false), [script, "--set", "is_liquid=false"]);
        office.Follows(workbook, sheet => sheet.Type("target", 0.6), [script, "--set", "target=60%"]);
        office.Follows(workbook, sheet => sheet.Type("divisor", 4.0), [script, "--set", "divisor=4"]);
        office.Follows(workbook, sheet => sheet.Type("start", new DateTime(2020, 7, 1).ToOADate()), [script, "--set", "start=2020-07-01"]);
        office.Follows(workbook, sheet => sheet.Type("gearing_cap", 0.45), Edited("cap 55%", "cap 45%"));
        office.Follows(workbook, sheet => sheet.Type("wacc_extra", 0.00125), Edited("40 bp", "12.5 bp"));
        office.Follows(workbook, sheet => sheet.Type(sheet.RowOf("peers_in_grade", 0), "Baa3"), Edited("\"A-\"  ", "\"Baa3\""));
        office.Follows(workbook, sheet => sheet.Type(sheet.RowOf("peers_in_size", 3), 45.0), Edited("| 40\n", "| 45\n"));

        office.Stops(
            workbook,
            "a peer fails a screen",
            sheet => sheet.Type(sheet.RowOf("peers_in_grade", 0), "BB+"),
            "middle",
            "spread",
            "upper"
        );
        office.Stops(
            workbook,
            "a candidate passes a screen",
            sheet => sheet.Type(sheet.RowOf("peers_in_grade", 1), "A"),
            "middle",
            "spread"
        );
        office.Stops(
            workbook,
            "a computed column lets a candidate pass",
            sheet => sheet.Type(sheet.RowOf("peers_in_beta", 4), 1.0),
            "middle"
        );
        office.Stops(workbook, "no such rating", sheet => sheet.Type(sheet.RowOf("peers_in_grade", 0), "good"), "middle");
        office.Stops(workbook, "what a value rests on", sheet => sheet.Type(sheet.RowOf("peers_in_beta", 0), 0.55), "error", "upper");
        office.Stops(workbook, "an empty cell is filled", sheet => sheet.Type(sheet.RowOf("peers_in_spread", 2), 0.03), "spread");
        office.Stops(workbook, "another row is chosen", sheet => sheet.Type("chosen", "D"), "own", "equity_beta");
        office.Stops(workbook, "a branch lacks its data", sheet => sheet.Type("has_data", true), "observed");
        office.Stops(workbook, "a cell is cleared", sheet => sheet.Type(sheet.RowOf("peers_in_size", 0), null));
        office.Stops(workbook, "a condition is a word", sheet => sheet.Type("is_liquid", "no"));
        office.Stops(workbook, "a share exceeds the whole", sheet => sheet.Type("target", 1.2));
    }

    private void AwkwardNamesAndFormulas()
    {
        var script = office.Scratch.Write("awkward.wacc", ExportTests.Awkward);
        office.Reproduces(office.Export(script), script);
    }
}
