using Wacc.Language;
using Wacc.Language.Diagnostics;

namespace Wacc;

/// <summary>The script, the data or the call is wrong.</summary>
public sealed class WaccException : Exception
{
    private WaccException(DiagnosticException cause)
        : base(cause.Message) => Messages = [.. cause.Diagnostics.Select(diagnostic => new Message(diagnostic))];

    /// <summary>Every error that was found, and any warnings.</summary>
    public IReadOnlyList<Message> Messages { get; }

    /// <summary>Every public method does its work through this.</summary>
    internal static T Guard<T>(Func<T> work)
    {
        try
        {
            return LargeStack.Run(work);
        }
        catch (DiagnosticException failure)
        {
            throw new WaccException(failure);
        }
    }
}
