namespace Wacc.Estimation;

/// <summary>Decimal rounding, half away from zero, as a spreadsheet does it.</summary>
internal static class Rounding
{
    /// <summary>The double nearest to the nearest multiple. A value within binary noise of a tie is a tie.</summary>
    public static double ToMultiple(double value, double multiple)
    {
        if (!(multiple > 0 && double.IsFinite(multiple)))
        {
            throw new EstimationException(FormattableString.Invariant($"Rounding needs a multiple above zero, not {multiple}."));
        }

        var steps = Math.Abs(value) / multiple;
        if (!(steps < 1e15))
        {
            return value;
        }

        // The noise of the value's own last digits, and of a subtraction from a number near one, as in (1 + a) / (1 + b) - 1.
        var noise = Math.Min(0.01, 5e-11 + (2e-15 * steps) + Math.Min(1e-7, 5e-16 / multiple));
        var whole = Math.Floor(steps);
        whole += steps - whole >= 0.5 - noise ? 1 : 0;
        return whole == 0 ? 0 : Math.CopySign(Times(whole, multiple), value);
    }

    /// <summary>Writes the multiple as digits over a power of ten, so that the product is exact and only the division rounds.</summary>
    private static double Times(double whole, double multiple)
    {
        for (var power = 1.0; power <= 1e22 && multiple * power < 1e12; power *= 10)
        {
            var scaled = multiple * power;
            var digits = Math.Round(scaled);
            if (Math.Abs(scaled - digits) <= 1e-15 * scaled)
            {
                return whole * digits / power;
            }
        }

        return whole * multiple;
    }
}
