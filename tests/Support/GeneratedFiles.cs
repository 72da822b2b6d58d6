namespace Wacc.Testing;

/// <summary>Files in the checkout that the tests write. One switch, <c>WACC_ACCEPT=1</c>, rewrites them all.</summary>
internal static class GeneratedFiles
{
    public static bool IsAccepting => Environment.GetEnvironmentVariable("WACC_ACCEPT") == "1";

    /// <summary>Fails if the file does not hold this text.</summary>
    public static void IsCurrent(string file, string text)
    {
        if (IsAccepting)
        {
            File.WriteAllText(Repository.File(file), text);
        }

        Assert.Equal(text, File.ReadAllText(Repository.File(file)), ignoreLineEndingDifferences: true);
    }
}
