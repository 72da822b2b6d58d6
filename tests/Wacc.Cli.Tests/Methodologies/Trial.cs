using System.Globalization;

namespace Wacc.Cli.Tests.Methodologies;

/// <summary>A decision under a bundled methodology, written with its data files and run as a user would. It has no prints of its own to stand in.</summary>
internal sealed class Trial(string methodology, DateOnly asOf) : IDisposable
{
    public const string Eurostat = "yields/eurostat_irt_lt_mcby_m.tsv",
        Bund = "yields/bundesbank_wt1010_daily_en.csv",
        Stoxx = "prices/stoxx600_yfinance.csv";

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> lines = [];
    private Call? call;

    /// <summary>More of the script, and more of the decision's first line.</summary>
    public (string Script, string Header) Extra { get; set; } = ("", "");

    /// <summary>Says something of a name, in place of what was said before.</summary>
    public Trial Line(string name, string line)
    {
        (lines[name], call) = (line, null);
        return this;
    }

    /// <param name="assignments">Each <c>name = value</c>.</param>
    public Trial Given(params string[] assignments) => assignments.Aggregate(this, (_, text) => Line(text.Split(' ')[0], $"given {text}"));

    public Trial Table(string name, params string[] rows) => Given($"{name} = table {{\n{string.Join('\n', rows)}\n}}");

    public Trial TableFile(string name, params string[] rows) => Bind(name, rows, "");

    /// <summary>Binds a publisher's file as it is.</summary>
    public Trial Real(string name, string file, string? column = null) =>
        Line(name, $"data {name} = \"{Repository.Shared($"data/{file}")}\"{(column is null ? "" : $" column \"{column}\"")}");

    /// <summary>Binds a folder of real price files, each named after its company, as one panel.</summary>
    public Trial RealPrices(string name, params (string Key, string File)[] shares)
    {
        Array.ForEach(shares, share =>
            scratch.Write($"{name}/{share.Key}.csv", File.ReadAllBytes(Repository.Shared($"data/prices/{share.File}")))
        );
        return Line(name, $"data {name} = \"{name}\"");
    }

    public Trial Series(string name, SyntheticMarket market, double[] values, string clauses = "") =>
        Panel(name, market, [("value", values)], clauses);

    /// <param name="percent">The mean over the last <paramref name="months"/>.</param>
    public Trial Yield(string name, SyntheticMarket market, double percent, int months) =>
        Series(name, market, market.Averaging(percent, months), "in percent");

    public Trial Panel(string name, SyntheticMarket market, IEnumerable<(string Key, double[] Values)> series, string clauses = "")
    {
        var columns = series.ToList();
        var rows = market.Dates.Select(
            (date, i) =>
                $"{date:O},{string.Join(',', columns.Select(column => column.Values[i].ToString("0.##############", CultureInfo.InvariantCulture)))}"
        );
        return Bind(name, rows.Prepend($"date,{string.Join(',', columns.Select(column => column.Key))}"), clauses);
    }

    /// <summary>Binds net debt and market value so that each company has a steady gearing, in percent.</summary>
    public Trial Gearings(SyntheticMarket market, IReadOnlyList<(string Key, double Percent)> companies) =>
        Panel("net_debt", market, companies.Select(company => (company.Key, market.Constant(company.Percent))))
            .Panel("market_value", market, companies.Select(company => (company.Key, market.Constant(100 - company.Percent))));

    /// <summary>Asserts the value of a figure.</summary>
    public Trial Gives(string name, double expected)
    {
        Assert.Equal(expected, Run().Exits(0).Figure(name), 1e-9);
        return this;
    }

    public void IsRefused(string naming) => Assert.Contains(naming, Run().Exits(2).Error, StringComparison.Ordinal);

    public void Dispose() => scratch.Dispose();

    private Trial Bind(string name, IEnumerable<string> rows, string clauses)
    {
        scratch.Write($"{name}.csv", string.Join('\n', rows));
        return Line(name, $"data {name} = \"{name}.csv\" {clauses}");
    }

    private Call Run()
    {
        var script =
            $"{Extra.Script}\ndecision trial under {methodology} {Extra.Header} {{\nas of {asOf:O}\n{string.Join('\n', lines.Values)}\n}}\n";
        return call ??= Call.Wacc("run", scratch.Write("trial.wacc", script) + "#trial", "--format", "json");
    }
}
