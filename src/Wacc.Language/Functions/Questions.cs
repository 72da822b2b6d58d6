using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Language.Functions;

/// <summary>What a standard can ask about a methodology's rules. They are answered from a plan, so they have no implementation here.</summary>
internal static class Questions
{
    public const string Subject = "figure";
    private static readonly Parameter Figure = new(Subject, Takes.Anything),
        Name = new("name", Takes.Text);

    public static IReadOnlyList<Builtin> All { get; } =
    [
        Ask("window", Kind.Duration, "The window of each estimate behind the figure. A latest value has a window of 0 days."),
        Ask("frequency", Kind.Text, "How each series behind it is sampled."),
        Ask("statistic", Kind.Text, "The function that each estimate over time uses, such as \"mean\" or \"latest\"."),
        Ask("peer_statistic", Kind.Text, "The function that is taken across a table's rows, such as \"median\", or \"none\"."),
        Ask("peer_group", Kind.Text, "The name of the table whose rows it rests on or is held within, or \"none\"."),
        Ask("levering", Kind.Text, "The formula of each unlevering and relevering."),
        Ask("levering_debt_beta", Kind.Number, "The debt beta of each unlevering and relevering."),
        Ask("unlevering_window", Kind.Duration, "The window of the gearing at which each beta is unlevered."),
        Ask(
            "uplift",
            Kind.Rate,
            "The size of each thing that is added to the estimate; 0 if nothing is.",
            Figure,
            Name with
            {
                Default = new TextValue(""),
            }
        ),
        Ask(
            "has_uplift",
            Kind.Boolean,
            "Whether anything is added to the estimate, by a step or in a formula. For a WACC, to the weighted costs."
        ),
        Ask(
            "is_adjusted",
            Kind.Boolean,
            "Whether the estimate is adjusted once it is made, as by Blume or Vasicek. Dimson's is another `statistic`."
        ),
        Ask("is_smoothed", Kind.Boolean, "Whether it is blended with an earlier decision."),
        Ask("is_clamped", Kind.Boolean, "Whether it is held between the least and the greatest value of a table's column."),
        Ask(
            "peers_are",
            Kind.Boolean,
            "Whether a screen of this name picks its peers; if none does, what `about` states under this name.",
            Figure,
            Name
        ),
        Ask("uses", Kind.Boolean, "Whether a function or a step of this name is anywhere behind it.", Figure, Name),
        Ask(
            "follows",
            Kind.Boolean,
            "Whether its rule is this formula, by algebra, apart from rounding and smoothing.",
            Figure,
            new("formula", Takes.Number)
        ),
        Ask("has", Kind.Boolean, "Whether the script has the figure at all."),
        Ask("fact", Kind.Any, "What `about` states under this name, on the figure or on what it reads.", Figure, Name),
        Ask("declared", Kind.Any, "What `about` states under this name at the top of the methodology or the decision.", Name),
        Ask("unknown", Kind.Boolean, "Neither true nor false, for this reason.", new Parameter("reason", Takes.Text)),
        new("inflation_conversion", [], _ => Kind.Text, "How each move between nominal and real terms is made."),
    ];

    public static Builtin? Find(string name) => All.FirstOrDefault(question => question.Name == name);

    public static bool Has(Builtin function) => ReferenceEquals(Find(function.Name), function);

    /// <summary>All that a question can answer, where that is a short list of words.</summary>
    public static IReadOnlyList<string>? Answers(string question) =>
        question switch
        {
            "frequency" => ["daily", "weekly", "monthly", "quarterly", "yearly", "none"],
            "levering" => ["miller", "hamada", "miles_ezzell", "none"],
            "inflation_conversion" => ["fisher", "subtraction", "none"],
            _ => null,
        };

    private static Builtin Ask(string name, Kind result, string doc, params Parameter[] parameters) =>
        new(name, parameters.Length == 0 ? [Figure] : parameters, _ => result, doc);
}
