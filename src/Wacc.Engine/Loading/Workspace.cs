using Wacc.Data;
using Wacc.Engine.Evaluating;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Loading;

/// <summary>The scripts and data files of one call, each read once.</summary>
internal sealed class Workspace : IScriptHost
{
    private readonly Dictionary<string, Compilation> scripts = [];
    private readonly Dictionary<FunctionSyntax, Lazy<Func<Arguments, Value>>> compiled = new(ReferenceEqualityComparer.Instance);

    public DataStore Data { get; } = new();

    /// <summary>Whether C# functions may be compiled and run.</summary>
    public bool AllowsCSharp { get; init; }

    /// <summary>What the hosting program has added to the language, by name.</summary>
    public IReadOnlyDictionary<string, Builtin> Functions { get; init; } = new Dictionary<string, Builtin>();

    /// <summary>The bundled library.</summary>
    public Compilation Bundled => field ??= new(null, this);

    /// <exception cref="DiagnosticException">The file cannot be read.</exception>
    public Compilation Compile(string path)
    {
        var fullPath = new SourceText("", "").Resolve(path);
        return scripts.GetValueOrDefault(fullPath) ?? (scripts[fullPath] = new(ReadScript(fullPath, path), this));
    }

    public Evaluation Evaluate(Plan plan) => new Session(Data).Of(plan);

    public SourceText ReadScript(string fullPath, string name) => ScriptFile.Read(name, fullPath).Source;

    public Builtin? FindFunction(string name) => Functions.GetValueOrDefault(name);

    public Func<Arguments, Value>? CompileCSharp(FunctionSyntax syntax, IReadOnlyList<Parameter> parameters, Kind result)
    {
        if (AllowsCSharp && !compiled.ContainsKey(syntax))
        {
            // The lambda keeps Roslyn from loading until a script needs it. A failure is remembered too.
            compiled[syntax] = new(() => CSharp.CSharpFunction.Compile(syntax, parameters, result));
        }

        return compiled.GetValueOrDefault(syntax)?.Value;
    }

    public IReadOnlyList<Field>? ColumnsOf(DataSyntax data, IReadOnlyList<Field>? declared)
    {
        try
        {
            return Data.Table(data, declared).Fields;
        }
        catch (DataException)
        {
            return null;
        }
    }
}
