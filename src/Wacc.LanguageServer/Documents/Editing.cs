using Wacc.Language;

namespace Wacc.LanguageServer.Documents;

/// <summary>Holds the newest snapshot, and lets one piece of work compile while one other evaluates, so that slow data never delays typing.</summary>
internal sealed class Editing(Snapshot snapshot) : IDisposable
{
    private readonly Lock compiling = new();
    private readonly SemaphoreSlim evaluating = new(1);
    private volatile Snapshot current = snapshot;

    public Snapshot Current => current;

    public void Change(Func<Snapshot, Snapshot> change)
    {
        lock (compiling)
        {
            current = change(current);
        }
    }

    public T Compile<T>(Func<Snapshot, T> work) =>
        LargeStack.Run(() =>
        {
            lock (compiling)
            {
                current = current.IsStale ? current.Reread() : current;
                return work(current);
            }
        });

    /// <param name="work">It may read plans, which are immutable, but no compilation.</param>
    public async Task<T> Evaluate<T>(Func<T> work, CancellationToken cancellation)
    {
        await evaluating.WaitAsync(cancellation);
        try
        {
            return await Task.Run(() => LargeStack.Run(work), cancellation);
        }
        finally
        {
            evaluating.Release();
        }
    }

    public void Dispose() => evaluating.Dispose();
}
