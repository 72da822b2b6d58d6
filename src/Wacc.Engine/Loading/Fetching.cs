using Wacc.Data;
using Wacc.Data.Services;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;

namespace Wacc.Engine.Loading;

/// <summary>Downloads the public series that scripts name, each beside the script with its <c>data</c> line.</summary>
internal static class Fetching
{
    /// <summary>A series that fails does not stop the others.</summary>
    /// <exception cref="DiagnosticException">A script does not parse, so what it names is not known.</exception>
    public static (List<FetchResult> Results, List<Diagnostic> Faults) Run(IReadOnlyList<Target> targets, FetchOptions options, bool update)
    {
        var scripts = targets.Select(target => target.Compilation.Scripts).ToList();
        DiagnosticException.ThrowIfAnyError([.. scripts.SelectMany(script => script.Diagnostics)]);
        var (results, faults, seen) = (new List<FetchResult>(), new List<Diagnostic>(), new HashSet<(string, ServiceSeries)>());
        foreach (
            var line in scripts
                .SelectMany(script => script.Trees)
                .SelectMany(tree => tree.Blocks)
                .SelectMany(block => block.Members)
                .OfType<DataSyntax>()
        )
        {
            try
            {
                var folder = line.Location.Source.Folder;
                if (line.Service is not null && new ServiceSeries(line.Service, line.Path) is var series && seen.Add((folder, series)))
                {
                    results.Add(new Fetcher(folder, options).FetchAsync(series, update).GetAwaiter().GetResult());
                }
            }
            catch (DataException failure)
            {
                faults.Add(Messages.NotFetched(line.Location, failure.Message));
            }
        }

        return (results, faults);
    }
}
