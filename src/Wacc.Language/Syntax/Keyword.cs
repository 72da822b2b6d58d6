namespace Wacc.Language.Syntax;

/// <summary>Where a keyword may stand.</summary>
[Flags]
internal enum Places
{
    Script = 1,
    Methodology = 2,
    Decision = 4,
    Standard = 8,
    Expression = 16,
    Rules = Methodology | Decision,
    Blocks = Rules | Standard,
}

/// <summary>A word that opens a statement, a step or a window, for messages and for the editor.</summary>
/// <param name="Example">How it is written.</param>
internal sealed record Keyword(string Words, Places Places, string Example, string Doc)
{
    public static IReadOnlyList<Keyword> All { get; } =
    [
        new("use", Places.Script, "use \"other.wacc\"", "Reads a file, relative to this one."),
        new("methodology", Places.Script, "methodology NAME \"Title\" extends OTHER {", "Holds rules, and no year's numbers."),
        new(
            "decision",
            Places.Script,
            "decision NAME \"Title\" under METHODOLOGY after EARLIER {",
            "Applies a methodology at a date, with inputs and printed figures."
        ),
        new("standard", Places.Script, "standard NAME \"Title\" {", "States conditions on any methodology's rules."),
        new(
            "csharp function",
            Places.Script,
            "csharp function NAME(x: number): number { return x; }",
            "A function in C#. It runs only under --allow-csharp."
        ),
        new("function", Places.Script | Places.Blocks, "function NAME(x, weight: 0.5) = x * weight", "A formula with a name."),
        new("basis", Places.Rules, "basis real pre_tax", "What `wacc` is: real or nominal, and pre_tax, post_tax or vanilla."),
        new("source", Places.Rules, "source NAME: rate series", "Market data, which a decision binds with `data`."),
        new("input", Places.Rules, "input NAME: rate", "A value or a table that each decision supplies."),
        new("as of", Places.Decision, "as of 2010-06-30", "The decision's date. Nothing sees data after it."),
        new(
            "data",
            Places.Decision,
            "data NAME = \"file.csv\" column \"X\"",
            "Binds a source or a table to a file, relative to the script."
        ),
        new("given", Places.Decision, "given NAME = 25%", "An exact value. It fills an input, or replaces a rule."),
        new(
            "published",
            Places.Decision,
            "published NAME = 4.07%",
            "A printed, rounded figure. It is checked if it can be computed, and stands in if not."
        ),
        new("uncertain", Places.Decision, "uncertain NAME ~ uniform(5%, 5.5%)", "A distribution that `wacc simulate` draws from."),
        new("incomplete", Places.Decision, "incomplete \"why\"", "Says why this decision cannot give its `wacc`."),
        new("require", Places.Standard, "require NAME: window(risk_free_rate) == 5 years", "A condition on a methodology's rules."),
        new("uplift", Places.Rules, "uplift NAME by 40 bp", "Adds to the rule above. `--without NAME` leaves it out."),
        new("adjust", Places.Rules, "adjust blume(weight: 0.67)", "Passes the rule above through a function, as its first argument."),
        new("cap", Places.Rules, "cap 55%", "An upper bound on the rule above."),
        new("floor", Places.Rules, "floor 0%", "A lower bound on the rule above."),
        new(
            "smooth exponentially",
            Places.Rules,
            "smooth exponentially 30%",
            "This share of the value, and the rest from the decision named by `after`."
        ),
        new("screen", Places.Rules, "screen NAME: peers.gearing < 70%", "Keeps the rows that pass, and records which fell."),
        new("round to", Places.Rules, "round to 0.01%", "Rounds to a multiple, half away from zero."),
        new("cite", Places.Script | Places.Blocks, "cite \"Decision, section 3.1\"", "Where the statement above is laid down."),
        new("note", Places.Script | Places.Blocks, "note \"text\"", "A remark that explanations show."),
        new("about", Places.Blocks, "about maturity: 10 years", "Facts that no formula shows, for diffs and standards."),
        new("erratum", Places.Decision, "erratum \"why\"", "Says why the published figure above cannot be reproduced."),
        new(
            "over",
            Places.Expression,
            "over 5 years ending 2018-10-31",
            "A window for every series before it. It ends on the decision's date unless `ending` follows."
        ),
        new("from", Places.Expression, "from 2013-07-01 to 2013-12-31", "A window between two dates, both included."),
        new(
            "covering",
            Places.Expression,
            "over 5 years monthly covering 15%",
            "The share of its periods that data must fill, in place of 90%."
        ),
    ];

    public static Keyword? Find(string firstWord) => All.FirstOrDefault(keyword => keyword.Words.Split(' ')[0] == firstWord);
}
