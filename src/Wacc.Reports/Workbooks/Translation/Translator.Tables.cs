using Wacc.Engine.Loading;
using Wacc.Language.Plans;
using Wacc.Language.Values;
using Wacc.Reports.Workbooks.Grid;

namespace Wacc.Reports.Workbooks.Translation;

/// <summary>Tables, their screens, and named lists.</summary>
internal sealed partial class Translator
{
    private readonly Dictionary<Figure, Frame> frames = [];

    /// <summary>Names each column that has a cell in every row, once the walk is over.</summary>
    public void NameColumns()
    {
        foreach (var frame in frames.Values)
        {
            foreach (var (column, strip) in frame.Strips)
            {
                if (Area.Spanning([.. frame.Table.Rows.Select((_, i) => strip.Cells.GetValueOrDefault(i))]) is { } whole)
                {
                    Name(whole, column.Name, 1);
                }
            }
        }
    }

    private Vector Keys(Figure figure, TableValue table) =>
        new([.. table.Rows.Select(row => Term.Of(Key(FrameOf(figure), row)))], Labels(table.Rows));

    private static List<Value> Labels(IEnumerable<string> rows) => [.. rows.Select(row => new TextValue(row))];

    private Vector Column(Node column, IReadOnlyList<string> rows) => new([.. rows.Select(row => Of(column, row))], Labels(rows));

    private Frame FrameOf(Figure figure)
    {
        if (!frames.TryGetValue(figure, out var frame))
        {
            var table =
                ValueOf(new FigureNode(figure.Location, figure, null), null) as TableValue
                ?? new([], new Dictionary<string, IReadOnlyDictionary<string, Value>>(), []);
            var printed = figure.Print?.Syntax is { } print
                ? print.Citations.Select(citation => $"Published in {citation}").Concat(print.Notes)
                : [];
            string?[] remarks =
            [
                figure.Title,
                figure.Definition is DataNode data ? FileOf(data) : null,
                .. figure.Notes,
                .. figure.Citations,
                .. printed,
            ];
            var key =
                Plan.Find($"{figure.Name}.{table.Columns.Keys.FirstOrDefault()}") is var first
                && first is { Definition: null or CellNode } or { Role: Role.Inherited }
                    ? first
                    : null;
            frame = frames[figure] = new(
                new(Qualified(figure.Name), remarks.OfType<string>()),
                table,
                key,
                figure.Definition is CallNode && !evaluation.Resolve(figure).StoodIn
            );
            draft.Tables.Add((Plan, figure, frame.Block));
        }

        return frame;
    }

    // With no folder, which would tell of this computer and change the bytes with the place of the call.
    private string FileOf(DataNode data)
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(DataStore.NameOf(data.Data)));
        draft.Files.Add($"{name}: SHA-256 {evaluation.Session.Data!.FileOf(data.Data).Sha256}");
        return name;
    }

    private Slot Key(Frame frame, string row) => (frame.Key is not null ? (Of(frame.Key, row) as Term)?.Cell : null) ?? frame.Label(row);

    private Slot TableCell(Figure column, string row, Slot cell)
    {
        var frame = FrameOf(Plan.Find(column.Rows!.Name)!);
        if (column != frame.Key)
        {
            Key(frame, row);
        }
        else if (cell is { Formula: null } && (cell.Value is TextValue || frame.IsGenerated))
        {
            cell = new(cell.Value, Look.Label);
        }

        if (!frame.Strips.TryGetValue(column, out var strip))
        {
            // Stored columns stand as in their table, and computed ones follow, each after those that it uses.
            var stored = frame.Table.Columns.Keys.ToList();
            var order =
                (cell.Formula is null || column.Role != Role.Rule) && stored.IndexOf(column.ShortName) is >= 0 and var place
                    ? place
                    : stored.Count + frame.Strips.Count;
            strip = frame.Strips[column] = frame.Block.Add(column.ShortName, column.Kind, order);
        }

        if (cell.Formula is not null && column.Role == Role.Rule && column.Print?.At(row) is { Value: not Blank } printed)
        {
            (
                frame.Prints.GetValueOrDefault(column)
                ?? (frame.Prints[column] = frame.Block.Add($"{column.ShortName}, published", column.Kind, strip.Order))
            ).Put(frame.IndexOf(row), new(printed.Value));
        }

        return strip.Put(frame.IndexOf(row), cell);
    }

    private Piece Lookup(LookupNode lookup, string? row)
    {
        if (evaluation.ValueOf(lookup.Key, row) is var key && key is Blank)
        {
            return Of(lookup.Key, row);
        }

        var (otherwise, keys) = ($"It decided which row {Owner} reads.", Of(lookup.Table, null));
        return Of(lookup.Column, TableValue.KeyOf(key))
            .Under(Unchanged(lookup.Key, row, otherwise))
            .Under(draft.Checks.Unchanged(keys, Kind.Number, $"the keys of {Qualified(lookup.Column.Rows!.Name)}", otherwise));
    }

    /// <summary>Shows a screen's verdict on each row that reaches it, and returns the guards under which the same rows pass.</summary>
    private IEnumerable<Slot> Screen(ScreenNode screen)
    {
        var (before, rows) = (Of(screen.Table, null), ((TableValue)evaluation.ValueOf(screen.Table)).Rows);
        var frame = FrameOf(current.Figure);
        if (frame.Screens is null)
        {
            frame.Screens = (
                Draft.Labelled($"{Owner}: screens", Labels(rows), rows.Count),
                rows.Index().ToDictionary(row => row.Item, row => row.Index)
            );
            frame.Screens.Value.Block.Remarks.Add("A row goes on to the next screen while it passes. If a verdict changes, export again.");
            draft.Tables.Insert(
                draft.Tables.FindIndex(table => table.Block == frame.Block),
                (Plan, current.Figure, frame.Screens.Value.Block)
            );
        }

        var (block, places) = frame.Screens.Value;
        var strip = block.Add(screen.Name, Kind.Boolean);
        var conditions = rows.Select(row => (Term)Of(screen.Condition, row)).ToList();
        var verdicts = new Vector(
            [.. rows.Zip(conditions, (row, term) => Reference(strip.Put(places[row], draft.Compute(term)), term, false))],
            Labels(rows)
        );
        return
        [
            .. before.Guards,
            .. draft.Checks.Unchanged(
                verdicts,
                Kind.Boolean,
                $"the screen {screen.Name} of {Owner}",
                $"{Owner} has the rows that passed when it was exported."
            ),
        ];
    }

    private Vector NamedList(Figure figure, Vector list)
    {
        var block = Draft.Labelled(Owner, list.Labels, list.Items.Count);
        block.Remarks.AddRange(figure.Citations);
        draft.Tables.Add((Plan, figure, block));
        var strip = block.Add(figure.Name, figure.Kind);
        var terms = list.Items.Select(item => ((Term)item).Under(list.Guards)).ToList();
        var cells = terms.Select((term, i) => strip.Put(i, CellFor(term, Look.Input, false))).ToList();
        Name(Area.Spanning(cells)!, figure.Name, 0);
        return list with { Items = [.. cells.Zip(terms, (cell, term) => Reference(cell, term, false))] };
    }

    /// <summary>Where a table's cells go. A row that a screen computes on and then drops stands below the others.</summary>
    /// <param name="Key">The column that names the rows.</param>
    /// <param name="IsGenerated">A function made the rows, so their keys are no inputs.</param>
    private sealed record Frame(Block Block, TableValue Table, Figure? Key, bool IsGenerated)
    {
        private readonly Dictionary<string, int> places = Table.Rows.Index().ToDictionary(row => row.Item, row => row.Index);
        private Strip? labels,
            fates;

        public OrderedDictionary<Figure, Strip> Strips { get; } = [];

        public Dictionary<Figure, Strip> Prints { get; } = [];

        public (Block Block, Dictionary<string, int> Places)? Screens { get; set; }

        public int IndexOf(string row)
        {
            if (places.TryAdd(row, places.Count))
            {
                (fates ??= Block.Add("dropped by", Kind.Text, int.MaxValue)).Put(
                    places[row],
                    Slot.Text(Table.Dropped.FirstOrDefault(fell => fell.Row == row)?.Screen ?? "", Look.Label)
                );
            }

            return places[row];
        }

        public Slot Label(string row) =>
            (labels ??= Block.Add("row", Kind.Text, -1)).Cells.GetValueOrDefault(IndexOf(row))
            ?? labels.Put(IndexOf(row), Slot.Text(row, Look.Label));
    }
}
