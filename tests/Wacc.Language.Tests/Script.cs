using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Syntax;
using Wacc.Language.Text;

namespace Wacc.Language.Tests;

/// <summary>Compiles scripts from memory. All their figures are synthetic.</summary>
internal static class Script
{
    private const string Base = """
        methodology base {
          source yield: rate series
          source prices: price panel
          source market: price series
          input peers: table(ticker: text, gearing: rate, spread: rate)
          input tax_rate: rate
          risk_free_rate = mean(yield) over 5 years
          peers.raw_beta = beta(prices[peers.ticker], market) over 5 years weekly
          shield = 1 - tax_rate
        }

        """;

    /// <summary>Lines of a methodology that has sources, a table and a rate to use.</summary>
    public static string Rules(string lines) => $"{Base}methodology m extends base {{\n{lines}\n}}\n";

    /// <summary>Lines of a decision under that methodology.</summary>
    public static string Decision(string lines) => $"{Base}decision d under base {{\n{lines}\n}}\n";

    public static Compilation Compile(string text) => new(new(text, "main.wacc", Path.GetFullPath("main.wacc")), new Host());

    public static IReadOnlyList<Diagnostic> Diagnostics(string text) => LargeStack.Run(() => Compile(text).Diagnostics);

    public static void IsClean(string text) => Assert.Equal("", string.Join('\n', Diagnostics(text)));

    /// <summary>There is one message, at the mark. If it has a fix, the fixed script has no message.</summary>
    public static void HasOne(int code, string marked, string says, string? fix = null)
    {
        var source = MarkedSource.Parse(marked);
        var diagnostics = Diagnostics(source.Text);
        Assert.True(diagnostics.Count == 1, $"Expected one message, but found:\n{string.Join('\n', diagnostics)}");
        var (diagnostic, at) = (diagnostics[0], diagnostics[0].Location!);
        Assert.True(
            diagnostic.Code == $"WACC{code:0000}"
                && (at.Start, at.End) == (source.Start, source.End)
                && diagnostic.Message.Contains(says, StringComparison.Ordinal),
            $"Found «{at.Text}» {diagnostic}"
        );
        Assert.Equal(fix, diagnostic.Fix);
        if (fix is not null)
        {
            IsClean(source.Replace(fix));
        }
    }

    /// <summary>Knows one other script, and reads every table's file as having the same columns.</summary>
    private sealed class Host : IScriptHost
    {
        public SourceText ReadScript(string fullPath, string name) =>
            name == "other.wacc"
                ? new("function twice(x) = 2 * x\nmethodology other {\n  wacc = 5%\n}\n", name, fullPath)
                : throw new DiagnosticException(Messages.UnreadableScript(null, $"There is no file {name}."));

        public IReadOnlyList<Field>? ColumnsOf(DataSyntax data, IReadOnlyList<Field>? declared) =>
            data.Path == "peers.csv"
                ? [new("ticker", Kind.Text), new("gearing", Kind.Rate), new("spread", Kind.Rate), new("raw_beta", Kind.Number)]
                : null;
    }
}
