using Wacc.Engine.Comparison;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

/// <summary>Answers the questions about how one figure is estimated, from its <see cref="Lineage"/>.</summary>
/// <param name="valueOf">The value of a node of the plan, if it is known.</param>
internal sealed class EstimateAnswers(Figure figure, IReadOnlyList<Mark> marks, Func<Node, Value?> valueOf)
{
    public IEnumerable<Answer> Window() =>
        PerSeries(
            (mark, window) =>
                mark.Node.KnownFunction() == "latest"
                    ? Answer.Of(new DurationValue(default), $"{mark.Host.Name} takes the latest value", mark.Node.Location)
                : window is { Terms.HasRange: true }
                    ? Answer.Of(Length(window.Terms), $"{mark.Host.Name} is measured over {Words.Range(window.Terms)}", window.Location)
                : Answer.Unknown($"{mark.Host.Name} has no window", mark.Node.Location)
        );

    public IEnumerable<Answer> Frequency() =>
        PerSeries(
            (mark, window) =>
                mark.Node.KnownFunction() == "latest" ? Answer.Of("none", $"{mark.Host.Name} takes the latest value", mark.Node.Location)
                : window is not null && Words.SamplingOf(window) is { } sampling
                    ? Answer.Of(
                        sampling.Frequency.ToString().ToLowerInvariant(),
                        $"{mark.Host.Name} is sampled {sampling}",
                        window.Location
                    )
                : Answer.Unknown($"{mark.Host.Name} is not sampled, so its frequency is that of the data", mark.Node.Location)
        );

    // An average that was taken outside the script can only be declared.
    public IEnumerable<Answer> Statistic() =>
        At(Stage.Estimate)
            .Select(mark => Answer.Of(mark.Node.KnownFunction()!, $"{mark.Host.Name} takes the {mark.Words}", mark.Node.Location))
            .Concat(
                At(Stage.Input)
                    .Select(mark =>
                        mark.Host.Facts.FirstOrDefault(fact => fact.Name == "average") is { Value: { Value: TextValue kind } stated }
                            ? Answer.Of(
                                kind.Text == "arithmetic" ? "mean" : kind.Text,
                                $"{mark.Host.Name} is declared to be an average that is {kind.Text}",
                                stated.Location
                            )
                            : Hidden(mark)
                    )
            );

    public IEnumerable<Answer> PeerStatistic() =>
        OrNone(
            At(Stage.Pooling)
                .Where(mark => !mark.IsLimit)
                .Select(mark => Answer.Of(mark.Node.KnownFunction()!, $"{mark.Host.Name} is the {mark.Words}", mark.Node.Location)),
            "takes no statistic across peers"
        );

    public IEnumerable<Answer> PeerGroup() =>
        OrNone(
            At(Stage.Pooling)
                .Select(mark => (mark, mark.Node.Operands[0].Operands[0].Rows!.Name))
                .Select(pair =>
                    Answer.Of(
                        pair.Name,
                        $"{figure.Name} {(pair.mark.IsLimit ? "is held within" : "rests on")} the table {pair.Name}",
                        pair.mark.Node.Location
                    )
                ),
            "rests on no table of peers"
        );

    public IEnumerable<Answer> Levering() =>
        At(Stage.Levering).Any()
            ? At(Stage.Levering)
                .Select(mark => Answer.Of(mark.Levering!.Method, $"{mark.Host.Name} is levered by {mark.Words}", mark.Node.Location))
                .Concat(Unseen().Any() ? Unseen() : OneWay())
            : OrNone([], "is not levered");

    public IEnumerable<Answer> DebtBeta() =>
        At(Stage.Levering)
            .Select(mark => (mark, Value: mark.Levering!.DebtBeta is { } node ? valueOf(node) : new NumberValue(0)))
            .Select(pair =>
                Answer.Of(
                    pair.Value,
                    $"{pair.mark.Host.Name} takes a debt beta of {(pair.Value is null ? FormulaText.Of(pair.mark.Levering!.DebtBeta!, 40) : ValueText.Of(pair.Value))}",
                    pair.mark.Node.Location
                )
            )
            .Concat(Unseen())
            .DefaultIfEmpty(Answer.Unknown($"{figure.Name} shows no levering", figure.Location));

    public IEnumerable<Answer> UnleveringWindow() =>
        At(Stage.Levering)
            .Where(mark => mark.Levering!.UnleversAt is not null)
            .SelectMany(mark => new EstimateAnswers(mark.Host, Lineage.Of(mark.Levering!.UnleversAt!, mark.Host), valueOf).Window())
            .Concat(Unseen())
            .DefaultIfEmpty(Answer.Unknown($"{figure.Name} shows no unlevering", figure.Location));

    /// <param name="name">Empty for every uplift.</param>
    public IEnumerable<Answer> Uplift(string name) =>
        At(Stage.Uplift)
            .Where(mark => name == "" || (mark.Node as StepNode)?.Name == name)
            .Select(mark =>
                Answer.Of(
                    mark.Node is StepNode step ? valueOf(step.Argument) : null,
                    $"{mark.Host.Name} has an uplift: {mark.Words}",
                    mark.Node.Location
                )
            )
            .DefaultIfEmpty(
                Blind()
                    ?? Answer.Of(new NumberValue(0), $"{figure.Name} has no uplift{(name == "" ? "" : $" for {name}")}", figure.Location)
            );

    public Answer HasUplift() => Any(At(Stage.Uplift), "has an uplift", "has no uplift");

    public Answer IsAdjusted() => Any(At(Stage.Adjustment), "is adjusted", "is not adjusted");

    public Answer IsClamped()
    {
        static bool Is(Node limit, string end) =>
            limit.Rule() is { } rule ? Is(rule, end) : limit is CallNode { Operands: [GatherNode] } call && call.Function.Name == end;
        var bounds = figure.Reference().BackThrough(Facet.Bound | Facet.Rounding).Select(Treatment.Of).OfType<Treatment>().ToList();
        return
            bounds.Exists(bound => bound.Name is "floor" or "clamp" && Is(bound.Arguments[0], "min"))
            && bounds.Exists(bound => bound.Name is "cap" or "clamp" && Is(bound.Arguments[^1], "max"))
            ? Answer.Of(true, $"{figure.Name} is held within the peers' range", figure.Location)
            : (figure.IsSlot() || At(Stage.Unrecognised).Any() ? Blind() : null)
                ?? Answer.Of(false, $"{figure.Name} is not held within the peers' range", figure.Location);
    }

    /// <summary>Unknown, if some of the estimate enters as a number.</summary>
    public Answer? Input() => At(Stage.Input).Select(Hidden).FirstOrDefault();

    private static Answer Hidden(Mark mark) =>
        Answer.Unknown(
            mark.Stage == Stage.Input
                ? $"{mark.Host.Name} {mark.Words}"
                : $"{mark.Host.Name} has a formula that is not recognised: {mark.Words}",
            mark.Node is FigureNode ? (mark.Host.Definition?.Location ?? mark.Host.Location) : mark.Node.Location
        );

    // Where levering may have been done out of sight: in a strange formula, or before a beta became an input, unless the script unlevers it.
    private IEnumerable<Answer> Unseen() =>
        At(Stage.Unrecognised)
            .Concat(At(Stage.Input).Where(_ => At(Stage.Levering).All(mark => mark.Levering!.UnleversAt is null)))
            .Select(Hidden);

    // An equity beta that is only unlevered, or only relevered, has not been moved from one gearing to another.
    private Answer[] OneWay() =>
        figure.Name == "equity_beta"
        && (At(Stage.Levering).Count() == 1 || At(Stage.Levering).All(mark => mark.Levering!.UnleversAt is not null))
            ? [Answer.Of("none", $"{figure.Name} is not both unlevered and relevered", figure.Location)]
            : [];

    // Why the script cannot show that something is not done, if it cannot.
    private Answer? Blind() => Input() ?? At(Stage.Unrecognised).Select(Hidden).FirstOrDefault();

    private IEnumerable<Mark> At(Stage stage) => marks.Where(mark => mark.Stage == stage);

    private Answer Any(IEnumerable<Mark> found, string so, string not) =>
        found.Any()
            ? new(
                BooleanValue.Of(true),
                [.. found.Select(mark => new Evidence($"{mark.Host.Name} {so}: {mark.Words}", mark.Node.Location))]
            )
            : Blind() ?? Answer.Of(false, $"{figure.Name} {not}", figure.Location);

    private IEnumerable<Answer> OrNone(IEnumerable<Answer> found, string none) =>
        found.DefaultIfEmpty(Blind() ?? Answer.Of("none", $"{figure.Name} {none}", figure.Location));

    // Each series that an estimate reads, by its outermost window, or with null if it has none.
    private IEnumerable<Answer> PerSeries(Func<Mark, WindowNode?, Answer> answer) =>
        At(Stage.Estimate)
            .SelectMany(mark =>
                mark.Node.Subjects()
                    .SelectMany(subject => subject.Walk(node => node is WindowNode || node.Kind.Sort != Sort.Series ? [] : node.Parts()))
                    .Where(node => node is WindowNode or PanelSeriesNode || (node.Kind.Sort == Sort.Series && !node.Parts().Any()))
                    .Select(node => answer(mark, node as WindowNode))
                    .DefaultIfEmpty(answer(mark, null))
            )
            .Concat(At(Stage.Input).Select(Hidden));

    // From 2013-07-01 to 2013-12-31 is six months.
    private Value? Length(WindowTerms terms)
    {
        if (
            terms.Length is not null
            || valueOf(terms.First!) is not DateValue { Date: var first }
            || valueOf(terms.Last!) is not DateValue { Date: var last }
        )
        {
            return terms.Length is null ? null : valueOf(terms.Length);
        }

        var days = last.DayNumber - first.DayNumber + 1;
        var months = new Duration((int)Math.Round(days / 365.25 * 12), 0);
        return new DurationValue(first.DayNumber > 0 && months.After(first.AddDays(-1)) == last ? months : new(0, days));
    }
}
