using System.Globalization;

namespace Wacc.Cli.Tests.Estimates;

/// <summary>Publishers' files through the command line, against values computed from them in R and in Python.</summary>
public sealed class PublishedDataTests : ScriptTest
{
    private const string Eurostat = "yields/eurostat_irt_lt_mcby_m.tsv";

    /// <summary>Rows that share their files, window and frequency are run as one script.</summary>
    public static TheoryData<string> Groups => [.. Rows().Select(row => row.Group).Distinct().DefaultIfEmpty("none")];

    [TheoryNeeding(Needs.Shared)]
    [MemberData(nameof(Groups))]
    public void Every_expected_value_is_met(string group)
    {
        var rows = Rows().Where(row => row.Group == group).ToList();
        var first = rows[0];
        var names = first.Files.Select((_, i) => $"s{i}").ToList();
        var rules = names
            .Select((name, i) => $"source {name}: {KindOf(first, i)} series")
            .Concat(
                rows.SelectMany(
                    (row, i) => new[] { $"x{i} = {Formula(row).Value} {Window(row)}", $"n{i} = {Formula(row).Count} {Window(row)}" }
                )
            );
        string[] flags =
        [
            .. names.SelectMany(
                (name, i) => new[] { "--data", $"{name}={Shared(first.Files[i])}{(first.Files[i].Contains("jst") ? " in decimals" : "")}" }
            ),
        ];

        // A weekly row that is dated on its Monday is not seen before Friday.
        var figures = Figures(Script(string.Join('\n', rules), asOf: "2026-12-31"), flags);

        Assert.All(rows.Index(), row =>
        {
            AssertClose(row.Item.Value, figures[$"x{row.Index}"], 1e-9);
            Assert.Equal(row.Item.Count, figures[$"n{row.Index}"]);
        });
        if (first.Id[0] == "file")
        {
            var series = Json("data", Shared(first.Files[0]), "--format", "json").GetProperty("series")[0];
            string[] fields = ["first", "last", "frequency", "count"];
            Assert.Equal(
                [first.From, first.To, first.Frequency, $"{first.Count}"],
                fields.Select(field => series.GetProperty(field).ToString())
            );
            var isPercent = KindOf(first, 0) == "rate" && !first.Files[0].StartsWith("premia", StringComparison.Ordinal);
            AssertClose(first.Value * (isPercent ? 100 : 1), series.Number("mean"), 1e-9);
        }
    }

    [FactNeeding(Needs.Shared)]
    public void Eurostat_gives_26_of_the_averages_that_BEREC_printed_and_Estonia_is_refused()
    {
        var printed = File.ReadLines(Shared("berec_2021_yields.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Where(row => row[0] != "EE")
            .ToList();
        string Averages(IEnumerable<string> states) =>
            Script(
                string.Join(
                    '\n',
                    states
                        .Select(state => $"{state} = mean(yields[\"{state}\"]) over 5 years monthly\nround to 0.01%")
                        .Prepend("source yields: rate panel")
                ),
                $"data yields = \"{Shared(Eurostat)}\"",
                "2021-03-31"
            );

        var figures = Figures(Averages(printed.Select(row => row[0])));

        Assert.Equal(26, printed.Count);
        Assert.All(printed, row => Assert.Equal(Number(row[1]), figures[row[0]] * 100, 1e-12));
        Assert.Contains("10 of 60 months", Refusal(Averages(["EE"])));
    }

    [FactNeeding(Needs.Shared)]
    public void A_weekly_file_is_joined_to_a_daily_index_by_week()
    {
        var script = Script(
            "source bt: price series\nsource index: price series\nx = beta(bt, index) over 3 years",
            $"data bt = \"{Shared("prices/bt_yahoo_weekly.csv")}\"\ndata index = \"{Shared("prices/stoxx600_yfinance.csv")}\"",
            "2023-06-30"
        );

        Assert.Equal(1.13, Figures(script)["x"], 0.01);
    }

    private static string Shared(string file) => Repository.Shared("data") + "/" + file;

    private static string KindOf(Row row, int file) =>
        row.Files[file].Split('/')[0] switch
        {
            "prices" or "fx" => "price",
            _ => row.Files[file].Contains("_tau") || (row.Id[0] == "file" && row.Files[file].Contains("svensson")) ? "number" : "rate",
        };

    private static string Window(Row row) =>
        row.Id switch
        {
            ["file", ..] => "",
            [_, "ee", ..] => $"from {row.From} to {row.To} {row.Frequency} covering 15%",
            _ => $"from {row.From} to {row.To} {row.Frequency}",
        };

    private static (string Value, string Count) Formula(Row row)
    {
        static (string, string) Fit(string call, string part) => ($"{call}.{part}", $"{call}.observations");
        static (string, string) Mean(string series) => ($"mean({series})", $"count({series})");
        return row.Id switch
        {
            ["file" or "mean", ..] => Mean("s0"),
            ["svensson", _, var what] when what.Split('_') is [.., var curve, var years] => Mean(
                $"svensson_{curve}({years[..^1]}, s0, s1, s2, s3, s4, s5)"
            ),
            [.., "beta"] => ("beta(s0, s1)", "regress(s0, s1).observations"),
            [.., "se"] => Fit("regress(s0, s1)", "standard_error"),
            [.., "r2"] => Fit("regress(s0, s1)", "r_squared"),
            [.., "se_hc1"] => Fit("regress(s0, s1, errors: \"white\")", "standard_error"),
            [.., "se_nw5"] => Fit("regress(s0, s1, errors: \"newey_west\")", "standard_error"),
            [.., "beta_log"] => Fit("regress(s0, s1, returns: \"log\")", "beta"),
            [.., "dimson"] => ("dimson_beta(s0, s1)", "dimson_regress(s0, s1).observations"),
            [.., "dimson_se"] => Fit("dimson_regress(s0, s1)", "standard_error"),
            [.., "arithmetic_se"] => ("stdev(s0 - s1) / sqrt(count(s0 - s1))", "count(s0 - s1)"),
            _ => ($"{row.Id[^1]}_premium(s0, s1)", "count(s0 - s1)"),
        };
    }

    private static IEnumerable<Row> Rows() =>
        File.Exists(Shared("expected.tsv"))
            ? File.ReadLines(Shared("expected.tsv"))
                .Skip(1)
                .Select(line => line.Split('\t'))
                .Select(cells => new Row(
                    cells[0].Split('.'),
                    cells[2].Split(';'),
                    cells[3],
                    cells[4],
                    cells[5],
                    int.Parse(cells[6], CultureInfo.InvariantCulture),
                    Number(cells[7])
                ))
            : [];

    private sealed record Row(string[] Id, string[] Files, string From, string To, string Frequency, int Count, double Value)
    {
        public string Group =>
            string.Join(
                '.',
                Id[0] switch
                {
                    "file" or "mean" => Id,
                    "svensson" => Id[..1],
                    "premium" => Id[..2],
                    _ => Id[..3],
                }
            );
    }
}
