using System.Globalization;
using System.Text.Json;

namespace Wacc.Cli.Tests.WhatIf;

public sealed class HistoryTests : IDisposable
{
    private const string Smoothed = "wacc = rate + premium\nsmooth exponentially 30%";

    private readonly Scratch scratch = new();

    // Synthetic: the yield is 1% throughout 2001, 2% throughout 2002, and so on to 2010.
    public HistoryTests() => scratch.Write("yields.csv", Yields(2010));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_date_has_its_own_window_and_a_month_end_stays_a_month_end()
    {
        var call = History("wacc = rate + premium", "--from", "2003-02-28", "--to", "2004-03-30", "--every", "quarter").Exits(0);

        Assert.Equal(
            ["2003-02-28", "2003-05-31", "2003-08-31", "2003-11-30", "2004-02-29"],
            Rows(call).Select(row => row.Text("asOf"))
        );

        // Two months of 3% and ten of 2%, then three more months of 3% at each step.
        AssertPercent([26 / 12.0, 29 / 12.0, 32 / 12.0, 35 / 12.0, 38 / 12.0], call, "rate");
        Assert.Equal(["premium"], call.Json.Items("heldFixed").Select(name => name.GetString()));
        Assert.Empty(call.Error);
    }

    [Fact]
    public void Each_row_is_what_run_gives_at_its_date_with_screens_and_windows_that_differ_by_row()
    {
        const string Rules = """
            all = table {
              key | years | weight | from_date
              "A" | 1     | 2      | 2001-01-01
              "B" | 2     | 3      | 2004-06-01
              "C" | 3     | 5      | 2006-01-01
            }
            t = all
              screen listed: all.from_date <= as_of
            t.rate = mean(yield) over months(12 * t.years) monthly
            t.share = t.weight / sum(t.weight)
            wacc = premium + sum(t.rate * t.share * (1 + t.weight))
            """;
        var rows = Rows(History(Rules, "--from", "2003-12-31", "--to", "2006-12-31").Exits(0));

        Assert.Equal(4, rows.Count);
        Assert.All(rows, row =>
            Assert.Equal(
                Call.Wacc("run", scratch.PathOf("history.wacc"), "--as-of", row.Text("asOf"), "--format", "json")
                    .Exits(0)
                    .Figure("wacc"),
                Value(row, "wacc")
            )
        );
    }

    [Fact]
    public void Later_data_change_nothing()
    {
        string[] flags = ["--from", "2002-01-31", "--to", "2005-12-31", "--every", "month"];
        var whole = History(Smoothed, flags).Exits(0).Output;
        scratch.Write("yields.csv", Yields(2005));

        Assert.Equal(whole, History(Smoothed, flags).Exits(0).Output);
    }

    [Theory]
    [InlineData("year", 1)]
    [InlineData("quarter", 4)]
    [InlineData("month", 12)]
    public void Smoothing_starts_unsmoothed_and_steps_once_a_year_whatever_the_spacing(string every, int perYear)
    {
        var call = History(Smoothed, "--from", "2002-12-31", "--to", "2004-12-31", "--every", every).Exits(0);
        var rows = Rows(call);

        // 7, then 0.3 × 8 + 0.7 × 7, then 0.3 × 9 + 0.7 × 7.3.
        Assert.Equal([0.07, 0.073, 0.0781], rows.Where((_, i) => i % perYear == 0).Select(row => Math.Round(Value(row, "wacc"), 12)));
        Assert.Equal(perYear, rows.Count(row => row.TryGetProperty("unsmoothed", out _)));
        Assert.Contains("WACC0750", call.Error);
    }

    [Fact]
    public void Previous_is_the_same_rules_a_year_earlier_and_its_absence_is_told()
    {
        var call = History("wacc = rate - previous(rate)", "--from", "2002-12-31", "--to", "2004-12-31").Exits(0);

        Assert.False(Rows(call)[0].GetProperty("figures").TryGetProperty("wacc", out _));
        Assert.Equal(0.01, Value(Rows(call)[2], "wacc"), 1e-12);
        Assert.Contains("WACC0751: As of 2002-12-31: 'wacc' is missing", call.Error);
    }

    [Fact]
    public void The_result_and_the_first_fault_are_the_same_on_any_number_of_threads()
    {
        foreach (var last in new[] { "2010-12-31", "2014-12-31" })
        {
            Call On(string threads) =>
                History("wacc = rate + premium", "--from", "2002-01-31", "--to", last, "--every", "month", "--threads", threads);
            Assert.Equal(On("1"), On("7"));
        }

        Assert.Contains(
            "WACC0403: As of 2011-01-31:",
            History(Smoothed, "--from", "2010-01-31", "--to", "2012-01-31", "--every", "month").Exits(2).Error
        );
    }

    [Fact]
    public void A_print_that_swallows_the_dates_gets_a_warning_and_is_held_fixed()
    {
        var call = Call.Wacc("history", "bk3_10_098", "--from", "2008-06-30").Exits(0);

        Assert.Contains(
            "stands in for 'risk_free_rate' for want of bund_yield, so it does not reflect the dates of the history",
            call.Error
        );
        Assert.Contains("Held fixed, as-printed: peers (10 rows), risk_free_rate (4.07%)", call.Output);
    }

    [Fact]
    public void A_window_with_its_own_dates_is_held_fixed_and_may_not_look_ahead()
    {
        const string Rules = "early = mean(yield) from 2003-01-01 to 2003-12-31\nwacc = rate + early + premium";

        Assert.Contains(
            "early",
            History(Rules, "--from", "2004-12-31").Exits(0).Json.Items("heldFixed").Select(name => name.GetString())
        );
        Assert.Contains("As of 2002-12-31", History(Rules, "--from", "2002-12-31").Exits(2).Error);
    }

    [Fact]
    public void A_wacc_that_no_date_reaches_gets_a_warning() =>
        Assert.Contains("WACC0759", History("wacc = rate + premium", "--from", "2004-12-31", "--set", "rate=2%").Exits(0).Error);

    [Fact]
    public void A_later_decision_is_a_look_ahead() =>
        Assert.Contains("WACC0752", History("wacc = rate + premium + bk3_10_098.inflation", "--from", "2004-12-31").Exits(0).Error);

    [Theory]
    [InlineData("WACC0703", "--from 2005-01-31 --to 2004-01-31")]
    [InlineData("WACC0701", "--from 0001-01-31 --to 9999-12-31 --every month")]
    [InlineData("WACC0504", "--from 31.12.2004")]
    [InlineData("WACC0505", "--from 2004-12-31 --as-of 2005-12-31")]
    [InlineData("WACC0505", "--from 2004-12-31 --every week")]
    [InlineData("WACC0705", "--from 2004-12-31 --on yield")]
    public void A_wrong_call_is_refused(string code, string flags) =>
        Assert.Contains(code, History(Smoothed, flags.Split(' ')).Exits(2).Error);

    [FactNeeding(Needs.Shared)]
    public void The_example_gives_the_German_means()
    {
        var call = Call.Wacc(
                "history",
                Repository.File("examples/window_history.wacc"),
                "--from",
                "1995-06-30",
                "--to",
                "2025-06-30",
                "--every",
                "year",
                "--format",
                "json",
                "--data",
                $"bond_yield={Repository.Shared("data/yields/eurostat_irt_lt_mcby_m.tsv")}#DE"
            )
            .Exits(0);

        // The means of Eurostat's 120 months to June 2010 and to June 2016.
        Assert.Equal(31, Rows(call).Count);
        Assert.Equal(0.0402975, Value(Rows(call)[15], "ten_years"), 1e-12);
        Assert.Equal(0.0234925, Value(Rows(call)[21], "ten_years"), 1e-12);
    }

    private static string Yields(int lastYear) =>
        "date,yield\n"
        + string.Concat(
            from year in Enumerable.Range(2001, lastYear - 2000)
            from month in Enumerable.Range(1, 12)
            select string.Create(CultureInfo.InvariantCulture, $"{year}-{month:00},{year - 2000}\n")
        );

    private static List<JsonElement> Rows(Call call) => call.Json.Items("rows");

    private static double Value(JsonElement row, string figure) =>
        row.GetProperty("figures").GetProperty(figure).Number("value");

    private static void AssertPercent(double[] expected, Call call, string figure) =>
        Assert.Equal(expected, Rows(call).Select(row => Value(row, figure) * 100), (a, b) => Math.Abs(a - b) < 1e-10);

    private Call History(string rules, params string[] flags)
    {
        var script = $$"""
            methodology m {
              source yield: rate series
              input premium: rate
              rate = mean(yield) over 1 year monthly
              {{rules}}
            }
            decision d under m {
              as of 2005-12-31
              data yield = "yields.csv" in percent
              given premium = 5%
            }
            """;
        return Call.Wacc(["history", scratch.Write("history.wacc", script), "--format", "json", .. flags]);
    }
}
