using Wacc.Engine.Evaluating;
using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>The cells and formulas of a decision and of those that it reads, before they are laid out.</summary>
internal sealed class Draft
{
    // A form uses an operand some twenty times at most, and Excel takes 8,192 characters and 64 levels of brackets.
    private const int LongestFormula = 1500,
        LongestOperand = 240,
        DeepestOperand = 24,
        MostGuards = 8,
        WidestBlock = 1000;
    private readonly OrderedDictionary<Evaluation, Translator> translators = [];
    private readonly Dictionary<object, Area> ranges = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<IReadOnlyList<object>, Slot> spilled = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Block> families = [];
    private (Strip Labels, Strip Cells)? parts;
    private Area? ratingScale;

    public Draft(Evaluation target) => (Target, Checks) = (target, new(this));

    public Evaluation Target { get; }

    public Checks Checks { get; }

    public Names Names { get; } = new();

    public List<Line> Lines { get; } = [];

    /// <summary>The script's tables and lists.</summary>
    public List<(Plan Plan, Figure Figure, Block Block)> Tables { get; } = [];

    /// <summary>Observations as they were read.</summary>
    public List<Block> Data { get; } = [];

    /// <summary>What is computed date by date.</summary>
    public List<Block> Series { get; } = [];

    /// <summary>What has no name in the script.</summary>
    public List<Block> Workings { get; } = [];

    /// <summary>Each series of a file has one column, whichever decisions read it.</summary>
    public Dictionary<Series, DatedColumn> Sources { get; } = [];

    /// <summary>The name and the SHA-256 of each file that a cell comes from.</summary>
    public SortedSet<string> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>The target first.</summary>
    public IEnumerable<Plan> Plans => translators.Keys.Select(evaluation => evaluation.Plan);

    public Translator For(Evaluation evaluation) =>
        translators.TryGetValue(evaluation, out var known) ? known : translators[evaluation] = new(this, evaluation);

    public void NameColumns() => translators.Values.ToList().ForEach(translator => translator.NameColumns());

    /// <summary>The cells, and the columns of blocks, that some formula refers to.</summary>
    public HashSet<object> Read()
    {
        var blocks = Tables.Select(table => table.Block).Concat(Series).Concat(Workings);
        var cells = blocks
            .SelectMany(block => block.Filled)
            .SelectMany(strip => strip.Cells.Values)
            .Concat(Lines.Select(line => line.Cell))
            .Concat(Checks.All.Select(check => check.Now));
        return
        [
            .. cells
                .SelectMany(cell => cell?.Formula?.Tokens.OfType<Area>() ?? [])
                .Select(area => (object?)area.First.Home?.Strip ?? area.First),
        ];
    }

    /// <summary>A cell that computes a term.</summary>
    /// <remarks>A reference to an empty cell would show a zero, so what is empty is written as empty text.</remarks>
    public Slot Compute(Term term, Look look = Look.Plain) =>
        new(
            term.Value,
            look == Look.Plain && term.Cell?.Look == Look.Frozen ? Look.Frozen : look,
            Guarded(term.Value is Blank ? Term.Literal(Blank.Cell).Under(term.Guards) : term)
        );

    /// <summary>The term with its guards written in.</summary>
    public Term Guarded(Term term)
    {
        var guards = term.Guards.Select(Term.Of).ToList();
        var holds = BooleanValue.Of(true);
        while (guards.Count > MostGuards)
        {
            guards = [.. guards.Chunk(50).Select(some => Spill(Term.Fill("AND({0})", holds, Term.List(some)), "several checks"))];
        }

        return guards.Count == 0
            ? term
            : Term.Fill(guards.Count == 1 ? "IF({0},{1},NA())" : "IF(AND({0}),{1},NA())", term.Value, Term.List(guards), term) with
            {
                Guards = [],
            };
    }

    /// <summary>Fills a form, and moves operands to cells of their own where the formula would grow too long or too deep.</summary>
    public Term Fill(string form, Value? value, string owner, params IReadOnlyList<Term> operands)
    {
        // Text that the file format would have to escape is safe only in a cell.
        static bool IsUnwieldy(Term term) =>
            term.Size > LongestOperand
            || term.Depth > DeepestOperand
            || (term is { IsLiteral: true, Value: TextValue text } && Stored.Escaped(text.Text) != text.Text);
        var term = Term.Fill(form, value, [.. operands.Select(operand => IsUnwieldy(operand) ? Spill(operand, owner) : operand)]);
        return term.Size <= LongestFormula
            ? term
            : Term.Fill(
                form,
                value,
                [.. operands.Select(operand => operand.Tokens.Count > 1 || operand.Size > 16 ? Spill(operand, owner) : operand)]
            );
    }

    /// <summary>A list of terms as a range: where they stand, if they follow each other, and otherwise in a column made for them.</summary>
    /// <param name="family">Lists with no labels and the same family stand side by side in one block.</param>
    public Term Range(Vector vector, string title, string heading, Kind kind, object? family = null)
    {
        var items = vector.Items.Cast<Term>().ToList();
        if (!ranges.TryGetValue(vector.Items, out var area))
        {
            area = ranges[vector.Items] = Area.Spanning(items.ConvertAll(item => item.Cell))
                ?? Area.Spanning(
                    Column(items.ConvertAll(item => Compute(item with { Guards = [] })), vector.Labels, title, heading, kind, family)
                )!;
        }

        return Term.Of(area).Under(Term.GuardsOf([vector, .. items]));
    }

    /// <summary>Puts cells in a new column among the workings, or among the series if they are dated.</summary>
    public IReadOnlyList<Slot> Column(
        IReadOnlyList<Slot> cells,
        IReadOnlyList<Value>? labels,
        string title,
        string heading,
        Kind kind,
        object? family = null
    )
    {
        var key = labels is null && family is not null ? (family, cells.Count) : new object();
        if (!families.TryGetValue(key, out var block) || block.Width > WidestBlock)
        {
            block = families[key] = Labelled(title, labels, cells.Count);
            (labels is [DateValue, ..] ? Series : Workings).Add(block);
        }

        var strip = block.Add(heading, kind);
        return [.. cells.Select((cell, i) => strip.Put(i, cell))];
    }

    /// <summary>A block whose first column names its rows, or numbers them.</summary>
    public static Block Labelled(string title, IReadOnlyList<Value>? labels, int count)
    {
        var block = new Block(title);
        var strip = block.Add(
            labels is null ? "item"
                : labels is [DateValue, ..] ? "date"
                : "row",
            Kind.Number
        );
        for (var i = 0; i < count; i++)
        {
            strip.Put(i, new(labels?[i] ?? new NumberValue(i + 1), Look.Label));
        }

        return block;
    }

    /// <summary>A rating's number, looked up from its symbol, so that the symbol can be changed.</summary>
    public Term Notch(Term rating, string owner)
    {
        if (ratingScale is null)
        {
            var scale = Rating.Scale.ToList();
            var notches = Column(
                [.. scale.Select(one => new Slot(new NumberValue(one.Notch), Look.Label))],
                [.. scale.Select(one => new RatingValue(one))],
                "Credit ratings",
                "notch",
                Kind.Number
            );
            ratingScale = new(Workings[^1].Filled[0].Cells[0], notches[^1]);
            Names.Request(ratingScale, "rating_scale", Translator.LastRank);
        }

        return Fill(
            "VLOOKUP({0},{1},2,FALSE)",
            rating.Value is null ? null : new NumberValue(RatingValue.From(rating.Value).Rating.Notch),
            owner,
            rating,
            Term.Of(ratingScale)
        );
    }

    private Term Spill(Term term, string owner)
    {
        if (parts is null)
        {
            Workings.Add(new("Parts of long formulas"));
            parts = (Workings[^1].Add("part of", Kind.Text), Workings[^1].Add("value", Kind.Number));
        }

        if (!spilled.TryGetValue(term.Tokens, out var cell))
        {
            var (labels, cells) = parts.Value;
            labels.Put(labels.Cells.Count, Slot.Text(owner, Look.Label));
            cell = spilled[term.Tokens] = cells.Put(
                cells.Cells.Count,
                term.IsLiteral ? new(term.Value, Look.Label) : Compute(term with { Guards = [] })
            );
        }

        return Term.Of(cell).Under(term.Guards);
    }
}
