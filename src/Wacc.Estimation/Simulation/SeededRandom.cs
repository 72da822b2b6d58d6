using System.Numerics;
using System.Runtime.CompilerServices;

namespace Wacc.Estimation.Simulation;

/// <summary>Blackman and Vigna's xoshiro256**, seeded by SplitMix64. It is fixed here so that no runtime can change a result.</summary>
/// <remarks>Not thread-safe. Give each variable and each block of draws a stream of its own, and threads change nothing.</remarks>
internal sealed class SeededRandom
{
    private ulong s0,
        s1,
        s2,
        s3;

    public SeededRandom(long seed, long stream = 0)
    {
        var state = (ulong)seed ^ Mix((ulong)stream);
        ulong Next() => Mix(state += 0x9E3779B97F4A7C15);
        (s0, s1, s2, s3) = (Next(), Next(), Next(), Next());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        var result = BitOperations.RotateLeft(s1 * 5, 7) * 9;
        var (c, d) = (s2 ^ s0, s3 ^ s1);
        (s0, s1, s2, s3) = (s0 ^ d, s1 ^ c, c ^ (s1 << 17), BitOperations.RotateLeft(d, 45));
        return result;
    }

    /// <summary>From zero up to but not including one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>From zero up to but not including <paramref name="count"/>. The bias is below one part in four billion.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
