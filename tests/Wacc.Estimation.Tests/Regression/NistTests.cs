using System.Globalization;
using Wacc.Estimation.Regression;
using Wacc.Estimation.Statistics;

namespace Wacc.Estimation.Tests.Regression;

/// <summary>The certified values of NIST's Statistical Reference Datasets.</summary>
public class NistTests
{
    [TheoryNeeding(Needs.Shared)]
    [InlineData("Norris", 12)]
    [InlineData("Pontius", 12)]
    [InlineData("NoInt1", 12)]
    [InlineData("NoInt2", 12)]
    [InlineData("Longley", 11)]
    [InlineData("Wampler1", 12)]
    [InlineData("Wampler2", 12)]
    [InlineData("Wampler3", 12)]
    [InlineData("Wampler4", 12)]
    [InlineData("Wampler5", 12)]
    [InlineData("Filip", 7)] // Rounding x², ..., x¹⁰ to doubles already moves the exact answer in its eighth digit.
    public void Least_squares_agree(string name, int digits)
    {
        var lines = Read(name);
        var rows = lines.Skip(60).Where(cells => cells.Length > 0).Select(cells => Array.ConvertAll(cells, Number)).ToArray();
        var certified = lines.Where(cells => cells is [['B', >= '0' and <= '9', ..], _, _]).ToArray();
        var intercept = certified[0][0] == "B0";
        var regressors = Enumerable
            .Range(1, certified.Length - (intercept ? 1 : 0))
            .Select(k => Array.ConvertAll(rows, row => row.Length > 2 ? row[k] : Math.Pow(row[1], k)));

        var fit = LeastSquares.Fit(Array.ConvertAll(rows, row => row[0]), [.. regressors], intercept);

        foreach (var cells in certified)
        {
            var k = (int)Number(cells[0][1..]);
            AssertDigits(cells[1], k == 0 ? fit.Intercept : fit.Slopes[k - 1], digits);
            AssertDigits(cells[2], k == 0 ? fit.InterceptError : fit.SlopeErrors[k - 1], digits);
        }

        AssertDigits(lines.Single(cells => cells is ["R-Squared", _])[1], fit.RSquared, digits);
        AssertDigits(lines.Single(cells => cells is ["Standard", "Deviation", _])[2], fit.ResidualDeviation, digits);
        if (name == "Norris")
        {
            var line = BetaEstimate.Regress(new([], [.. rows.Select(row => row[0])], [.. rows.Select(row => row[1])]));
            AssertDigits(certified[0][1], line.Alpha, 11);
            AssertDigits(certified[1][1], line.Beta, digits);
            AssertDigits(certified[1][2], line.StandardError, digits);
        }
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
        var lines = Read(name);
        var values = lines.SkipWhile(cells => cells is not [['-', '-', ..]]).Skip(1).SelectMany(cells => cells).Select(Number).ToArray();
        string Certified(string label) => lines.Single(cells => string.Join(' ', cells).StartsWith(label, StringComparison.Ordinal))[^1];

        AssertDigits(Certified("Sample Mean"), Descriptive.Mean(values), 14);
        AssertDigits(Certified("Sample Standard Deviation"), Descriptive.StandardDeviation(values), 8);
    }

    private static string[][] Read(string name) =>
        Array.ConvertAll(File.ReadAllLines(Repository.Shared($"data/nist/{name}.dat")), line =>
            line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static void AssertDigits(string certified, double actual, int digits) =>
        Assert.Equal(Number(certified), actual, Math.Pow(10, -digits) * (Number(certified) == 0 ? 1 : Math.Abs(Number(certified))));
}
