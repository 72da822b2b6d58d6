using Wacc.Engine.Comparison;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

/// <summary>Answers the questions about a plan's formulas, steps and declared facts.</summary>
internal sealed class RuleAnswers(Plan plan)
{
    public static Answer Missing(string name) => Answer.Unknown($"the script has no {name}", null);

    public static Answer IsSmoothed(Figure figure)
    {
        var earlier = WithHosts(figure).FirstOrDefault(pair => pair.Node is PreviousNode);
        var foreign = WithHosts(figure)
            .FirstOrDefault(pair => pair.Node is ForeignNode { Figure.Name: var name } && name.Contains("wacc", StringComparison.Ordinal));
        var step = earlier.Host?.Steps.FirstOrDefault(step => Treatment.Of(step)?.Facet == Facet.Smoothing);
        return earlier.Node is not null
                ? Answer.Of(
                    true,
                    $"{earlier.Host!.Name} is {(step is null ? $"blended with {Formula.Of(earlier.Node)}" : Words.Step(step))}",
                    earlier.Node.Location
                )
            : foreign.Node is not null ? Answer.Unknown($"{foreign.Host.Name} reads {Formula.Of(foreign.Node)}", foreign.Node.Location)
            : Input(figure) ?? Answer.Of(false, $"{figure.Name} is not smoothed", figure.Location);
    }

    /// <param name="blind">Why the script cannot show that it is not used, if it cannot.</param>
    public static Answer Uses(Figure figure, string name, Answer? blind) =>
        WithHosts(figure)
            .FirstOrDefault(pair =>
                ((pair.Node as StepNode)?.Name ?? (pair.Node as FunctionNode)?.Name ?? pair.Node.KnownFunction()) == name
            )
            is ({ } node, var host)
            ? Answer.Of(true, $"{host.Name} uses {name}", node.Location)
            : blind ?? Answer.Of(false, $"{figure.Name} does not use {name}", figure.Location);

    public static Answer PeersAre(Figure figure, string name) =>
        WithHosts(figure).FirstOrDefault(pair => (pair.Node as ScreenNode)?.Name == name) is ({ } node, var host)
            ? Answer.Of(true, $"{host.Name} has the screen {name}", node.Location)
            : Fact(figure, name).FirstOrDefault(answer => answer.Value is BooleanValue)
                ?? Answer.Unknown($"no screen or fact '{name}'", null);

    // An uplift's data and a branch's condition are not what the figure is estimated from. An equity beta rests on what its asset beta does.
    public static IEnumerable<Answer> Fact(Figure figure, string name)
    {
        bool Enters(Figure other) =>
            other == figure
            || !other.IsStandard()
            || (figure.Name, other.Name) is ("equity_beta", "asset_beta") or ("asset_beta", "equity_beta");
        var read = figure
            .Reference()
            .Walk(node =>
                node.Named() is { } other && !Enters(other) ? []
                : node is ChoiceNode choice ? [choice.Then, choice.Else]
                : Treatment.Of(node) is { Facet: Facet.Uplift } uplift ? [uplift.Input]
                : node.Parts()
            )
            .Select(node => node.Named())
            .OfType<Figure>()
            .Where(Enters)
            .Distinct()
            .ToList();
        var stating = read.FindAll(other => other.Facts.Any(fact => fact.Name == name));

        // Of two yields that are averaged, one that says nothing leaves the answer open.
        var silent = read.Except(stating)
            .Where(other =>
                other.IsSlot()
                && other.Kind is { Sort: Sort.Series, IsRate: true }
                && stating.Exists(one => one.Kind.Sort == Sort.Series && one.Kind.IsRate)
            );
        return stating
            .SelectMany(other => Declared(other.Name, other.Facts, name))
            .Concat(
                (stating.Count == 0 ? [figure] : silent).Select(other => Answer.Unknown($"{other.Name} declares no {name}", other.Location))
            );
    }

    public IEnumerable<Answer> Declared(string name) =>
        Declared(plan.Name, plan.Facts, name).DefaultIfEmpty(Answer.Unknown($"{plan.Name} declares no {name}", plan.Syntax.Name.Location));

    /// <param name="formula">A node of the standard, whose figures stand for those of the plan.</param>
    public Answer Follows(Figure figure, Node formula)
    {
        if (formula.Descendants(_ => false).OfType<FigureNode>().FirstOrDefault(node => plan.Find(node.Figure.Name) is null) is { } lacking)
        {
            return Input(figure) ?? Missing(lacking.Figure.Name);
        }

        var rules = new Reading(_ => null, Facet.Rounding | Facet.Smoothing);
        var required = new Reading(node => node is FigureNode named ? rules.Of(plan.Find(named.Figure.Name)!.Reference()) : null);
        if (required.Of(formula).HasValueOf(rules.Of(figure.Reference())))
        {
            return Answer.Of(true, Rule(figure), figure.Location);
        }

        // A WACC that is built from an input cannot be compared with a formula for what that input is made of.
        var named = formula.Descendants(_ => false).OfType<FigureNode>().Select(node => plan.Find(node.Figure.Name)!).ToHashSet();
        var opaque = figure
            .FiguresBeneath(other => !named.Contains(other))
            .FirstOrDefault(other =>
                other.IsStandard()
                && other.IsSlot()
                && !named.Contains(other)
                && (other.Name.Contains("wacc", StringComparison.Ordinal) || other.Name.StartsWith("cost_", StringComparison.Ordinal))
            );
        return Input(opaque ?? figure) ?? Answer.Of(false, Rule(figure), figure.Location);
    }

    public IEnumerable<Answer> InflationConversion()
    {
        var rules = plan
            .Figures.Where(Nodes.IsStandard)
            .SelectMany(figure => figure.FiguresBeneath(other => other == figure || !other.IsStandard()))
            .Distinct()
            .Where(figure => !figure.IsSlot() && figure.Name != "inflation" && !Conversion.IsInflationAlone(figure.Reference()));
        var isReal =
            plan.Basis?.IsReal != false
            || plan.Figures.Any(figure => figure.IsStandard() && figure.Name.StartsWith("real_", StringComparison.Ordinal));
        return rules
            .SelectMany(figure =>
                Conversion
                    .In(figure.Definition!)
                    .Select(found =>
                        Answer.Of(
                            found.Method is null ? null : new TextValue(found.Method),
                            $"{figure.Name}: {found.Words}",
                            found.Node.Location
                        )
                    )
            )
            .DefaultIfEmpty(
                isReal
                    ? Answer.Unknown("the script shows no move between nominal and real terms", null)
                    : Answer.Of("none", "all rates are nominal", null)
            );
    }

    private static string Rule(Figure figure) =>
        $"{figure.Name} = {string.Join(", ", figure.Steps.Select(Words.Step).Prepend(FormulaText.Of(figure.Definition!, 0)))}";

    private static IEnumerable<Answer> Declared(string owner, IEnumerable<Fact> facts, string name) =>
        facts
            .Where(fact => fact.Name == name)
            .Select(fact => Answer.Of(fact.Value.Value, $"{owner} declares {Slots.FactText(fact)}", fact.Value.Location));

    // Unknown, if the figure is only an input under another name or after rounding.
    private static Answer? Input(Figure figure) =>
        figure.Reference().BackThrough(Facet.Rounding | Facet.Smoothing).Last() switch
        {
            FigureNode slot => Answer.Unknown($"{slot.Figure.Name} is an input", slot.Figure.Definition?.Location ?? slot.Figure.Location),
            var value and (ConstantNode or ForeignNode) => Answer.Unknown($"{figure.Name} is set at {Formula.Of(value)}", value.Location),
            _ => null,
        };

    private static IEnumerable<(Node Node, Figure Host)> WithHosts(Figure figure) =>
        figure.FiguresBeneath().SelectMany(host => (host.Definition?.Descendants(_ => false) ?? []).Select(node => (node, host)));
}
