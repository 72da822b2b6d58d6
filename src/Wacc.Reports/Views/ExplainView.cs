using System.Text.Json;
using Wacc.Engine.Explaining;
using Wacc.Language.Values;
using Wacc.Reports.Documents;

namespace Wacc.Reports.Views;

/// <summary>One figure, down to its sources.</summary>
internal sealed class ExplainView(Explanation explanation) : IView
{
    // Any deeper, and a hash no longer fits in 100 columns. The rest starts a tree of its own.
    private const int MostLevels = 8;

    public Document Document()
    {
        var plan = explanation.Evaluation.Plan;
        List<Block> blocks = [new Heading(Cells.Title(plan) + (explanation.Evaluation.AsOf is { } date ? $" (as of {date:O})" : ""))];
        var (pending, shown) = (new Queue<Entry>([explanation.Top]), new HashSet<Entry>());
        while (pending.TryDequeue(out var root))
        {
            var branches = new List<Branch>();
            Add(root, 0);
            blocks.Add(new Tree(branches));

            void Add(Entry entry, int level)
            {
                shown.Add(entry);
                branches.Add(new(level, Head(entry.Derivation.Subject), [.. new DerivationText(entry.Derivation).Details()]));
                foreach (var (subject, home) in entry.Links)
                {
                    var isHome = home?.Parent == entry && home.Derivation.Subject == subject;
                    if (isHome && level + 1 < MostLevels)
                    {
                        Add(home!, level + 1);
                        continue;
                    }

                    branches.Add(
                        new(
                            level + 1,
                            Head(
                                subject,
                                home is null ? ""
                                    : shown.Contains(home) ? "; see above"
                                    : "; see below"
                            ),
                            []
                        )
                    );
                    if (isHome)
                    {
                        pending.Enqueue(home!);
                    }
                }
            }
        }

        return new(
            explanation.Entries.Any(entry => entry.Links.Exists(link => link.Home is null))
                ? [.. blocks, new Paragraph("A greater --depth shows more.")]
                : blocks
        );
    }

    public Table Records() => new(["depth", "figure", "item", "text", "value"], [.. explanation.Entries.SelectMany(Records)]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("decision", explanation.Evaluation.Plan.Name);
        json.WriteDate("asOf", explanation.Evaluation.AsOf);
        json.WriteString("name", Name(explanation.Top.Derivation.Subject));
        json.WriteObjects("figures", explanation.Entries, entry =>
        {
            json.WriteString("name", Name(entry.Derivation.Subject));
            json.WriteNumber("depth", entry.Depth);
            DerivationJson.Write(json, entry.Derivation);
            json.WriteStrings("uses", entry.Links.Select(link => Name(link.Home?.Derivation.Subject ?? link.Subject)));
        });
    }

    private string Name(Subject subject) => subject.NameIn(explanation.Evaluation);

    private string Head(Subject subject, string reference = "") =>
        $"{Name(subject)}{(DerivationText.ValueOf(subject) is { Length: > 0 } value ? $" = {value}" : "")} ({DerivationText.OriginOf(subject)}{reference})";

    private IEnumerable<Cell[]> Records(Entry entry)
    {
        var (subject, label) = (entry.Derivation.Subject, "");
        Cell[] Record(string name, string item, string text, Cell value) => [new("", entry.Depth), name, item, text, value];
        foreach (var result in entry.Derivation.Workings.Select(working => working.Result))
        {
            var value = result.Value is SeriesValue ? "" : Cells.Of(result.Value, result.Figure.Kind);
            yield return Record(Name(subject with { Rows = [result.Row] }), "value", result.OriginWord, value);
        }

        foreach (
            var detail in new DerivationText(entry.Derivation, int.MaxValue)
                .Details()
                .Concat(entry.Links.Select(link => new Detail("uses", Name(link.Subject))))
        )
        {
            label = detail.Label == "" ? label : detail.Label;
            var isFilled = detail is { Label: "", Text: ['=', ' ', ..] } && label is "rule" or "given" or "set";
            yield return Record(
                Name(subject),
                isFilled ? "filled" : label,
                isFilled ? detail.Text[2..] : detail.Text,
                new("", detail.Number)
            );
        }
    }
}
