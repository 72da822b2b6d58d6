using OxyPlot;

namespace Wacc.Reports.Charts;

/// <summary>A chart that can be drawn at any width, so that its text keeps its size on a narrow screen.</summary>
/// <param name="Title">Plain text. A page puts it above the chart, and a file of its own inside.</param>
/// <param name="Draw">Makes the plot for a width in pixels.</param>
internal sealed record Chart(string Title, int Height, Func<int, PlotModel> Draw)
{
    public const int Wide = 700,
        Narrow = 340;

    /// <summary>What a reader needs to know to read it.</summary>
    public string Note { get; init; } = "";
}
