using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Language.Binding;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

internal enum Status
{
    Met,
    Broken,

    /// <summary>The script cannot show it. That never counts as met.</summary>
    Unknown,
}

/// <summary>How a methodology or a decision stands against each requirement of a standard. No data file is read.</summary>
internal sealed record Assessment(Plan Plan, Standard Standard, IReadOnlyList<Ruling> Rulings)
{
    public bool IsBroken => Rulings.Any(ruling => ruling.Status == Status.Broken);

    /// <summary>A standard that the checked scripts declare or use, or else any target.</summary>
    public static Target FindStandard(Workspace workspace, IEnumerable<Target> targets, string name) =>
        targets
            .Select(target => target with { Named = target.Compilation.Find(name) })
            .FirstOrDefault(target => target.Named is { Kind: BlockKind.Standard, Location.Source.IsBundled: false })
        ?? Target.Find(workspace, name);

    /// <summary>Of the block that each target names; for a whole file, of its decisions and of the methodologies that none of them is under.</summary>
    /// <exception cref="DiagnosticException">A script has an error, or there is nothing to judge.</exception>
    public static IReadOnlyList<Assessment> Of(IReadOnlyList<Target> targets, Target standard)
    {
        var conditions = Binder.BindStandard(standard.Compilation, standard.One(BlockKind.Standard));
        static IEnumerable<Plan> Subjects(Target target)
        {
            List<Plan> plans = [.. target.Blocks.Where(block => block.Kind != BlockKind.Standard).Select(block => target.Bind(block))];
            return plans.Where(plan =>
                plan.IsDecision || !plans.Exists(other => other.IsDecision && ReferenceEquals(other.Methodology, plan.Syntax))
            );
        }

        List<Assessment> all = [.. targets.SelectMany(Subjects).Select(plan => Of(plan, conditions))];
        return all.Count > 0
            ? all
            : throw new DiagnosticException(
                Messages.NothingThere(
                    Wording.List(targets.Select(target => target.File ?? target.Named!.Name.Text)),
                    "methodology or decision to judge"
                )
            );
    }

    public static Assessment Of(Plan plan, Standard standard)
    {
        var judge = new Judge(new Session(null).Of(plan));
        return new(
            plan,
            standard,
            [.. standard.Requirements.Select(requirement => Ruling.Of(requirement, judge.Decide(requirement.Condition)))]
        );
    }
}

/// <param name="Evidence">What in the script decided it.</param>
internal sealed record Ruling(Requirement Requirement, Status Status, IReadOnlyList<Evidence> Evidence)
{
    private const int MostEvidence = 12;

    public string Word => Status.ToString().ToLowerInvariant();

    public string Found =>
        Evidence.Select(evidence => evidence.Text).Distinct().ToList() switch
        {
            [] => "the condition does not depend on the script",
            { Count: > MostEvidence } many => $"{string.Join("; ", many.Take(MostEvidence))}; and {many.Count - MostEvidence} more",
            var few => string.Join("; ", few),
        };

    /// <summary>The requirement's title, or else its condition.</summary>
    public string Required => Requirement.Syntax.Title ?? Formula.Of(Requirement.Condition);

    public string Cite => string.Join("; ", Requirement.Syntax.Citations);

    public Location? Location => Evidence.Select(evidence => evidence.Location).FirstOrDefault(at => at is not null);

    public static Ruling Of(Requirement requirement, Answer answer) =>
        new(
            requirement,
            answer.Value is BooleanValue truth ? (truth.IsTrue ? Status.Met : Status.Broken) : Status.Unknown,
            answer.Evidence
        );
}
