using Wacc.Data.Layouts;

namespace Wacc.Data.Reading;

/// <summary>A sheet's series by key, each read at most once.</summary>
internal sealed class Panel : IPanel
{
    /// <summary>The cells that a panel must have, and the series that must have been asked for, before a second thread pays.</summary>
    private const int ManyCells = 200_000;
    private const int ManyReads = 3;

    private readonly Catalogue catalogue;
    private readonly Quantity quantity;
    private readonly ReadOptions options;
    private readonly HashSet<Source> fields;
    private readonly Dictionary<Source, Lazy<SeriesReading>> readings = new(ReferenceEqualityComparer.Instance);
    private int reads;

    public Panel(Catalogue catalogue, Quantity quantity, ReadOptions options)
    {
        (this.catalogue, this.quantity, this.options) = (catalogue, quantity, options);
        var sources = catalogue.Require(options.Column);
        fields = new(sources, ReferenceEqualityComparer.Instance);
        Keys = [.. sources.Where(source => source.HasValues).Select(source => source.Key.Length > 0 ? source.Key : source.Name).Distinct()];
    }

    public IReadOnlyList<string> Keys { get; }

    public SeriesReading Read(string key)
    {
        var source = Find(key);
        if (
            Interlocked.Increment(ref reads) == ManyReads
            && (long)Keys.Count * source.Dates.Rows.Length > ManyCells
            && Environment.ProcessorCount > 1
        )
        {
            new Thread(ReadAhead) { IsBackground = true }.Start();
        }

        return Reading(source).Value;
    }

    private Source Find(string key)
    {
        var matches = catalogue.Match(key).FindAll(fields.Contains);
        return matches.Count == 0
            ? throw catalogue.Unknown(key, Keys)
            : Catalogue.Choose(matches, key, quantity)
                ?? throw catalogue.Ambiguous(key, matches, "Pick the field with `column \"...\"`, or use a fuller key.");
    }

    private Lazy<SeriesReading> Reading(Source source)
    {
        lock (readings)
        {
            if (!readings.TryGetValue(source, out var reading))
            {
                readings[source] = reading = new(() => SeriesReader.Read(source, quantity, options));
            }

            return reading;
        }
    }

    /// <summary>Works from the last key back, to meet a caller who starts at the first.</summary>
    private void ReadAhead()
    {
        for (var i = Keys.Count - 1; i >= 0; i--)
        {
            try
            {
                _ = Reading(Find(Keys[i])).Value;
            }
            catch (Exception e) when (e is DataException or OutOfMemoryException)
            {
                // The reading keeps its error for whoever asks for this series.
            }
        }
    }
}
