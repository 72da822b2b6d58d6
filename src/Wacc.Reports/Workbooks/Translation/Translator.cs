using Wacc.Engine.Evaluating;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>
/// The walk that turns one plan into cells. Each value that it stores is the evaluation's.
/// This part gives each figure its cell: an input, a print that stands in, or a formula with a row for each step.
/// </summary>
internal sealed partial class Translator(Draft draft, Evaluation evaluation)
{
    /// <summary>The rank of a name that the script did not choose.</summary>
    public const int LastRank = 4;
    private readonly Dictionary<(Figure, string?), Piece> figures = [];
    private readonly HashSet<Figure> described = [];
    private (Figure Figure, string? Row) current;

    private Plan Plan => evaluation.Plan;

    private bool IsTarget => evaluation == draft.Target;

    /// <summary>The figure whose rule is being translated.</summary>
    private string Owner => Qualified(current.Figure.NameAt(current.Row));

    public Piece Of(Figure figure, string? row = null)
    {
        var key = (figure, figure.Rows is null ? null : row);
        if (!figures.TryGetValue(key, out var piece))
        {
            var outer = current;
            current = key;
            piece = figures[key] = Translate(evaluation.Resolve(figure, row));
            current = outer;
        }

        return piece;
    }

    private static string RuleOf(Figure figure) => string.Join("; ", figure.Steps.Select(StepText).Prepend(FormulaOf(figure)));

    /// <summary>Without steps. As it was typed, unless a comment would swallow the rest once its lines are joined.</summary>
    private static string FormulaOf(Figure figure) =>
        figure.Written?.Text is { } typed && !typed.Contains('#', StringComparison.Ordinal)
            ? string.Join(' ', typed.Split('\n', StringSplitOptions.TrimEntries))
            : Formula.Of(figure.Steps.FirstOrDefault()?.Input ?? figure.Definition!);

    private static string StepText(StepNode step) => Formula.OfStep(step) + (step.IsOmitted ? " (left out)" : "");

    private static string Source(Resolved figure) =>
        string.Join(
            ". ",
            new[]
            {
                figure.Figure.Title,
                figure.Needs.Count > 0
                    ? $"As printed{(figure.OtherNeeds.Count > 0 ? $": the rule needs {Wording.List(figure.OtherNeeds, most: 5)}" : "")}"
                : figure.Origin == Origin.Set ? "Set on the command line"
                : figure.Origin == Origin.Given ? "Given"
                : "Fixed by the methodology",
            }.OfType<string>()
        );

    private string Qualified(string name) => IsTarget ? name : $"{Plan.Name}.{name}";

    private Piece Translate(Resolved resolved)
    {
        var (figure, row, value) = (resolved.Figure, resolved.Row, resolved.Value);
        if (value is Unavailable lack)
        {
            return Lacking(lack);
        }

        var standsIn = resolved.Needs.Count > 0;
        var piece = standsIn
            ? Literal(value).Under(row is null && figure.Definition is { } rule ? Obstacles(rule, []) : [])
            : Definition(figure, row);
        if (
            !standsIn
            && figure is { Role: Role.Rule, IsSupplied: false, Definition: not (CellNode or ConstantNode) }
            && (row is not null || piece is not (Term or Parts))
            && described.Add(figure)
        )
        {
            draft.Lines.Add(new(Plan, figure, figure.Name, null, RuleOf(figure)));
        }

        var look = standsIn ? Look.StandIn : Look.Input;
        return piece switch
        {
            _ when value is TableValue table => Keys(figure, table).Under(piece.Guards),
            _ when value is PanelValue => piece,
            Term term when row is not null => Reference(TableCell(figure, row, CellFor(term, look, standsIn)), term, standsIn),
            Term term => Reference(Single(resolved, figure.Name, figure.Kind, CellFor(term, look, standsIn)), term, standsIn),
            Parts parts when row is null => new Parts(
                parts.Fields.ToDictionary(
                    field => field.Key,
                    field =>
                        field.Value is Term term
                            ? Term.Of(
                                Single(
                                    resolved,
                                    $"{figure.Name}.{field.Key}",
                                    figure.Kind.Field(field.Key) ?? Kind.Number,
                                    draft.Compute(term.Under(parts.Guards))
                                )
                            )
                            : field.Value.Under(parts.Guards)
                )
            ),
            Vector list when row is null && list.Items.Count > 0 && list.Items.All(item => item is Term) => NamedList(figure, list),
            _ => piece,
        };
    }

    // A cell that is computed has its guards in its formula. One that is typed in, or left out for being empty, hands them on.
    private static Term Reference(Slot cell, Term term, bool standsIn) =>
        Term.Of(cell).Under(standsIn || cell.Value is Blank ? term.Guards : []);

    private Slot CellFor(Term term, Look input, bool standsIn) =>
        term.IsLiteral && (standsIn || term.Guards.Count == 0)
            ? new(term.Value, input)
            : draft.Compute(term, current.Figure.Name == "wacc" && IsTarget ? Look.Result : Look.Plain);

    private Slot Single(Resolved resolved, string label, Kind kind, Slot cell)
    {
        var figure = resolved.Figure;
        var text =
            cell.Formula is null ? Source(resolved)
            : figure.Steps.LastOrDefault() is { } step ? StepText(step)
            : FormulaOf(figure);
        Describe(new(Plan, figure, label, cell, text), kind, label, 0);
        return cell;
    }

    /// <param name="name">What the cell is called in formulas; null for its address.</param>
    private Term Describe(Line line, Kind kind, string? name, int rank)
    {
        var cell = line.Cell!;
        cell.Format = NumberFormats.For(kind, [cell], line.IsFigure ? line.Figure.Print?.At(null)?.LastDigit ?? 0 : 0);
        draft.Lines.Add(line);
        if (name is not null)
        {
            Name(new(cell, cell), name, rank);
        }

        return Term.Of(cell);
    }

    private void Name(Area area, string name, int rank) => draft.Names.Request(area, Qualified(name), IsTarget ? rank : LastRank - 1);

    /// <summary>A rule, with an input for each step's number and, for a single figure, a row for the value before each step.</summary>
    private Piece Definition(Figure figure, string? row)
    {
        StepNode? before = null;
        foreach (var step in figure.Steps)
        {
            if (row is null && Of(step.Input, null) is Term input)
            {
                var label = before is null ? $"{figure.Name} before its steps" : $"{figure.Name} after {before.Name}";
                var line = new Line(
                    Plan,
                    figure,
                    label,
                    input is { IsLiteral: true, Guards: [] } ? new(input.Value, Look.Input) : draft.Compute(input),
                    before is null ? FormulaOf(figure) : StepText(before),
                    false
                );
                nodes[(step.Input, null)] = Describe(line, figure.Kind, line.IsConstant ? $"{figure.Name}_base" : null, 2);
            }

            if (
                step is { Step: not (StepKind.Round or StepKind.Adjust or StepKind.Screen), Argument: ConstantNode constant }
                && !evaluation.Skips(step)
                && !nodes.ContainsKey((constant, null))
            )
            {
                var line = new Line(
                    Plan,
                    figure,
                    $"{figure.Name}: {step.Name}",
                    new(constant.Value, Look.Input),
                    $"From the step '{Formula.OfStep(step)}'",
                    false
                );
                nodes[(constant, null)] = Describe(line, constant.Kind, $"{figure.Name}_{step.Name}", 2);
            }

            before = step;
        }

        return Of(figure.Definition!, row);
    }

    /// <summary>Guards for the conditions that led a rule to what it lacks. Were one to turn, the rule might be computed after all.</summary>
    private List<Slot> Obstacles(Node node, HashSet<Node> seen)
    {
        if (node.Rows is not null || !seen.Add(node) || ValueOf(node, null) is not Unavailable)
        {
            return [];
        }

        if (
            node is ChoiceNode or CallNode { Function: { IsOperator: true, Name: "and" or "or" } }
            && ValueOf(node.Operands[0], null) is BooleanValue truth
        )
        {
            var guards = Unchanged(node.Operands[0], null, $"The print stands in for {Owner} because of it.");
            return [.. guards, .. Obstacles(node.Operands[node is ChoiceNode && !truth.IsTrue ? 2 : 1], seen)];
        }

        var beneath = node switch
        {
            FigureNode { Figure.Definition: { } rule } => [rule],
            ChoiceNode choice => [choice.Condition],
            WrapperNode wrapper => [wrapper.Body],
            _ => node.Operands,
        };
        return [.. beneath.SelectMany(operand => Obstacles(operand, seen))];
    }
}
