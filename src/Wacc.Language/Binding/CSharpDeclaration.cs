using Wacc.Language.Diagnostics;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;

namespace Wacc.Language.Binding;

/// <summary>Declares a <c>csharp function</c> as a built-in, so that its calls are checked like any other.</summary>
internal static class CSharpDeclaration
{
    /// <summary>Null after a diagnostic. Where C# is not allowed the script still compiles, and the function refuses when it is called.</summary>
    public static Builtin? Bind(FunctionSyntax function, IScriptHost host, Checks checks)
    {
        List<Parameter> parameters = [.. function.Parameters.Select(parameter => Declare(parameter, checks)).OfType<Parameter>()];
        var result = checks.Read(function.Result!);
        if (result.Sort is not (Sort.Number or Sort.Boolean or Sort.Text or Sort.Date or Sort.Error))
        {
            result = checks
                .Fail(
                    Messages.WrongKind(
                        function.Result!.Location,
                        "the result of a C# function",
                        "a number, a rate, a boolean, text or a date",
                        result.ToString()
                    )
                )
                .Kind;
        }

        if (
            !checks.Unique(function.Parameters.Select(parameter => parameter.Name))
            || parameters.Count < function.Parameters.Count
            || result.Sort == Sort.Error
        )
        {
            return null;
        }

        try
        {
            return new(function.Name.Text, parameters, _ => result, string.Join(' ', function.Notes))
            {
                Implementation = host.CompileCSharp(function, parameters, result)
                    ?? (_ => throw new DiagnosticException(Messages.CSharpNotAllowed(function.Name.Location, function.Name.Text))),
                Code = function.Code,
            };
        }
        catch (DiagnosticException failure)
        {
            failure.Diagnostics.ToList().ForEach(fault => checks.Fail(fault));
            return null;
        }
    }

    private static Parameter? Declare(ParameterSyntax parameter, Checks checks)
    {
        var (name, kind) = (parameter.Name.Text, checks.Read(parameter.Kind!));
        Parameter? declared = kind.Sort switch
        {
            Sort.Number => kind.IsRate ? Parameter.Rate(name) : Parameter.Number(name),
            Sort.Any or Sort.List => new(name, Takes.Numbers),
            Sort.Series => new(name, Takes.Series),
            Sort.Boolean => new(name, Takes.Boolean),
            Sort.Text => new(name, Takes.Text),
            Sort.Date => new(name, Takes.Date),
            _ => null,
        };
        if (declared is null && kind.Sort != Sort.Error)
        {
            checks.Fail(
                Messages.WrongKind(
                    parameter.Kind!.Location,
                    "a parameter of a C# function",
                    "a number, a rate, a column, a series, a boolean, text or a date",
                    kind.ToString()
                )
            );
        }

        return declared;
    }
}
