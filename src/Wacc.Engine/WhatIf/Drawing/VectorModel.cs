namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>The part of a plan that depends on the draws, as a row of operations on whole blocks. It is immutable, and shared by all threads.</summary>
/// <param name="Start">What each register is filled with at first. The first <paramref name="Inputs"/> of them take the draws.</param>
/// <param name="Steps">Each takes the registers and the number of draws.</param>
internal sealed record VectorProgram(IReadOnlyList<double> Start, int Inputs, IReadOnlyList<Action<double[][], int>> Steps, int[] Outputs);

/// <summary>One thread's registers for a <see cref="VectorProgram"/>.</summary>
internal sealed class VectorModel : IBlockModel
{
    private readonly VectorProgram program;
    private readonly double[][] registers;

    public VectorModel(VectorProgram program)
    {
        (this.program, registers) = (program, IBlockModel.NewBlocks(program.Start.Count));
        for (var i = 0; i < registers.Length; i++)
        {
            for (var draw = 0; draw < IBlockModel.Size; draw++)
            {
                registers[i][draw] = program.Start[i];
            }
        }

        (Inputs, Outputs) = (registers[..program.Inputs], [.. program.Outputs.Select(output => registers[output])]);
    }

    public double[][] Inputs { get; }

    public double[][] Outputs { get; }

    public void Run(int count, Action<int>? progress)
    {
        for (var i = 0; i < program.Steps.Count; i++)
        {
            program.Steps[i](registers, count);
        }

        progress?.Invoke(count);
    }
}
