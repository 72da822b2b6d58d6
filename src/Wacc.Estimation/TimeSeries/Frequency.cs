namespace Wacc.Estimation.TimeSeries;

/// <summary>How often a series is observed, from finest to coarsest.</summary>
internal enum Frequency
{
    Daily,
    Weekly,
    Monthly,
    Quarterly,
    Yearly,
}
