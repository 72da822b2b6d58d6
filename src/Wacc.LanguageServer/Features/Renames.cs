using StreamJsonRpc;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Names;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer.Features;

/// <summary>Renames in every script of the workspace, or refuses with the reason. A rename must never change a result.</summary>
internal sealed class Renames(Snapshot workspace, Analysis analysis, Occurrence target)
{
    private const int RequestFailed = -32803;

    private readonly References references = workspace.FindReferences();

    private string Old => target.Location.Text;

    /// <summary>Each place to change.</summary>
    public List<Location> Places()
    {
        var names = references.To(target.Symbol).ConvertAll(name => name.Location);
        var why = target.Symbol switch
        {
            _ when target.Symbol.Definition is null || names.Exists(name => name.Source.IsBundled) => "it belongs to the bundled library",
            FigureSymbol figure when StandardName.Find(figure.Name) is not null =>
                "it is a standard name, by which methodologies are compared",
            FigureSymbol when references.FiguresLike(target.Symbol).Exists(IsReadFromFile) => "a data file has a column of that name",
            ParameterSymbol { Function.Syntax.Code: not null } => "C# code uses it",
            _ => workspace
                .Scripts()
                .Select(script => script.Tree)
                .FirstOrDefault(tree => tree.Diagnostics.Count > 0 && tree.Tokens.Any(token => token.Text == Old))
                is { } broken
                ? $"{broken.Diagnostics[0].Location} does not parse, so a use there could be missed"
                : null,
        };
        return why is null ? [.. names.DistinctBy(Symbol.KeyOf)] : throw Refusal($"'{Old}' cannot be renamed: {why}.");
    }

    public WorkspaceEdit To(string name)
    {
        var files = Places().GroupBy(place => place.Source.Key).ToList();
        if (Tokenizer.Read(new(name, "")) is not [{ IsWord: true } word] || word.Text != name)
        {
            throw Refusal($"'{name}' is not a name. A name has letters, digits and '_', and starts with a letter.");
        }

        if (name != Old && IsTaken(name, [.. files.Select(file => file.Key)]))
        {
            throw Refusal($"'{name}' is already in use.");
        }

        // The last word is the compiler's.
        var after = files.Aggregate(workspace, (changed, file) =>
            changed.Open(new(workspace.UriOf(file.First().Source), Text: Replace([.. file], name)))
        );
        return Errors(after) > Errors(workspace)
            ? throw Refusal($"Renaming '{Old}' to '{name}' would cause an error.")
            : new(
                files.ToDictionary(
                    file => workspace.UriOf(file.First().Source),
                    file => file.Select(place => new TextEdit(TextRange.Of(place), name)).ToList()
                )
            );
    }

    private static LocalRpcException Refusal(string message) => new(message) { ErrorCode = RequestFailed };

    private static int Errors(Snapshot scripts) =>
        scripts.Scripts().Sum(script => script.Compilation.Diagnostics.Count(diagnostic => diagnostic.IsError));

    private static bool IsReadFromFile(FigureSymbol figure) =>
        figure.Name.Split('.') is [var table, _]
        && figure.Scope.Entries.GetValueOrDefault(table)?.Supply is DataSyntax
        && figure.Scope.Entries.GetValueOrDefault(figure.Name)?.Definition is null;

    private static string Replace(List<Location> places, string name) =>
        places
            .OrderByDescending(place => place.Start)
            .Aggregate(places[0].Source.Text, (text, place) => text[..place.Start] + name + text[place.End..]);

    // Any other use of the name that the renamed one could capture, or be captured by.
    private bool IsTaken(string name, HashSet<string> files)
    {
        var uses = references.All.Where(other => other.Location.Text == name && files.Contains(other.Location.Source.Key));
        return name == "as_of"
            || target.Symbol switch
            {
                ParameterSymbol { Function.Syntax.Location: var function } => uses.Any(use =>
                    use.Location.Start >= function.Start && use.Location.End <= function.End
                ),
                FunctionSymbol => Callable.Find(analysis.Compilation, null, analysis.Source, name) is not null
                    || references.All.Any(other => other is { Symbol: FunctionSymbol } && other.Location.Text == name),
                BlockSymbol => uses.Any() || references.All.Any(other => other is { Symbol: BlockSymbol } && other.Location.Text == name),
                _ => uses.Any(use => use.Symbol is BlockSymbol or ParameterSymbol { Definition.Source.IsBundled: false })
                    || references
                        .FiguresLike(target.Symbol)
                        .Exists(figure => figure.Scope.Plan!.Figures.Any(other => other.ShortName == name)),
            };
    }
}
