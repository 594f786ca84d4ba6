using System.Numerics;
using System.Runtime.CompilerServices;
using Segment = System.Runtime.Intrinsics.Vector128<byte>;

namespace OpenGlClearIcd.Pixels;

/// <summary>How 16 bytes of source texels become target texels.</summary>
/// <param name="Texels">How many are converted.</param>
/// <param name="Gather">The source byte for each byte of the lanes.</param>
/// <param name="Scatter">The byte of the lanes for each target byte. With no arithmetic, gathering does it all.</param>
/// <param name="Constant">The target's bits for the channels that the source lacks.</param>
internal readonly record struct ShufflePlan(int SourceSize, int TargetSize, int Texels, Segment Gather, Segment Scatter, Segment Constant)
{
    /// <summary>The index that stands for a byte of zeros.</summary>
    public const byte NoByte = 0x80;
}

/// <summary>Converts in one loop: shuffle fields into lanes, apply an operator, shuffle the lanes into texels.</summary>
[SkipLocalsInit]
internal sealed unsafe class ShuffleConverter<TOperator>(ShufflePlan plan, TOperator laneOperator) : RowConverter
    where TOperator : struct, ILaneOperator
{
    /// <summary>Holds the texels that are staged, at most 16 and one step, and the segment that is loaded or stored at the last.</summary>
    private const int StagingSize = 20 * Simd.SegmentSize;

    /// <summary>A segment is loaded and stored whole, perhaps beyond its texels. This many hold all that a step touches.</summary>
    private readonly int _reach = (Simd.Segments - 1) * plan.Texels + 15 / Math.Min(plan.SourceSize, plan.TargetSize) + 1;

    public override int Effort => typeof(TOperator) == typeof(Unchanged) ? 1 : 2;

    public override void Convert(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        Vector<byte> value = Simd.Repeat(Pattern.Segment(pending.Value, plan.SourceSize));
        Vector<byte> keep = Simd.Repeat(Pattern.Segment(pending.Keep, plan.SourceSize));

        // A row's last texels are staged, where there is room to overshoot.
        int step = Simd.Segments * plan.Texels;
        int direct = width < _reach ? 0 : ((width - _reach) / step + 1) * step, staged = width - direct;
        byte* input = stackalloc byte[StagingSize], output = stackalloc byte[StagingSize];
        for (int y = 0; y < height; y++)
        {
            Buffer.MemoryCopy(source[y] + direct * plan.SourceSize, input, StagingSize, staged * plan.SourceSize);
            Run(source[y], target[y], direct, value, keep);
            if (staged == 0)
                continue;
            Run(input, output, staged, value, keep);
            Buffer.MemoryCopy(output, target[y] + direct * plan.TargetSize, StagingSize, staged * plan.TargetSize);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Run(byte* input, byte* output, int count, Vector<byte> value, Vector<byte> keep)
    {
        Vector<byte> gather = Simd.Repeat(plan.Gather), scatter = Simd.Repeat(plan.Scatter), constant = Simd.Repeat(plan.Constant);
        TOperator convert = laneOperator;
        nint inputStep = plan.Texels * plan.SourceSize, outputStep = plan.Texels * plan.TargetSize;
        for (byte* end = input + count * plan.SourceSize; input < end; input += Simd.Segments * inputStep)
        {
            Vector<byte> bytes = Simd.Shuffle(Simd.LoadSegments(input, input + inputStep) & keep | value, gather);
            if (typeof(TOperator) != typeof(Unchanged))
                bytes = Simd.Shuffle((Vector<byte>)convert.Apply((Vector<uint>)bytes), scatter);
            Simd.StoreSegments(bytes | constant, output, output + outputStep);
            output += Simd.Segments * outputStep;
        }
    }
}
