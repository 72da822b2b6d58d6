using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace Wacc.Cli.Tests.Showing;

/// <summary>Headless Chromium on files in a scratch folder, with its background networking off.</summary>
internal sealed class Browser(Scratch scratch)
{
    // A report runs no script, so a page around it does the measuring.
    private const string Inspection = """
        function faults(frame) {
          const page = frame.contentDocument, found = [], all = selector => [...page.querySelectorAll(selector)];
          const box = element => element.getBoundingClientRect(), isShown = element => box(element).width > 0;
          if (!page.querySelector('h1')) found.push('has no heading');
          if (page.documentElement.scrollWidth > page.documentElement.clientWidth) found.push('scrolls sideways');
          if (all('script, img, link, iframe').length || frame.contentWindow.performance.getEntriesByType('resource').length) found.push('runs or loads something');
          if (new Set(all('[id]').map(element => element.id)).size < all('[id]').length) found.push('repeats an id');
          all('a').filter(link => !page.getElementById(link.getAttribute('href').slice(1))).forEach(link => found.push('has a dead link to ' + link.textContent));
          all('figure').filter(figure => [...figure.querySelectorAll('svg')].filter(isShown).length != 1).forEach(figure => found.push('does not show one chart for ' + figure.firstChild.textContent));
          all('.scroll').filter(table => frame.width > 800 && table.scrollWidth > table.clientWidth).forEach(table => found.push('is too narrow for ' + table.previousSibling.textContent));
          for (const text of all('svg text').filter(isShown)) {
            const inner = box(text), outer = box(text.ownerSVGElement);
            if (inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.top < outer.top - 2 || inner.bottom > outer.bottom + 2) found.push('cuts off ' + text.textContent);
            if (Math.min(inner.height, inner.width * 3) < 9) found.push('shrinks ' + text.textContent);
          }
          return found.map(fault => frame.getAttribute('src') + ' at ' + frame.width + ' ' + fault);
        }
        onload = () => document.querySelector('pre').textContent = [...[...document.querySelectorAll('iframe')].flatMap(faults), 'inspected'].join('\n');
        """;

    /// <summary>What is wrong with each page on a desk and on a phone, and then the word "inspected".</summary>
    public async Task<string> Inspect(params string[] pages)
    {
        var frames = pages.SelectMany(page =>
            new[] { 1100, 375 }.Select(width => $"<iframe src=\"{page}\" width=\"{width}\" height=\"800\"></iframe>")
        );
        scratch.Write("frames.html", $"<!DOCTYPE html><pre></pre>{string.Concat(frames)}<script>{Inspection}</script>");
        return WebUtility.HtmlDecode(
            Regex
                .Match(
                    await Run("frames.html", "--allow-file-access-from-files", "--hide-scrollbars", "--dump-dom"),
                    "<pre>(.*?)</pre>",
                    RegexOptions.Singleline
                )
                .Groups[1]
                .Value
        );
    }

    /// <summary>The width and height of each printed page, in whole millimetres.</summary>
    public async Task<List<(int Width, int Height)>> Print(string page)
    {
        await Run(page, $"--print-to-pdf={scratch.PathOf("printed.pdf")}");
        static int Millimetres(Group points) =>
            (int)Math.Round(double.Parse(points.Value, System.Globalization.CultureInfo.InvariantCulture) * 25.4 / 72);
        var pdf = await File.ReadAllTextAsync(scratch.PathOf("printed.pdf"), System.Text.Encoding.Latin1);
        return
        [
            .. Regex
                .Matches(pdf, @"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]")
                .Select(box => (Millimetres(box.Groups[1]), Millimetres(box.Groups[2]))),
        ];
    }

    private async Task<string> Run(string page, params string[] flags)
    {
        // Chromium does not start as root with its sandbox on.
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            $"--user-data-dir={scratch.PathOf("profile")}",
            .. flags,
            new Uri(scratch.PathOf(page)).AbsoluteUri,
        ];
        using var browser = Process.Start(
            new ProcessStartInfo(Needs.Program("chromium")!, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using var stop = patience.Token.Register(() => browser.Kill(entireProcessTree: true));
        var (output, error) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        await browser.WaitForExitAsync();
        Assert.True(browser.ExitCode == 0, await error);
        return await output;
    }
}
