using StreamJsonRpc;
using Wacc.Language.Diagnostics;
using Wacc.LanguageServer.Documents;
using Wacc.LanguageServer.Features;
using Wacc.LanguageServer.Protocol;

namespace Wacc.LanguageServer;

/// <summary>Sends the diagnostics of every open script once typing pauses: first those of `wacc check`, then any that the data adds.</summary>
internal sealed class Publisher(JsonRpc editor, Editing editing)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(120);

    private readonly HashSet<string> published = [];
    private readonly Lock sending = new();
    private int edition;

    /// <summary>Whether the editor can be told to ask for its inlay hints again.</summary>
    public bool RefreshesHints { get; set; }

    /// <param name="first">The script that changed. Any other may use it.</param>
    public void Schedule(string? first)
    {
        var own = Interlocked.Increment(ref edition);
        _ = Task.Run(async () =>
        {
            try
            {
                await Task.Delay(Pause);
                await Publish(first, own);
            }
            catch (Exception failure)
                when (failure is not (ConnectionLostException or ObjectDisposedException or RemoteInvocationException))
            {
                await editor.NotifyWithParameterObjectAsync(
                    "window/showMessage",
                    new { type = 1, message = Messages.Defect($"{failure.GetType().Name}: {failure.Message}").Message }
                );
            }
        });
    }

    private async Task Publish(string? first, int own)
    {
        var buffers = editing.Current.Buffers.OrderBy(buffer => buffer.Uri != first).ToList();
        lock (sending)
        {
            published.Except(buffers.Select(buffer => buffer.Uri)).ToList().ForEach(closed => Send(new(closed), [], own));
        }

        var later = new List<Func<bool>>();
        foreach (var buffer in buffers.TakeWhile(_ => own == edition))
        {
            var (analysis, found, decisions) = editing.Compile(snapshot =>
            {
                var script = snapshot.Analyse(buffer.Uri);
                return (script, script.Diagnostics, script.Decisions.ToList());
            });
            Send(buffer, Problems.Of(analysis, found), own);
            later.Add(() =>
                own == edition
                && decisions.SelectMany(plan => analysis.Outcomes.Of(plan).Diagnostics).Except(found).ToList() is { Count: > 0 } more
                && Send(buffer, Problems.Of(analysis, [.. found, .. more]), own)
            );
        }

        foreach (var pass in later)
        {
            await editing.Evaluate(pass, CancellationToken.None);
        }

        if (RefreshesHints && own == edition)
        {
            await editor.InvokeWithParameterObjectAsync("workspace/inlayHint/refresh");
        }
    }

    // Nothing is sent for a text that has changed since.
    private bool Send(DocumentId buffer, List<Problem> problems, int own)
    {
        lock (sending)
        {
            if (own != edition)
            {
                return false;
            }

            _ = buffer.Text is null ? published.Remove(buffer.Uri) : published.Add(buffer.Uri);
            _ = editor.NotifyWithParameterObjectAsync(
                "textDocument/publishDiagnostics",
                new PublishedProblems(buffer.Uri, buffer.Version, problems)
            );
            return true;
        }
    }
}
