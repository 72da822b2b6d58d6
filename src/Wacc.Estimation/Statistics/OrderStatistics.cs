using System.Numerics;

namespace Wacc.Estimation.Statistics;

/// <summary>Quantiles by selection, in linear time and with no copy.</summary>
internal static class OrderStatistics
{
    /// <summary>As <see cref="Descriptive.Quantile"/>, but reorders the values.</summary>
    public static double QuantileInPlace(Span<double> values, double p)
    {
        if (values.IsEmpty || p is not (>= 0 and <= 1))
        {
            throw new EstimationException(
                values.IsEmpty
                    ? "A quantile needs at least one value; there are none."
                    : FormattableString.Invariant($"A quantile lies between 0% and 100%; this one is {p * 100:G10}%.")
            );
        }

        var rank = p * (values.Length - 1);
        var below = (int)rank;
        Select(values, below);
        if (rank == below)
        {
            return values[below];
        }

        return Between(values[below], Descriptive.Min(values[(below + 1)..]), rank - below);
    }

    /// <summary>The value that has this many before it in order. Reorders the values.</summary>
    public static double AtRank(Span<double> values, int rank)
    {
        Select(values, rank);
        return values[rank];
    }

    /// <summary>A quantile that lies this share of the way from one value to the next.</summary>
    public static double Between(double low, double high, double weight) =>
        weight == 0.5 ? (low + high) / 2 : low + (weight * (high - low));

    /// <summary>Puts the value of a rank in its place, with nothing smaller after it. Sorts if the pivots keep being poor.</summary>
    private static void Select(Span<double> values, int rank)
    {
        for (var tries = 4 * BitOperations.Log2((uint)values.Length); values.Length > 16 && tries > 0; tries--)
        {
            var split = Partition(values);
            values = rank < split ? values[..split] : values[split..];
            rank -= rank < split ? 0 : split;
        }

        values.Sort();
    }

    /// <summary>Hoare's partition: nothing before the returned position exceeds anything from it on.</summary>
    private static int Partition(Span<double> values)
    {
        var pivot = values[(values.Length - 1) / 2];
        var (left, right) = (-1, values.Length);
        while (true)
        {
            do
            {
                left++;
            } while (values[left] < pivot);
            do
            {
                right--;
            } while (values[right] > pivot);
            if (left >= right)
            {
                return right + 1;
            }

            (values[left], values[right]) = (values[right], values[left]);
        }
    }
}
