using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>What <c>wacc data</c> and <c>wacc fetch</c> report.</summary>
internal static partial class Messages
{
    public static Diagnostic UnreadableFile(string why) => Error(530, null, why);

    public static Diagnostic NotFetched(Location at, string why) => Error(531, at, why);

    public static Diagnostic DoubtfulFile(string why) => Warning(580, null, why);
}
