using Wacc.Language.Diagnostics;
using Wacc.Language.Text;

namespace Wacc.Language.Syntax;

/// <summary>What follows the file in a <c>data</c> line. Each part is null where the line is silent.</summary>
/// <param name="Unit"><c>percent</c>, <c>decimals</c> or <c>bp</c>.</param>
/// <param name="Dates"><c>day</c> or <c>month</c>: which comes first.</param>
/// <param name="DecimalMark"><c>point</c> or <c>comma</c>.</param>
/// <param name="Weeks"><c>starting</c> or <c>ending</c>: what the date of a weekly row does.</param>
internal sealed record DataClauses(
    string? Sheet = null,
    string? Column = null,
    string? Unit = null,
    string? Dates = null,
    string? DecimalMark = null,
    string? Encoding = null,
    string? Weeks = null
)
{
    private const string Quoted = "text in double quotes";

    /// <summary>Each clause's first word, and the choices for each word after it.</summary>
    public static IReadOnlyDictionary<string, string[][]> Forms { get; } =
        new Dictionary<string, string[][]>
        {
            ["sheet"] =
            [
                [Quoted],
            ],
            ["column"] =
            [
                [Quoted],
            ],
            ["in"] =
            [
                ["percent", "decimals", "bp"],
            ],
            ["dates"] =
            [
                ["day", "month"],
                ["first"],
            ],
            ["decimal"] =
            [
                ["point", "comma"],
            ],
            ["weeks"] =
            [
                ["starting", "ending"],
            ],
            ["encoding"] =
            [
                [Quoted],
            ],
        };

    /// <param name="words">Names, and literals for quoted text.</param>
    public static DataClauses Read(IReadOnlyList<Expression> words, List<Diagnostic> diagnostics)
    {
        var found = new Dictionary<string, string>();
        for (var i = 0; i < words.Count; i++)
        {
            var at = words[i].Location;
            if (Match(words, i, [.. Forms.Keys], diagnostics) is not { } clause)
            {
                break;
            }

            foreach (var choices in Forms[clause])
            {
                if (Match(words, ++i, choices, diagnostics) is not { } word)
                {
                    return new();
                }

                if (choices == Forms[clause][0] && !found.TryAdd(clause, word))
                {
                    diagnostics.Add(Messages.Repeated(at, $"'{clause}'"));
                }
            }
        }

        string? Get(string clause) => found.GetValueOrDefault(clause);
        return new(Get("sheet"), Get("column"), Get("in"), Get("dates"), Get("decimal"), Get("encoding"), Get("weeks"));
    }

    private static string? Match(IReadOnlyList<Expression> words, int index, string[] choices, List<Diagnostic> diagnostics)
    {
        var word = index < words.Count ? words[index] : null;
        switch (word)
        {
            case LiteralSyntax { Value: Values.TextValue text } when choices is [Quoted]:
                return text.Text;
            case NameSyntax name when choices.Contains(name.Text):
                return name.Text;
        }

        var expected = choices is [Quoted] ? Quoted : Wording.List(choices.Select(choice => $"'{choice}'"), "or");
        diagnostics.Add(
            word is null
                ? Messages.Unexpected(words[^1].Location, "the end of the line", expected, null)
                : Messages.UnknownKeyword(word.Location, Wording.Nearest(word.Location.Text, choices), expected)
        );
        return null;
    }
}
