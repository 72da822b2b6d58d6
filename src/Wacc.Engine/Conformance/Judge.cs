using Wacc.Engine.Comparison;
using Wacc.Engine.Evaluating;
using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

/// <summary>Gives a standard's conditions their truth for one plan: true, false or unknown. A comparison must hold for every answer to its questions.</summary>
/// <param name="evaluation">Of the plan, without data files: it knows constants, and what a decision gives or prints.</param>
internal sealed class Judge(Evaluation evaluation)
{
    private const int MostCombinations = 10_000;
    private readonly RuleAnswers rules = new(evaluation.Plan);
    private readonly Dictionary<Figure, EstimateAnswers> estimates = [];
    private readonly Dictionary<Node, List<Answer>> known = [];

    public Answer Decide(Node condition) => Answer.Combine(Answers(condition), decisive: false);

    private static Answer Apply(Builtin function, IReadOnlyList<Answer> arguments)
    {
        if (arguments.Any(argument => argument.Value is null))
        {
            return new(null, [.. arguments.Where(argument => argument.Value is null).SelectMany(argument => argument.Evidence)]);
        }

        Value[] values = [.. arguments.Select(argument => argument.Value!)];
        List<Evidence> evidence = [.. arguments.SelectMany(argument => argument.Evidence)];

        // A declared fact may be of any kind.
        var fits =
            function.Formula is not null ? Array.TrueForAll(values, value => value is NumberValue)
            : values is [var a, var b] && function is { IsOperator: true, Name: not ("+" or "-") }
                ? a.GetType() == b.GetType() || a is RatingValue || b is RatingValue
            : true;
        try
        {
            var result =
                !fits ? null
                : function.Formula is { } formula ? new NumberValue(formula(Array.ConvertAll(values, value => ((NumberValue)value).Number)))
                : function.Implementation!(new(values));
            return result is null or NumberValue { Number: double.NaN }
                ? new(null, [.. evidence, new($"'{function.Name}' does not apply to that", null)])
                : new(result, evidence);
        }
        catch (Exception failure) when (failure is EstimationException or InvalidCastException)
        {
            return new(null, [.. evidence, new($"'{function.Name}' does not apply to that", null)]);
        }
    }

    private static Answer[] Each(IEnumerable<List<Answer>> operands, Func<IReadOnlyList<Answer>, Answer> apply) =>
        operands.Aggregate(1.0, (count, answers) => count * answers.Count) > MostCombinations
            ? [Answer.Unknown("there are too many answers to combine", null)]
            :
            [
                .. operands
                    .Aggregate<List<Answer>, IEnumerable<Answer[]>>(
                        [
                            [],
                        ],
                        (sets, answers) => sets.SelectMany(set => answers.Select(answer => (Answer[])[.. set, answer]))
                    )
                    .Select(apply),
            ];

    private List<Answer> Answers(Node node) =>
        known.GetValueOrDefault(node)
        ?? (
            known[node] = [
                .. Compute(node)
                    .GroupBy(answer => answer.Value)
                    .Select(same => new Answer(same.Key, [.. same.SelectMany(answer => answer.Evidence).Distinct()]))
                    .DefaultIfEmpty(Answer.Unknown("the script shows nothing of the kind", null)),
            ]
        );

    private IEnumerable<Answer> Compute(Node node) =>
        node switch
        {
            _ when node.Constant() is { } value => [new(value, [])],
            FunctionNode call => Answers(call.Body),
            FigureNode reference => [ValueOf(reference.Figure.Name)],
            AsOfNode =>
            [
                evaluation.AsOf is { } date
                    ? Answer.Of(new DateValue(date), $"it is dated {date:O}", null)
                    : Answer.Unknown("it has no date", null),
            ],
            ChoiceNode choice => Choose(choice, Decide(choice.Condition)),
            ListNode => Each(node.Operands.Select(Answers), items =>
                new(
                    items.Any(item => item.Value is null) ? null : new ListValue([.. items.Select(item => item.Value!)]),
                    [.. items.SelectMany(item => item.Evidence)]
                )
            ),
            CallNode call when Questions.Has(call.Function) => Ask(call),
            CallNode { Function.Name: "and" or "or" } call =>
            [
                Answer.Combine([.. node.Operands.Select(Decide)], decisive: call.Function.Name == "or"),
            ],
            CallNode { Function.Name: "not" } call => [Apply(call.Function, [Decide(node.Operands[0])])],
            _ => Each(node.Operands.Select(Answers), arguments => Apply(((CallNode)node).Function, arguments)),
        };

    // Where the branch itself shows nothing of the script, the condition is the reason.
    private IEnumerable<Answer> Choose(ChoiceNode choice, Answer condition) =>
        condition.Value is BooleanValue truth
            ? Answers(truth.IsTrue ? choice.Then : choice.Else)
                .Select(answer =>
                    answer.Evidence.Any(evidence => evidence.Location is not null)
                        ? answer
                        : answer with
                        {
                            Evidence = [.. condition.Evidence, .. answer.Evidence],
                        }
                )
            : [condition];

    private IEnumerable<Answer> Ask(CallNode call)
    {
        var text = (
            call.Operands.Count > 0 && call.Function.Parameters[^1].Takes == Takes.Text
                ? Answers(call.Operands[^1])[0].Value as TextValue
                : null
        )?.Text
            ?? "";
        var subject = call.Function.Parameters is [{ Name: Questions.Subject }, ..] ? call.Operands[0].Named()!.Name : null;
        var figure = subject is null ? null : evaluation.Plan.Find(subject);
        return call.Function.Name switch
        {
            "unknown" => [Answer.Unknown(text, null)],
            "declared" => rules.Declared(text),
            "inflation_conversion" => rules.InflationConversion(),
            "has" => [new(BooleanValue.Of(figure is not null), figure is null ? RuleAnswers.Missing(subject!).Evidence : [])],
            _ when figure is null => [RuleAnswers.Missing(subject!)],
            "fact" => RuleAnswers.Fact(figure, text),
            "follows" => [rules.Follows(figure, call.Operands[1])],
            "is_smoothed" => [RuleAnswers.IsSmoothed(figure)],
            "peers_are" => [RuleAnswers.PeersAre(figure, text)],
            "uses" => [RuleAnswers.Uses(figure, text, Estimates(figure).Input())],
            "window" => Estimates(figure).Window(),
            "frequency" => Estimates(figure).Frequency(),
            "statistic" => Estimates(figure).Statistic(),
            "peer_statistic" => Estimates(figure).PeerStatistic(),
            "peer_group" => Estimates(figure).PeerGroup(),
            "levering" => Estimates(figure).Levering(),
            "levering_debt_beta" => Estimates(figure).DebtBeta(),
            "unlevering_window" => Estimates(figure).UnleveringWindow(),
            "uplift" => Estimates(figure).Uplift(text),
            "has_uplift" => [Estimates(figure).HasUplift()],
            "is_adjusted" => [Estimates(figure).IsAdjusted()],
            "is_clamped" => [Estimates(figure).IsClamped()],
            var other => throw new System.Diagnostics.UnreachableException($"The question '{other}' has no answer."),
        };
    }

    private EstimateAnswers Estimates(Figure figure) =>
        estimates.GetValueOrDefault(figure) ?? (estimates[figure] = new(figure, Lineage.Of(figure), Known));

    private Answer ValueOf(string name) =>
        evaluation.Plan.Find(name) is not { } figure ? RuleAnswers.Missing(name)
        : Known(figure.Reference()) is { } value
            ? Answer.Of(
                value,
                $"{name} is {ValueText.Of(value, figure.Kind)}{(evaluation.Resolve(figure).StoodIn ? ", as printed" : "")}",
                figure.Location
            )
        : Answer.Unknown($"the value of {name} needs inputs or data", figure.Location);

    private Value? Known(Node node)
    {
        try
        {
            return node.Constant()
                ?? (node.Rows is null && evaluation.ValueOf(node) is var value and not (Unavailable or Blank) ? value : null);
        }
        catch (DiagnosticException)
        {
            // A methodology has no date, so some of its rules cannot be evaluated at all.
            return null;
        }
    }
}
