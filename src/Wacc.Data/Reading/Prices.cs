using Wacc.Data.Cells;
using Wacc.Estimation.TimeSeries;

namespace Wacc.Data.Reading;

/// <summary>The checks on a series of prices.</summary>
internal static class Prices
{
    public const int MaxWarnings = 200;

    public static void Check(Observations prices, Unit? clause)
    {
        var name = Words.Quote(prices.Source.Name);
        if (prices.CellUnit is not null || clause is Unit.Percent or Unit.BasisPoints)
        {
            var cause =
                clause is { } unit && prices.CellUnit is null
                    ? $"`{Units.Clause(unit)}` is for rates"
                    : $"{prices.Quote(0)} is written as a rate";
            throw new DataException(prices.Say(0, $"{cause}, but {name} is read as a price."));
        }

        for (var i = 0; i < prices.Values.Length; i++)
        {
            if (prices.Values[i] <= 0)
            {
                throw new DataException(
                    prices.Say(i, $"{prices.Quote(i)} in {name} cannot be a price. Empty the cell if the price is missing.")
                );
            }
        }
    }

    /// <summary>Warns of a fall by 30% or its reverse, which catches a three-for-two split; by 45% in monthly and coarser data.</summary>
    public static void WarnOfJumps(Observations prices)
    {
        var (values, limit) = (prices.Values, prices.Frequency <= Frequency.Weekly ? 0.7 : 0.55);
        for (var i = 1; i < values.Length && prices.Warnings.Count < MaxWarnings; i++)
        {
            if (values[i] < values[i - 1] * limit || values[i] * limit > values[i - 1])
            {
                var cause = values[i] / values[i - 1] is < 0.02 or > 50
                    ? "a change of unit, such as pence to pounds"
                    : "a split that is not adjusted for";
                var jump =
                    $"{Words.Quote(prices.Source.Name)} jumps from {prices.Quote(i - 1)} to {prices.Quote(i)} on {prices.Dates[i]:O}.";
                prices.Warnings.Add(new(prices.Say(i, $"{jump} This may be {cause}."), prices.Dates[i]));
            }
        }
    }
}
