using Wacc.Engine.Comparison;
using Wacc.Engine.Loading;
using Wacc.Engine.Replication;
using Wacc.Engine.Results;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;

namespace Wacc;

/// <summary>A compiled decision or methodology. It never changes, and reads each data file once.</summary>
public sealed class Model
{
    private readonly Workspace workspace;
    private readonly Target target;
    private readonly Overrides flags;
    private readonly Plan plan;

    internal Model(Workspace workspace, Target target, Overrides flags) =>
        (this.workspace, this.target, this.flags, plan) = (workspace, target, flags, target.DecisionOrMethodology(flags));

    /// <summary>The name in the script.</summary>
    public string Name => plan.Name;

    /// <summary>The same with a figure given, as <c>--set</c> does.</summary>
    /// <param name="name">The figure.</param>
    /// <param name="value">As a script would write it, such as <c>25%</c>.</param>
    /// <exception cref="WaccException">There is no such figure, or the value does not suit it.</exception>
    public Model Set(string name, string value) => Supply(() => Flags.Parse([$"{name} = {value}"], [], null, []));

    /// <summary>The same with a source or a table bound to a file, as <c>--data</c> does.</summary>
    /// <param name="name">The source or the table.</param>
    /// <param name="file">A path, which <c>#COLUMN</c> and the clauses of <c>data</c> may follow.</param>
    /// <exception cref="WaccException">There is no such source or table.</exception>
    public Model Bind(string name, string file) => Supply(() => Flags.Parse([], [$"{name}={file}"], null, []));

    /// <summary>The same at another date, as <c>--as-of</c> does.</summary>
    /// <exception cref="WaccException">The decision before it is not dated earlier.</exception>
    public Model AsOf(DateOnly date) => With(() => flags with { AsOf = date });

    /// <summary>The same with a step left out, as <c>--without</c> does.</summary>
    /// <exception cref="WaccException">There is no such step.</exception>
    public Model Without(string step) => With(() => flags with { Without = [.. flags.Without, step] });

    /// <summary>Computes every figure, as <c>wacc run</c> does.</summary>
    /// <exception cref="WaccException">A file cannot be read, or a rule has no value.</exception>
    public RunResult Evaluate() =>
        WaccException.Guard(() =>
        {
            var result = DecisionResult.Of(workspace.Evaluate(plan));
            return new RunResult(result, Warnings(result.Warnings));
        });

    /// <summary>Gives each published figure a verdict, as <c>wacc test</c> does.</summary>
    /// <exception cref="WaccException">A file cannot be read, or a rule has no value.</exception>
    public TestResult Test() =>
        WaccException.Guard(() =>
        {
            var test = DecisionTest.Of(workspace.Evaluate(plan));
            return new TestResult(test, Warnings(test.Evaluation.Session.Warnings));
        });

    /// <summary>Compares this with another, as <c>wacc diff</c> does.</summary>
    /// <param name="other">The right side.</param>
    /// <param name="on">For two decisions, the figure in which to price the gap. The default is the WACC.</param>
    /// <exception cref="WaccException">A decision cannot be evaluated.</exception>
    public DiffResult Diff(Model other, string? on = null) =>
        WaccException.Guard(() =>
        {
            var difference = Difference.Of(plan, other.plan, side => (side == plan ? workspace : other.workspace).Evaluate(side), on);
            DiagnosticException.ThrowIfAnyError(difference.Errors);
            return new DiffResult(difference, Warnings(other.target.Warnings.Concat(difference.Warnings)));
        });

    private List<Message> Warnings(IEnumerable<Diagnostic> more) =>
        [.. target.Warnings.Concat(plan.Diagnostics).Concat(more).Distinct().Select(warning => new Message(warning))];

    private Model Supply(Func<Overrides> parse) =>
        With(() =>
        {
            var supply = parse().Supplies[0];
            return flags with { Supplies = [.. flags.Supplies.Where(earlier => earlier.Name.Text != supply.Name.Text), supply] };
        });

    private Model With(Func<Overrides> changed) => WaccException.Guard(() => new Model(workspace, target, changed()));
}
