namespace Wacc.Testing;

/// <summary>Where the checkout and the third-party reference material beside it are.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>A path in the checkout.</summary>
    public static string File(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A path under <c>../shared</c>, which is not ours to commit and may be absent.</summary>
    public static string Shared(string relative) => File(Path.Combine("..", "shared", relative));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "Dsl.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run outside the checkout.");
        }

        return folder.FullName;
    }
}
