using System.Text.RegularExpressions;
using CsCheck;
using Wacc.Language;
using Wacc.Language.Functions;
using static System.FormattableString;

namespace Wacc.Cli.Tests.Estimates;

public sealed class FunctionTests : ScriptTest
{
    public FunctionTests() => Array.ForEach(FunctionCases.Files, file => Scratch.Write(file.Name, file.Text));

    public static TheoryData<string, double> Values => Cases(FunctionCases.Values);

    public static TheoryData<string, string> Refusals => Cases(FunctionCases.Refusals);

    [Theory]
    [MemberData(nameof(Values))]
    public void A_call_gives_its_value(string call, double expected) => AssertClose(expected, Figures(Calling(call))["x"], 1e-11);

    [Theory]
    [MemberData(nameof(Refusals))]
    public void A_call_with_no_answer_says_why(string call, string message) => Assert.Contains(message, Refusal(Calling(call)));

    [Fact]
    public void Every_function_has_a_case()
    {
        var calls = string.Join(
            ' ',
            FunctionCases.Values.Select(c => c.Call).Concat(FunctionCases.Refusals.Select(c => c.Call)).Append(FunctionCases.Rules)
        );
        var standard = Directory.GetFiles(Repository.File("methodologies/std")).Select(File.ReadAllText).ToList();
        var names = Library
            .FunctionNames.Where(name => standard.Exists(text => text.Contains($"function {name}(")))
            .Concat(Builtins.All.Select(f => f.Name));

        Assert.All(names, name => Assert.Matches($@"\b{Regex.Escape(name)}\(", calls));
    }

    [Fact]
    public void Relevering_undoes_unlevering() =>
        Gen.Select(Gen.Int[10, 250], Gen.Int[0, 95], Gen.Int[0, 30], Gen.Int[0, 60], Gen.Int[-1, 15])
            .Sample(
                (beta, gearing, debtBeta, tax, cost) =>
                {
                    var (terms, yearly) = (
                        Invariant($"{gearing}%, {debtBeta} / 100, {tax}%"),
                        Invariant($"{gearing}%, {cost}%, {tax}%, {debtBeta} / 100")
                    );
                    var figures = Figures(
                        Script(
                            Invariant(
                                $"""
                                x = relever(unlever({beta} / 100, {terms}), {terms})
                                y = relever_miles_ezzell(unlever_miles_ezzell({beta} / 100, {yearly}), {yearly})
                                """
                            )
                        )
                    );
                    Assert.All(figures.Values, value => AssertClose(beta / 100.0, value, 1e-12));
                },
                seed: Seed,
                iter: 25,
                threads: 1
            );

    [Fact]
    public void The_order_of_rows_and_the_scale_of_prices_change_nothing()
    {
        var random = new Random(3);
        var (share, market) = (100.0, 100.0);
        var days = Days.Weekdays(new(2020, 1, 1), 400)
            .Select(day => (Day: day, Move: (random.NextDouble() - 0.5) / 50))
            .Select(row =>
                (row.Day, Share: share *= 1 + (0.7 * row.Move) + ((random.NextDouble() - 0.5) / 100), Market: market *= 1 + row.Move)
            )
            .ToArray();
        var peers = Enumerable.Range(1, 12).Select(i => Invariant($"P{i},{random.NextDouble()},{random.Next(1, 99)},{i}")).ToArray();
        var script = Script(
            """
            source p: price panel
            input t: table
            a = beta(p["S"], p["M"]) over 1 year weekly
            b = regress(p["S"], p["M"], errors: "newey_west", returns: "log").standard_error over 1 year daily
            c = dimson_beta(p["S"], p["M"]) over 1 year
            d = weighted_mean(t.b, t.size) + median(t.b) + nearest(t.b, t.n, 3.2) + fit_line(t.b, t.size).slope
            e = bootstrap_median(t.b).standard_error + median_interval(t.b).low + npv(5%, in_order(t.size, t.n))
            """,
            "data p = \"p.csv\"\ndata t = \"t.csv\"",
            "2021-01-31"
        );
        Dictionary<string, double> Run(double scale)
        {
            Scratch.Write(
                "p.csv",
                string.Join(
                    '\n',
                    days.Select(row => Invariant($"{row.Day:O},{row.Share * scale},{row.Market / scale}")).Prepend("date,S,M")
                )
            );
            Scratch.Write("t.csv", string.Join('\n', peers.Prepend("name,b,size,n")));
            return Figures(script);
        }

        var expected = Run(1);
        foreach (var scale in new[] { 0.01, 7.3, 1000 })
        {
            random.Shuffle(days);
            random.Shuffle(peers);
            var figures = Run(scale);
            Assert.All("abcde", name => AssertClose(expected[$"{name}"], figures[$"{name}"], 1e-10));
        }
    }

    [Fact]
    public void Draws_are_fixed_by_their_seed_and_stream()
    {
        (int Seed, int Stream)[] draws = [(1, 1), (1, 1), (1, 2), (2, 1)];
        var values = Array.ConvertAll(draws, draw =>
            Figures(Script(Invariant($"x = sum(normal_draws(5, 0, 1, {draw.Seed}, {draw.Stream}))")))["x"]
        );

        Assert.Equal(values[0], values[1]);
        Assert.Distinct(values[1..]);
    }

    private const string Seed = "0000000000w1";

    private static TheoryData<string, T> Cases<T>((string Call, T Expected)[] cases)
    {
        var data = new TheoryData<string, T>();
        Array.ForEach(cases, c => data.Add(c.Call, c.Expected));
        return data;
    }

    private string Calling(string call) => Script($"{FunctionCases.Rules}\nx = {call}", FunctionCases.Data, "2021-03-04");
}
