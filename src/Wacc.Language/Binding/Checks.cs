using Wacc.Estimation;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language.Binding;

/// <summary>Reads declared kinds, and checks that values have the kind that their place demands.</summary>
internal sealed class Checks(List<Diagnostic> diagnostics)
{
    private static readonly Dictionary<string, Kind> Kinds = NameKinds();

    // A printed cell is checked both with its table and with its column.
    private readonly HashSet<Location> lackPercent = [];

    public static IEnumerable<string> KindNames => Kinds.Keys;

    public static ConstantNode Constant(LiteralSyntax literal, Location? at = null) =>
        new(
            at ?? literal.Location,
            literal.Value switch
            {
                NumberValue => literal.IsRate ? Kind.Rate : new(Sort.Number, Style.Neutral),
                TextValue => Kind.Text,
                DateValue => Kind.Date,
                DurationValue => Kind.Duration,
                _ => Kind.Boolean,
            },
            literal.Value,
            literal.Location.Text
        );

    public Kind Read(KindSyntax syntax)
    {
        if (!Kinds.TryGetValue(syntax.Words, out var kind))
        {
            return Fail(
                Messages.UnknownKind(
                    syntax.Location,
                    syntax.Words is "percent" or "percentage" ? "rate" : Wording.Nearest(syntax.Words, Kinds.Keys)
                )
            ).Kind;
        }

        if (syntax.Columns is null)
        {
            return kind;
        }

        Unique(syntax.Columns.Select(column => column.Name));
        return kind.Sort == Sort.Table
            ? kind with
            {
                Fields =
                [
                    .. syntax
                        .Columns.DistinctBy(column => column.Name.Text)
                        .Select(column => new Field(column.Name.Text, ReadColumn(column.Kind!))),
                ],
            }
            : Fail(Messages.Misplaced(syntax.Location, "a list of columns", "after 'table'")).Kind;
    }

    public bool Unique(IEnumerable<NameSyntax> names)
    {
        var (seen, faults) = (new Dictionary<string, NameSyntax>(), diagnostics.Count);
        diagnostics.AddRange(
            names
                .Where(name => !seen.TryAdd(name.Text, name))
                .Select(name => Messages.DefinedTwice(name.Location, name.Text, seen[name.Text].Location))
        );
        return diagnostics.Count == faults;
    }

    /// <summary>The node as a value of the wanted kind, or an unknown one after a diagnostic. Text becomes a rating where one is wanted.</summary>
    /// <param name="what">The place, as the subject of a sentence.</param>
    public Node Conform(Node node, Kind wanted, string what)
    {
        if (wanted.IsUnknown || node.Kind.IsUnknown)
        {
            return node;
        }

        if (wanted.Sort == Sort.Rating && node.Kind.Sort == Sort.Text)
        {
            return AsRating(node);
        }

        if (node.Kind.Sort != wanted.Sort || !node.Kind.Element.Fits(wanted.Element.Sort))
        {
            return Fail(
                wanted.Sort == Sort.Number && node.Kind.Sort == Sort.Series
                    ? Messages.NeedsStatistic((node is WindowNode window ? window.Series : node).Location, what, isSeries: true)
                    : Messages.WrongKind(node.Location, what, wanted.ToString(), node.Kind.ToString(), Hint(node.Kind, wanted))
            );
        }

        if (wanted.Style == Style.Rate)
        {
            foreach (var item in node is ListNode ? node.Operands : [node])
            {
                DemandPercent(item, what);
            }
        }

        return node;
    }

    /// <summary>As <see cref="Conform"/>, where a column will not do.</summary>
    public Node Single(Node node, Kind wanted, string what) =>
        node.Rows is not null && node.Kind.Sort != Sort.Error
            ? Fail(Messages.NeedsStatistic(node.Location, what, isSeries: false))
            : Conform(node, wanted, what);

    /// <summary>Refuses a bare non-zero literal for a rate.</summary>
    /// <param name="least">The size from which it is refused: 1 where a fraction such as 0.4 is plain enough.</param>
    public void DemandPercent(Node node, string what, double least = 0)
    {
        if (BareNumber(node) is { } number && number != 0 && Math.Abs(number) >= least && lackPercent.Add(node.Location))
        {
            var written = ((ConstantNode)node).Text!;
            diagnostics.Add(
                Messages.NeedsPercent(
                    node.Location,
                    what,
                    written,
                    Math.Abs(number) < 1 ? ValueText.Trimmed(number, true, 10) : written + "%"
                )
            );
        }
    }

    public static double? BareNumber(Node node) =>
        node is ConstantNode { Kind.Style: Style.Neutral, Value: NumberValue bare, Text: not null } ? bare.Number : null;

    public Node AsRating(Node node) =>
        node switch
        {
            ConstantNode { Value: TextValue text } => Rating.TryParse(text.Text, out var rating)
                ? new ConstantNode(node.Location, Kind.Rating, new RatingValue(rating))
                : Fail(Messages.NotARating(node.Location)),
            { Kind.Sort: Sort.Text } => new CallNode(node.Location, Kind.Rating, Builtins.Find("rating")!, [node]),
            _ => node,
        };

    /// <summary>Whether all the columns among the nodes are of one table, or of tables taken from each other.</summary>
    public bool LineUp(Location at, IReadOnlyList<Node> nodes)
    {
        var narrowest = RowSet.Narrowest(nodes);
        if (narrowest is null || nodes.FirstOrDefault(node => node.Rows is { } rows && !narrowest.IsWithin(rows)) is not { } other)
        {
            return true;
        }

        diagnostics.Add(Messages.MixedRows(at, narrowest.Name, other.Rows!.Name));
        return false;
    }

    public UnknownNode Fail(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        return new(diagnostic.Location!, Kind.Error);
    }

    public static string? Hint(Kind found, Kind? wanted) =>
        (found.Sort, wanted?.Sort) switch
        {
            (Sort.Record, _) => $"Pick a part, such as .{found.Fields![0].Name}.",
            (Sort.Panel, _) => "Pick one series by its key, as in prices[\"KPN\"] or prices[peers.ticker].",
            (Sort.Table, not Sort.Table) => "Pick a column, as in peers.gearing.",
            (Sort.List, Sort.Number) => "Take a statistic of it, such as mean(…).",
            (Sort.Number, Sort.Duration) => "Give its unit, as in 5 years.",
            (Sort.Number, Sort.Date) => "Write a whole date, as in 2010-06-30.",
            _ => null,
        };

    private Kind ReadColumn(KindSyntax syntax) =>
        Read(syntax) is var kind && kind.IsSingle
            ? kind
            : Fail(Messages.WrongKind(syntax.Location, "a cell", "a single value", kind.ToString())).Kind;

    private static Dictionary<string, Kind> NameKinds()
    {
        var kinds = new Dictionary<string, Kind>
        {
            ["number"] = Kind.Number,
            ["price"] = Kind.Number,
            ["rate"] = Kind.Rate,
            ["share"] = Kind.Rate,
            ["text"] = Kind.Text,
            ["date"] = Kind.Date,
            ["duration"] = Kind.Duration,
            ["boolean"] = Kind.Boolean,
            ["rating"] = Kind.Rating,
            ["table"] = new(Sort.Table),
            ["series"] = new(Sort.Series),
            ["panel"] = new(Sort.Panel),
            ["list"] = Kind.ListOf(Kind.Number),
            ["column"] = Kind.Any,
        };
        foreach (var word in new[] { "rate", "price", "number" })
        {
            var style = word switch
            {
                "rate" => Style.Rate,
                "price" => Style.Price,
                _ => Style.Plain,
            };
            kinds[$"{word} series"] = new(Sort.Series, style);
            kinds[$"{word} panel"] = new(Sort.Panel, style);
            kinds[$"{word} list"] = Kind.ListOf(kinds[word]);
        }

        return kinds;
    }
}
