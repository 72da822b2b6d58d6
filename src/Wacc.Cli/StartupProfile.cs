using System.Runtime;

namespace Wacc.Cli;

/// <summary>
/// Most of a short call goes on loading code. The runtime can note which methods a call needs, and on the next call load them on a second
/// core ahead of their use. The notes name methods only, and deleting them costs nothing but speed.
/// </summary>
/// <param name="kept">The notes of the last call of this kind.</param>
/// <param name="own">This process's copy. The runtime rewrites its file in place, which calls that run side by side would garble.</param>
internal sealed class StartupProfile(string kept, string own)
{
    /// <returns>Null if there is nothing to gain, or nowhere to keep notes.</returns>
    public static StartupProfile? Start(string[] arguments)
    {
        if (Environment.ProcessorCount < 2 || NameOf(arguments) is not { } name || Folder() is not { } folder)
        {
            return null;
        }

        var kept = Path.Join(folder, name);
        var own = kept + "." + Path.GetRandomFileName();
        try
        {
            if (File.Exists(kept))
            {
                File.Copy(kept, own);
            }
            else
            {
                Directory.CreateDirectory(folder);
            }

            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(own));
            File.Delete(own);
            return new(kept, own);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Calls that load much the same code share a name. Null for a call that has no command, or runs until it is stopped.</summary>
    public static string? NameOf(string[] arguments)
    {
        if (arguments is not [{ Length: > 0 and < 12 } command and not "lsp", ..])
        {
            return null;
        }

        foreach (var letter in command)
        {
            if (letter is < 'a' or > 'z')
            {
                return null;
            }
        }

        var (readsFiles, writesJson) = (false, false);
        foreach (var argument in arguments)
        {
            readsFiles |= argument.Contains(".wacc", StringComparison.Ordinal) || argument == "--data";
            writesJson |= argument is "json" or "--format=json";
        }

        return command + (readsFiles ? "-files" : "") + (writesJson ? "-json" : "");
    }

    /// <param name="keeps">False after a call that stopped early, whose notes would be of little use.</param>
    public void Finish(bool keeps)
    {
        try
        {
            ProfileOptimization.StartProfile(null);
            if (keeps)
            {
                File.Move(own, kept, overwrite: true);
            }
            else
            {
                File.Delete(own);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The next call is slower, and no more.
        }
    }

    private static string? Folder()
    {
        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { } path && Path.IsPathFullyQualified(path) ? path : null;
        var cache = Variable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME") ?? (Variable("HOME") is { } home ? Path.Join(home, ".cache") : null);
        return cache is null || Environment.GetEnvironmentVariable("WACC_NO_STARTUP_PROFILE") is { Length: > 0 } ? null : Path.Join(cache, "wacc", "startup");
    }
}
