namespace Wacc.Estimation.Valuation;

/// <summary>A call or a put, valued on the tree of Cox, Ross and Rubinstein.</summary>
/// <param name="Underlying">Today's value of the asset or project.</param>
/// <param name="Rate">The risk-free rate, compounded continuously: ln(1 + r) for a yearly rate r.</param>
/// <param name="Payout">The continuous yield that the asset pays, and that whoever waits gives up.</param>
/// <param name="American">Whether it can be exercised at any step, today included, rather than only at the end.</param>
internal sealed record BinomialOption(
    double Underlying,
    double Strike,
    double Rate,
    double Volatility,
    double Years,
    double Payout = 0,
    bool Put = false,
    bool American = false
)
{
    /// <summary>Each step multiplies or divides the asset's value by exp(volatility × √Δt).</summary>
    public double Value(int steps)
    {
        Require.Positive(Underlying, "The value of an option's asset");
        Require.NotNegative(Strike, "An option's strike");
        var interval = Require.Positive(Years, "An option's life") / Require.Between(steps, 1, 10_000, "The number of steps in a tree");
        var move = Require.Positive(Volatility, "Volatility") * Math.Sqrt(interval);
        var up = (Math.Exp((Rate - Payout) * interval) - Math.Exp(-move)) / (2 * Math.Sinh(move));
        if (up is not (>= 0 and <= 1))
        {
            throw new EstimationException(
                "The tree has no risk-neutral probability: one step's interest exceeds its move. Use more steps."
            );
        }

        var exercise = ExerciseValues(steps, move);
        var discount = Math.Exp(-Rate * interval);
        var values = new double[steps + 1];
        for (var step = steps; step >= 0; step--)
        {
            for (var ups = 0; ups <= step; ups++)
            {
                var held = step == steps ? 0 : discount * ((up * values[ups + 1]) + ((1 - up) * values[ups]));
                values[ups] = American || step == steps ? Math.Max(held, exercise[steps - step + (2 * ups)]) : held;
            }
        }

        return Require.Finite(values[0], "The option's value");
    }

    /// <summary>What exercise pays at each level of the tree, from the lowest up.</summary>
    private double[] ExerciseValues(int steps, double move) =>
        [.. Enumerable.Range(-steps, (2 * steps) + 1).Select(level => (Put ? -1 : 1) * ((Underlying * Math.Exp(level * move)) - Strike))];
}
