using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Engine.Loading;

/// <summary>What a user names in a call: a bundled name, a file, or <c>file.wacc#name</c>.</summary>
/// <param name="File">As the user wrote it; null for the bundled library.</param>
/// <param name="Named">Null if the call names a whole file, or the whole library.</param>
internal sealed record Target(Compilation Compilation, string? File, BlockSyntax? Named)
{
    public IEnumerable<BlockSyntax> Blocks => Named is null ? Compilation.Blocks : [Named];

    /// <summary>The script's warnings. An input that it lacks is left out: evaluation says so itself, and a flag may supply it.</summary>
    public IEnumerable<Diagnostic> Warnings => Compilation.Diagnostics.Where(d => !d.IsError && d.Code != "WACC0252");

    /// <exception cref="DiagnosticException">There is no such thing.</exception>
    public static Target Find(Workspace workspace, string text)
    {
        var hash = System.IO.File.Exists(text) ? -1 : text.LastIndexOf('#');
        var (file, name) = hash < 0 ? (text, null) : (text[..hash], text[(hash + 1)..]);
        if (name is null && !file.EndsWith(".wacc", StringComparison.OrdinalIgnoreCase) && file.IndexOfAny(['/', '\\']) < 0)
        {
            if ((Library.FindBlock(text) ?? Library.FindBlock(Normalise(text))) is { } bundled)
            {
                return new(workspace.Bundled, null, bundled);
            }

            if (!Path.Exists(text))
            {
                var nearest = System.IO.File.Exists(text + ".wacc") ? text + ".wacc" : Wording.Nearest(Normalise(text), Library.BlockNames);
                throw new DiagnosticException(Messages.UnknownTarget(text, null, nearest));
            }
        }

        return In(workspace.Compile(file), file, name);
    }

    /// <summary>A compiled script, or the block of this name in it.</summary>
    public static Target In(Compilation compilation, string file, string? name)
    {
        var blocks = compilation.Scripts.Trees.SelectMany(tree => tree.Blocks).ToList();
        var block = name is null
            ? null
            : blocks.Find(other => other.Name.Text == name) ?? blocks.Find(other => Normalise(other.Name.Text) == Normalise(name));
        if (name is not null && block is null)
        {
            DiagnosticException.ThrowIfAnyError(compilation.Diagnostics);
            throw new DiagnosticException(
                Messages.UnknownTarget(name, file, Wording.Nearest(name, blocks.Select(other => other.Name.Text)))
            );
        }

        return new(compilation, file, block);
    }

    /// <summary>As <see cref="Find"/>, where a folder stands for every script in it, and no path for the bundled library.</summary>
    public static IReadOnlyList<Target> FindAll(Workspace workspace, IReadOnlyList<string> paths) =>
        paths.Count == 0
            ? [new(workspace.Bundled, null, null)]
            : [.. paths.SelectMany(ScriptsAt).Distinct().Select(path => Find(workspace, path))];

    /// <summary>The scripts in a folder and beneath it, in a fixed order; any other path as it is.</summary>
    public static IReadOnlyList<string> ScriptsAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
            MaxRecursionDepth = 30,
        };
        var scripts = Directory.GetFiles(path, "*.wacc", options);
        Array.Sort(scripts, StringComparer.Ordinal);
        return scripts.Length > 0 ? scripts : throw new DiagnosticException(Messages.NothingThere(path, ".wacc file"));
    }

    /// <summary>The one block that is meant: the named one, else the file's only block of the first of these kinds that it has.</summary>
    public BlockSyntax One(params BlockKind[] kinds)
    {
        DiagnosticException.ThrowIfAnyError(Compilation.Diagnostics);
        var wanted = Wording.List(kinds.Select(kind => kind.ToString().ToLowerInvariant()), "or");
        var found = kinds.Select(kind => Blocks.Where(block => block.Kind == kind).ToList()).FirstOrDefault(blocks => blocks.Count > 0)
            ?? [];
        return found is [var only]
            ? only
            : throw new DiagnosticException(
                Named is null
                    ? Messages.UnclearTarget(File!, wanted, found.ConvertAll(block => block.Name.Text))
                    : Messages.WrongTarget(
                        Named.Name.Text,
                        Named.Keyword,
                        wanted,
                        kinds.Contains(BlockKind.Decision) ? [.. DecisionsUnder(Named).Select(block => block.Name.Text)] : []
                    )
            );
    }

    /// <summary>The plan of the one decision that is meant. A methodology will do if flags supply something.</summary>
    /// <exception cref="DiagnosticException">The script or a flag has an error.</exception>
    public Plan Decision(Overrides flags) =>
        flags.Supplies.Count == 0 ? Bind(One(BlockKind.Decision), flags) : DecisionOrMethodology(flags);

    /// <exception cref="DiagnosticException">The script or a flag has an error.</exception>
    public Plan DecisionOrMethodology(Overrides? flags = null) => Bind(One(BlockKind.Decision, BlockKind.Methodology), flags);

    public IEnumerable<BlockSyntax> DecisionsUnder(BlockSyntax methodology) =>
        Compilation.Blocks.Where(block =>
            block.Kind == BlockKind.Decision && ReferenceEquals(Compilation.ScopeOf(block).Methodology, methodology)
        );

    /// <exception cref="DiagnosticException">The script or a flag has an error.</exception>
    public Plan Bind(BlockSyntax block, Overrides? flags = null)
    {
        DiagnosticException.ThrowIfAnyError(Compilation.Diagnostics);
        var plan = Compilation.Bind(block, flags);
        DiagnosticException.ThrowIfAnyError(plan.Diagnostics);
        return plan;
    }

    private static string Normalise(string name) =>
        string.Concat(name.Trim().Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : '_'));
}
