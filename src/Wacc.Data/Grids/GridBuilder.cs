using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using Wacc.Data.Files;

namespace Wacc.Data.Grids;

/// <summary>Collects cells that are not plain slices of a file: unquoted ones, or a workbook's.</summary>
internal sealed class GridBuilder(string name, char? separator, int expectedBytes = 256)
{
    private readonly ArrayBufferWriter<byte> text = new(expectedBytes);
    private readonly List<int> cellStarts = [0];
    private readonly List<int> rowStarts = [0];
    private readonly List<int> lines = [];
    private readonly List<Stored>? storage = separator is null ? [] : null;

    public int Cells => cellStarts.Count - 1;

    public int Length => text.WrittenCount;

    public void Add(ReadOnlySpan<char> cell, Stored stored = Stored.Text)
    {
        Limits.Check(cellStarts.Count, Limits.Cells, name, "cells");
        Limits.Check(Length + cell.Length, Limits.Bytes, name, "characters");
        Encoding.UTF8.GetBytes(cell, text);
        text.Write("\n"u8);
        cellStarts.Add(Length);
        storage?.Add(stored);
    }

    public void EndRow(int line)
    {
        Limits.Check(rowStarts.Count, Limits.Rows, name, "lines");
        rowStarts.Add(Cells);
        lines.Add(line);
    }

    public Grid Build()
    {
        MemoryMarshal.TryGetArray(text.WrittenMemory, out var bytes);
        return new(name, bytes.Array!, cellStarts.ToArray(), rowStarts.ToArray())
        {
            Separator = separator,
            Lines = lines.ToArray(),
            Storage = storage?.ToArray(),
        };
    }
}
