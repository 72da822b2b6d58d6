using System.Runtime.ExceptionServices;

namespace Wacc.Language;

/// <summary>Runs work on a stack deep enough for any walk over a plan within <see cref="Limits"/>. Every entry point goes through it.</summary>
internal static class LargeStack
{
    // Address space only: pages are used as the stack grows.
    private const int Bytes = 512 * 1024 * 1024;

    [ThreadStatic]
    private static bool isLarge;

    public static T Run<T>(Func<T> work) => isLarge ? work() : Start(work)();

    /// <summary>Starts the work on a thread of its own. The result waits for it, and returns its value or throws its exception.</summary>
    public static Func<T> Start<T>(Func<T> work)
    {
        var result = default(T);
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                isLarge = true;
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            Bytes
        );
        thread.IsBackground = true;
        thread.Start();
        return () =>
        {
            thread.Join();
            failure?.Throw();
            return result!;
        };
    }
}
