using System.Text;

namespace Wacc.Reports.Documents;

/// <summary>Text for a terminal of 100 columns.</summary>
internal static class PlainText
{
    public const int Width = 100;
    private const int Gap = 2,
        NarrowestWrap = 12;

    public static string Of(Document document)
    {
        var text = new StringBuilder();
        for (var i = 0; i < document.Blocks.Count; i++)
        {
            var block = document.Blocks[i];
            text.Append(i == 0 || (block is Paragraph && document.Blocks[i - 1] is Heading) ? "" : "\n");
            var lines = block switch
            {
                Table table => Lines(table),
                Tree tree => TreeText.Lines(tree),
                Code code => code.Lines.Select(Safe),
                Heading heading => Wrap(heading.Text, Width),
                _ => Wrap(((Paragraph)block).Text, Width),
            };
            foreach (var line in lines)
            {
                text.Append(line.TrimEnd()).Append('\n');
            }
        }

        return text.ToString();
    }

    /// <summary>Text of the same length, in which nothing can control a terminal, break a line or reverse the direction of writing.</summary>
    public static string Safe(string text)
    {
        char[]? safe = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsControl(text[i]) || text[i] is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                (safe ??= text.ToCharArray())[i] = text[i] is '\t' or '\n' or '\r' ? ' ' : '\uFFFD';
            }
        }

        return safe is null ? text : new(safe);
    }

    /// <summary>Breaks at spaces. A longer word is left whole.</summary>
    public static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        var rest = Safe(text).AsSpan();
        while (
            rest.Length > width
            && (rest[..(width + 1)].LastIndexOf(' ') is > 0 and var space ? space : rest.IndexOf(' ')) is > 0 and var end
        )
        {
            lines.Add(rest[..end].ToString());
            rest = rest[end..].TrimStart(' ');
        }

        lines.Add(rest.ToString());
        return lines;
    }

    private static List<string> Lines(Table table)
    {
        List<IReadOnlyList<Cell>> rows =
        [
            [.. table.Columns.Select(column => new Cell(column.Heading))],
            .. table.Rows,
        ];
        var (widths, lines) = (Widths(table, rows), new List<string>());
        rows.Insert(1, [.. table.Columns.Select((_, i) => new Cell(new('-', widths[i])))]);
        foreach (var row in rows)
        {
            var cells = row.Select((cell, i) => Wrap(cell.Text, widths[i])).ToList();
            for (var line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                var parts = cells.Select(
                    (cell, i) =>
                        (line < cell.Count ? cell[line] : "") is var part && table.Columns[i].IsNumeric
                            ? part.PadLeft(widths[i])
                            : part.PadRight(widths[i])
                );
                lines.Add(string.Join(new string(' ', Gap), parts));
            }
        }

        return lines;
    }

    // The widest column that can wrap gives way, until the table fits or none can.
    private static int[] Widths(Table table, List<IReadOnlyList<Cell>> rows)
    {
        var (widths, least) = (new int[table.Columns.Count], new int[table.Columns.Count]);
        for (var i = 0; i < widths.Length; i++)
        {
            widths[i] = rows.Max(row => row[i].Text.Length);
            least[i] = table.Columns[i].IsNumeric
                ? widths[i]
                : Math.Max(NarrowestWrap, rows.Max(row => row[i].Text.Split(' ').Max(word => word.Length)));
            widths[i] = Math.Min(widths[i], Math.Max(Width, least[i]));
        }

        for (var excess = widths.Sum() + (Gap * (widths.Length - 1)) - Width; excess > 0; excess--)
        {
            var widest = -1;
            for (var i = 0; i < widths.Length; i++)
            {
                widest = widths[i] > least[i] && (widest < 0 || widths[i] > widths[widest]) ? i : widest;
            }

            if (widest < 0)
            {
                break;
            }

            widths[widest]--;
        }

        return widths;
    }
}
