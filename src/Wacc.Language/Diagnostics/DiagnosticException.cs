namespace Wacc.Language.Diagnostics;

/// <summary>The script, the data or the call is wrong, and the work cannot go on.</summary>
internal sealed class DiagnosticException(IReadOnlyList<Diagnostic> diagnostics) : Exception(string.Join('\n', diagnostics))
{
    public DiagnosticException(Diagnostic diagnostic)
        : this([diagnostic]) { }

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public static void ThrowIfAnyError(IEnumerable<Diagnostic> diagnostics)
    {
        if (diagnostics.Any(d => d.IsError))
        {
            throw new DiagnosticException(Diagnostic.InOrder(diagnostics));
        }
    }
}
