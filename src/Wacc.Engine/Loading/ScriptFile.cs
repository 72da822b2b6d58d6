using Wacc.Data;
using Wacc.Data.Files;
using Wacc.Language.Diagnostics;
using Wacc.Language.Text;

namespace Wacc.Engine.Loading;

/// <summary>A script on disk.</summary>
internal sealed class ScriptFile(SourceText source, byte[] bytes)
{
    public SourceText Source => source;

    /// <param name="name">The path as the user gave it.</param>
    /// <exception cref="DiagnosticException">It cannot be read.</exception>
    public static ScriptFile Read(string name, string? fullPath = null)
    {
        fullPath ??= new SourceText("", "").Resolve(name);
        try
        {
            var bytes = Disk.Read(fullPath, name);
            return new(new(TextDecoder.Decode(bytes, name), name, fullPath), bytes);
        }
        catch (DataException failure)
        {
            throw new DiagnosticException(Messages.UnreadableScript(null, failure.Message));
        }
    }

    /// <summary>A new layout of the text, in the file's own encoding and with its byte-order mark.</summary>
    public byte[] Encode(string text) => TextDecoder.EncodeLike(bytes, text);
}
