using nietras.SeparatedValues;

namespace Wacc.Data.Grids;

/// <summary>Splits CSV with quoted cells, which may hold separators, quotes and line ends.</summary>
internal static class QuotedText
{
    public static Grid Split(ArraySegment<byte> text, char separator, string name)
    {
        var grid = new GridBuilder(name, separator, text.Count + 256);
        var line = 1;
        try
        {
            using var characters = new StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count));
            using var reader = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true }.From(characters);
            foreach (var row in reader)
            {
                for (var column = 0; column < row.ColCount; column++)
                {
                    grid.Add(Unquoted(row[column].Span.Trim(), name, line));
                }

                grid.EndRow(line);
                line += row.Span.Count('\n') + 1;
            }
        }
        catch (Exception e) when (e is NotSupportedException or InvalidDataException)
        {
            throw new DataException($"{name}, line {line}: the line is too long, or a quotation mark is never closed.");
        }

        return grid.Build();
    }

    /// <summary>A stray quotation mark would swallow the lines up to the next one, so only a properly quoted cell may span lines.</summary>
    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell, string name, int line)
    {
        if (cell is ['"', .. var inner, '"'])
        {
            if (!inner.Contains('"'))
            {
                return inner;
            }

            if (inner.Count('"') == 2 * inner.Count("\"\""))
            {
                return inner.ToString().Replace("\"\"", "\"");
            }
        }

        return cell.Contains('\n') ? throw new DataException($"{name}, line {line}: a quotation mark is not closed.") : cell;
    }
}
