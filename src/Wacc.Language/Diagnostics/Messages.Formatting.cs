using Wacc.Language.Text;

namespace Wacc.Language.Diagnostics;

/// <summary>From 0920: laying scripts out.</summary>
internal static partial class Messages
{
    public static Diagnostic CannotFormat(Location at) =>
        Error(920, at, "This file cannot be laid out without changing how it is read, so it is left as it is.");
}
