using System.Runtime.CompilerServices;

namespace Wacc.Engine.Evaluating;

/// <summary>What an evaluation has found for each node and figure, in each row.</summary>
/// <remarks>
/// A rule is worked through one row at a time, so each row has a small table and the last one used is at hand.
/// One dictionary keyed by node and row took most of the time of a long history.
/// </remarks>
/// <param name="start">What each row holds from the start. It is only read, so threads may share it.</param>
internal sealed class Memo(Memo? start = null)
{
    private readonly Page singles = new(64);
    private Dictionary<string, Page>? rows;
    private string? lastRow;
    private Page? last;

    /// <param name="row">Null for what has one value in all.</param>
    public Page this[string? row] =>
        row is null ? singles
        : ReferenceEquals(row, lastRow) ? last!
        : Turn(row);

    /// <summary>Looks without changing anything, so that threads may do so at once.</summary>
    public object? Peek(object owner, string? row) => row is null ? singles[owner] : rows?.GetValueOrDefault(row)?[owner];

    /// <summary>A copy of what the rows hold for some nodes and figures.</summary>
    public Memo RowsWhere(Func<object, bool> keeps) => new() { rows = rows?.ToDictionary(row => row.Key, row => row.Value.Where(keeps)) };

    private Page Turn(string row)
    {
        if (!(rows ??= new(start?.rows?.Count ?? 0)).TryGetValue(row, out var page))
        {
            // A row is likely to need as much room as the one before it.
            rows[row] = page = start?.rows?.GetValueOrDefault(row)?.Copy() ?? new(Math.Min(last?.Capacity ?? 8, 64));
        }

        (lastRow, last) = (row, page);
        return page;
    }

    /// <summary>A hash table by identity, with open addressing.</summary>
    /// <param name="capacity">A power of two, from eight.</param>
    internal sealed class Page(int capacity)
    {
        private Entry[] entries = new Entry[capacity];
        private int count;

        public int Capacity => entries.Length;

        public object? this[object owner] => Find(entries, owner).Found;

        public void Add(object owner, object found)
        {
            if (++count > entries.Length - (entries.Length / 8))
            {
                Grow();
            }

            Find(entries, owner) = new(owner, found);
        }

        public Page Copy()
        {
            var copy = new Page(entries.Length) { count = count };
            Array.Copy(entries, copy.entries, entries.Length);
            return copy;
        }

        public Page Where(Func<object, bool> keeps)
        {
            var part = new Page(entries.Length);
            foreach (var entry in entries)
            {
                if (entry is { Owner: { } owner, Found: not Exception } && keeps(owner))
                {
                    part.Add(owner, entry.Found!);
                }
            }

            return part;
        }

        private static ref Entry Find(Entry[] entries, object owner)
        {
            var i = RuntimeHelpers.GetHashCode(owner) & (entries.Length - 1);
            while (entries[i].Owner != owner && entries[i].Owner is not null)
            {
                i = (i + 1) & (entries.Length - 1);
            }

            return ref entries[i];
        }

        private void Grow()
        {
            var larger = new Entry[entries.Length * 2];
            foreach (var entry in entries)
            {
                if (entry.Owner is not null)
                {
                    Find(larger, entry.Owner) = entry;
                }
            }

            entries = larger;
        }

        private readonly record struct Entry(object? Owner, object? Found);
    }
}
