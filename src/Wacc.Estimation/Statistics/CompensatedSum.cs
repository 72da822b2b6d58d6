using System.Runtime.CompilerServices;

namespace Wacc.Estimation.Statistics;

/// <summary>A running sum that carries its own rounding errors, and so is as good as one in twice the precision.</summary>
/// <remarks>Sum2 and Dot2 of Ogita, Rump and Oishi.</remarks>
internal struct CompensatedSum
{
    private double sum;
    private double error;

    public readonly double Value => sum + error;

    /// <summary>What <see cref="Value"/> loses in being rounded to one double.</summary>
    public readonly double Remainder => error - (Value - sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double term)
    {
        var next = sum + term;
        var added = next - sum;
        error += sum - (next - added) + (term - added);
        sum = next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(double a, double b)
    {
        var product = a * b;
        Add(product);
        error += Math.FusedMultiplyAdd(a, b, -product);
    }
}
