using System.Collections.Concurrent;
using Wacc.Engine.Loading;

namespace Wacc.LanguageServer.Documents;

/// <summary>What has been read from disk. It outlives a keystroke, so data is not read again at each one, but not a change to any of its files.</summary>
internal sealed class DiskFiles
{
    private readonly ConcurrentDictionary<string, (DateTime, long)?> stamps = [];

    /// <summary>It never allows C#.</summary>
    public Workspace Reader { get; } = new();

    public bool HaveChanged => stamps.Any(file => Stamp(file.Key) != file.Value);

    /// <summary>Call it before the file is read.</summary>
    public void Watch(string path) => stamps.GetOrAdd(path, Stamp);

    private static (DateTime, long)? Stamp(string path) =>
        new FileInfo(path) is { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : null;
}
