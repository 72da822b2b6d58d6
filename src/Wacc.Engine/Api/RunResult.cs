using Wacc.Engine.Evaluating;
using Wacc.Engine.Results;
using Wacc.Language.Values;

namespace Wacc;

/// <summary>The numbers of a decision.</summary>
public sealed class RunResult
{
    internal RunResult(DecisionResult result, IReadOnlyList<Message> warnings)
    {
        var all = result.Figures.Concat(result.Tables.SelectMany(table => table.Columns).SelectMany(column => column.Cells)).ToList();
        Figures = all.Where(figure => figure.Value is NumberValue).ToDictionary(figure => figure.Name, figure => new FigureResult(figure));
        Missing = all.Where(figure => figure.IsMissing).ToDictionary(figure => figure.Name, figure => figure.Needs);
        Warnings = warnings;
    }

    /// <summary>Every figure that is a number, by name. A cell is named as in <c>peers.gearing[KPN]</c>.</summary>
    public IReadOnlyDictionary<string, FigureResult> Figures { get; }

    /// <summary>For each figure that could be neither computed nor stood in for, what it needs.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Missing { get; }

    /// <summary>What the command line would print beside the result. Show these to your user.</summary>
    public IReadOnlyList<Message> Warnings { get; }
}

/// <summary>One number of a decision. A rate is a fraction.</summary>
public sealed class FigureResult
{
    internal FigureResult(Resolved figure) =>
        (Value, Origin, Published) = (
            ((NumberValue)figure.Value).Number,
            figure.OriginWord,
            (figure.Printed?.Value as NumberValue)?.Number
        );

    /// <summary>At full precision.</summary>
    public double Value { get; }

    /// <summary><c>computed</c>, <c>given</c>, <c>as-printed</c> or <c>set</c>.</summary>
    public string Origin { get; }

    /// <summary>What the regulator printed, if anything.</summary>
    public double? Published { get; }
}
