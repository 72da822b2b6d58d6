using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Comparison;

/// <summary>Takes the fingerprints of nodes: what they mean, whatever their names, layout, units and order.</summary>
/// <param name="known">Gives the fingerprint of a node that is not to be looked into, or null.</param>
/// <param name="ignored">Facets that are read as if every rule agreed on them.</param>
internal sealed class Reading(Func<Node, Fingerprint?> known, Facet ignored = Facet.None)
{
    private const int LargestExactPower = 64;
    private readonly Dictionary<Node, Fingerprint> done = [];

    public static Fingerprint Of(Value value) =>
        value switch
        {
            NumberValue number => Fingerprint.Of(number.Number),
            ListValue list => Fingerprint.Of("list", list.Items.Select(Of)),
            RecordValue record => Fingerprint.OfUnordered(
                "record",
                record.Fields.Select(field => Fingerprint.Of(field.Key, Of(field.Value)))
            ),
            RatingValue rating => Fingerprint.Of("rating", Fingerprint.Of(rating.Rating.Notch)),

            // A table's cells are read column by column, where a rule uses them.
            TableValue table => Fingerprint.Of("rows", table.Rows.Select(row => Fingerprint.Of(row))),
            _ => Fingerprint.Of(ValueText.Of(value)),
        };

    public Fingerprint Of(Node node)
    {
        if (!done.TryGetValue(node, out var print))
        {
            print = done[node] = known(node) is { } given ? given : Read(node);
        }

        return print;
    }

    /// <summary>This reading with one node taken as given, and with a facet heeded that it may have ignored.</summary>
    public Reading With(Node node, Fingerprint print, Facet heeded) =>
        new(other => other == node ? print : known(other), ignored & ~heeded);

    /// <summary>The range of a window, without its series and sampling.</summary>
    public Fingerprint OfRange(WindowTerms terms) =>
        !terms.HasRange && terms.Covering is null
            ? Fingerprint.Zero
            : Fingerprint.Of(
                "range",
                new[] { terms.Length, terms.First, terms.Last is AsOfNode ? null : terms.Last, terms.Covering }.Select(part =>
                    part is null ? Fingerprint.Zero : Of(part)
                )
            );

    /// <summary>Which statistic a call takes, with its weights and options, and without what it is taken of.</summary>
    public Fingerprint OfStatistic(CallNode call) =>
        call.Function.Name switch
        {
            "regress" when call.Function.Parameters.Zip(call.Operands).Skip(2).All(pair => pair.Second.Constant() == pair.First.Default) =>
                Fingerprint.Of("beta"),
            "dimson_regress" => Fingerprint.Of("dimson_beta"),
            var name => Fingerprint.Of(name, call.Operands.Skip(call.Subjects().Count()).Select(Of)),
        };

    private static Fingerprint Opaque(Node node, Fingerprint print) =>
        node.Rows is not null || node.Kind.Sort is Sort.Series or Sort.List ? print.AsMany() : print;

    private Fingerprint Read(Node node) =>
        node switch
        {
            _ when ignored != Facet.None && Treatment.Of(node) is { } treatment && ignored.HasFlag(treatment.Facet) => Of(treatment.Input),
            WrapperNode wrapper => Of(wrapper.Body),
            FigureNode reference => node.Rule() is { } rule ? Of(rule) : Opaque(node, Fingerprint.Of(reference.Figure.Name)),
            ConstantNode constant => Of(constant.Value),
            WindowNode window => Window(window),

            // A sum, since screens may stand in any order unless one reads what another has left.
            ScreenNode screen => Of(screen.Table) + Fingerprint.Of("screen", Of(screen.Condition)),
            CallNode when OwnFunction.Of(node) is { } coded => Opaque(
                node,
                Fingerprint.Of($"{coded.Parameters} {coded.Body}", node.Operands.Select(Of))
            ),
            CallNode call => Arithmetic(call) ?? Opaque(node, Call(call)),
            _ => Opaque(node, Other(node)),
        };

    private Fingerprint Other(Node node) =>
        node switch
        {
            CellNode { Table: ConstantNode { Value: TableValue table } } cell => Fingerprint.OfUnordered(
                "cells",
                table.Columns[cell.Column].Select(row => Fingerprint.Of(row.Key, Of(row.Value)))
            ),
            CellNode cell => Fingerprint.Of($"column {cell.Column}", Of(cell.Table)),
            FieldNode { Name: "beta" } field when PlainBeta(field.Record) is { } beta => beta,
            FieldNode field => Fingerprint.Of($"field {field.Name}", Of(field.Record)),
            PreviousNode previous => Fingerprint.Of($"previous({previous.Name})"),
            ForeignNode foreign => Fingerprint.Of($"{foreign.Plan.Name}.{foreign.Figure.Name}"),
            DataNode data => Fingerprint.Of(Slots.Binding(data.Data)),
            ListNode => Fingerprint.Of("list", node.Operands.Select(Of)),
            _ => Fingerprint.Of(node.GetType().Name, node.Operands.Select(Of)),
        };

    // The slope of a regression on simple returns is what `beta` gives, however its errors are measured.
    private Fingerprint? PlainBeta(Node record) =>
        record switch
        {
            CallNode { Function.Code: not null } => null,
            CallNode call when call.IsRegression() && ignored.HasFlag(Facet.Statistic) => Call(call),
            CallNode { Function.Name: "regress" } call when call.Operands[3].Constant() is TextValue { Text: "simple" } => Applied(
                Fingerprint.Of("beta"),
                call
            ),
            CallNode { Function.Name: "dimson_regress" } call => Applied(Fingerprint.Of("dimson_beta"), call),
            _ => record.Rule() is { } rule ? PlainBeta(rule)
            : record is WrapperNode wrapper ? PlainBeta(wrapper.Body)
            : null,
        };

    private Fingerprint Window(WindowNode window)
    {
        // Windows nest where the sampling and the range are written apart. The inner sampling prevails.
        var (series, terms) = (window.Series, window.Terms);
        for (; series is WindowNode inner; series = inner.Series)
        {
            terms = terms with { Sampling = inner.Terms.Sampling ?? terms.Sampling, Covering = inner.Terms.Covering ?? terms.Covering };
        }

        var range = ignored.HasFlag(Facet.Window) ? Fingerprint.Zero : OfRange(terms);
        var sampling = ignored.HasFlag(Facet.Frequency) ? null : terms.Sampling;
        return range == Fingerprint.Zero && sampling is null
            ? Of(series)
            : Fingerprint.Of($"window {sampling}", Of(series), range).AsMany();
    }

    private Fingerprint? Arithmetic(CallNode call) =>
        (call.Function.Name, call.Operands) switch
        {
            ("mean" or "sum", [ListNode { Operands.Count: > 0, Rows: null } list]) when !ignored.HasFlag(Facet.Statistic) =>
                list.Operands.Select(Of).Aggregate((a, b) => a + b)
                    / Fingerprint.Of(call.Function.Name == "mean" ? list.Operands.Count : 1),
            _ when call.Function.Formula is null => null,
            ("+", [var a, var b]) => Of(a) + Of(b),
            ("-", [var a, var b]) => Of(a) - Of(b),
            ("*", [var a, var b]) => Of(a) * Of(b),
            ("/", [var a, var b]) => Of(a) / Of(b),
            ("-", [var a]) => Fingerprint.Zero - Of(a),
            ("^", [var a, var b])
                when b.Constant() is NumberValue { Number: >= 0 and <= LargestExactPower and var n } && double.IsInteger(n) => Of(a)
                .Power((ulong)n),
            ("smoothed", [var value, var previous, var weight]) => (Of(weight) * Of(value))
                + ((Fingerprint.One - Of(weight)) * Of(previous)),
            _ => null,
        };

    private Fingerprint Call(CallNode call) =>
        call.Function.Name switch
        {
            _ when call.IsStatistic() => Applied(ignored.HasFlag(Facet.Statistic) ? Fingerprint.Zero : OfStatistic(call), call),
            "min" or "max" or "and" or "or" or "==" or "!=" => Fingerprint.OfUnordered(call.Function.Name, call.Operands.Select(Of)),
            ">" or ">=" => Fingerprint.Of(call.Function.Name.Replace('>', '<'), call.Operands.Reverse().Select(Of)),
            "rating" when call.Operands[0].Constant() is RatingValue rating => Of(rating),
            var name => Fingerprint.Of(name, call.Operands.Select(Of)),
        };

    private Fingerprint Applied(Fingerprint statistic, CallNode call) =>
        Fingerprint.Of(
            "statistic",
            call is { Function.IsVariadic: true, Operands: [ListNode list] }
                ? [statistic, Fingerprint.OfUnordered("items", list.Operands.Select(Of))]
                : [statistic, .. call.Subjects().Select(Of)]
        );
}
