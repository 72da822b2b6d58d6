using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.CSharp;

/// <summary>Compiles the body of a <c>csharp function</c>. This is no sandbox: call it only where the user has allowed C#.</summary>
internal static class CSharpFunction
{
    private static readonly ScriptOptions Options = ScriptOptions
        .Default.WithReferences(
            typeof(Enumerable).Assembly,
            typeof(SortedSet<>).Assembly,
            typeof(MathNet.Numerics.Fit).Assembly,
            typeof(Console).Assembly
        )
        .WithImports(
            "System",
            "System.Collections.Generic",
            "System.Linq",
            "MathNet.Numerics",
            "MathNet.Numerics.Distributions",
            "MathNet.Numerics.LinearAlgebra",
            "MathNet.Numerics.Statistics"
        )
        .WithOptimizationLevel(OptimizationLevel.Release);

    /// <summary>None of the function's code runs until the result is called.</summary>
    /// <exception cref="DiagnosticException">It does not compile. Each error has its place in the script.</exception>
    public static Func<Arguments, Value> Compile(FunctionSyntax function, IReadOnlyList<Parameter> parameters, Kind result)
    {
        var (name, body) = (function.Name.Text, function.Code!);
        var head =
            $"{Marshalling.TypeOf(result)} @{name}({string.Join(", ", parameters.Select(p => $"{Marshalling.TypeOf(p)} @{p.Name}"))})\n";
        var arguments = string.Join(", ", parameters.Select((p, i) => $"({Marshalling.TypeOf(p)})__arguments[{i}]"));
        var script = CSharpScript.Create<Func<object[], object?>>(
            $"{head}{body.Text}\nreturn __arguments => @{name}({arguments});",
            Options
        );
        var errors = script.Compile().Where(error => error.Severity == DiagnosticSeverity.Error).ToList();
        if (errors.Count > 0)
        {
            throw new DiagnosticException([
                .. errors.Select(error =>
                {
                    var (start, end) = (
                        body.Start + error.Location.SourceSpan.Start - head.Length,
                        body.Start + error.Location.SourceSpan.End - head.Length
                    );
                    var at = start >= body.Start && end <= body.End ? body with { Start = start, End = end } : function.Name.Location;
                    return Messages.CSharpFault(at, name, error.Id, error.GetMessage(CultureInfo.InvariantCulture));
                }),
            ]);
        }

        var compiled = new Lazy<Func<object[], object?>>(() => script.RunAsync().GetAwaiter().GetResult().ReturnValue);
        return values => Marshalling.Call(name, compiled.Value, parameters, values);
    }
}
