namespace Wacc.Testing;

/// <summary>What a test needs beyond the .NET SDK: <see cref="Shared"/>, or the name of a program on the PATH.</summary>
internal static class Needs
{
    public const string Shared = "../shared";

    /// <summary>The full path of a program on the PATH, if it is there.</summary>
    public static string? Program(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, name), Path.Combine(folder, name + ".exe") })
            .FirstOrDefault(File.Exists);

    /// <summary>Why a test must be skipped here, or null. <c>.ci/run</c> fails if any test is skipped.</summary>
    public static string? SkipReason(string[] needs) =>
        needs
            .Where(need => need == Shared ? !Directory.Exists(Repository.Shared("data")) : Program(need) is null)
            .Select(need => $"Needs {need}, which this machine lacks.")
            .FirstOrDefault();
}

/// <summary>A fact that is skipped, with a reason, where something that it needs is absent.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Needs.SkipReason(needs);
}

/// <summary>A theory that is skipped, with a reason, where something that it needs is absent.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Needs.SkipReason(needs);
}
