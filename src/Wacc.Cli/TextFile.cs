using System.Text;
using Wacc.Language.Diagnostics;

namespace Wacc.Cli;

/// <summary>A page or a chart that a call is to write. It never takes the place of a file of another type, which may be the call's own script or data.</summary>
internal sealed class TextFile
{
    private readonly string path;

    public TextFile(string path, params string[] extensions)
    {
        this.path = path;
        if (File.Exists(path) && Path.HasExtension(path) && !extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new DiagnosticException(Messages.CannotWrite(path, $"it exists, and is no {extensions[0]} file. Choose another name."));
        }
    }

    public void Write(string text) => Terminal.WriteFile(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
