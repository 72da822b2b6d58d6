using Wacc;
using static System.FormattableString;

var engine = new WaccEngine();

// Evaluate and test a bundled decision.
var decision = engine.Load("bk3_10_098");
Console.WriteLine(Invariant($"{decision.Evaluate().Figures["wacc"].Value * 100:F2}%, {decision.Test().Verdicts["wacc"]}"));

// Price a change.
foreach (var (name, worth) in decision.Diff(decision.Set("inflation", "2.02%")).Gap!.Parts)
{
    Console.WriteLine(Invariant($"{name}: {worth * 10_000:F1} bp"));
}

// Compile a script that calls a function of this program.
engine.RegisterFunction("halfway", ["low", "high"], x => (x[0] + x[1]) / 2);
var own = engine.Compile("methodology m {\n  wacc = halfway(5%, 6%)\n}");
Console.WriteLine(Invariant($"{own.Evaluate().Figures["wacc"].Value:F3}"));
