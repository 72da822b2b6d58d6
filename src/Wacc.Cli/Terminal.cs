using System.Text;
using Wacc.Data;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli;

/// <summary>Where a call writes: results to <paramref name="Output"/>, and messages and progress to <paramref name="Error"/>.</summary>
/// <param name="IsInteractive">Whether messages go to a terminal. Asked only when there is one to write.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, Func<bool> IsInteractive)
{
    private const int MostWarnings = 50;

    /// <summary>UTF-8 whatever the locale. Console.Out is avoided, since setting it up costs more than a small run.</summary>
    public static Terminal OfProcess()
    {
        static StreamWriter Writer(Stream stream) => new(stream, new UTF8Encoding(false), 1 << 14) { AutoFlush = true, NewLine = "\n" };
        return OperatingSystem.IsWindows() && !Console.IsOutputRedirected
            ? new(Console.Out, Console.Error, () => !Console.IsErrorRedirected)
            : new(Writer(Console.OpenStandardOutput()), Writer(Console.OpenStandardError()), () => !Console.IsErrorRedirected);
    }

    /// <summary>Writes a file wholly or not at all.</summary>
    public static void WriteFile(string path, Action<Stream> write, bool overwrite = true)
    {
        try
        {
            AtomicFile.Write(path, write, overwrite);
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException || (failure is ArgumentException && path.Trim().Length == 0))
        {
            throw new DiagnosticException(
                Messages.CannotWrite(path, failure is DirectoryNotFoundException ? "its folder does not exist." : failure.Message)
            );
        }
    }

    public void Show(IView view, Format format) => Write(view.Render(format));

    public void Write(string result)
    {
        try
        {
            Output.Write(result);
        }
        catch (IOException failure)
        {
            throw new DiagnosticException(Messages.CannotWriteOutput(failure.Message));
        }
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        var warnings = 0;
        foreach (var diagnostic in diagnostics.Distinct())
        {
            if (diagnostic.IsError || ++warnings <= MostWarnings)
            {
                Tell(
                    DiagnosticsView.Annotated(
                        diagnostic,
                        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && IsInteractive()
                    )
                );
            }
        }

        if (warnings > MostWarnings)
        {
            Say($"{warnings - MostWarnings} more warnings are not shown.");
        }
    }

    /// <summary>One line of progress or confirmation.</summary>
    public void Say(string message) => Tell(PlainText.Safe(message) + "\n");

    private void Tell(string text)
    {
        try
        {
            Error.Write(text);
        }
        catch (IOException)
        {
            // There is nowhere left to say so, and the exit code still tells.
        }
    }
}
