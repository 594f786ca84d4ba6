using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<uint>;

namespace OpenGlClearIcd.Pixels;

/// <summary>One short loop over a batch. It works on whole vectors, so the last may have lanes of leftovers, which do no harm.</summary>
internal abstract class Stage
{
    public abstract void Run(TexelBatch batch, nint vectors);
}

/// <summary>Does any conversion: takes a batch of texels apart, runs stages that each add a field or work on one, and joins it.</summary>
/// <param name="constant">The target's bits that no stage gives.</param>
[SkipLocalsInit]
internal sealed unsafe class StagedConverter(int sourceSize, int targetSize, Texel constant, Stage[] stages) : RowConverter
{
    public override int Effort => stages.Length;

    public override void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        byte* memory = stackalloc byte[TexelBatch.Size];
        TexelBatch batch = new(memory);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x += TexelBatch.Capacity)
            {
                int count = Math.Min(TexelBatch.Capacity, width - x), vectors = (count + Lanes.Count - 1) / Lanes.Count;
                batch.Load(source.Offset(x, y, sourceSize).Start, count, sourceSize);
                Begin(batch, vectors, pending);
                foreach (Stage stage in stages)
                    stage.Run(batch, vectors);
                batch.Store(target.Offset(x, y, targetSize).Start, count, targetSize);
            }
        }
    }

    private void Begin(TexelBatch batch, nint vectors, in TexelWrite pending)
    {
        for (int word = 0; 4 * word < sourceSize; word++)
        {
            if (pending.Keep.Word(word) == uint.MaxValue)
                continue;
            Lanes keep = new(pending.Keep.Word(word)), value = new(pending.Value.Word(word));
            for (Lanes* row = batch.Source(word), end = row + vectors; row < end; row++)
                *row = *row & keep | value;
        }
        for (int word = 0; 4 * word < targetSize; word++)
        {
            Lanes bits = new(constant.Word(word));
            for (Lanes* row = batch.Target(word), end = row + vectors; row < end; row++)
                *row = bits;
        }
    }
}
