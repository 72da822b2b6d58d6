using System.Collections.Immutable;
using Wacc.Engine.Loading;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.LanguageServer.Names;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Documents;

/// <summary>The scripts at one moment: the editor's buffers, over the files on disk. An edit makes a new snapshot.</summary>
/// <param name="buffers">By full path, or by URI if it is no file.</param>
/// <param name="folders">Where other scripts may be that use these.</param>
internal sealed class Snapshot(
    ImmutableDictionary<string, DocumentId> buffers,
    IReadOnlyList<string> folders,
    DiskFiles disk,
    BundledFiles bundled
) : IScriptHost
{
    private readonly Dictionary<string, Analysis> analyses = [];

    public IEnumerable<DocumentId> Buffers => buffers.Values;

    public bool IsStale => disk.HaveChanged;

    public Snapshot Open(DocumentId buffer) => new(buffers.SetItem(KeyOf(buffer.Uri), buffer), folders, disk, bundled);

    public Snapshot Close(string uri) => new(buffers.Remove(KeyOf(uri)), folders, disk, bundled);

    public Snapshot Reread() => new(buffers, folders, new(), bundled);

    /// <exception cref="DiagnosticException">It is neither open nor a readable file.</exception>
    public Analysis Analyse(string uri)
    {
        var (key, path) = (KeyOf(uri), FileUri.ToPath(uri));
        if (!analyses.TryGetValue(key, out var analysis))
        {
            var source = path is null ? new(buffers.GetValueOrDefault(key)?.Text ?? "", uri) : ReadScript(path, Path.GetFileName(path));
            var original = bundled.Original(source);
            var compilation = new Compilation(original is null ? source : null, this);
            foreach (
                var data in compilation
                    .Scripts.Trees.SelectMany(tree => tree.Blocks)
                    .SelectMany(block => block.Members)
                    .OfType<DataSyntax>()
            )
            {
                disk.Watch(data.Location.Source.Resolve(data.Path));
            }

            analysis = analyses[key] = new(compilation, original ?? compilation.Scripts.Trees[0], new(disk.Reader));
        }

        return analysis;
    }

    /// <summary>Every script that is open or lies in the workspace's folders.</summary>
    public IEnumerable<Analysis> Scripts() =>
        Buffers
            .Select(buffer => buffer.Uri)
            .Concat(folders.SelectMany(folder => Tried(() => Target.ScriptsAt(folder)) ?? []).Select(FileUri.Of))
            .Select(uri => Tried(() => Analyse(uri)))
            .OfType<Analysis>()
            .Distinct();

    public References FindReferences()
    {
        var references = new References();
        foreach (var script in Scripts().ToList())
        {
            references.Add(script.Compilation, script.Compilation.Scripts.Trees);
        }

        references.Add(disk.Reader.Bundled, Library.Trees);
        return references;
    }

    /// <summary>What the editor calls a script. A bundled one is copied to a file.</summary>
    public string UriOf(SourceText source) =>
        (source.IsBundled ? bundled.PathOf(source) : source.Path) is { } path
            ? buffers.GetValueOrDefault(path)?.Uri ?? FileUri.Of(path)
            : source.Name;

    public FileRange RangeOf(Location at) => new(UriOf(at.Source), TextRange.Of(at));

    public SourceText ReadScript(string fullPath, string name)
    {
        if (buffers.GetValueOrDefault(fullPath)?.Text is { } text)
        {
            return new(text, name, fullPath);
        }

        disk.Watch(fullPath);
        return disk.Reader.ReadScript(fullPath, name);
    }

    public IReadOnlyList<Field>? ColumnsOf(DataSyntax data, IReadOnlyList<Field>? declared) => disk.Reader.ColumnsOf(data, declared);

    private static string KeyOf(string uri) => FileUri.ToPath(uri) ?? uri;

    // An empty folder or an unreadable file has no names to find.
    private static T? Tried<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }
}
