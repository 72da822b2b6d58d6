namespace Wacc.Reports.Documents;

/// <summary>The formats of a result. JSON is written by each view; the others are renderings of its <see cref="Document"/>.</summary>
internal enum Format
{
    Text,
    Json,
    Csv,
    Markdown,
}

/// <summary>A result laid out for people. All its text is plain: each renderer escapes it for its own format.</summary>
internal sealed record Document(IReadOnlyList<Block> Blocks);

internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>Lines to copy, which are never wrapped.</summary>
internal sealed record Code(params IReadOnlyList<string> Lines) : Block;

/// <summary>Each branch follows its parent, one level deeper. The first is the root.</summary>
internal sealed record Tree(IReadOnlyList<Branch> Branches) : Block;

internal sealed record Branch(int Level, string Text, IReadOnlyList<Detail> Details);

/// <param name="Label">One short word. Empty where the text goes on from the detail before.</param>
internal sealed record Detail(string Label, string Text, double? Number = null);

/// <summary>Each row has a cell for each column.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>The same without the columns in which every cell is empty.</summary>
    public Table WithoutEmptyColumns()
    {
        var isKept = new bool[Columns.Count];
        for (var i = 0; i < isKept.Length; i++)
        {
            isKept[i] = i == 0 || Rows.Any(row => row[i].Text.Length > 0);
        }

        return new([.. Columns.Where((_, i) => isKept[i])], [.. Rows.Select(row => row.Where((_, i) => isKept[i]).ToList())]);
    }
}

/// <param name="IsNumeric">It is aligned to the right, and never wrapped.</param>
internal sealed record Column(string Heading, bool IsNumeric = false)
{
    public static implicit operator Column(string heading) => new(heading);

    public static Column Numeric(string heading) => new(heading, true);
}

/// <param name="Number">What CSV holds in place of the text: the full precision, and a rate as a fraction.</param>
internal sealed record Cell(string Text, double? Number = null)
{
    public static implicit operator Cell(string? text) => new(text ?? "");
}
