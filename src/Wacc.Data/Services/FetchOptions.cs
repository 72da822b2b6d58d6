using Wacc.Data.Files;

namespace Wacc.Data.Services;

/// <summary>How patient a download is. docs/fetch.md states these defaults.</summary>
internal sealed record FetchOptions
{
    /// <summary>For one request, to its last byte. A long history can take two minutes to begin.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>Further tries after a fault that may pass.</summary>
    public int Retries { get; init; } = 3;

    /// <summary>The wait before the first retry, doubled for each later one, and likewise between looks at a queue.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>The most that a wait can grow to, whatever the server asks.</summary>
    public TimeSpan LongestPause { get; init; } = TimeSpan.FromMinutes(1);

    public TimeSpan LongestQueue { get; init; } = TimeSpan.FromMinutes(15);

    public int MostBytes { get; init; } = Limits.Bytes;

    public Func<string, string?> Environment { get; init; } = System.Environment.GetEnvironmentVariable;

    /// <summary>Dates a download.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Receives whole lines.</summary>
    public Action<string> Progress { get; init; } = _ => { };

    /// <param name="asked">What the server asked for, if anything.</param>
    public TimeSpan PauseAfter(int tries, TimeSpan? asked = null) =>
        TimeSpan.FromSeconds(
            Math.Min(Math.Max(Pause.TotalSeconds * Math.Pow(2, tries - 1), asked?.TotalSeconds ?? 0), LongestPause.TotalSeconds)
        );
}
