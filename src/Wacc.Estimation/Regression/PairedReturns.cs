using Wacc.Estimation.TimeSeries;

namespace Wacc.Estimation.Regression;

/// <summary>A share's and a market's returns over the same intervals, each dated at its end.</summary>
internal sealed record PairedReturns(DateOnly[] Dates, double[] Stock, double[] Market)
{
    public string StockName { get; init; } = "the share";

    public string MarketName { get; init; } = "the market";

    /// <summary>Keeps the dates on which both have a price, samples them, and takes returns between consecutive dates.</summary>
    public static PairedReturns Of(SeriesView stock, SeriesView market, ReturnKind kind = ReturnKind.Simple)
    {
        var returns = Array.ConvertAll(SeriesView.ObserveTogether(stock, market), prices =>
            kind == ReturnKind.Log ? Returns.Log(prices) : Returns.Simple(prices)
        );
        return new(returns[0].Dates.ToArray(), returns[0].Values.ToArray(), returns[1].Values.ToArray())
        {
            StockName = stock.Data.Name,
            MarketName = market.Data.Name,
        };
    }

    /// <summary>Names the pair and its span, for a message.</summary>
    public override string ToString() =>
        $"'{StockName}' on '{MarketName}'" + (Dates.Length == 0 ? "" : $" (returns from {Dates[0]:O} to {Dates[^1]:O})");
}
