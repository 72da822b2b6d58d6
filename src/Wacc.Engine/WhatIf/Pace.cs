using Wacc.Language;

namespace Wacc.Engine.WhatIf;

/// <summary>How long work is shared out and reported. It never changes a result.</summary>
/// <param name="Progress">Told the share that is done, from one thread, after each piece of work.</param>
internal sealed record Pace(int Threads, Action<double>? Progress = null)
{
    public static Pace Quiet => new(Math.Min(Environment.ProcessorCount, WhatIfLimits.Threads));

    /// <summary>Does each piece once. If some fail, throws what the earliest of them threw.</summary>
    /// <param name="work">Takes the number of its thread, which is below <see cref="Threads"/>, and the number of the piece.</param>
    public void Share(int pieces, Action<int, int> work)
    {
        var (taken, stopped) = (-1, false);
        var (failed, failure) = (int.MaxValue, default(Exception));
        var gate = new object();
        object? Work(int thread)
        {
            // Pieces are taken in order and always finished, so the earliest failure is met on any number of threads.
            while (!Volatile.Read(ref stopped) && Interlocked.Increment(ref taken) is var piece && piece < pieces)
            {
                try
                {
                    work(thread, piece);
                }
                catch (Exception exception)
                {
                    lock (gate)
                    {
                        (stopped, failed, failure) = (true, Math.Min(piece, failed), piece < failed ? exception : failure);
                    }
                }

                if (thread == 0)
                {
                    Progress?.Invoke((piece + 1.0) / pieces);
                }
            }

            return null;
        }

        var others = new List<Func<object?>>();
        for (var i = 1; i < Math.Min(Threads, pieces); i++)
        {
            var thread = i;
            others.Add(LargeStack.Start(() => Work(thread)));
        }

        LargeStack.Run(() => Work(0));
        others.ForEach(wait => wait());
        if (failure is not null)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure);
        }
    }

    /// <summary>The pace of one stage, which runs from one share of the whole work to another.</summary>
    public Pace Stage(double start, double end) =>
        this with
        {
            Progress = Progress is null ? null : done => Progress(start + (done * (end - start))),
        };
}
