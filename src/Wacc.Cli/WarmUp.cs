using Wacc.Data;
using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Engine.Results;
using Wacc.Language;
using Wacc.Reports.Documents;
using Wacc.Reports.Views;

namespace Wacc.Cli;

/// <summary>Most of a short call goes on loading code. A second core loads it ahead of its use, by doing like work on something tiny.</summary>
internal static class WarmUp
{
    private const string Script = """
        methodology m {
          t = table {
            key | gearing
            "a" | 50%
          }
          t.beta = relever(1, t.gearing)
          wacc = mean(t.beta) * 1%
        }
        """;

    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is ["run" or "history" or "sweep" or "simulate", var target, ..])
        {
            var format = Array.IndexOf(arguments, "json") >= 0 ? Format.Json : Format.Text;
            new Thread(() => Rehearse(target.Contains(".wacc", StringComparison.Ordinal), format)) { IsBackground = true }.Start();
        }
    }

    /// <summary>Touches no file, and shares nothing with the call but the parsed library.</summary>
    /// <param name="readsFiles">Then the readers take the place of the evaluator, which the call would reach first.</param>
    /// <returns>False if it failed, which must not end the call.</returns>
    public static bool Rehearse(bool readsFiles, Format format)
    {
        try
        {
            var compilation = new Compilation(new(Script, ""), new Workspace());
            _ = readsFiles
                ? ReadData()
                : new RunView(DecisionResult.Of(new Session(null).Of(compilation.Bind(compilation.Blocks.First())))).Render(format);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private static string ReadData()
    {
        var file = DataFile.FromBytes("date,a\n2020-01-02,1.5\n2020-01-03,1.6\n"u8.ToArray(), "");
        file.ReadTable(new());
        file.ReadPanel(Quantity.Price, new()).Read("a");
        return Json.Document(json => json.WriteNumber("a", 0.5));
    }
}
