namespace Wacc.Cli.Tests.Estimates;

/// <summary>The certified values of NIST's Statistical Reference Datasets, from a table's file through a script.</summary>
public sealed class NistTests : ScriptTest
{
    [TheoryNeeding(Needs.Shared)]
    [InlineData("Norris")]
    [InlineData("Pontius")]
    [InlineData("NoInt1")]
    [InlineData("NoInt2")]
    [InlineData("Longley")]
    [InlineData("Wampler1")]
    [InlineData("Wampler2")]
    [InlineData("Wampler3")]
    [InlineData("Wampler4")]
    [InlineData("Wampler5")]
    [InlineData("Filip", 1e-7)] // Rounding x², ..., x¹⁰ to doubles already moves the exact answer in its eighth digit.
    public void Least_squares_agree(string name, double tolerance = 1e-10)
    {
        var file = new NistFile(name);
        var certified = file.Lines.Where(cells => cells is [['B', >= '0' and <= '9', ..], _, _]).ToList();
        var rows = file.Lines.Skip(60).Where(cells => cells.Length > 0).ToList();
        var slopes = certified.Where(cells => cells[0] != "B0").ToList();
        var columns = slopes.Select((_, i) => rows[0].Length > 2 ? $"t.c{i + 1}" : $"t.c1 ^ {i + 1}");
        List<(string Formula, string Certified)> checks =
        [
            ("fit.r_squared", file.Certified("R-Squared")),
            ("fit.residual_deviation", file.Lines.Single(cells => cells is ["Standard", "Deviation", _])[2]),
            .. certified.Except(slopes).SelectMany(cells => new[] { ("fit.intercept", cells[1]), ("fit.intercept_error", cells[2]) }),
            .. slopes.SelectMany(
                (cells, i) => new[] { ($"item(fit.slopes, {i + 1})", cells[1]), ($"item(fit.errors, {i + 1})", cells[2]) }
            ),
        ];

        Check(
            rows,
            $"fit = least_squares(t.c0, [{string.Join(", ", columns)}], intercept: {(slopes.Count < certified.Count ? "true" : "false")})",
            checks,
            tolerance
        );
    }

    [TheoryNeeding(Needs.Shared)]
    [InlineData("NumAcc1")]
    [InlineData("NumAcc2")]
    [InlineData("NumAcc3")]
    [InlineData("NumAcc4")]
    [InlineData("Lew")]
    [InlineData("Lottery")]
    [InlineData("Mavro")]
    [InlineData("Michelso")]
    public void Means_and_deviations_agree(string name)
    {
        var file = new NistFile(name);
        var rows = file.Lines.SkipWhile(cells => cells is not [['-', '-', ..]]).Skip(1).Where(cells => cells.Length > 0).ToList();

        Check(
            rows,
            "",
            [("mean(t.c0)", file.Certified("Sample Mean")), ("stdev(t.c0)", file.Certified("Sample Standard Deviation"))],
            1e-8
        );
    }

    private void Check(List<string[]> rows, string rule, List<(string Formula, string Certified)> checks, double tolerance)
    {
        var heading = string.Join(',', rows[0].Select((_, i) => $"c{i}").Prepend("row"));
        Scratch.Write("t.csv", string.Join('\n', rows.Select((cells, i) => $"r{i},{string.Join(',', cells)}").Prepend(heading)));

        var figures = Figures(
            Script(
                string.Join('\n', ["input t: table", rule, .. checks.Select((check, i) => $"x{i} = {check.Formula}")]),
                "data t = \"t.csv\""
            )
        );

        Assert.All(checks.Index(), check => AssertClose(Number(check.Item.Certified), figures[$"x{check.Index}"], tolerance));
    }

    private sealed class NistFile(string name)
    {
        public string[][] Lines { get; } =
            Array.ConvertAll(File.ReadAllLines(Repository.Shared($"data/nist/{name}.dat")), line =>
                line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            );

        public string Certified(string label) =>
            Lines.Single(cells => string.Join(' ', cells).StartsWith(label, StringComparison.Ordinal))[^1];
    }
}
