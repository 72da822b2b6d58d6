using static System.FormattableString;

namespace Wacc.Estimation.Valuation;

/// <summary>Flows one period apart. The first falls today and is not discounted, unlike the first in Excel's NPV.</summary>
internal static class CashFlows
{
    private const int MostFlows = 2_000;
    private const int MostSignChanges = 200;

    public static double NetPresentValue(double rate, ReadOnlySpan<double> flows)
    {
        var growth = 1 + Require.Rate(rate, "A discount rate");
        var value = 0.0;
        for (var i = flows.Length - 1; i >= 0; i--)
        {
            value = flows[i] + (value / growth);
        }

        return Require.Finite(value, "The net present value");
    }

    /// <summary>The one rate above -100% at which the net present value is zero. None, or several, is an error.</summary>
    public static double InternalRateOfReturn(ReadOnlySpan<double> flows)
    {
        Require.Between(flows.Length, 2, MostFlows, "The number of cash flows behind an internal rate of return");
        var rates = Zeros(flows.Trim(0.0).ToArray(), depth: 0).ConvertAll(u => u <= 1 ? (1 / u) - 1 : 1 - u);
        return rates.Count switch
        {
            1 => Require.Finite(rates[0], "The internal rate of return"),
            0 => throw new EstimationException("These cash flows have no internal rate of return: their present value never changes sign."),
            _ => throw new EstimationException(
                "These cash flows have several internal rates of return "
                    + $"({string.Join(", ", rates.Order().Select(rate => Invariant($"{rate * 100:0.####}%")))}), "
                    + "because they change sign more than once. Compare net present values instead."
            ),
        };
    }

    /// <summary>Every zero of <see cref="Scaled"/>, in increasing order.</summary>
    /// <remarks>
    /// As in the proof of Descartes' rule: multiplying flow i by i - k, with k at a change of sign, removes that change, and
    /// gives a polynomial whose zeros separate this one's.
    /// </remarks>
    private static List<double> Zeros(double[] flows, int depth)
    {
        List<double> zeros = [];
        var change = flows.Length == 0 ? -1 : Array.FindIndex(flows, flow => Math.Sign(flow) == -Math.Sign(flows[0]));
        if (change <= 0)
        {
            return zeros;
        }

        Require.Between(depth + 1, 1, MostSignChanges, "The number of times that cash flows change sign");
        double[] turning = [.. flows.Select((flow, i) => flow * (i - change + 0.5) / (flows.Length / 2.0))];
        double[] bounds = [0, .. Zeros(turning, depth + 1), 2];
        for (var i = 1; i < bounds.Length; i++)
        {
            var (left, right) = (Math.Sign(Scaled(flows, bounds[i - 1])), Math.Sign(Scaled(flows, bounds[i])));
            if (left != 0 && left != right)
            {
                zeros.Add(
                    right == 0 ? bounds[i] : Roots.Between(u => Scaled(flows, u), bounds[i - 1], bounds[i], "The internal rate of return")
                );
            }
        }

        return zeros;
    }

    /// <summary>The present value at the rate 1 / u - 1 for u up to one, and the final value at 1 - u from there to two.</summary>
    /// <remarks>That covers every rate from infinity down to -100% with the sign of the present value, and never overflows.</remarks>
    private static double Scaled(double[] flows, double u)
    {
        var value = 0.0;
        for (var i = 0; i < flows.Length; i++)
        {
            value = u <= 1 ? (value * u) + flows[^(i + 1)] : (value * (2 - u)) + flows[i];
        }

        return value;
    }
}
