using Wacc.Estimation.Regression;
using Wacc.Estimation.Statistics;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>Observations, what is picked from them, and what is computed date by date.</summary>
internal sealed partial class Translator
{
    private const string SimpleReturn = "{1}/{0}-1",
        LogReturn = "LN({1}/{0})";
    private readonly Dictionary<(SeriesView, SeriesView, bool, bool), Term[]> regressions = [];
    private readonly Dictionary<SeriesView, Vector> observations = [];

    /// <summary>The <c>data</c> line behind a panel.</summary>
    private static DataNode? Origins(Node panel) =>
        panel as DataNode ?? ((panel as FigureNode)?.Figure.Definition is { } rule ? Origins(rule) : null);

    private Track Read(DataNode node, SeriesValue series, string? key)
    {
        var data = series.View.Data;
        if (!draft.Sources.TryGetValue(data, out var column))
        {
            var name = node.Data.Name.Text;
            var block = new Block(
                key is null ? name : $"{name}[{key}]",
                new[] { Plan.Find(name)?.Title, $"{FileOf(node)}: {data.Name}" }.OfType<string>()
            );
            draft.Data.Add(block);
            column = draft.Sources[data] = new(data, block, key ?? name, node.Kind, i => new(new NumberValue(data.Values[i]), Look.Input));
        }

        return new(series.View, column);
    }

    private Piece Pick(PanelSeriesNode node, DataNode panel, SeriesValue series, string? row) =>
        Read(panel, series, TableValue.KeyOf(evaluation.ValueOf(node.Key, row)))
            .Under(Unchanged(node.Key, row, $"It decided which series {Owner} reads."));

    private Piece Windowed(WindowNode node, SeriesValue series, string? row) =>
        ((Track)Of(node.Series, row) with { View = series.View }).Under(
            node.Terms.Parts.SelectMany(part => Unchanged(part, row, $"The window of {Owner} was laid out for it."))
        );

    private Track Derived(SeriesValue series, Node node, string? row, Func<int, Slot> make)
    {
        var block = new Block(Owner, Brief(node) + (row is null ? "" : $" for {row}"));
        draft.Series.Add(block);
        return new(series.View, new(series.View.Data, block, "value", node.Kind, make));
    }

    private Vector Observed(Track track)
    {
        if (!observations.TryGetValue(track.View, out var vector))
        {
            vector = observations[track.View] = Cells(track, track.View.Observe(), track.Positions.Observe());
        }

        return vector with
        {
            Guards = track.Guards,
        };
    }

    /// <summary>Series on the dates that they share, sampled.</summary>
    private Vector[] Together(Track[] tracks)
    {
        SeriesView[] views = [.. tracks.Select(track => track.View)],
            numbered = [.. tracks.Select(track => track.Positions)];
        var (values, join) = (SeriesView.ObserveTogether(views), Join.Of(views));
        if (join.Sampling is not { Average: true } sampling || sampling.Frequency <= join.Columns[0].Frequency)
        {
            var positions = SeriesView.ObserveTogether(numbered);
            return [.. tracks.Select((track, k) => Cells(track, values[k], positions[k]) with { Guards = track.Guards })];
        }

        // A period's mean leaves out the dates that the other series lacks, so the shared ones get a column first.
        var (shared, ends) = (
            Join.Of(numbered).Columns,
            Sampler.LastOfEach(join.Columns[0].Dates, new(sampling.Frequency, sampling.WeekEnd))
        );
        Vector Means(Track track, int k)
        {
            var joined = Cells(track, join.Columns[k], shared[k]);
            var cells = draft.Column(
                [.. joined.Items.Select(item => draft.Compute((Term)item))],
                joined.Labels,
                $"{Owner}: shared dates",
                "value",
                Kind.Number
            );
            var means = ends.Select((end, i) => Mean(cells[i == 0 ? 0 : ends[i - 1] + 1], cells[end], values[k].Values[i]));
            return new([.. means], Track.DatesOf(values[k])) { Guards = track.Guards };
        }

        return [.. tracks.Select(Means)];
    }

    private static Term Mean(Slot first, Slot last, double value) =>
        Term.Fill("AVERAGE({0})", new NumberValue(value), Term.Of(new Area(first, last)));

    private Vector Cells(Track track, Series values, Series positions) =>
        new(
            [.. Enumerable.Range(0, values.Count).Select(i => Observation(track, values.Values[i], positions.Values[i], values))],
            Track.DatesOf(values)
        );

    /// <summary>The cell that one sampled value was taken from, or the AVERAGE of its period.</summary>
    /// <param name="within">The series that it is part of, which a join may have sampled less coarsely than the view asks.</param>
    private Term Observation(Track track, double value, double position, Series? within)
    {
        var (data, first, last) = (track.View.Data, (int)position, (int)position);
        if (track.View.Sampling is { Average: true } sampling && sampling.Frequency > data.Frequency && within?.Frequency != data.Frequency)
        {
            var periods =
                within?.Frequency < sampling.Frequency
                    ? new Periods(within.Frequency, within.WeekEnd ?? DayOfWeek.Friday)
                    : new(sampling.Frequency, sampling.WeekEnd);
            var visible = track.Positions.Visible().ToSeries();
            var period = periods.Of(visible.Dates[Math.Max(0, visible.Values.BinarySearch((double)first))]);
            var members = Enumerable
                .Range(0, visible.Count)
                .Where(i => periods.Of(visible.Dates[i]) == period)
                .Select(i => (int)visible.Values[i])
                .ToList();
            (first, last) = (members[0], members[^1]);
        }

        if (Operators.Compare(Descriptive.Mean(data.Values[first..(last + 1)]), value) == 0)
        {
            return first == last ? Term.Of(track.Column.At(first)) : Mean(track.Column.At(first), track.Column.At(last), value);
        }

        // Another series' window has cut the period short.
        var held = draft.Column(
            [new(new NumberValue(value), Look.Frozen)],
            null,
            $"A part period's mean of {data.Name}: a value, not a formula",
            "value",
            Kind.Number
        );
        return Term.Of(held[0])
            .Under(draft.Checks.Unchanged(track, Kind.Number, data.Name, $"{Owner} has the mean of a part period as a value."));
    }

    /// <summary>A series with a formula of its operands on each date that they share.</summary>
    private Track DateByDate(CallNode call, string? row, SeriesValue series, Piece[] arguments, Func<Term[], Value, Term> formula)
    {
        var at = Joined(arguments);
        var owner = current;
        return Derived(series, call, row, i =>
        {
            // The cell is made when a later rule asks for it.
            (var outer, current) = (current, owner);
            var cell = draft.Compute(formula(at(i), new NumberValue(series.View.Data.Values[i])));
            current = outer;
            return cell;
        }) with
        { Guards = Term.GuardsOf(arguments.OfType<Track>()) };
    }

    /// <summary>The arguments' terms at each position of the join of those that are series.</summary>
    private Func<int, Term[]> Joined(Piece[] arguments)
    {
        var tracks = arguments.OfType<Track>().ToList();
        var (values, positions) = (
            Join.Of([.. tracks.Select(track => track.View)]).Columns,
            Join.Of([.. tracks.Select(track => track.Positions)]).Columns
        );
        return i =>
        {
            var next = new Queue<Term>(
                tracks.Select((track, k) => Observation(track, values[k].Values[i], positions[k].Values[i], values[k]))
            );
            return Array.ConvertAll(arguments, argument => argument as Term ?? next.Dequeue());
        };
    }

    private Piece? OfSeries(CallNode call, string? row, Value value, Piece[] arguments)
    {
        var (function, options) = (call.Function, call.Operands.Where((operand, i) => arguments[i] is Term));
        var isLog = arguments.Any(argument => argument is Term { Value: TextValue { Text: "log" } });
        Piece[] items = [.. arguments.OfType<Vector>().SelectMany(list => list.Items)];
        Piece? piece = (function.Name, value) switch
        {
            ("latest", _) when arguments[0] is Track track => Observation(
                track,
                track.View.Latest().Value,
                track.Positions.Latest().Value,
                null
            ),
            ("returns", SeriesValue series) when Observed((Track)arguments[0]).Items is var prices => Derived(series, call, row, i =>
                draft.Compute(
                    Term.Fill(
                        isLog ? LogReturn : SimpleReturn,
                        new NumberValue(series.View.Data.Values[i]),
                        (Term)prices[i],
                        (Term)prices[i + 1]
                    )
                )
            ),
            ("mean_across", SeriesValue series) when items.Length <= 50 => DateByDate(call, row, series, items, (terms, mean) =>
                Term.Fill(function.Spreadsheet!, mean, Term.List(terms))
            ),
            ("portfolio" or "value_weighted_portfolio", SeriesValue series) when items.Length <= 60 => Portfolio(call, row, series, items),
            ("beta" or "regress" or "dimson_beta" or "dimson_regress", _)
                when Returns(call, (Track)arguments[0], (Track)arguments[1], isLog) is var ranges => value is RecordValue record
                ? Record(call, row, record, ranges)
                : draft.Fill(function.Spreadsheet!, value, Owner, ranges),
            _ => null,
        };
        return piece
            ?.Under(Term.GuardsOf([.. arguments, .. items]))
            .Under(options.SelectMany(option => Unchanged(option, row, $"The formulas of {Owner} were written for it.")));
    }

    /// <summary>An index from 100, in which each level is the one before times the weighted mean growth.</summary>
    /// <param name="items">The prices, then as many weights or series of market values.</param>
    private Track Portfolio(CallNode call, string? row, SeriesValue series, Piece[] items)
    {
        var (at, shares, owner) = (Joined(items), Enumerable.Range(0, items.Length / 2).ToList(), Owner);
        var count = shares.Count;
        var form =
            $"{{{3 * count}}}*({string.Join('+', shares.Select(k => $"{{{k + (2 * count)}}}*{{{k}}}/{{{k + count}}}"))})/({string.Join('+', shares.Select(k => $"{{{k + (2 * count)}}}"))})";
        Slot? level = null;
        var track = Derived(series, call, row, i =>
            level = level is null
                ? new(new NumberValue(series.View.Data.Values[i]))
                : draft.Compute(
                    draft.Fill(
                        form,
                        new NumberValue(series.View.Data.Values[i]),
                        owner,
                        [.. at(i).Take(count), .. at(i - 1), Term.Of(level)]
                    )
                )
        );
        track.Column.At(0);
        return track;
    }

    /// <summary>Lays out a regression: dates, both prices and both returns. Gives the range of the share's returns, and that of the regressors.</summary>
    private Term[] Returns(CallNode call, Track stock, Track market, bool isLog)
    {
        var isDimson = call.Function.Name.StartsWith("dimson", StringComparison.Ordinal);
        if (regressions.TryGetValue((stock.View, market.View, isLog, isDimson), out var known))
        {
            return known;
        }

        var (prices, returns) = (
            Together([stock, market]),
            PairedReturns.Of(stock.View, market.View, isLog ? ReturnKind.Log : ReturnKind.Simple)
        );
        var block = Draft.Labelled(Owner, prices[0].Labels, prices[0].Items.Count);
        block.Remarks.Add(Brief(call));
        draft.Series.Add(block);
        List<Slot> Column(string heading, Kind kind, int first, IEnumerable<Term> terms)
        {
            var strip = block.Add(heading, kind);
            return [.. terms.Select((term, i) => strip.Put(first + i, draft.Compute(term)))];
        }

        List<Slot> Changes(string heading, List<Slot> levels, double[] values) =>
            Column(
                heading,
                Kind.Rate,
                1,
                values.Select(
                    (value, i) =>
                        Term.Fill(isLog ? LogReturn : SimpleReturn, new NumberValue(value), Term.Of(levels[i]), Term.Of(levels[i + 1]))
                )
            );

        var (share, index) = (
            Column("share", Kind.Number, 0, prices[0].Items.Cast<Term>()),
            Column("market", Kind.Number, 0, prices[1].Items.Cast<Term>())
        );
        var (y, x) = (Changes("share return", share, returns.Stock), Changes("market return", index, returns.Market));
        List<Slot> Neighbour(string heading, int offset) =>
            Column(
                heading,
                Kind.Rate,
                2,
                Enumerable
                    .Range(1, x.Count - 2)
                    .Select(i =>
                        Term.Fill(
                            "{0}-{1}",
                            new NumberValue(returns.Market[i + offset] - returns.Market[i]),
                            Term.Of(x[i + offset]),
                            Term.Of(x[i])
                        )
                    )
            );
        Area[] areas = [new(y[0], y[^1]), new(x[0], x[^1])];
        if (isDimson)
        {
            Neighbour("previous less this", -1);
            areas = [new(y[1], y[^2]), new(x[1], Neighbour("next less this", 1)[^1])];
        }

        return regressions[(stock.View, market.View, isLog, isDimson)] = Array.ConvertAll(areas, Term.Of);
    }
}
