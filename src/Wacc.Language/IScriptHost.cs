using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Language;

/// <summary>What the compiler needs from outside, since it reads no file itself.</summary>
internal interface IScriptHost
{
    /// <summary>Reads a script that another one uses.</summary>
    /// <exception cref="Diagnostics.DiagnosticException">It cannot be read.</exception>
    SourceText ReadScript(string fullPath, string name);

    /// <summary>The columns of a table's file, or null if it cannot be read; evaluation then says why.</summary>
    IReadOnlyList<Field>? ColumnsOf(DataSyntax data, IReadOnlyList<Field>? declared);

    /// <summary>A function that the program which hosts the engine has added.</summary>
    Builtin? FindFunction(string name) => null;

    /// <summary>Compiles a C# function, or gives null if that is not allowed. Nothing of it runs yet.</summary>
    /// <exception cref="Diagnostics.DiagnosticException">It does not compile.</exception>
    Func<Arguments, Value>? CompileCSharp(FunctionSyntax syntax, IReadOnlyList<Parameter> parameters, Kind result) => null;
}
