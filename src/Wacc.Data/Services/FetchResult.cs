namespace Wacc.Data.Services;

internal enum FetchStatus
{
    /// <summary>The locked file is there and intact, so the service was not asked.</summary>
    Present,

    /// <summary>The series was not in the lock file.</summary>
    Downloaded,

    /// <summary>The locked file was missing or altered, and the service still gives the same bytes.</summary>
    Restored,

    /// <summary>An update found the same bytes.</summary>
    Unchanged,

    /// <summary>The lock file now names a new download.</summary>
    Updated,
}

/// <param name="Notes">What the download holds, what changed and what was kept, a line each.</param>
internal sealed record FetchResult(ServiceSeries Series, FetchStatus Status, Download Download, IReadOnlyList<string> Notes);
