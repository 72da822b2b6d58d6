namespace Wacc.Engine.WhatIf;

/// <summary>Bounds on one call, far above real use. Each is checked before any work is done.</summary>
internal static class WhatIfLimits
{
    public const int Dates = 6_000;
    public const int GridPoints = 100_000;
    public const int Draws = 100_000_000;
    public const int Threads = 64;

    /// <summary>Values that a simulation holds at once to find its percentiles, over all its figures.</summary>
    public const int HeldValues = 40_000_000;
}
