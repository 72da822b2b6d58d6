using Wacc.Engine.Evaluating;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>Puts each draw through the evaluator. It can do anything that a script can, and is the measure of <see cref="VectorModel"/>.</summary>
/// <param name="decision">In a session that no other thread uses.</param>
internal sealed class EvaluatedModel(Evaluation decision, IReadOnlyList<Figure> changed, IReadOnlyList<Figure> figures) : IBlockModel
{
    private readonly Variation variation = new(decision, changed, figures, "uncertain");

    public double[][] Inputs { get; } = IBlockModel.NewBlocks(changed.Count);

    public double[][] Outputs { get; } = IBlockModel.NewBlocks(figures.Count);

    public IReadOnlyList<Diagnostic> Warnings => decision.Session.Warnings;

    public void Run(int count, Action<int>? progress)
    {
        for (var draw = 0; draw < count; draw++)
        {
            var varied = variation.At(Array.ConvertAll<double[], Value>(Inputs, input => new NumberValue(input[draw])));
            try
            {
                for (var i = 0; i < Outputs.Length; i++)
                {
                    Outputs[i][draw] = Variation.NumberOf(varied, figures[i]);
                }

                variation.Review(varied);
            }
            catch (DiagnosticException)
            {
                Outputs[0][draw] = double.NaN;
            }

            progress?.Invoke(draw + 1);
        }
    }
}
