using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language;

/// <summary>What the compiler needs from outside, since it reads no file itself.</summary>
internal interface IScriptHost
{
    /// <summary>Reads a script that another one uses.</summary>
    /// <exception cref="Diagnostics.DiagnosticException">It cannot be read.</exception>
    SourceText ReadScript(string fullPath, string name);

    /// <summary>The columns of a table's file, or null if it cannot be read; evaluation then says why.</summary>
    IReadOnlyList<Field>? ColumnsOf(DataSyntax data, IReadOnlyList<Field>? declared);
}
