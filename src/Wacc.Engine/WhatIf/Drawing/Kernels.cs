using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Wacc.Estimation;
using Wacc.Language.Functions;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>The left, where the right has no fault.</summary>
    Checked,

    /// <summary>The left, where the right is below one.</summary>
    CheckedShare,
}

/// <summary>The operations of a <see cref="VectorProgram"/>. Each gives NaN where the evaluator would refuse, and passes NaN on.</summary>
internal static class Kernels
{
    /// <summary>Vector arithmetic rounds exactly as single operations do. It runs over the whole block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Arithmetic(Operation operation, double[] left, double[] right, double[] result)
    {
        ReadOnlySpan<Vector256<double>> lefts = Vectors(left),
            rights = Vectors(right);
        var results = Vectors(result);
        for (var i = 0; i < results.Length; i++)
        {
            var (a, b) = (lefts[i], rights[i]);
            var value =
                operation == Operation.Multiply ? a * b
                : operation == Operation.Add ? a + b
                : operation == Operation.Subtract ? a - b
                : operation == Operation.Divide ? a / b
                : a | ~(operation == Operation.Checked ? Vector256.Equals(b, b) : Vector256.LessThan(b, Vector256<double>.One));

            // A finite number less itself is zero, and an infinite one is NaN.
            results[i] = value - (value - value);
        }
    }

    public static void Choose(double[] condition, double[] then, double[] otherwise, double[] result, int count)
    {
        for (var i = 0; i < count; i++)
        {
            result[i] =
                condition[i] == 1 ? then[i]
                : condition[i] == 0 ? otherwise[i]
                : double.NaN;
        }
    }

    /// <summary>Calls a built-in formula draw by draw.</summary>
    public static void Formula(Func<double[], double> formula, double[][] arguments, double[] result, int count)
    {
        var numbers = new double[arguments.Length];
        for (var i = 0; i < count; i++)
        {
            var isSound = true;
            for (var j = 0; j < numbers.Length; j++)
            {
                isSound &= !double.IsNaN(numbers[j] = arguments[j][i]);
            }

            try
            {
                result[i] = isSound && formula(numbers) is var number && double.IsFinite(number) ? number : double.NaN;
            }
            catch (EstimationException)
            {
                result[i] = double.NaN;
            }
        }
    }

    /// <summary>Calls any other built-in function draw by draw.</summary>
    public static void Call(Builtin function, Shape[] arguments, double[][] registers, double[] result, int count)
    {
        var (draw, isSound) = (0, true);
        Value ValueOf(Shape shape)
        {
            if (shape is not Lane lane)
            {
                return shape is Items items ? new ListValue([.. items.Shapes.Select(ValueOf)], items.Rows) : ((Constant)shape).Value;
            }

            var number = registers[lane.Register][draw];
            isSound &= !double.IsNaN(number);
            return lane.IsTruth ? BooleanValue.Of(number == 1) : new NumberValue(number);
        }

        for (; draw < count; draw++)
        {
            isSound = true;
            var values = Array.ConvertAll(arguments, ValueOf);
            try
            {
                result[draw] = (isSound ? function.Implementation!(new(values)) : null) switch
                {
                    NumberValue { Number: var number } => double.IsFinite(number) ? number : double.NaN,
                    BooleanValue truth => truth.IsTrue ? 1 : 0,
                    null => double.NaN,
                    _ => throw new NotSupportedException($"'{function.Name}' gave no number."),
                };
            }
            catch (EstimationException)
            {
                result[draw] = double.NaN;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector256<double>> Vectors(double[] block) => MemoryMarshal.Cast<double, Vector256<double>>(block.AsSpan());
}
