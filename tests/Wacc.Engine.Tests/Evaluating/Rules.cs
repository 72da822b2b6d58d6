using Wacc.Engine.Evaluating;
using Wacc.Engine.Loading;
using Wacc.Engine.Replication;
using Wacc.Engine.Results;
using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Syntax;
using Wacc.Language.Values;

namespace Wacc.Engine.Tests.Evaluating;

/// <summary>A methodology <c>m</c> and a decision <c>d</c> under it, with any files that they bind.</summary>
internal sealed record Rules(string Methodology, string Decision = "")
{
    /// <summary>What follows <c>under m</c>.</summary>
    public string Links { get; init; } = "";

    public string Others { get; init; } = "";

    public Dictionary<string, string> Files { get; init; } = [];

    public Overrides Flags { get; init; } = Overrides.None;

    public bool AllowsCSharp { get; init; }

    public DecisionResult Run() => Evaluate(DecisionResult.Of);

    public DecisionTest Test() => Evaluate(DecisionTest.Of);

    public double Number(string name) => ((NumberValue)Run().Figures.Single(figure => figure.Name == name).Value).Number;

    public Diagnostic Fault() => Assert.Single(Assert.Throws<DiagnosticException>(Run).Diagnostics, d => d.IsError);

    private T Evaluate<T>(Func<Evaluation, T> view)
    {
        using var scratch = new Scratch();
        foreach (var (name, text) in Files)
        {
            scratch.Write(name, text);
        }

        var path = scratch.Write(
            "test.wacc",
            $"methodology m {{\n{Methodology}\n}}\ndecision d under m {Links} {{\n{Decision}\n}}\n{Others}\n"
        );
        var workspace = new Workspace { AllowsCSharp = AllowsCSharp };
        var target = Target.Find(workspace, path + "#d");
        return view(workspace.Evaluate(target.Bind(target.One(BlockKind.Decision), Flags)));
    }
}
