using Wacc.Data.Cells;
using Wacc.Data.Layouts;

namespace Wacc.Data.Reading;

/// <summary>Reads one series as a rate, a price or a number.</summary>
internal static class SeriesReader
{
    /// <summary>With no stated unit, rates whose median size is below this may be fractions.</summary>
    public const double SmallRate = 0.25;

    /// <summary>With no stated unit, values whose median size is above this hardly look like percent.</summary>
    public const double LargeRate = 50;

    public static SeriesReading Read(Source source, Quantity quantity, ReadOptions options)
    {
        var series = Observations.Read(source, options);
        if (quantity == Quantity.Price)
        {
            Prices.Check(series, options.Unit);
            Prices.WarnOfJumps(series);
        }
        else if ((StatedUnit(series, options.Unit) ?? (quantity == Quantity.Rate ? RateUnit(series) : null)) is { } unit)
        {
            for (var i = 0; i < series.Values.Length; i++)
            {
                series.Values[i] = Units.ToFraction(series.Values[i], unit);
            }
        }

        return new(series.ToSeries(), series.Warnings);
    }

    /// <summary>The unit of the cells, else of the clause. A clause overrules a heading, with a warning, but not the cells.</summary>
    public static Unit? StatedUnit(Observations series, Unit? clause)
    {
        if (clause is not { } stated)
        {
            return series.CellUnit;
        }

        // A workbook's percentage is both: it shows 4% and holds 0.04.
        if (series.CellUnit is { } carried)
        {
            return carried == stated || (carried, stated) is (Unit.Decimals, Unit.Percent)
                ? carried
                : throw new DataException(
                    series.Say(0, $"{series.Quote(0)} carries its own unit, which `{Units.Clause(stated)}` contradicts.")
                );
        }

        if (series.Source.Unit is { } headed && headed != stated)
        {
            series.Warnings.Add(
                new(
                    $"{series.Grid.Name} says that {Words.Quote(series.Source.Name)} is {Units.Clause(headed)}, "
                        + $"but it was read `{Units.Clause(stated)}`, as the data line asks."
                )
            );
        }

        return stated;
    }

    public static double MedianSize(double[] values)
    {
        var sizes = Array.ConvertAll(values, Math.Abs);
        Array.Sort(sizes);
        return (sizes[(sizes.Length - 1) / 2] + sizes[sizes.Length / 2]) / 2;
    }

    private static Unit RateUnit(Observations series)
    {
        if (series.Source.Unit is { } headed)
        {
            return headed;
        }

        var median = MedianSize(series.Values);
        string Finding() =>
            FormattableString.Invariant(
                $"{series.Grid.Name} does not state the unit of {Words.Quote(series.Source.Name)}, whose median size is {median:G4}"
            );
        if (median > LargeRate)
        {
            series.Warnings.Add(new($"{Finding()}. It was read in percent; add `in percent` or `in bp` to the data line."));
        }

        return median < SmallRate
            ? throw new DataException($"{Finding()}: these may be fractions. Add `in decimals` or `in percent` to the data line.")
            : Unit.Percent;
    }
}
