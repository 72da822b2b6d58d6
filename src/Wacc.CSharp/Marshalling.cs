using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.CSharp;

/// <summary>Passes values to C# and back. Arrays are copies, so a function cannot change the data of another rule.</summary>
internal static class Marshalling
{
    public static string TypeOf(Parameter parameter) =>
        parameter.Takes switch
        {
            Takes.Numbers => "double[]",
            Takes.Series => "(DateOnly[] Dates, double[] Values)",
            Takes.Boolean => "bool",
            Takes.Text => "string",
            Takes.Date => "DateOnly",
            _ => "double",
        };

    public static string TypeOf(Kind result) =>
        result.Sort switch
        {
            Sort.Boolean => "bool",
            Sort.Text => "string",
            Sort.Date => "DateOnly",
            _ => "double",
        };

    /// <exception cref="EstimationException">The function threw, or gave no value.</exception>
    public static Value Call(string name, Func<object[], object?> function, IReadOnlyList<Parameter> parameters, Arguments values)
    {
        var arguments = Unpack(parameters, values);
        object? result;
        try
        {
            result = function(arguments);
        }
        catch (Exception failure)
        {
            throw new EstimationException($"The C# function '{name}' threw {failure.GetType().Name}: {failure.Message}");
        }

        return result switch
        {
            double number => new NumberValue(number),
            bool truth => BooleanValue.Of(truth),
            string text => new TextValue(text),
            DateOnly date => new DateValue(date),
            _ => throw new EstimationException($"The C# function '{name}' returned null."),
        };
    }

    // Several series are joined first, as for a beta, so that one index is one date in all of them.
    private static object[] Unpack(IReadOnlyList<Parameter> parameters, Arguments values)
    {
        var places = Enumerable.Range(0, parameters.Count).Where(i => values[i] is SeriesValue).ToList();
        Series[] joined = places.Count switch
        {
            0 => [],
            1 => [values.View(places[0]).Observe()],
            _ => SeriesView.ObserveTogether([.. places.Select(values.View)]),
        };
        return
        [
            .. parameters.Select(
                (parameter, i) =>
                    (parameter.Takes, places.IndexOf(i)) switch
                    {
                        (Takes.Series, var series) => (joined[series].Dates.ToArray(), joined[series].Values.ToArray()),
                        (Takes.Numbers, var series) => series < 0 ? values.Numbers(i).ToArray() : joined[series].Values.ToArray(),
                        (Takes.Boolean, _) => values.IsTrue(i),
                        (Takes.Text, _) => values.Text(i),
                        (Takes.Date, _) => values.Date(i),
                        _ => (object)values.Number(i),
                    }
            ),
        ];
    }
}
