namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>Computes some figures for a block of draws. Each thread has its own.</summary>
internal interface IBlockModel
{
    /// <summary>Draws in a block. Each block has its own random stream, so changing this changes every result.</summary>
    const int Size = 1024;

    /// <summary>For each uncertain figure, room for its draws.</summary>
    double[][] Inputs { get; }

    /// <summary>For each figure, its values, only to be read. At an invalid draw, at least one figure is NaN.</summary>
    double[][] Outputs { get; }

    /// <param name="progress">Told now and then how many of the draws are done.</param>
    void Run(int count, Action<int>? progress);

    static double[][] NewBlocks(int count)
    {
        var blocks = new double[count][];
        for (var i = 0; i < count; i++)
        {
            blocks[i] = new double[Size];
        }

        return blocks;
    }
}
