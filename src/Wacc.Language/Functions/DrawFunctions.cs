using Wacc.Estimation.Simulation;
using Wacc.Language.Plans;
using static Wacc.Language.Functions.Parameter;

namespace Wacc.Language.Functions;

/// <summary>Lists of random numbers inside a rule, for a method that is itself a simulation. A seed and a stream fix them.</summary>
internal static class DrawFunctions
{
    private const string Streams = " The same seed and stream give the same list everywhere; give each row of a table its own stream.";

    public static IReadOnlyList<Builtin> All { get; } =
    [
        Drawing("normal_draws", ["mean", "deviation"], "A list of draws from a normal distribution." + Streams, (random, x, draws) =>
            Draws.Normal(random, x.Number(1), x.Number(2), draws)
        ),
        Drawing("uniform_draws", ["low", "high"], "As `normal_draws`, from a uniform distribution.", (random, x, draws) =>
            Draws.Uniform(random, x.Number(1), x.Number(2), draws)
        ),
        Drawing("triangular_draws", ["low", "mode", "high"], "As `normal_draws`, from a triangular distribution.", (random, x, draws) =>
            Draws.Triangular(random, x.Number(1), x.Number(2), x.Number(3), draws)
        ),
    ];

    private static Builtin Drawing(string name, string[] shape, string doc, Action<SeededRandom, Arguments, double[]> fill) =>
        new(
            name,
            [Number("count"), .. shape.Select(parameter => Number(parameter)), Number("seed"), Number("stream")],
            kinds => Kind.ListOf(Styles.LikeBoth([kinds[1], kinds[2]])),
            doc
        )
        {
            Implementation = x =>
            {
                var draws = new double[x.WholeNumber(0, "'count'", 1, Limits.GeneratedRows)];
                fill(
                    new(
                        x.WholeNumber(shape.Length + 1, "'seed'", 0, int.MaxValue),
                        x.WholeNumber(shape.Length + 2, "'stream'", 0, int.MaxValue)
                    ),
                    x,
                    draws
                );
                return Arguments.ListOf(draws);
            },
        };
}
