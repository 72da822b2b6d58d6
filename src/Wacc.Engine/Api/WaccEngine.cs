using Wacc.Engine.Loading;
using Wacc.Estimation;
using Wacc.Language;
using Wacc.Language.Functions;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc;

/// <summary>Compiles scripts into <see cref="Model"/>s. Use an engine, and each of its models, from one thread at a time.</summary>
public sealed class WaccEngine
{
    private readonly Dictionary<string, Builtin> functions = [];

    /// <summary>Whether a script's <c>csharp function</c>s may run. They are in no sandbox, so leave this off for scripts from others.</summary>
    public bool AllowCSharp { get; init; }

    /// <summary>Adds a function of numbers to the scripts that are compiled from now on. On a column it is called row by row.</summary>
    /// <param name="name">What scripts call it. In them it hides a built-in function of that name.</param>
    /// <param name="parameters">The names of its parameters.</param>
    /// <param name="function">Takes a number for each parameter, rates as fractions. An exception becomes the calling rule's error.</param>
    public void RegisterFunction(string name, IEnumerable<string> parameters, Func<IReadOnlyList<double>, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        List<string> names = [.. parameters];
        if (
            SyntaxTree.Parse(new($"function {name}({string.Join(", ", names)}) = 0", name))
                is not { Diagnostics: [], Declarations: [FunctionSyntax parsed] }
            || parsed.Name.Text != name
            || !parsed.Parameters.Select(parameter => parameter.Name.Text).Distinct().SequenceEqual(names)
        )
        {
            throw new ArgumentException(
                $"A script could not call {name}({string.Join(", ", names)}): each must be a name, and none may repeat.",
                nameof(name)
            );
        }

        functions.Add(
            name,
            new(name, names.ConvertAll(parameter => Parameter.Number(parameter)), _ => new(Sort.Number, Style.Neutral), "")
            {
                Implementation = arguments =>
                {
                    try
                    {
                        return new NumberValue(function([.. names.Select((_, i) => arguments.Number(i))]));
                    }
                    catch (Exception failure)
                    {
                        throw new EstimationException($"The function '{name}' threw {failure.GetType().Name}: {failure.Message}");
                    }
                },
            }
        );
    }

    /// <summary>Compiles a bundled name, a file with one decision or methodology, or <c>file.wacc#name</c>.</summary>
    /// <exception cref="WaccException">There is no such thing, or the script has errors.</exception>
    public Model Load(string target) => Open(workspace => Target.Find(workspace, target));

    /// <summary>Compiles a script's text. Its relative paths start from the working folder.</summary>
    /// <param name="script">The text.</param>
    /// <param name="name">The decision or methodology that is meant, if it has several.</param>
    /// <exception cref="WaccException">The script has errors.</exception>
    public Model Compile(string script, string? name = null) =>
        Open(workspace => Target.In(new(new SourceText(script, "script"), workspace), "script", name));

    private Model Open(Func<Workspace, Target> find) =>
        WaccException.Guard(() =>
        {
            var workspace = new Workspace { AllowsCSharp = AllowCSharp, Functions = new Dictionary<string, Builtin>(functions) };
            return new Model(workspace, find(workspace), Overrides.None);
        });
}
