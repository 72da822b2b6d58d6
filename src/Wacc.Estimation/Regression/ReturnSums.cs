using System.Runtime.CompilerServices;

namespace Wacc.Estimation.Regression;

/// <summary>Sums of market returns x, share returns y, and their products.</summary>
internal readonly record struct ReturnSums(double X, double Y, double XX, double XY)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReturnSums operator +(ReturnSums a, ReturnSums b) => new(a.X + b.X, a.Y + b.Y, a.XX + b.XX, a.XY + b.XY);

    /// <summary>The slope, or null where a bad price or cancellation leaves these sums too few digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double? Slope(int count)
    {
        var variation = XX - (X * X / count);
        var slope = (XY - (X * Y / count)) / variation;
        return variation > 0.1 * XX && variation > 1e-20 && Math.Abs(slope) < 1e6 ? slope : null;
    }
}
