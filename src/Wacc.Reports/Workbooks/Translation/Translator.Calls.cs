using System.Text.RegularExpressions;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;
using static System.FormattableString;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>Operators and built-in functions, each through its declared spreadsheet form.</summary>
internal sealed partial class Translator
{
    private const int MostListed = 12;

    private Piece Call(CallNode call, string? row, Value? value)
    {
        var function = call.Function;
        if (function is { IsOperator: true, Name: "and" or "or" })
        {
            return Connective(call, row, value);
        }

        Piece[] arguments = [.. call.Operands.Select(operand => Of(operand, row))];
        if (arguments.OfType<Absent>().FirstOrDefault() is { } absent)
        {
            return absent;
        }

        if (value is null)
        {
            // Plain arithmetic that fails only for the exported inputs, such as a division that an `if` shields, stays live.
            return function.Name == "refuse" && arguments[0] is Term { Value: TextValue why }
                    ? new Absent($"refuses: {why.Text.TrimEnd('.')}")
                : function is { Formula: not null, Spreadsheet: not null }
                && Array.TrueForAll(arguments, argument => argument is Term { Value: null or NumberValue })
                    ? Apply(function, null, [.. arguments.Cast<Term>()])
                : Faulty;
        }

        return (
            value is Blank && function.Blanks != Blanks.Keep ? Term.Literal(value).Under(Term.GuardsOf(arguments))
            : function.Formula is not null ? (function.Spreadsheet is null ? null : Arithmetic(call, row, value, arguments))
            : function.Parameters.Any(parameter => parameter.Takes is Takes.Series or Takes.ManySeries)
                ? OfSeries(call, row, value, arguments)
            : function.Parameters.Any(parameter => parameter.TakesWhole) ? OfLists(call, row, value, Lists(function, arguments))
            : Array.TrueForAll(arguments, argument => argument is Term) ? OfSingles(call, row, value, [.. arguments.Cast<Term>()])
            : null
        ) ?? Freeze(call, row, value);
    }

    private Piece Arithmetic(CallNode call, string? row, Value value, Piece[] arguments) =>
        value switch
        {
            SeriesValue series => DateByDate(call, row, series, arguments, (terms, result) => Apply(call.Function, result, terms)),
            ListValue list => new Vector(
                [
                    .. list.Items.Select(
                        (item, i) =>
                            Arithmetic(call, row, item, Array.ConvertAll(arguments, argument => (argument as Vector)?.Items[i] ?? argument))
                    ),
                ],
                arguments.OfType<Vector>().First().Labels
            ).Under(Term.GuardsOf(arguments)),
            Blank => Term.Literal(value).Under(Term.GuardsOf(arguments)),
            _ => Apply(call.Function, value, [.. arguments.Cast<Term>()]),
        };

    // Rounding to a power of ten is a plain ROUND. The inner one clears binary noise from a tie, as the engine does.
    private Term Apply(Builtin function, Value? value, Term[] terms) =>
        ReferenceEquals(function, NumberFunctions.RoundTo)
        && terms[1] is { IsLiteral: true, Guards: [], Value: NumberValue { Number: > 0 } multiple }
        && Math.Round(-Math.Log10(multiple.Number)) is var digits
        && Operators.Compare(multiple.Number, Math.Pow(10, -digits)) == 0
            ? draft.Fill(Invariant($"ROUND(ROUND({{0}},{(int)digits + 10}),{(int)digits})"), value, Owner, terms[0])
        : Plainly(function, terms) is { } plain ? (plain with { Value = value }).Under(Term.GuardsOf(terms))
        : draft.Fill(function.Spreadsheet!, value, Owner, terms);

    /// <summary>Leaves out what a default of zero makes idle, such as the tax in <c>unlever</c>: nobody would type <c>*(1-0)</c>.</summary>
    private static Term? Plainly(Builtin function, Term[] terms) =>
        (function.Name, terms) switch
        {
            ("+" or "-", [var left, { Tokens: ["0"] }]) => left,
            ("*" or "/", [var left, { Tokens: ["1"] }]) => left,
            ("+", [{ Tokens: ["0"] }, var right]) => right,
            ("*", [{ Tokens: ["1"] }, var right]) => right,
            ("*", [{ Tokens: ["0"] }, _] or [_, { Tokens: ["0"] }]) => Term.Fill("0", null),
            _ => null,
        };

    private Term? OfSingles(CallNode call, string? row, Value value, Term[] terms)
    {
        var (function, form) = (call.Function, call.Function.Spreadsheet);
        if (
            function.IsOperator
            && value is DateValue
            && terms[1].Value is DurationValue { Duration: var length }
            && Stored.IsNative(terms[0].Value)
            && Stored.IsNative(value)
        )
        {
            var (months, days) = function.Name == "+" ? length : length.Negate();
            var moved = months == 0 ? "{0}" : Invariant($"IF({{0}}=EOMONTH({{0}},0),EOMONTH({{0}},{months}),EDATE({{0}},{months}))");
            return draft
                .Fill(days == 0 && months != 0 ? moved : Invariant($"{moved}{days:+0;-0}"), value, Owner, terms[0])
                .Under(Unchanged(call.Operands[1], row, $"The formula of {Owner} was written for that length of time."));
        }

        return function.Name switch
        {
            "rating" => terms[0] with { Value = value },
            "notch" => draft.Notch(terms[0], Owner),
            _ when form is null || !Stored.IsNative(value) || !Array.TrueForAll(terms, term => Stored.IsNative(term.Value)) => null,
            _ when function.IsOperator && Array.Exists(terms, term => term.Value is RatingValue) => draft.Fill(
                form,
                value,
                Owner,
                [.. terms.Select(term => draft.Notch(term, Owner))]
            ),

            // A spreadsheet's = ignores letter case.
            "==" or "!=" when terms[0].Value is TextValue => draft.Fill(
                function.Name == "==" ? "EXACT({0},{1})" : "NOT(EXACT({0},{1}))",
                value,
                Owner,
                terms
            ),
            _ => draft.Fill(form, value, Owner, terms),
        };
    }

    /// <summary>The arguments as the function sees them: series observed, and rows with an empty cell left out.</summary>
    private Piece[] Lists(Builtin function, Piece[] arguments)
    {
        var tracks = arguments.OfType<Track>().ToArray();
        var observed = new Queue<Vector>(
            tracks.Length == 2 && function.Parameters[1].Takes == Takes.Numbers ? Together(tracks) : tracks.Select(Observed)
        );
        arguments = Array.ConvertAll(arguments, argument => argument is Track ? observed.Dequeue() : argument);
        var empty = arguments
            .OfType<Vector>()
            .SelectMany(list => list.Items.Index())
            .Where(item => item.Item is Term { Value: Blank })
            .Select(item => item.Index)
            .ToHashSet();
        return empty.Count == 0 || (function.Blanks == Blanks.Keep && function.Name != "count")
            ? arguments
            : Array.ConvertAll(arguments, argument =>
                argument is Vector list
                    ? Subset(list, [.. Enumerable.Range(0, list.Items.Count).Except(empty)]).Under(Term.GuardsOf(list.Items))
                    : argument
            );
    }

    private static Vector Subset(Vector list, IReadOnlyList<int> positions) =>
        list with
        {
            Items = [.. positions.Select(i => list.Items[i])],
            Labels = list.Labels is null ? null : [.. positions.Select(i => list.Labels[i])],
        };

    private Piece? OfLists(CallNode call, string? row, Value value, Piece[] arguments)
    {
        var (function, list) = (call.Function, arguments.OfType<Vector>().FirstOrDefault());
        if (list is null || value is Blank && function.Name != "item")
        {
            return null;
        }

        IEnumerable<Slot> Choosers() =>
            call.Operands.Skip(1).SelectMany(operand => Unchanged(operand, row, $"It decided which cells {Owner} reads."));
        var isPlain = arguments
            .SelectMany(argument => (argument as Vector)?.Items ?? [argument])
            .All(item => item is Term { Value: not Blank } term && Stored.IsNative(term.Value));
        return function.Name switch
        {
            "list_of" => list,
            "in_order" or "matching" or "where" => Subset(list, Chosen(call, row, list.Items.Count)).Under(Choosers()),
            "item" when arguments[1] is Term { Value: NumberValue position } index && (index.IsLiteral || !isPlain) => list.Items[
                    (int)position.Number - 1
                ]
                .Under(list.Guards)
                .Under(Choosers()),
            "sum" or "count" or "all" or "any" when list.Items.Count == 0 => Term.Fill(Term.Literal(value).Write(_ => ""), value)
                .Under(list.Guards),
            "cumulative_sum" or "cumulative_product" => Running(call, row, list, (ListValue)value),
            "least_squares" => LeastSquares(call, row, arguments, (RecordValue)value),
            _ when !isPlain || (function.Name == "nearest" && value is not NumberValue) => null,
            "count" => Statistic(
                call,
                row,
                value,
                arguments,
                list.Items[0] switch
                {
                    Term { Value: BooleanValue } => "SUMPRODUCT(--{0})",
                    Term { Value: NumberValue } => function.Spreadsheet!,
                    _ => "COUNTA({0})",
                }
            ),
            _ when value is RecordValue record => Record(
                call,
                row,
                record,
                [.. arguments.Select((argument, i) => AsRange(call.Operands[i], row, argument))]
            ),
            _ => function.Spreadsheet is { } form ? Statistic(call, row, value, arguments, form) : null,
        };
    }

    /// <summary>The positions that a function picks from its first argument, found by handing it the positions in place of the values.</summary>
    private List<int> Chosen(CallNode call, string? row, int count)
    {
        Value[] values =
        [
            Arguments.ListOf(Enumerable.Range(0, count).Select(i => (double)i)),
            .. call.Operands.Skip(1).Select(operand => evaluation.ValueOf(operand, row)),
        ];
        return [.. ((ListValue)call.Function.Implementation!(new(values))).Items.Select(position => (int)((NumberValue)position).Number)];
    }

    private Term Statistic(CallNode call, string? row, Value value, Piece[] arguments, string form)
    {
        if (
            arguments is [Vector { Labels: null, Items.Count: <= MostListed } few]
            && call.Function.IsVariadic
            && TakesList().IsMatch(form)
            && Area.Spanning([.. few.Items.Select(item => ((Term)item).Cell)]) is null
        )
        {
            return draft
                .Fill(
                    form.Replace("{0}", string.Join(',', few.Items.Select((_, i) => $"{{{i}}}")), StringComparison.Ordinal),
                    value,
                    Owner,
                    [.. few.Items.Cast<Term>()]
                )
                .Under(few.Guards);
        }

        return draft.Fill(form, value, Owner, [.. arguments.Select((argument, i) => AsRange(call.Operands[i], row, argument))]);
    }

    private Term AsRange(Node node, string? row, Piece argument) =>
        argument as Term
        ?? draft.Range(
            (Vector)argument,
            Qualified(Brief(node)) + (node.Rows is not null && ((Vector)argument).Labels is not null ? $" for {row}" : ""),
            (node.Rows is null ? null : row) ?? "value",
            node.Kind,
            node
        );

    /// <summary>A formula for each part that has a form, and a marked value for any other.</summary>
    private Parts? Record(CallNode call, string? row, RecordValue record, Term[] terms)
    {
        if (
            call.Function.SpreadsheetParts?.Invoke(new([.. call.Operands.Select(operand => evaluation.ValueOf(operand, row))]))
            is not { } forms
        )
        {
            return null;
        }

        Piece Held(string name, Value value) =>
            Hold(value, call.Kind.Field(name)!, call, row, $".{name}")
                .Under(
                    call.Operands.SelectMany(operand =>
                        Unchanged(operand, row, $"A spreadsheet cannot compute this {name} again for {Owner}.")
                    )
                );
        return new(
            record.Fields.ToDictionary(
                field => field.Key,
                field =>
                    forms.GetValueOrDefault(field.Key) is { } form
                        ? draft.Fill(form, field.Value, Owner, terms)
                        : Held(field.Key, field.Value)
            )
        );
    }

    private Vector Running(CallNode call, string? row, Vector list, ListValue results)
    {
        var cells = new List<Slot>();
        foreach (var (item, result) in list.Items.Cast<Term>().Zip(results.Items))
        {
            cells.Add(
                draft.Compute(
                    (cells.Count == 0 ? item : draft.Fill(call.Function.Spreadsheet!, result, Owner, Term.Of(cells[^1]), item)) with
                    {
                        Guards = [],
                    }
                )
            );
        }

        draft.Column(cells, list.Labels, Qualified(Brief(call)), row ?? "value", call.Kind, call);
        return new([.. cells.Select(Term.Of)], list.Labels) { Guards = Term.GuardsOf([list, .. list.Items]) };
    }

    // LINEST needs the regressors side by side, and gives their slopes from last to first.
    private Parts LeastSquares(CallNode call, string? row, Piece[] arguments, RecordValue fit)
    {
        var (y, rows) = (AsRange(call.Operands[0], row, arguments[0]), ((Vector)arguments[1]).Items.Cast<Vector>().ToList());
        var (block, count) = (Draft.Labelled($"Regressors of {Owner}", ((Vector)arguments[1]).Labels, rows.Count), rows[0].Items.Count);
        var strips = rows[0].Items.Select((_, k) => block.Add(Invariant($"x{k + 1}"), Kind.Number)).ToList();
        var cells = rows.SelectMany(
                (one, i) => one.Items.Select((item, k) => strips[k].Put(i, draft.Compute(((Term)item).Under(one.Guards))))
            )
            .ToList();
        draft.Workings.Add(block);
        Term At(Value value, int line, int column, string form = "{3}") =>
            draft.Fill(
                form.Replace("{3}", Invariant($"INDEX(LINEST({{0}},{{1}},{{2}},TRUE),{line},{column})"), StringComparison.Ordinal),
                value,
                Owner,
                y,
                Term.Of(new Area(cells[0], cells[^1])),
                (Term)arguments[2]
            );
        Piece Part(string name, Value value) =>
            name switch
            {
                "slopes" or "errors" => new Vector([
                    .. ((ListValue)value).Items.Select((item, k) => At(item, name == "slopes" ? 1 : 2, count - k)),
                ]),
                "intercept" => At(value, 1, count + 1),
                "intercept_error" => At(value, 2, count + 1, "IF({2},{3},0)"),
                "r_squared" => At(value, 3, 1),
                "residual_deviation" => At(value, 3, 2),
                _ => draft.Fill("COUNT({0})", value, Owner, y),
            };
        return new(fit.Fields.ToDictionary(field => field.Key, field => Part(field.Key, field.Value))) { Guards = arguments[1].Guards };
    }

    [GeneratedRegex(@"^[A-Z]+\(\{0\}\)$")]
    private static partial Regex TakesList();
}
