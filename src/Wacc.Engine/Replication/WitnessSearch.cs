using Wacc.Engine.Evaluating;
using Wacc.Estimation.Simulation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Replication;

/// <summary>Looks for values of the printed stand-ins, each strictly inside its rounding range, with which a figure gives its print.</summary>
/// <remarks>
/// Every candidate is a full evaluation, so a witness is a proof. The search is not exhaustive: it can miss one, which gives <c>differs</c>,
/// but never invent one. A point holds, for each stand-in, how far it is moved as a share of its leeway.
/// </remarks>
internal sealed class WitnessSearch
{
    private const double Edge = 1 - 1e-6;
    private const int RandomPoints = 100,
        Halvings = 40,
        Passes = 3;

    // Stand-ins read over all evaluations. It bounds the time that a table of thousands of printed cells can take.
    private const int Budget = 3_000_000;

    private readonly Evaluation evaluation;
    private readonly Resolved figure;
    private readonly double target;
    private readonly List<(Evaluation Owner, Resolved StandIn)> standIns = [];
    private readonly Dictionary<(Figure, string?), int> places = [];
    private Witness? found;
    private long spent;

    private WitnessSearch(Evaluation evaluation, Resolved figure) =>
        (this.evaluation, this.figure, target) = (evaluation, figure, ((NumberValue)figure.Printed!.Value).Number);

    private bool IsOver => found is not null || spent > Budget;

    public static Witness? Find(Evaluation evaluation, Resolved figure) => new WitnessSearch(evaluation, figure).Run();

    private Witness? Run()
    {
        evaluation.Session.With(Collect).Of(evaluation.Plan).Resolve(figure.Figure, figure.Row);
        if (standIns.Count == 0)
        {
            return null;
        }

        // First for a witness that is easy to read: few moves, well inside their ranges.
        var origin = new double[standIns.Count];
        Descend(origin, 0.9, passes: 1);
        var corner = SteepestCorner(origin);
        Approach(origin, corner);
        Descend(corner, Edge, Passes);
        var random = new SeededRandom(1);
        for (var i = 0; i < RandomPoints && !IsOver; i++)
        {
            Approach(origin, Array.ConvertAll(origin, _ => Edge * Restart(i, random)));
        }

        return found;
    }

    /// <summary>One move of a restart: all up, all down, and then random corners and random inner points in turn.</summary>
    private static double Restart(int number, SeededRandom random) =>
        number switch
        {
            0 => 1,
            1 => -1,
            _ when number % 2 == 0 => (2 * random.NextIndex(2)) - 1,
            _ => (2 * random.NextDouble()) - 1,
        };

    /// <summary>Notes each stand-in that the figure reads, in this decision or another.</summary>
    private Value? Collect(Evaluation asking, Figure asked, string? row)
    {
        if (
            asked.Print?.At(row) is not { Value: NumberValue, Leeway: > 0 }
            || asking.Baseline!.Resolve(asked, row) is not { StoodIn: true, Needs.Count: > 0 } standIn
        )
        {
            return null;
        }

        if (places.TryAdd((asked, row), standIns.Count))
        {
            standIns.Add((asking.Baseline, standIn));
        }

        return standIn.Value;
    }

    private double ValueAt(double[] point, int index) =>
        ((NumberValue)standIns[index].StandIn.Value).Number + (point[index] * standIns[index].StandIn.Printed!.Leeway);

    /// <summary>How far the figure lies above its print at a point, or NaN if it has no value there. Records a witness.</summary>
    private double Miss(double[] point, bool skipsRounding = false)
    {
        spent += point.Length + 100;
        Value? Moved(Evaluation asking, Figure asked, string? row) =>
            places.TryGetValue((asked, row), out var index) ? new NumberValue(ValueAt(point, index)) : null;
        double value;
        try
        {
            value = evaluation.Session.With(Moved, skipsRounding).Of(evaluation.Plan).Number(figure.Figure, figure.Row) ?? double.NaN;
        }
        catch (DiagnosticException)
        {
            return double.NaN;
        }

        if (!skipsRounding && found is null && DecisionTest.Gives(value, figure.Printed!))
        {
            var moved = Enumerable
                .Range(0, point.Length)
                .Where(i => point[i] != 0)
                .Select(i => new MovedStandIn(
                    (standIns[i].Owner == evaluation ? "" : standIns[i].Owner.Plan.Name + ".") + standIns[i].StandIn.Name,
                    standIns[i].StandIn,
                    ValueAt(point, i)
                ));
            found = new([.. moved], value);
        }

        return value - target;
    }

    /// <summary>Moves one stand-in at a time to an end of its range, keeping each move that helps. Single figures go before cells.</summary>
    private void Descend(double[] start, double reach, int passes)
    {
        var (point, miss) = (start, IsOver ? 0 : Miss(start));
        var order = Enumerable
            .Range(0, start.Length)
            .OrderBy(i => (standIns[i].Owner != evaluation, standIns[i].StandIn.Row is not null))
            .ToList();
        for (var pass = 0; pass < passes; pass++)
        {
            var before = miss;
            foreach (var (index, end) in order.SelectMany(index => new[] { (index, reach), (index, -reach) }).TakeWhile(_ => !IsOver))
            {
                var trial = With(point, index, end);
                var result = point[index] == end ? miss : Miss(trial);
                if (result * miss < 0)
                {
                    Bisect(point, trial, miss);
                }

                (point, miss) = Math.Abs(result) < Math.Abs(miss) ? (trial, result) : (point, miss);
            }

            if (miss == before)
            {
                return;
            }
        }
    }

    /// <summary>Every stand-in at the end that helps. Slopes are taken without rounding steps, behind which no single move would show.</summary>
    private double[] SteepestCorner(double[] origin)
    {
        var (side, centre) = (Math.Sign(((NumberValue)figure.Value).Number - target), IsOver ? 0 : Miss(origin, skipsRounding: true));
        return
        [
            .. origin.Select(
                (_, i) =>
                    IsOver
                        ? 0
                        : (side * (Miss(With(origin, i, Edge), skipsRounding: true) - centre)) switch
                        {
                            < 0 => Edge,
                            > 0 => -Edge,
                            _ => 0,
                        }
            ),
        ];
    }

    private void Approach(double[] origin, double[] point)
    {
        var miss = ((NumberValue)figure.Value).Number - target;
        if (!IsOver && Miss(point) * miss < 0)
        {
            Bisect(origin, point, miss);
        }
    }

    /// <summary>Between two points on either side of the print.</summary>
    private void Bisect(double[] near, double[] far, double missNear)
    {
        for (var i = 0; i < Halvings && !IsOver; i++)
        {
            double[] middle = [.. near.Zip(far, (a, b) => (a + b) / 2)];
            (near, far) = Miss(middle) * missNear > 0 ? (middle, far) : (near, middle);
        }
    }

    private static double[] With(double[] point, int index, double move)
    {
        double[] moved = [.. point];
        moved[index] = move;
        return moved;
    }
}
