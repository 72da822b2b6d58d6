namespace Wacc.Cli;

internal static class ExitCode
{
    public const int Fine = 0;

    /// <summary>A failed test, a broken requirement, an unformatted file, or a difference under <c>--exit-code</c>.</summary>
    public const int Finding = 1;

    /// <summary>The script, the data or the call is wrong.</summary>
    public const int Wrong = 2;
}
