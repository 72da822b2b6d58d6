using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>The evaluation of a decision and of those that it reads, with the warnings that they raise. For one thread at a time.</summary>
/// <param name="data">Null to evaluate as if no file were bound.</param>
internal sealed class Session(DataStore? data)
{
    private readonly OrderedDictionary<Plan, Evaluation> evaluations = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly HashSet<Diagnostic> seen = [];

    public DataStore? Data => data;

    /// <summary>Gives a figure's value (for a column, in one row) in place of its rule or print, or null to leave it alone.</summary>
    /// <remarks>It is asked about the figures of every decision in the session. Each <see cref="Figure"/> belongs to one plan.</remarks>
    public Func<Evaluation, Figure, string?, Value?>? Substitute { get; init; }

    /// <summary>A session over the same plans and dates. An estimate from series is taken from there if its arguments are unchanged.</summary>
    public Session? Baseline { get; init; }

    /// <summary>Leaves out all rounding, to find which way a figure moves with an input. Such a value is never reported.</summary>
    public bool SkipsRounding { get; init; }

    /// <summary>In the order in which they were first needed.</summary>
    public IEnumerable<Evaluation> Evaluations => evaluations.Values;

    public IReadOnlyList<Diagnostic> Warnings => warnings;

    /// <summary>A decision at its own date, after its own predecessor.</summary>
    public Evaluation Of(Plan plan) =>
        evaluations.TryGetValue(plan, out var known) ? known : evaluations[plan] = new(plan, this) { Baseline = Baseline?.Of(plan) };

    /// <summary>The same decisions with some figures replaced.</summary>
    public Session With(Func<Evaluation, Figure, string?, Value?> substitute, bool skipsRounding = false) =>
        new(data)
        {
            Substitute = substitute,
            Baseline = this,
            SkipsRounding = skipsRounding,
        };

    public void Warn(Diagnostic warning)
    {
        if (seen.Add(warning))
        {
            warnings.Add(warning);
        }
    }
}
