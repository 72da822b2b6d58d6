using System.Globalization;

namespace Wacc.Engine.Comparison;

/// <summary>
/// A formula's value when each unknown is a fixed, arbitrary number, in exact arithmetic modulo the prime 2^61 − 1. Formulas that algebra
/// can turn into each other have the same fingerprint; others have it by a chance of about one in 10^18 (the Schwartz–Zippel lemma).
/// </summary>
/// <param name="Domain">Stands for the series and columns in the formula. Their gaps count even where their values cancel.</param>
internal readonly record struct Fingerprint(ulong Number, ulong Domain = 0)
{
    private const ulong Prime = (1UL << 61) - 1;

    public static Fingerprint Zero => new(0);

    public static Fingerprint One => new(1);

    public static Fingerprint operator +(Fingerprint a, Fingerprint b) => new((a.Number + b.Number) % Prime, a.Domain | b.Domain);

    public static Fingerprint operator -(Fingerprint a, Fingerprint b) => new((a.Number + Prime - b.Number) % Prime, a.Domain | b.Domain);

    public static Fingerprint operator *(Fingerprint a, Fingerprint b) => new(Multiply(a.Number, b.Number), a.Domain | b.Domain);

    public static Fingerprint operator /(Fingerprint a, Fingerprint b) => b.Number == 0 ? Of("/", a, b) : a * b.Power(Prime - 2);

    /// <summary>A number as the decimal of 15 digits that it stands for, so that 1 − 0.67 is 0.33.</summary>
    public static Fingerprint Of(double number)
    {
        var parts = Math.Abs(number).ToString("E14", CultureInfo.InvariantCulture).Split('E');
        var digits = new Fingerprint(ulong.Parse(parts[0].Remove(1, 1), CultureInfo.InvariantCulture));
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture) - 14;
        var scale = new Fingerprint(10).Power((ulong)Math.Abs(exponent));
        var size = exponent < 0 ? digits / scale : digits * scale;
        return number < 0 ? Zero - size : size;
    }

    /// <summary>An unknown, or an operation of which nothing is known but that equal operands give equal results.</summary>
    public static Fingerprint Of(string name, params IEnumerable<Fingerprint> operands)
    {
        var hash = (ulong)name.Length;
        foreach (var letter in name)
        {
            hash = Mix(hash, letter);
        }

        foreach (var operand in operands)
        {
            hash = Mix(Mix(hash, operand.Number), operand.Domain);
        }

        return new(hash % Prime);
    }

    /// <summary>An operation whose operands may stand in any order.</summary>
    public static Fingerprint OfUnordered(string name, IEnumerable<Fingerprint> operands) =>
        Of(name, operands.OrderBy(operand => operand.Number).ThenBy(operand => operand.Domain));

    /// <summary>Marks an unknown as a series or a column of its own.</summary>
    public Fingerprint AsMany() => this with { Domain = (1UL << (int)(Number & 63)) | (1UL << (int)((Number >> 6) & 63)) };

    public bool HasValueOf(Fingerprint other) => Number == other.Number;

    public Fingerprint Power(ulong exponent)
    {
        var (result, square) = (1UL, Number);
        for (; exponent > 0; exponent >>= 1, square = Multiply(square, square))
        {
            result = (exponent & 1) == 1 ? Multiply(result, square) : result;
        }

        return new(result, Domain);
    }

    // 2^61 leaves a remainder of one, so the bits above the 61st are added to those below.
    private static ulong Multiply(ulong a, ulong b)
    {
        var high = Math.BigMul(a, b, out var low);
        return ((low & Prime) + (low >> 61) + (high << 3)) % Prime;
    }

    // The finaliser of SplitMix64.
    private static ulong Mix(ulong state, ulong input)
    {
        var x = (state * 0x9E3779B97F4A7C15) + input + 1;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
