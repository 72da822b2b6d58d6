using Wacc.Estimation.TimeSeries;
using Wacc.Language.Diagnostics;

namespace Wacc.Engine.WhatIf;

/// <summary>The dates of a history.</summary>
/// <param name="PerYear">So the date a year before another lies this many places before it.</param>
internal sealed record HistoryDates(IReadOnlyList<DateOnly> All, int PerYear)
{
    /// <summary>From the first date in steps of some months, up to and including the last. A month end stays a month end.</summary>
    /// <param name="months">A divisor of twelve.</param>
    /// <exception cref="DiagnosticException">There would be none, or too many.</exception>
    public static HistoryDates Of(DateOnly from, DateOnly to, int months)
    {
        if (to < from)
        {
            throw new DiagnosticException(Messages.Backwards($"--to {to:O}", $"--from {from:O}"));
        }

        DateOnly At(int step) => new Duration(step * months, 0).After(from);
        var steps = (((to.Year - from.Year) * 12) + to.Month - from.Month) / months;
        var dates = new DateOnly[At(steps) <= to ? steps + 1 : steps];
        if (dates.Length > WhatIfLimits.Dates)
        {
            throw new DiagnosticException(Messages.TooMuchWork(dates.Length, "dates", WhatIfLimits.Dates));
        }

        for (var i = 0; i < dates.Length; i++)
        {
            dates[i] = At(i);
        }

        return new(dates, 12 / months);
    }
}
