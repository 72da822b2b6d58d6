using Wacc.Language;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Documents;

/// <summary>Read-only copies of bundled scripts, so that any editor can show a definition in one. They last as long as the server.</summary>
internal sealed class BundledFiles : IDisposable
{
    private readonly Dictionary<string, SourceText> copies = [];
    private DirectoryInfo? folder;

    public string PathOf(SourceText source)
    {
        folder ??= Directory.CreateTempSubdirectory("wacc-library-");
        var file = new FileInfo(Path.GetFullPath(source.Name, folder.FullName));
        if (!file.Exists)
        {
            file.Directory!.Create();
            File.WriteAllText(file.FullName, source.Text);
            File.SetAttributes(file.FullName, FileAttributes.ReadOnly);
        }

        copies[file.FullName] = source;
        return file.FullName;
    }

    /// <summary>The bundled script that a file is a copy of, if it is one.</summary>
    public SyntaxTree? Original(SourceText file) =>
        file.Path is not null && copies.TryGetValue(file.Path, out var source) && source.Text == file.Text
            ? Library.Trees.First(tree => tree.Source == source)
            : null;

    public void Dispose()
    {
        foreach (var path in copies.Keys.Where(File.Exists))
        {
            // Windows deletes no read-only file.
            File.SetAttributes(path, FileAttributes.Normal);
        }

        if (Directory.Exists(folder?.FullName))
        {
            folder.Delete(recursive: true);
        }
    }
}
