using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Names;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Features;

/// <summary>The parameters of the call that is being typed.</summary>
internal static class Signatures
{
    public static SignatureHelp? At(Analysis analysis, int offset)
    {
        if (
            Cursor.At(analysis.Tree, offset).Call() is not { } call
            || Callable.Find(analysis.Compilation, analysis.BlockAt(offset), analysis.Source, call.Function) is not { } function
        )
        {
            return null;
        }

        var (labels, start) = (new List<ParameterLabel>(), function.Name.Length + "(".Length);
        foreach (var (_, label) in function.Parameters)
        {
            labels.Add(new([start, start + label.Length]));
            start += label.Length + ", ".Length;
        }

        var active = call.Argument is not null && function.IndexOf(call.Argument) is >= 0 and var named ? named : call.Position;
        return new([new(function.Signature, new(function.Doc), labels)], active);
    }
}
