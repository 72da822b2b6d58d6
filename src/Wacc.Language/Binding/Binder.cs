using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Binding;

/// <summary>Checks the names and kinds of one scope and makes its plan. This part assembles the plan; the others bind one kind of thing each.</summary>
internal sealed partial class Binder
{
    private readonly Compilation compilation;
    private readonly Scope scope;
    private readonly List<Diagnostic> diagnostics = [];
    private readonly Checks checks;
    private readonly OrderedDictionary<string, Figure> figures = [];
    private readonly HashSet<string> used = [];
    private readonly HashSet<Figure> restated = [];

    // A print stands in under any window that reaches its figure, so there may be only one.
    private readonly Dictionary<Figure, string> printedWindows = [];
    private Plan? previous;

    public Binder(Compilation compilation, Scope scope) => (this.compilation, this.scope, checks) = (compilation, scope, new(diagnostics));

    /// <summary>The faults of a function that stands outside any block.</summary>
    public static IEnumerable<Diagnostic> Check(Compilation compilation, FunctionSyntax function)
    {
        var nowhere = new BlockSyntax(function.Location, BlockKind.Methodology, function.Name, null, null, null, null);
        var binder = new Binder(compilation, new(null, nowhere, null, null, [], isSpoilt: false));
        binder.IsSound(function);
        return binder.diagnostics;
    }

    public Plan Bind()
    {
        diagnostics.AddRange(scope.Diagnostics);
        BindPrevious();

        // Rules first, so that each input comes just before the rule that uses it.
        foreach (var entry in scope.Entries.Values.Where(entry => entry.Definition is RuleSyntax).Concat(scope.Entries.Values))
        {
            BindEntry(entry);
        }

        foreach (var function in scope.Functions.Values)
        {
            IsSound(function);
        }

        BindRemainingColumns();
        var uncertainties = scope
            .Entries.Values.Where(entry => entry.Uncertain is not null)
            .Select(entry => BindUncertainty(entry.Uncertain!))
            .OfType<Uncertainty>()
            .ToList();
        ReportUndeclared();
        ReportUnknownSteps();
        var (basis, facts) = (BindBasis(), BindFacts(scope.Layers.SelectMany(layer => layer.Block.Steps)));
        return new(scope.Block, [.. figures.Values])
        {
            Methodology = scope.Methodology,
            Basis = basis,
            AsOf = scope.AsOf,
            Previous = previous,
            Incomplete = scope.Incomplete,
            Facts = facts,
            Uncertainties = uncertainties,
            Templates = restated.Where(figure => figure.Print is null && StandardName.Find(figure.Name) is null).ToHashSet(),
            ChangesSincePrint = figures
                .Values.Where(figure => figure.Print is not null)
                .ToDictionary(figure => figure, figure => Changes.Beneath(figure, compilation.ScopeOf(figure.Print!.Decision), scope)),

            // A name that is misspelt where it is defined is one slip, however often it is used.
            Diagnostics = [.. diagnostics.DistinctBy(d => d.Code is "WACC0201" or "WACC0207" ? d with { Location = null } : d)],
        };
    }

    private void BindPrevious()
    {
        var at = (scope.Block.After ?? scope.Block.Name).Location;
        previous = scope.After is null ? null : Other(scope.After, at);
        if (previous?.AsOf >= scope.AsOf)
        {
            diagnostics.Add(Messages.NotEarlier(at, scope.Block.Name.Text, scope.AsOf!.Value, previous.Name, previous.AsOf!.Value));
        }
    }

    private Plan? Other(BlockSyntax decision, Location at)
    {
        var plan = compilation.BindOther(compilation.ScopeOf(decision), at, diagnostics);
        diagnostics.AddRange(plan?.Diagnostics.Where(d => d.IsError) ?? []);
        return plan;
    }

    private Basis? BindBasis()
    {
        bool IsOneOf(NameSyntax word, params string[] choices)
        {
            if (!choices.Contains(word.Text))
            {
                diagnostics.Add(Messages.UnknownKeyword(word.Location, Wording.Nearest(word.Text, choices), Wording.List(choices, "or")));
            }

            return choices.Contains(word.Text);
        }

        return scope.Basis is { } basis && IsOneOf(basis.Terms, "real", "nominal") && IsOneOf(basis.Tax, "pre_tax", "post_tax", "vanilla")
            ? new(basis.Terms.Text == "real", basis.Tax.Text)
            : null;
    }

    // The last word on each name prevails.
    private List<Fact> BindFacts(IEnumerable<StepSyntax> steps)
    {
        var facts = new List<Fact>();
        foreach (var fact in steps.SelectMany(step => step.Facts))
        {
            if (fact is { Name: { } name, Value: LiteralSyntax value })
            {
                facts.RemoveAll(earlier => earlier.Name == name.Text);
                facts.Add(new(name.Text, Checks.Constant(value)));
            }
            else if (fact.Value is not BadExpression)
            {
                diagnostics.Add(
                    Messages.Unexpected(fact.Value.Location, "this", null, "A fact is a name and a plain value: about maturity: 10 years.")
                );
            }
        }

        return facts;
    }

    private Uncertainty? BindUncertainty(UncertainSyntax line)
    {
        var forms = new Dictionary<string, string[]>
        {
            ["uniform"] = ["low", "high"],
            ["normal"] = ["mean", "sd"],
            ["triangular"] = ["low", "mode", "high"],
        };
        if (line.Distribution is not CallSyntax call || !forms.TryGetValue(call.Function.Text, out var names))
        {
            var word = (line.Distribution as CallSyntax)?.Function ?? line.Distribution;
            diagnostics.Add(
                Messages.UnknownKeyword(
                    word.Location,
                    Wording.Nearest(word.Location.Text, forms.Keys),
                    "uniform(…), normal(…) or triangular(…)"
                )
            );
            return null;
        }

        if (!figures.TryGetValue(line.Name.Text, out var figure) || Match(call, [], names, _ => true, Context.Rule) is not { } arguments)
        {
            return null;
        }

        var what = $"'{figure.Name}'";
        return checks.Single(new FigureNode(line.Name.Location, figure, figure.Rows), Kind.Number, "an uncertain figure") is UnknownNode
            ? null
            : new(
                line.Location,
                figure,
                call.Function.Text,
                [.. arguments.Select(argument => checks.Single(argument!, figure.Kind, what))]
            );
    }

    // A decision may bring a name of its own for its own rules to use. One that nothing uses is a slip.
    private void ReportUndeclared()
    {
        // A rule with a fault may have been about to use it.
        var mayBeUsed = compilation.Scripts.Diagnostics.Count > 0 || diagnostics.Exists(d => d.IsError);
        foreach (var figure in figures.Values.Where(figure => figure is { Role: Role.Undeclared, Rows: null } && !scope.IsSpoilt))
        {
            var entry = scope.Entries[figure.Name];
            var (isOwnPrint, isUsed) = (figure.Print is { IsCheck: true }, used.Contains(figure.Name));
            var isOwnSupply = entry.SuppliedIn is { } layer && ReferenceEquals(layer.Block, scope.Block);
            var nearest = isUsed
                ? null
                : Wording.Nearest(
                    figure.Name,
                    scope.Entries.Values.Where(other => other.Definition is not null).Select(other => other.Name.Text)
                );
            isUsed |= mayBeUsed && nearest is null;
            if (
                (isOwnSupply && (!isUsed || entry.Supply is DataSyntax))
                || (isOwnPrint && nearest is not null)
                || entry is { Supply: null, Published: null, Uncertain: not null }
            )
            {
                var hint = $"'{(scope.Methodology ?? scope.Block).Name.Text}' has no source, input or rule of that name.";
                diagnostics.Add(Messages.Undefined(entry.Name.Location, figure.Name, nearest, hint));
            }
            else if (isOwnPrint && !isUsed)
            {
                diagnostics.Add(Messages.NothingChecks(entry.Name.Location, figure.Name));
            }
        }
    }

    private void ReportUnknownSteps()
    {
        foreach (var name in scope.Flags?.Without ?? [])
        {
            var owners = scope
                .Entries.Values.Select(entry => entry.Definition)
                .OfType<RuleSyntax>()
                .SelectMany(rule => rule.Steps.Where(step => step.ChangesValue), KeyValuePair.Create)
                .ToLookup(pair => NameOf(pair.Value), pair => pair.Key.Name);
            if (!owners.Contains(name))
            {
                var known = owners.Select(step => step.Key).ToHashSet();
                diagnostics.Add(Messages.UnknownStep(name, Wording.Nearest(name, known), known));
            }

            diagnostics.AddRange(
                owners[name]
                    .Where(rule => figures.GetValueOrDefault(rule.Text) is { IsSupplied: true })
                    .Select(rule => Messages.StepReplaced(rule.Location, name))
            );
        }
    }
}
