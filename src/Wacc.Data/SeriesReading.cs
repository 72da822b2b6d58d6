using Wacc.Estimation.TimeSeries;

namespace Wacc.Data;

/// <summary>A series, with rates as fractions, and what was odd about it.</summary>
internal sealed record SeriesReading(Series Series, IReadOnlyList<DataWarning> Warnings);

/// <param name="Date">The observation concerned, if only one is: the warning then matters only to a window that holds it.</param>
internal sealed record DataWarning(string Message, DateOnly? Date = null);

/// <summary>Many series by key. Each is read when first asked for, so a bad cell in another does no harm. Thread-safe.</summary>
internal interface IPanel
{
    IReadOnlyList<string> Keys { get; }

    SeriesReading Read(string key);
}
