using Wacc.Engine.Evaluating;
using Wacc.Estimation;
using Wacc.Estimation.Simulation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>An <c>uncertain</c> line with its parameters evaluated.</summary>
/// <remarks>Its draws depend on the seed, its name and their number alone: not on threads, nor on the other lines.</remarks>
internal sealed class RandomInput(Uncertainty line, double[] parameters, long seed)
{
    private readonly long stream = StreamOf(line.Figure.Name);

    public Uncertainty Line => line;

    public Figure Figure => line.Figure;

    public double Centre =>
        line.Distribution switch
        {
            "normal" => parameters[0],
            "uniform" => (parameters[0] + parameters[1]) / 2,
            _ => parameters[1],
        };

    /// <summary>The decision's lines, other than those for a figure that a flag has set.</summary>
    /// <exception cref="DiagnosticException">There are none, or one has parameters that make no distribution.</exception>
    public static List<RandomInput> AllOf(Evaluation decision, long seed)
    {
        var (plan, inputs) = (decision.Plan, new List<RandomInput>());
        var lines = plan.Uncertainties.Where(one => !one.Figure.IsSet).ToList();
        foreach (var one in plan.Uncertainties.Where(one => one.Figure.IsSet))
        {
            decision.Session.Warn(Messages.SetNotDrawn(one.Location, one.Figure.Name));
        }

        foreach (var one in lines)
        {
            var others = new Reach(figure =>
                figure == one.Figure ? false
                : lines.Exists(other => other.Figure == figure) ? true
                : null
            );
            if (one.Parameters.Any(others.Includes))
            {
                decision.Session.Warn(Messages.DrawnApart(one.Location, one.Figure.Name));
            }

            inputs.Add(Of(decision, one, seed));
        }

        return plan.Uncertainties.Count > 0 ? inputs : throw new DiagnosticException(Messages.NothingUncertain(plan.Name));
    }

    /// <summary>Fills a span with the first draws of a block.</summary>
    public void Fill(int block, Span<double> draws)
    {
        var random = new SeededRandom(seed, stream + block);
        switch (line.Distribution)
        {
            case "uniform":
                Draws.Uniform(random, parameters[0], parameters[1], draws);
                break;
            case "normal":
                Draws.Normal(random, parameters[0], parameters[1], draws);
                break;
            default:
                Draws.Triangular(random, parameters[0], parameters[1], parameters[2], draws);
                break;
        }
    }

    private static RandomInput Of(Evaluation decision, Uncertainty line, long seed)
    {
        DiagnosticException Unfit(string why) => new(Messages.CannotDraw(line.Location, line.Figure.Name, why));
        var parameters = new double[line.Parameters.Count];
        for (var i = 0; i < parameters.Length; i++)
        {
            parameters[i] = decision.ValueOf(line.Parameters[i]) switch
            {
                NumberValue { Number: > -1e100 and < 1e100 } number => number.Number,
                Unavailable lack => throw Unfit($"Its distribution needs {Wording.List(lack.Needs)}."),
                var other => throw Unfit($"A parameter of its distribution is {ValueText.Of(other)}."),
            };
        }

        try
        {
            var input = new RandomInput(line, parameters, seed);
            input.Fill(0, []);
            return input;
        }
        catch (EstimationException failure)
        {
            throw Unfit(failure.Message);
        }
    }

    // FNV-1a, since the runtime's own hash of a string changes from run to run.
    private static long StreamOf(string name)
    {
        var hash = 0xCBF29CE484222325;
        foreach (var letter in name)
        {
            hash = (hash ^ letter) * 0x100000001B3;
        }

        return (long)(hash * 0x9E3779B97F4A7C15);
    }
}
