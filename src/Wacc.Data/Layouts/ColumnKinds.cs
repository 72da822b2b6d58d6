using Wacc.Data.Cells;

namespace Wacc.Data.Layouts;

/// <summary>Sorts a block's columns into those that hold series and those that label rows.</summary>
/// <param name="IsSdmx">Whether the file follows SDMX: one column of values, with the series' dimensions before the dates.</param>
internal sealed record ColumnKinds(List<int> Values, List<int> Labels, bool IsSdmx)
{
    private const int Sample = 20;

    private enum Content
    {
        Nothing,
        Numbers,
        Dates,
        Text,
    }

    public static ColumnKinds Of(Block block)
    {
        var (values, labels, observation, parts) = (new List<int>(), new List<int>(), -1, block.DateParts());

        // Cells beyond the header are no series: reading their row reports them.
        var isText = block.Grid is { Separator: not null, IsTurned: false } && block.Header.Length > 0;
        var right = isText ? Math.Min(block.Right, Math.Max(block.Grid.Width(block.WidestHeader), block.DateColumn + 2)) : block.Right;
        for (var column = block.Left; column < right; column++)
        {
            var heading = block.Grid.IsTurned ? "" : block.Heading(column);
            if (column >= block.DateColumn && column <= block.DateColumn + parts || IsRowNumber(block, column))
            {
                continue;
            }

            var content = ContentOf(block, column);
            var isLabel =
                content == Content.Text || (content == Content.Numbers && column < block.Right - 1 && IsNumericKey(block, column, heading));
            var isNamedValue = Headings.IsObservation(heading) || Headings.RoleOf(heading) >= Role.Close;
            if (isNamedValue || (content == Content.Numbers && !isLabel && !IsCalendar(block, column, heading)))
            {
                values.Add(column);
                observation = Headings.IsObservation(heading) ? column : observation;
            }
            else if (content == Content.Nothing && HasHeading(block, column) && !Headings.IsRemark(heading))
            {
                values.Add(column);
            }
            else if (isLabel && !Headings.IsRemark(heading) && !block.Grid.IsTurned)
            {
                labels.Add(column);
            }
        }

        if (observation >= 0)
        {
            return new(
                [observation],
                [.. labels.Concat(values.Where(column => column < block.DateColumn && column != observation)).Order()],
                true
            );
        }

        // With no column of numbers, reading the last one names the cell that is wrong.
        return values.Count == 0 && labels.Count > 0 ? new([labels[^1]], labels[..^1], false) : new(values, labels, false);
    }

    /// <summary>A year or a week's number beside the date. DAY and TAG are also tickers, but their prices are not whole.</summary>
    private static bool IsCalendar(Block block, int column, string heading) =>
        Headings.IsDate(heading) && !heading.Equals("data", StringComparison.OrdinalIgnoreCase) && IsWhole(block, column);

    private static bool IsWhole(Block block, int column) =>
        block.Rows.Take(Sample).All(row => block.Grid.Text(row, column).All(char.IsAsciiDigit));

    /// <summary>In a wide file KEY or ID may be a ticker, so a numeric key must also have the few whole values of one.</summary>
    private static bool IsNumericKey(Block block, int column, string heading) =>
        Headings.IsKey(heading)
        && block.Rows.Take(Sample * 10).Select(row => block.Grid.Text(row, column)).ToList() is var cells
        && cells.Distinct().Count() < cells.Count
        && cells.TrueForAll(cell => cell.Length > 0 && (cell.All(char.IsAsciiDigit) || heading.Length > 4));

    /// <summary>The unnamed first column that pandas and R write.</summary>
    private static bool IsRowNumber(Block block, int column) =>
        column < block.DateColumn && block.Header.Length > 0 && block.Heading(column) is "" or "Unnamed: 0" && IsWhole(block, column);

    private static bool HasHeading(Block block, int column) => Array.Exists(block.Header, row => !block.Grid[row, column].IsEmpty);

    private static Content ContentOf(Block block, int column)
    {
        var (numbers, dates, texts) = (0, 0, 0);
        for (var i = 0; i < block.Rows.Length && numbers + dates + texts < Sample; i++)
        {
            if (PlainNumbers.TryParse(block.Grid.Bytes(block.Rows[i], column), out _, out _))
            {
                numbers++;
                continue;
            }

            var cell = block.Grid[block.Rows[i], column];
            if (
                Numeral.Parse(cell) is { IsNumber: true, Affix: var affix }
                && (Affixes.Multiplier(affix) == 1 || Headings.IsVolume(block.Heading(column)))
            )
            {
                numbers++;
            }
            else if (!Numeral.IsMissing(cell))
            {
                _ = DateCell.Parse(cell).IsDate ? dates++ : texts++;
            }
        }

        return numbers + dates + texts == 0 ? Content.Nothing
            : numbers * 2 >= dates + texts ? Content.Numbers
            : dates > texts ? Content.Dates
            : Content.Text;
    }
}
