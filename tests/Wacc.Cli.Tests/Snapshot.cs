namespace Wacc.Cli.Tests;

/// <summary>Compares output with a file that someone has read.</summary>
internal static class Snapshot
{
    /// <summary>Fails unless the text is that of <c>NAME.verified.txt</c> in the folder. <c>WACC_ACCEPT=1</c> rewrites the file.</summary>
    public static Task Matches(string text, string folder, string name)
    {
        var verification = Verify(text).UseDirectory(folder).UseFileName(name).DisableDiff();
        return GeneratedFiles.IsAccepting ? verification.AutoVerify(includeBuildServer: false) : verification;
    }
}
