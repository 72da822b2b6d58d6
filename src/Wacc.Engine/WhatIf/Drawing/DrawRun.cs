using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>Runs every block of a simulation. The first blocks are kept as a sample, which tells each <see cref="Tally"/> where to look for its percentiles.</summary>
internal sealed class DrawRun
{
    private const int Size = IBlockModel.Size;

    private readonly List<RandomInput> inputs;
    private readonly List<Figure> figures;
    private readonly Pace pace;
    private readonly Action<double>? progress;
    private readonly IBlockModel[] models;
    private readonly int draws,
        blocks,
        sampled;

    // By block.
    private readonly int[] valid,
        firstInvalid;

    /// <exception cref="DiagnosticException">It would have to hold too many values.</exception>
    public DrawRun(List<RandomInput> inputs, List<Figure> figures, int draws, Func<IBlockModel> newModel, Pace pace)
    {
        (this.inputs, this.figures, this.draws, blocks) = (inputs, figures, draws, (draws + Size - 1) / Size);
        (valid, firstInvalid) = (new int[blocks], new int[blocks]);
        sampled = Math.Min(blocks, Math.Max(16, (int)(Math.Pow(draws, 2.0 / 3) / Size)));

        // The sample twice over, and the three brackets with room to grow.
        var held = figures.Count * ((2.0 * sampled * Size) + (2.5 * Errors * draws / Math.Sqrt(sampled * Size)));
        if (held > WhatIfLimits.HeldValues)
        {
            throw new DiagnosticException(Messages.TooManyToTally(figures.Count, draws));
        }

        (this.pace, progress) = (new(Math.Min(pace.Threads, blocks)), pace.Progress);
        models = new IBlockModel[this.pace.Threads];
        for (var i = 0; i < models.Length; i++)
        {
            models[i] = newModel();
        }
    }

    /// <summary>The brackets' half-width in standard errors. About one in 15,000 misses, and the run is then repeated with wider ones.</summary>
    public double Errors { get; init; } = 4;

    public int Invalid { get; private set; }

    /// <summary>The number of the first invalid draw, from zero.</summary>
    public int? FirstInvalid { get; private set; }

    /// <summary>A distribution for each figure; none if no draw is valid.</summary>
    public List<Distribution> Summarise()
    {
        var kept = new double[sampled][][];
        pace.Share(sampled, (thread, block) => kept[block] = Array.ConvertAll(Run(thread, block), values => values[..valid[block]]));
        for (var errors = Errors; ; errors = (errors + 1) * 4)
        {
            var (tallies, results) = (new Tally[figures.Count], new Distribution?[figures.Count]);
            pace.Share(tallies.Length, (_, i) => tallies[i] = new(figures[i], Sample(kept, i), errors, blocks));
            pace.Share(blocks, (thread, block) =>
            {
                var values = block < sampled ? kept[block] : Run(thread, block);
                for (var i = 0; i < tallies.Length; i++)
                {
                    tallies[i].Add(block, values[i].AsSpan(0, valid[block]));
                }
            });

            CountInvalid();
            if (Invalid == draws)
            {
                return [];
            }

            pace.Share(tallies.Length, (_, i) => results[i] = tallies[i].Result(draws - Invalid));
            if (Array.TrueForAll(results, result => result is not null))
            {
                return [.. results.OfType<Distribution>()];
            }
        }
    }

    /// <summary>The values of the uncertain figures at one draw.</summary>
    public List<Value> InputsAt(int draw)
    {
        var values = new double[(draw % Size) + 1];
        return inputs.ConvertAll<Value>(input =>
        {
            input.Fill(draw / Size, values);
            return new NumberValue(values[^1]);
        });
    }

    private static double[] Sample(double[][][] kept, int figure)
    {
        var (sample, filled) = (new double[kept.Sum(block => block[figure].Length)], 0);
        foreach (var block in kept)
        {
            block[figure].CopyTo(sample, filled);
            filled += block[figure].Length;
        }

        return sample;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasFault(double[][] outputs)
    {
        var sound = Vector256<double>.AllBitsSet;
        foreach (var output in outputs)
        {
            foreach (var vector in MemoryMarshal.Cast<double, Vector256<double>>(output.AsSpan()))
            {
                sound &= Vector256.Equals(vector, vector);
            }
        }

        return sound.ExtractMostSignificantBits() != 0b1111;
    }

    private int CountOf(int block) => Math.Min(Size, draws - (block * Size));

    /// <returns>For each figure, its values at the block's valid draws, and perhaps more after them.</returns>
    private double[][] Run(int thread, int block)
    {
        var (model, count) = (models[thread], CountOf(block));
        for (var i = 0; i < inputs.Count; i++)
        {
            inputs[i].Fill(block, model.Inputs[i].AsSpan(0, count));
        }

        model.Run(count, thread == 0 && progress is not null ? done => progress(((block * Size) + done) / (double)draws) : null);
        valid[block] = count;
        return HasFault(model.Outputs) ? WithoutInvalid(model.Outputs, block) : model.Outputs;
    }

    private double[][] WithoutInvalid(double[][] outputs, int block)
    {
        var (sound, count) = (IBlockModel.NewBlocks(outputs.Length), 0);
        for (var draw = 0; draw < CountOf(block); draw++)
        {
            var isValid = true;
            for (var i = 0; i < outputs.Length; i++)
            {
                isValid &= !double.IsNaN(sound[i][count] = outputs[i][draw]);
            }

            firstInvalid[block] = count == draw ? draw : firstInvalid[block];
            count += isValid ? 1 : 0;
        }

        valid[block] = count;
        return sound;
    }

    private void CountInvalid()
    {
        Invalid = 0;
        for (var block = 0; block < blocks; block++)
        {
            Invalid += CountOf(block) - valid[block];
            FirstInvalid ??= Invalid > 0 ? (block * Size) + firstInvalid[block] : null;
        }
    }
}
