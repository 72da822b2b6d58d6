using Wacc.Data;
using Wacc.Engine.Loading;
using Wacc.Language.Diagnostics;

namespace Wacc.Engine.Results;

/// <summary>How a file is read: as series, or as one <paramref name="Table"/>.</summary>
/// <param name="Options">The clauses of the call.</param>
internal sealed record FileDescription(string Path, ReadOptions Options, IReadOnlyList<SeriesSummary> Series, StoredTable? Table)
{
    private const int MostWarnings = 8;

    /// <summary>Those of the series that a script would get. Where it would have to pick one, the first few of all.</summary>
    public IEnumerable<Diagnostic> Warnings
    {
        get
        {
            var isChosen = Table is not null || Series is [_] or [{ IsDefault: true }, ..];
            var messages = (Table?.Warnings ?? Series.Take(isChosen ? 1 : Series.Count).SelectMany(series => series.Warnings))
                .Select(warning => warning.Message)
                .Distinct()
                .ToList();
            return (
                isChosen || messages.Count <= MostWarnings + 1
                    ? messages
                    :
                    [
                        .. messages[..MostWarnings],
                        $"{messages.Count - MostWarnings} more warnings are not shown. Name a series to see its own.",
                    ]
            ).Select(Messages.DoubtfulFile);
        }
    }

    /// <param name="words"><c>FILE[#COLUMN]</c> and any clauses of <c>data</c>, in one word or several.</param>
    /// <exception cref="DiagnosticException">It cannot be read.</exception>
    public static FileDescription Of(string[] words, bool asTable)
    {
        // The shell has taken the quotation marks off what follows `column`, `sheet` and `encoding`.
        var quoted = words.Select(
            (word, i) =>
                i > 1 && words[i - 1] is "column" or "sheet" or "encoding" && !word.StartsWith('"') ? ReadOptions.Quoted(word) : word
        );
        var (path, clauses) = Flags.File(string.Join(' ', quoted), "wacc data");
        var options = DataStore.OptionsOf(clauses);
        try
        {
            var file = DataFile.Open(path, path);
            return asTable
                ? new(path, options, [], StoredTable.Read(file, path, options, null))
                : new(path, options, file.Describe(options), null);
        }
        catch (DataException failure)
        {
            throw new DiagnosticException(Messages.UnreadableFile(failure.Message));
        }
    }
}
