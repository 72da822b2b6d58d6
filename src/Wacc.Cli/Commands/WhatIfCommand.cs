using System.CommandLine;
using System.Globalization;
using Wacc.Engine.WhatIf;
using Wacc.Language.Diagnostics;
using Wacc.Reports.Charts;
using Wacc.Reports.Documents;
using static System.FormattableString;

namespace Wacc.Cli.Commands;

/// <summary>A command that evaluates one decision many times.</summary>
internal abstract class WhatIfCommand : DecisionCommand
{
    private const int MillisecondsBetweenReports = 2_000;

    private readonly Option<string[]> on;
    private readonly Option<string> threads,
        chart;
    private readonly Func<ParseResult, Format> format;

    protected WhatIfCommand(Terminal terminal, string name, string summary, string example)
        : base(terminal, name, summary, example)
    {
        (Target, format) = (WithTarget(), WithFormat());
        on = With(new Option<string[]>("--on") { Description = "Report this figure. It may be repeated.", HelpName = "NAME" });
        threads = With(
            new Option<string>("--threads") { Description = "Use at most this many threads. The result is the same.", HelpName = "N" }
        );
        chart = With(new Option<string>("--chart") { Description = "Also draw the result in this file.", HelpName = "FILE.svg" });
    }

    protected Argument<string> Target { get; }

    /// <summary>Reads <c>5000000</c>, <c>5_000_000</c> or <c>5e6</c>.</summary>
    protected static int Count(string flag, string text, string what, int limit) =>
        !double.TryParse(
            text.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out var count
        )
        || count < 1
        || count != Math.Floor(count)
            ? throw new DiagnosticException(Messages.BadFlag(flag, text, "a whole number above zero"))
        : count <= limit ? (int)count
        : throw new DiagnosticException(Messages.TooMuchWork(count, what, limit));

    /// <summary>The table comes first, so that long work is not lost if the chart cannot be written.</summary>
    protected void Show(ParseResult call, IView view, Func<Chart> draw)
    {
        Terminal.Show(view, format(call));
        if (call.GetValue(chart) is { } path)
        {
            // The file travels without its command line, and must not pass for the decision itself.
            var (drawn, changes) = (draw(), Changes(call));
            new TextFile(path, ".svg").Write(
                Svg.Document(
                    changes.Count == 0 ? drawn : drawn with { Note = $"Changed by {string.Join(' ', changes)}. {drawn.Note}".TrimEnd() }
                )
            );
        }
    }

    protected string[] On(ParseResult call) => call.GetValue(on) ?? [];

    /// <summary>Work that lasts says how far it is, every two seconds at first and then less often.</summary>
    protected Pace PaceOf(ParseResult call)
    {
        var start = Environment.TickCount64;
        var next = (long)MillisecondsBetweenReports;
        return new(
            call.GetValue(threads) is { } text ? Count("--threads", text, "threads", WhatIfLimits.Threads) : Pace.Quiet.Threads,
            done =>
            {
                if (Environment.TickCount64 - start is var spent && spent >= next && done < 1)
                {
                    next = spent + Math.Max(MillisecondsBetweenReports, spent / 10);

                    // The first piece of work also reads the files, so an early forecast would be far too long.
                    var forecast =
                        done < 0.05 && spent < 5 * MillisecondsBetweenReports
                            ? ""
                            : Invariant($", about {Math.Ceiling(spent * (1 - done) / done / 1000):N0} s to go");
                    Terminal.Say(Invariant($"{Name}: {Math.Floor(done * 100)}% done{forecast}."));
                }
            }
        );
    }
}
