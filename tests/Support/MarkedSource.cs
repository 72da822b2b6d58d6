namespace Wacc.Testing;

/// <summary>A script in which one stretch is marked «like this», so that no test counts columns.</summary>
internal sealed record MarkedSource(string Text, int Start, int End)
{
    public static MarkedSource Parse(string marked)
    {
        var (start, end) = (marked.IndexOf('«', StringComparison.Ordinal), marked.IndexOf('»', StringComparison.Ordinal));
        return new(marked.Remove(end, 1).Remove(start, 1), start, end - 1);
    }

    public string Replace(string replacement) => Text[..Start] + replacement + Text[End..];
}
